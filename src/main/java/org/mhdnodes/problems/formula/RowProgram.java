package org.mhdnodes.problems.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.mhdnodes.core.Heap;

/**
 * Evaluates formulas a row of cells at a time, to the same bits as point by point. Each operation is one short loop,
 * and a part such as sin(x) or exp(-y^2) is worked out once for each column or row. One thread may use a program.
 */
public final class RowProgram {
    /** A value for each cell of the row. The array is filled anew as the program runs. */
    public static final class Operand {
        private final double[] values;
        private final boolean alongRow;
        private final boolean acrossRows;

        private Operand(int length, boolean alongRow, boolean acrossRows) {
            Heap.require((long) Double.BYTES * length, "A formula on a row of " + length + " cells");
            this.values = new double[length];
            this.alongRow = alongRow;
            this.acrossRows = acrossRows;
        }

        public double[] values() {
            return values;
        }
    }

    /** Fills the first so many places of an array. */
    private interface RowLoop {
        void fill(double[] out, int count);
    }

    private final int length;
    private final List<Runnable> firstRow = new ArrayList<>();
    private final List<Runnable> laterRows = new ArrayList<>();

    public RowProgram(int length) {
        this.length = length;
    }

    /**
     * An operand that the caller fills, after those that were made before it.
     *
     * @param alongRow whether it varies along a row; if not, only the first place need be filled
     * @param acrossRows whether it varies from row to row; if not, it is filled only for a first row
     */
    public Operand input(boolean alongRow, boolean acrossRows, Consumer<double[]> fill) {
        Operand result = new Operand(length, alongRow, acrossRows);
        Runnable step = () -> {
            fill.accept(result.values);
            if (!alongRow) {
                Arrays.fill(result.values, result.values[0]);
            }
        };
        firstRow.add(step);
        if (acrossRows) {
            laterRows.add(step);
        }
        return result;
    }

    /** Adds a formula's steps, before the first run. The scope holds operands of this program. */
    public Operand add(FormulaPart whole, Map<String, Operand> scope) {
        Map<FormulaPart, Operand> made = new HashMap<>();
        Function<FormulaPart, Operand> operand =
                part -> Objects.requireNonNull(made.getOrDefault(part, scope.get(part.name())));
        for (FormulaPart part : FormulaPart.inOrder(List.of(whole), any -> true)) {
            DoubleBinaryOperator function = part.function();
            if (function != null) {
                boolean square = part.name().equals("^") && part.right().number() == 2;
                Operand left = operand.apply(part.left());
                Operand right = square ? left : operand.apply(part.right());
                boolean along = left.alongRow || right.alongRow;
                RowLoop loop = loop(square ? "*" : part.name(), function, left.values, right.values);
                made.put(
                        part,
                        input(along, left.acrossRows || right.acrossRows, out -> loop.fill(out, along ? length : 1)));
            } else if (part.isNumber()) {
                made.put(part, input(false, false, out -> out[0] = part.number()));
            }
        }
        return operand.apply(whole);
    }

    /** Fills every operand for one row. A row is a first one whenever the time, or another such input, has changed. */
    public void run(boolean first) {
        for (Runnable step : first ? firstRow : laterRows) {
            step.run();
        }
    }

    /** The commonest operations have loops of their own, which Java turns into vectors. */
    private static RowLoop loop(String name, DoubleBinaryOperator function, double[] a, double[] b) {
        return switch (name) {
            case "+" ->
                (out, count) -> {
                    for (int i = 0; i < count; i++) {
                        out[i] = a[i] + b[i];
                    }
                };
            case "-" ->
                (out, count) -> {
                    for (int i = 0; i < count; i++) {
                        out[i] = a[i] - b[i];
                    }
                };
            case "*" ->
                (out, count) -> {
                    for (int i = 0; i < count; i++) {
                        out[i] = a[i] * b[i];
                    }
                };
            case "/" ->
                (out, count) -> {
                    for (int i = 0; i < count; i++) {
                        out[i] = a[i] / b[i];
                    }
                };
            case "sqrt" ->
                (out, count) -> {
                    for (int i = 0; i < count; i++) {
                        out[i] = Math.sqrt(a[i]);
                    }
                };
            default ->
                (out, count) -> {
                    for (int i = 0; i < count; i++) {
                        out[i] = function.applyAsDouble(a[i], b[i]);
                    }
                };
        };
    }
}
