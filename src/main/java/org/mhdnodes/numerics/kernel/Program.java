package org.mhdnodes.numerics.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.numerics.kernel.Value.Use;

/** Named formulas, ready to run. Equal parts are computed once, and the width of the stencil follows from the shifts. */
public final class Program {
    final List<Value> uniforms = new ArrayList<>();

    /** The arithmetic that differs from cell to cell, in the order of computing. */
    final List<Value> arithmetic = new ArrayList<>();

    final List<Value> inputs = new ArrayList<>();
    final List<Use> results = new ArrayList<>();

    /** When {@link WarmUp} is to look at it again. */
    volatile long nextRound = System.nanoTime();

    private final List<String> resultNames = new ArrayList<>();
    private final AtomicLong cellsComputed = new AtomicLong();
    private @Nullable RowPlan plan;

    /** Results that are known to be zero are left out. */
    public Program(Map<String, Real> formulas) {
        Numbering numbering = new Numbering();
        formulas.forEach((name, formula) -> {
            if (!formula.isZero()) {
                resultNames.add(name);
                results.add(numbering.use(formula.expression()));
            }
        });
        List<Value> values = numbering.operandsFirst;
        results.forEach(result -> need(result, 0, 0, 0, 0, true));
        for (int k = values.size() - 1; k >= 0; k--) {
            passNeedsDown(values.get(k));
        }
        for (Value value : values) {
            if (value.isUniform()) {
                value.place = uniforms.size();
                uniforms.add(value);
            } else if (value.operator() == Operator.INPUT) {
                inputs.add(value);
            }
        }
        values.sort(Comparator.<Value>comparingInt(value -> value.firstTurn)
                .thenComparingLong(value -> value.expression.order));
        for (Value value : values) {
            if (value.readers > 1 || value.escapes) {
                schedule(value);
            }
        }
    }

    /** The names of the inputs that it reads, by the numbers that {@link RowMachine.Source} is asked for. */
    public List<String> inputs() {
        return inputs.stream().map(input -> input.expression.name).toList();
    }

    /** The number of a result, or -1 if it is zero. */
    public int result(String name) {
        return resultNames.indexOf(name);
    }

    /** How many neighbours on each side a cell's results depend on, along x. */
    public int haloX() {
        return inputs.stream()
                .mapToInt(input -> Math.max(input.left, input.right))
                .max()
                .orElse(0);
    }

    /** The same along y. */
    public int haloY() {
        return inputs.stream()
                .mapToInt(input -> Math.max(input.lead, -input.lead - input.firstTurn))
                .max()
                .orElse(0);
    }

    /** Adds to the cells that it has computed in this Java, and returns them. */
    public long countCells(int more) {
        return cellsComputed.addAndGet(more);
    }

    public boolean hasCompiledVectors() {
        return plan().uses.keySet().stream().anyMatch(shape -> shape.compiledVector != null);
    }

    synchronized RowPlan plan() {
        if (plan == null) {
            plan = new RowPlan(this);
        }
        return plan;
    }

    private static void passNeedsDown(Value value) {
        boolean shift = value.operator() == Operator.SHIFT_X;
        int dx = shift ? (int) value.expression.number : 0;
        for (Use operand : value.operands) {
            need(operand, value.lead, value.firstTurn, value.left - dx, value.right + dx, shift);
        }
    }

    /** A lead that grows moves the turns of the earlier readers, whose rows stay the same. */
    private static void need(Use use, int lead, int firstTurn, int left, int right, boolean inMemory) {
        Value value = use.value();
        if (value.isUniform()) {
            return;
        }
        int row = lead + use.dy();
        boolean first = value.readers++ == 0;
        int lowestRead = first ? row : Math.min(row, value.lead - value.rowsKept + 1);
        int firstRow = first ? row + firstTurn : Math.min(row + firstTurn, value.lead + value.firstTurn);
        value.lead = Math.max(value.lead, row);
        value.rowsKept = value.lead - lowestRead + 1;
        value.firstTurn = firstRow - value.lead;
        value.left = Math.max(value.left, left);
        value.right = Math.max(value.right, right);
        value.escapes |= inMemory || value.rowsKept > 1;
    }

    /** A value with one reader is put right before it, so that it never leaves its register. */
    private void schedule(Value value) {
        if (value.place >= 0 || value.isUniform()) {
            return;
        }
        value.operands.forEach(operand -> schedule(operand.value()));
        if (value.operator().isArithmetic()) {
            value.place = arithmetic.size();
            arithmetic.add(value);
            value.operands.forEach(operand -> operand.value().lastRead = value.place);
        }
    }

    /** Finds the expressions that are equal. */
    private static final class Numbering {
        final List<Value> operandsFirst = new ArrayList<>();
        private final IdentityHashMap<Expression, Use> seen = new IdentityHashMap<>();
        private final Map<List<@Nullable Object>, Value> distinct = new HashMap<>();

        Use use(Expression expression) {
            Use use = seen.get(expression);
            if (use == null) {
                use = find(expression);
                seen.put(expression, use);
            }
            return use;
        }

        private Use find(Expression expression) {
            List<Use> operands = new ArrayList<>();
            List<@Nullable Object> key =
                    new ArrayList<>(List.of(expression.operator, expression.name, expression.number));
            key.add(expression.function);
            for (Expression operand : expression.operands) {
                Use use = use(operand);
                operands.add(use);
                key.add(use.value());
                key.add(use.dy());
            }
            if (expression.operator == Operator.SHIFT_Y) {
                return new Use(operands.get(0).value(), operands.get(0).dy() + (int) expression.number);
            }
            Value value = distinct.get(key);
            if (value == null) {
                value = new Value(expression, operands);
                distinct.put(key, value);
                operandsFirst.add(value);
            }
            return new Use(value, 0);
        }
    }
}
