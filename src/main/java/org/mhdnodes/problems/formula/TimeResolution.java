package org.mhdnodes.problems.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds how long a step may be without passing over anything that formulas do in time: a pulse, a jump, or a fast wave.
 *
 * <p>Every function of t in them is judged on its own, at a few places, against its own range in a window around the step.
 * So no unit or amplitude matters. Interval arithmetic gives the ranges, and sees a pulse that lies between all samples.
 */
public final class TimeResolution {
    /** The window reaches so many steps back and ahead. */
    private static final int WINDOW = 16;

    /** The share of its range in the window that a function may cover in the step. A line covers 1/16 to 1/32. */
    private static final double MOST_OF_WINDOW = 0.15;

    /** The share of its range in the step that its fourth difference may have. That is the error of the three stages. */
    private static final double ROUGHNESS = 0.02;

    /** The share of its range in the window that does not matter. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final double ROUND_OFF = 1e-13;

    /** A jump is crossed in this share of a step. */
    private static final double SHORTEST = 1e-9;

    private static final int BISECTIONS = 8;
    private static final int[] FOURTH_DIFFERENCE = {1, -4, 6, -4, 1};

    /** These do nothing in time that their operands do not. */
    private static final Set<String> HARMLESS = Set.of("+", "-", "*", "negate", "then", "else");

    private final List<List<Bounds>> watched = new ArrayList<>();

    /** @param places pairs of x and y */
    public TimeResolution(List<FormulaPart> formulas, List<double[]> places) {
        for (FormulaPart part : FormulaPart.inOrder(formulas, any -> true)) {
            Set<String> variables = part.variables();
            if (part.function() != null
                    && variables.contains("t")
                    && PointProgram.COORDINATES.containsAll(variables)
                    && !HARMLESS.contains(part.name())
                    && !(part.name().equals("/") && !part.right().variables().contains("t"))) {
                watched.add(places.stream()
                        .map(place ->
                                List.of(variables.contains("x") ? place[0] : 0, variables.contains("y") ? place[1] : 0))
                        .distinct()
                        .map(place -> new Bounds(part, place.get(0), place.get(1)))
                        .toList());
            }
        }
    }

    /** The step itself, or the part of it that is resolved. */
    public double longestStep(double time, double length) {
        double shortest = Math.min(length, Math.max(SHORTEST * length, 8 * Math.ulp(time)));
        double good = length;
        double bad = length;
        while (good > shortest && !isResolved(time, good)) {
            bad = good;
            good = Math.max(shortest, good / 2);
        }
        for (int k = 0; k < BISECTIONS && bad > good; k++) {
            double middle = (good + bad) / 2;
            if (isResolved(time, middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private boolean isResolved(double time, double length) {
        return watched.isEmpty() || watched.stream().allMatch(function -> isResolved(function, time, length));
    }

    private static boolean isResolved(List<Bounds> function, double time, double length) {
        double inStep = 0;
        double inWindow = 0;
        double roughness = 0;
        double noise = 0;
        for (Bounds place : function) {
            double difference = 0;
            for (int k = 0; k < FOURTH_DIFFERENCE.length; k++) {
                double value = place.at(time + length * k / 4);
                difference += FOURTH_DIFFERENCE[k] * value;
                noise += ROUND_OFF * Math.abs(value);
            }
            roughness += Math.abs(difference);
            inStep += place.range(time, time + length);
            inWindow += place.range(Math.max(time - WINDOW * length, Math.min(0, time)), time + WINDOW * length);
        }
        double negligible = noise + (Double.isFinite(inWindow) ? NEGLIGIBLE * inWindow : 0);
        // What is NaN passes, and is left to the step to report.
        return !(inStep > MOST_OF_WINDOW * inWindow + noise || roughness > ROUGHNESS * inStep + negligible);
    }
}
