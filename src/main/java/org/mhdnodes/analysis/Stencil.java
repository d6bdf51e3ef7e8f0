package org.mhdnodes.analysis;

import java.util.Arrays;
import org.mhdnodes.state.Axis;

/** Weights, which sum to 1, on neighbouring cells of an axis. One for x and one for y give a value off the mesh. */
public final class Stencil {
    /** A place this close to a centre or an edge, in cells, is on it, so that no neighbour enters by round-off. */
    private static final double SNAP = 1e-9;

    private final int cells;
    private final int first;
    private final double[] weights;

    private Stencil(Axis axis, int first, double... weights) {
        this.cells = axis.cells();
        this.first = first;
        this.weights = weights;
    }

    /** The cell itself. */
    public static Stencil of(Axis axis, int cell) {
        return new Stencil(axis, cell, 1);
    }

    /** Linear interpolation. Beyond the outermost centre the edge cell's value holds, unless the axis is periodic. */
    public static Stencil at(Axis axis, double coordinate, boolean periodic) {
        double reach = periodic && axis.cells() > 1 ? 0.5 : 0;
        int last = axis.cells() - 1;
        double place = axis.amongCentres(coordinate);
        if (periodic && !axis.isUniform() && (place < 0 || place > last)) {
            int edge = place < 0 ? 0 : last;
            place = edge + (coordinate - axis.centre(edge)) / axis.distance(-1, 0, true);
            reach = 1;
        }
        place = snap(clamp(place, -reach, last + reach));
        int below = (int) Math.floor(place);
        double share = place - below;
        return share == 0 ? of(axis, below) : new Stencil(axis, below, 1 - share, share);
    }

    /** The mean over the part of an interval that the axis covers, which must not be empty. */
    public static Stencil over(Axis axis, double from, double to) {
        double low = snap(clamp(axis.amongFaces(from), 0, axis.cells()));
        double high = snap(clamp(axis.amongFaces(to), 0, axis.cells()));
        int first = (int) low;
        double[] weights = new double[(int) Math.ceil(high) - first];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = (Math.min(high, first + k + 1.0) - Math.max(low, first + k)) / (high - low);
        }
        if (!axis.isUniform()) {
            Arrays.setAll(weights, k -> weights[k] * axis.width(first + k));
            double length = Arrays.stream(weights).sum();
            Arrays.setAll(weights, k -> weights[k] / length);
        }
        return new Stencil(axis, first, weights);
    }

    /** Sums the departures from one of the values, so that a uniform field gives its own value to the last bit. */
    public static double apply(Stencil x, Stencil y, CellValues values) {
        double base = values.at(x.cell(0), y.cell(0));
        double departure = 0;
        for (int l = 0; l < y.weights.length; l++) {
            for (int k = 0; k < x.weights.length; k++) {
                double value = values.at(x.cell(k), y.cell(l));
                if (Double.isInfinite(value)) {
                    return value;
                }
                departure += x.weights[k] * y.weights[l] * (value - base);
            }
        }
        return base + departure;
    }

    private int cell(int k) {
        return Math.floorMod(first + k, cells);
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    private static double snap(double place) {
        return Math.abs(place - Math.rint(place)) < SNAP ? Math.rint(place) : place;
    }
}
