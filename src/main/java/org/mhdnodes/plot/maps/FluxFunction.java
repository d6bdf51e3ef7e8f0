package org.mhdnodes.plot.maps;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Geometry;

/**
 * The flux function A of a field in the plane, with h2 h3 b1 = dA/dy and h3 b2 = -dA/dx. Its contours are the field lines, and
 * equal steps of it put them closer where the field is stronger.
 *
 * <p>At shocks the integral of the cell values depends slightly on its path, which would leave a streak behind each
 * one. So the integral only starts a relaxation toward the A whose differences fit the field best.
 *
 * <p>A is NaN where the field is missing. Regions that gaps cut off from each other each have a constant of their own.
 */
final class FluxFunction {
    private static final int SWEEPS = 80;
    private static final double OVER_RELAXATION = 1.8;

    private final int nx;

    /** The rise of A from each point to its neighbour; NaN if it has none. */
    private final double[] rightward;

    private final double[] upward;
    private final double[] a;

    FluxFunction(MeshValues b1, MeshValues b2, Geometry geometry) {
        nx = b1.grid().nx();
        a = new double[b1.grid().cells()];
        rightward = new double[a.length];
        upward = new double[a.length];
        Axis x = b1.grid().x();
        Axis y = b1.grid().y();
        IntPredicate known = point -> point < a.length && !Double.isNaN(b1.values()[point] + b2.values()[point]);
        for (int point = 0; point < a.length; point++) {
            boolean right = known.test(point) && point % nx < nx - 1 && known.test(point + 1);
            boolean up = known.test(point) && known.test(point + nx);
            double r = x.centre(point % nx);
            double at = y.centre(point / nx);
            double stepX = x.distance(point % nx, point % nx + 1, false);
            double stepY = y.distance(point / nx, point / nx + 1, false);
            boolean ring = geometry.h3Power() > 0;
            double dx = stepX * (ring ? geometry.across(r + stepX / 2, at) : 1);
            double dy = stepY * (ring ? geometry.across(r, at + stepY / 2) : 1) * (geometry.hasAngle() ? r : 1);
            rightward[point] = right ? -dx * (b2.values()[point] + b2.values()[point + 1]) / 2 : Double.NaN;
            upward[point] = up ? dy * (b1.values()[point] + b1.values()[point + nx]) / 2 : Double.NaN;
        }
        Arrays.fill(a, Double.NaN);
        BitSet reached = new BitSet();
        for (int point = 0; point < a.length; point++) {
            if (known.test(point) && !reached.get(point)) {
                integrateFrom(point, reached);
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int point = 0; point < a.length; point++) {
                double change = fromNeighbours(point) - a[point];
                a[point] += Double.isNaN(change) ? 0 : OVER_RELAXATION * change;
            }
        }
    }

    double[] values() {
        return a;
    }

    /** The share of the field that A does not account for: small unless the field has divergence. */
    double misfit() {
        double missed = 0;
        double whole = 0;
        for (int point = 0; point < a.length; point++) {
            if (!Double.isNaN(rightward[point] + upward[point])) {
                missed += Math.abs(a[point + 1] - a[point] - rightward[point])
                        + Math.abs(a[point + nx] - a[point] - upward[point]);
                whole += Math.abs(rightward[point]) + Math.abs(upward[point]);
            }
        }
        return whole == 0 ? 0 : missed / whole;
    }

    /** Spreads outward through one region. Each point takes the mean of the paths that have reached it. */
    private void integrateFrom(int start, BitSet reached) {
        Deque<Integer> front = new ArrayDeque<>(List.of(start));
        reached.set(start);
        while (!front.isEmpty()) {
            int point = front.remove();
            a[point] = point == start ? 0 : fromNeighbours(point);
            for (int step : new int[] {1, nx, -1, -nx}) {
                if (!Double.isNaN(rise(point, step)) && !reached.get(point + step)) {
                    reached.set(point + step);
                    front.add(point + step);
                }
            }
        }
    }

    /** The mean of what the neighbours that have a value make of a point; NaN if there are none. */
    private double fromNeighbours(int point) {
        double sum = 0;
        int count = 0;
        for (int side = 0; side < 4; side++) {
            int step = (side < 2 ? 1 : nx) * (side % 2 == 0 ? 1 : -1);
            double rise = rise(point, step);
            if (!Double.isNaN(rise) && !Double.isNaN(a[point + step])) {
                sum += a[point + step] - rise;
                count++;
            }
        }
        return sum / count;
    }

    /** From a point to the neighbour that lies so many places on. */
    private double rise(int point, int step) {
        double[] rises = Math.abs(step) == 1 ? rightward : upward;
        return step > 0 ? rises[point] : point + step < 0 ? Double.NaN : -rises[point + step];
    }
}
