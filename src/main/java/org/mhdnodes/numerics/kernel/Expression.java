package org.mhdnodes.numerics.kernel;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** One operation of a formula, as it was written down. */
final class Expression {
    private static final AtomicLong WRITTEN = new AtomicLong();

    final Operator operator;
    final List<Expression> operands;

    /** Of an input or a parameter. */
    final String name;

    /** A constant's value, or the cells of a shift. */
    final double number;

    /** Whether it is the same in all cells. */
    final boolean uniform;

    /** Formulas are computed in the order in which they were written, which keeps related work together. */
    final long order = WRITTEN.incrementAndGet();

    /** What a CALL calls. */
    final @Nullable DoubleBinaryOperator function;

    Expression(Operator operator, String name, double number, Expression... operands) {
        this(operator, name, number, null, operands);
    }

    Expression(
            Operator operator,
            String name,
            double number,
            @Nullable DoubleBinaryOperator function,
            Expression... operands) {
        this.function = function;
        this.operator = operator;
        this.name = name;
        this.number = number;
        this.operands = List.of(operands);
        boolean allUniform = operator != Operator.INPUT;
        for (Expression operand : operands) {
            allUniform &= operand.uniform;
        }
        this.uniform = allUniform;
    }

    static Expression constant(double value) {
        return new Expression(Operator.CONSTANT, "", value);
    }

    static Expression of(Operator operator, Expression... operands) {
        return new Expression(operator, "", 0, operands);
    }

    double apply(double a, double b) {
        return function == null ? operator.apply(a, b) : function.applyAsDouble(a, b);
    }

    /** Whether {@link #times} adds no work for each cell. */
    boolean scalesFreely() {
        return uniform || (operator == Operator.MUL && operands.get(1).uniform);
    }

    Expression times(double factor) {
        if (factor == 1) {
            return this;
        }
        return !uniform && operator == Operator.MUL && operands.get(0) != operands.get(1)
                ? of(Operator.MUL, operands.get(0), of(Operator.MUL, operands.get(1), constant(factor)))
                : of(Operator.MUL, this, constant(factor));
    }
}
