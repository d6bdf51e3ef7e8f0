package org.mhdnodes.numerics.kernel;

import java.util.function.DoubleBinaryOperator;

/**
 * A number in every cell of the mesh. Arithmetic on it computes nothing, but writes down a formula for {@link Program}.
 *
 * <p>Terms that are zero drop out as they are written. Signs and powers of two change no digit, so they are kept aside
 * until they cannot wait, and most of them cancel or merge.
 *
 * <p>There are no branches, since Java does not vectorise a loop that has one. Choices are made by {@link #abs}.
 */
public final class Real {
    public static final Real ZERO = new Real(Expression.constant(1), 0);
    public static final Real ONE = new Real(ZERO.expression, 1);

    private final Expression expression;

    /** Zero, or a power of two with a sign. */
    private final double scale;

    private Real(Expression expression, double scale) {
        this.expression = expression;
        this.scale = scale;
    }

    public static Real of(double value) {
        boolean exact = value == 0 || Math.abs(value) == Math.scalb(1.0, Math.getExponent(value));
        return exact ? new Real(ONE.expression, value) : new Real(Expression.constant(value), 1);
    }

    /** A number that is the same in all cells, and is given when the program runs. */
    public static Real parameter(String name) {
        return new Real(new Expression(Operator.PARAMETER, name, 0), 1);
    }

    /** A number in each cell, which is given when the program runs. */
    public static Real input(String name) {
        return new Real(new Expression(Operator.INPUT, name, 0), 1);
    }

    /** A function that arithmetic cannot give. Equal functions share one loop, and each must give the same bits everywhere. */
    public static Real call(DoubleBinaryOperator function, Real a, Real b) {
        return new Real(new Expression(Operator.CALL, "", 0, function, a.expression(), b.expression()), 1);
    }

    /** Whether it is known to be zero without computing it. */
    public boolean isZero() {
        return scale == 0;
    }

    /** Its value so many cells further along x. */
    public Real alongX(int cells) {
        return shifted(Operator.SHIFT_X, cells);
    }

    /** Its value so many cells further along y. */
    public Real alongY(int cells) {
        return shifted(Operator.SHIFT_Y, cells);
    }

    public Real plus(Real other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (expression == other.expression && Math.abs(scale) == Math.abs(other.scale)) {
            return new Real(expression, scale + other.scale);
        }
        double common = Math.abs(other.yieldsScaleTo(this) ? scale : other.scale);
        Expression a = expression.times(Math.abs(scale) / common);
        Expression b = other.expression.times(Math.abs(other.scale) / common);
        if (scale > 0 == other.scale > 0) {
            return new Real(Expression.of(Operator.ADD, a, b), Math.copySign(common, scale));
        }
        return new Real(scale > 0 ? Expression.of(Operator.SUB, a, b) : Expression.of(Operator.SUB, b, a), common);
    }

    public Real minus(Real other) {
        return plus(other.negate());
    }

    public Real negate() {
        return new Real(expression, -scale);
    }

    public Real times(Real other) {
        double product = scale * other.scale;
        if (expression == ONE.expression || other.expression == ONE.expression) {
            return new Real(expression == ONE.expression ? other.expression : expression, product);
        }
        return expression.uniform && !other.expression.uniform
                ? other.times(this)
                : new Real(Expression.of(Operator.MUL, expression, other.expression), product);
    }

    public Real times(double factor) {
        return times(of(factor));
    }

    public Real over(Real divisor) {
        if (divisor.expression == ONE.expression) {
            return new Real(expression, scale / divisor.scale);
        }
        return new Real(Expression.of(Operator.DIV, expression, divisor.expression), scale / divisor.scale);
    }

    public Real inverse() {
        return ONE.over(this);
    }

    public Real half() {
        return times(0.5);
    }

    public Real squared() {
        return times(this);
    }

    public Real abs() {
        return new Real(Expression.of(Operator.ABS, expression), Math.abs(scale));
    }

    public Real sqrt() {
        double root = Math.sqrt(scale);
        if (root * root != scale) {
            return new Real(Expression.of(Operator.SQRT, expression.times(scale)), 1);
        }
        boolean ofSquare =
                expression.operator == Operator.MUL && expression.operands.get(0) == expression.operands.get(1);
        return new Real(
                ofSquare
                        ? Expression.of(Operator.ABS, expression.operands.get(0))
                        : Expression.of(Operator.SQRT, expression),
                root);
    }

    public Real mean(Real other) {
        return plus(other).half();
    }

    /** The larger of the two, to within the round-off of their sum. */
    public Real max(Real other) {
        return plus(other).plus(minus(other).abs()).half();
    }

    /** The smaller of the two, to within the round-off of their sum. */
    public Real min(Real other) {
        return plus(other).minus(minus(other).abs()).half();
    }

    /** Itself where it is above 0, and otherwise exactly 0. */
    public Real positivePart() {
        return max(ZERO);
    }

    /** Itself, held between plus and minus a bound that is not negative. */
    public Real within(Real bound) {
        return plus(bound).abs().minus(minus(bound).abs()).half();
    }

    /** For a value that is not negative: 0 where it is 0, and otherwise 1. */
    public Real indicator() {
        return over(plus(of(1e-300)));
    }

    /** The same number with its scale applied. It saves work for one that many sums will use. */
    public Real settled() {
        return isZero() ? this : new Real(expression.times(Math.abs(scale)), Math.signum(scale));
    }

    Expression expression() {
        return expression.times(scale);
    }

    private Real shifted(Operator direction, int cells) {
        if (cells == 0 || isZero() || expression.uniform) {
            return this;
        }
        if (expression.operator == direction) {
            return new Real(expression.operands.get(0), scale).shifted(direction, cells + (int) expression.number);
        }
        return new Real(new Expression(direction, "", cells, expression), scale);
    }

    private boolean yieldsScaleTo(Real other) {
        if (expression.scalesFreely() != other.expression.scalesFreely()) {
            return expression.scalesFreely();
        }
        return Math.abs(Math.getExponent(scale)) >= Math.abs(Math.getExponent(other.scale));
    }
}
