package org.mhdnodes.problems.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates formulas at one point. A part that several of them use is worked out once. Any number of threads may use it. */
public final class PointProgram {
    public static final List<String> COORDINATES = List.of("x", "y", "t");

    /** The variables, and then a place for each other part. */
    private final double[] slots;

    private final List<DoubleBinaryOperator> functions = new ArrayList<>();

    /** For each function, the slots of its two operands and of its result. */
    private final int[] places;

    private final int[] results;

    /** For formulas in x, y and t. */
    public PointProgram(FormulaPart... formulas) {
        this(List.of(formulas), COORDINATES);
    }

    public PointProgram(List<FormulaPart> formulas, List<String> variables) {
        List<FormulaPart> parts = FormulaPart.inOrder(formulas, any -> true);
        Map<FormulaPart, Integer> slotOf = new HashMap<>();
        ToIntFunction<FormulaPart> slot = part -> slotOf.getOrDefault(part, variables.indexOf(part.name()));
        IntStream.Builder steps = IntStream.builder();
        slots = new double[variables.size() + parts.size()];
        for (FormulaPart part : parts) {
            DoubleBinaryOperator function = part.function();
            if (function != null || part.isNumber()) {
                slotOf.put(part, variables.size() + slotOf.size());
                slots[slot.applyAsInt(part)] = part.number();
            }
            if (function != null) {
                functions.add(function);
                Stream.of(part.left(), part.right(), part).mapToInt(slot).forEach(steps);
            }
        }
        places = steps.build().toArray();
        results = formulas.stream().mapToInt(slot).toArray();
    }

    /** The value of each formula, for these values of the variables. */
    public double[] values(double... variables) {
        double[] all = run(variables);
        double[] values = new double[results.length];
        for (int k = 0; k < values.length; k++) {
            values[k] = all[results[k]];
        }
        return values;
    }

    /** That of the first. */
    public double value(double... variables) {
        return run(variables)[results[0]];
    }

    private double[] run(double[] variables) {
        double[] all = slots.clone();
        System.arraycopy(variables, 0, all, 0, variables.length);
        for (int k = 0; k < places.length; k += 3) {
            all[places[k + 2]] = functions.get(k / 3).applyAsDouble(all[places[k]], all[places[k + 1]]);
        }
        return all;
    }
}
