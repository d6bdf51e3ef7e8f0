package org.mhdnodes.problems.formula;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/** The line through some points, level beyond its ends. Equal ones share their loops. */
final class Interpolation implements DoubleBinaryOperator {
    private final double[] places;
    private final double[] values;

    private Interpolation(double[] places, double[] values) {
        this.places = places;
        this.values = values;
    }

    /** interpolate(v, x1, y1, x2, y2, ...). Two points at one place make a step. */
    static FormulaPart call(List<FormulaPart> arguments, Function<String, Refusal> fault) {
        int points = arguments.size() / 2;
        if (points < 2 || arguments.size() % 2 == 0) {
            throw fault.apply(
                    "interpolate takes a value and then at least two pairs, as in interpolate(y, 0, 1, 2, 5)");
        }
        double[] places = new double[points];
        double[] values = new double[points];
        for (int k = 0; k < points; k++) {
            places[k] = arguments.get(1 + 2 * k).number();
            values[k] = arguments.get(2 + 2 * k).number();
            if (!Double.isFinite(places[k]) || !Double.isFinite(values[k])) {
                throw fault.apply("the points of interpolate must be finite numbers, and point " + (k + 1) + " is not");
            }
            if (k > 0 && places[k] < places[k - 1]) {
                throw fault.apply("the points of interpolate must rise, but " + Words.number(places[k]) + " follows "
                        + Words.number(places[k - 1]));
            }
        }
        return FormulaPart.call("interpolate", new Interpolation(places, values), arguments.get(0), arguments.get(0));
    }

    double[] places() {
        return places;
    }

    @Override
    public double applyAsDouble(double place, double same) {
        int above = 0;
        for (int end = places.length; above < end; ) {
            int middle = (above + end) / 2;
            if (place >= places[middle]) {
                above = middle + 1;
            } else {
                end = middle;
            }
        }
        if (above == 0 || above == places.length) {
            return Double.isNaN(place) ? place : values[Math.max(0, above - 1)];
        }
        double share = (place - places[above - 1]) / (places[above] - places[above - 1]);
        return values[above - 1] + share * (values[above] - values[above - 1]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interpolation that
                && Arrays.equals(places, that.places)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
