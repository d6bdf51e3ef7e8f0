package org.mhdnodes.plot.lines;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;

/**
 * The points of one line. They ascend in x, unless they are a scatter.
 *
 * @param isScatter whether so many points share an x that no line runs through them
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Curve(double[] x, double[] y, boolean isScatter) {
    /** Along each axis: finer than the eye can tell. */
    private static final int COLUMNS = 2000;

    private static final int MARKER_PLACES = 200;

    /** A point farther out than this many times the window is drawn there, which keeps dashed lines quick. */
    private static final double FAR = 1000;

    /** The abscissas of the points that have no value. */
    double[] missing() {
        return IntStream.range(0, x.length)
                .filter(point -> !ValueExtent.isDrawable(y[point]))
                .mapToDouble(point -> x[point])
                .toArray();
    }

    /** An upright stroke through each point, as far each way as the error. On a logarithmic axis, one may end at the floor. */
    Curve bars(Curve errors, double floor) {
        double[] places = new double[3 * x.length];
        double[] ends = new double[places.length];
        for (int point = 0; point < x.length; point++) {
            double error = Math.abs(errors.y[point]);
            Arrays.fill(places, 3 * point, 3 * point + 3, x[point]);
            ends[3 * point] = Math.max(floor, y[point] - error);
            ends[3 * point + 1] = y[point] + error;
            ends[3 * point + 2] = Double.NaN;
        }
        return new Curve(places, ends, false);
    }

    /** The same line, but broken wherever evenly spaced cells are absent, as after a Row Filter. */
    Curve brokenAtGaps() {
        double[] steps = IntStream.range(1, x.length)
                .mapToDouble(point -> x[point] - x[point - 1])
                .toArray();
        double cell = Arrays.stream(steps).min().orElse(0);
        long wide = Arrays.stream(steps).filter(step -> step > 1.5 * cell).count();
        boolean even = Arrays.stream(steps).allMatch(step -> Math.abs(step / cell - Math.rint(step / cell)) < 0.05);
        if (isScatter || !even || wide == 0 || 4 * wide > steps.length) {
            return this;
        }
        DoubleStream.Builder places = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int point = 0; point < x.length; point++) {
            if (point > 0 && steps[point - 1] > 1.5 * cell) {
                places.add(x[point - 1] + cell);
                values.add(Double.NaN);
            }
            places.add(x[point]);
            values.add(y[point]);
        }
        return new Curve(places.build().toArray(), values.build().toArray(), false);
    }

    /**
     * The points as fractions of the axes, x then y, less those that would not be seen: of a line, each narrow column
     * keeps its first, last, lowest and highest point and a gap; of markers alone, each small square keeps one.
     */
    double[][] fractions(AxisRange across, AxisRange up, boolean joined) {
        double[] fx = fractions(x, across);
        double[] fy = fractions(y, up);
        int[] kept = (joined ? outline(fx, fy) : distinct(fx, fy)).stream().toArray();
        return new double[][] {
            IntStream.of(kept).mapToDouble(point -> fx[point]).toArray(),
            IntStream.of(kept).mapToDouble(point -> fy[point]).toArray()
        };
    }

    private static double[] fractions(double[] values, AxisRange range) {
        double[] fractions = new double[values.length];
        for (int point = 0; point < values.length; point++) {
            fractions[point] = Math.max(-FAR, Math.min(FAR, range.fraction(values[point])));
        }
        return fractions;
    }

    private static BitSet outline(double[] fx, double[] fy) {
        BitSet kept = new BitSet();
        int first = 0;
        while (first < fx.length) {
            int lowest = first;
            int highest = first;
            int gap = first;
            int point = first;
            for (; point < fx.length && column(fx[point]) == column(fx[first]); point++) {
                if (Double.isNaN(fy[point])) {
                    gap = point;
                } else {
                    lowest = fy[point] >= fy[lowest] ? lowest : point;
                    highest = fy[point] <= fy[highest] ? highest : point;
                }
            }
            IntStream.of(first, lowest, highest, gap, point - 1).forEach(kept::set);
            first = point;
        }
        return kept;
    }

    private static int column(double fraction) {
        return (int) Math.max(-1, Math.min(COLUMNS, Math.floor(fraction * COLUMNS)));
    }

    private static BitSet distinct(double[] fx, double[] fy) {
        BitSet kept = new BitSet();
        BitSet taken = new BitSet();
        for (int point = 0; point < fx.length; point++) {
            if (fx[point] >= 0 && fx[point] <= 1 && fy[point] >= 0 && fy[point] <= 1) {
                int column = (int) (fx[point] * MARKER_PLACES);
                int square = column * (MARKER_PLACES + 1) + (int) (fy[point] * MARKER_PLACES);
                kept.set(point, !taken.get(square));
                taken.set(square);
            }
        }
        return kept;
    }
}
