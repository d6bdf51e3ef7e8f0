package org.mhdnodes.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;

/**
 * The cells of an {@link Axis} that is not uniform. Only the centres and widths are given, since those are what a table
 * holds. The faces follow from them, and so come back from a table with the same bits.
 */
@Internal
public final class Stretch {
    final double[] centres;
    final double[] widths;
    final double[] faces;

    Stretch(double[] centres, double[] widths) {
        int cells = centres.length;
        this.centres = centres.clone();
        this.widths = widths.clone();
        this.faces = new double[cells + 1];
        for (int k = 0; k < cells; k++) {
            if (!(widths[k] > 0 && Double.isFinite(widths[k])) || (k > 0 && !(centres[k] > centres[k - 1]))) {
                throw new IllegalArgumentException("A cell of width " + widths[k] + " at " + centres[k]);
            }
            faces[k] = centres[k] - widths[k] / 2;
        }
        faces[cells] = centres[cells - 1] + widths[cells - 1] / 2;
    }

    /** Where a coordinate lies among rising points, as an index with a fraction. It goes on linearly past the ends. */
    static double placeAmong(double[] points, double coordinate) {
        int found = Arrays.binarySearch(points, coordinate);
        int below = Math.max(0, Math.min(points.length - 2, found >= 0 ? found : -found - 2));
        return below + (coordinate - points[below]) / (points[below + 1] - points[below]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stretch that
                && Arrays.equals(centres, that.centres)
                && Arrays.equals(widths, that.widths);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(centres);
    }

    @Override
    public String toString() {
        return "widths from " + widths[0] + " to " + widths[widths.length - 1];
    }
}
