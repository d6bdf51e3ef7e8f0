package org.mhdnodes.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.state.SoughtColumn;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** Variables along x, as the straight lines through points at any distances. Two points at one x are a jump. */
final class Polyline {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 14;

    private final double[] xs;

    /** Each holds x, and then the variables. */
    private final List<double[]> points;

    private Polyline(List<double[]> points) {
        this.points = points;
        this.xs = points.stream().mapToDouble(point -> point[0]).toArray();
    }

    /**
     * The line at each time, through the variables in the columns at the given positions. Empty if the rows are no such
     * lines: y varies, or the points go back and forth as those of several runs would.
     */
    static Optional<SortedMap<Double, Polyline>> read(Table table, int[] variables, Monitor monitor) {
        List<Column> columns = table.columns();
        List<SoughtColumn> sources = new ArrayList<>(List.of(SoughtColumn.required(columns, "x")));
        IntStream.of(variables).forEach(at -> sources.add(SoughtColumn.at(columns, at)));
        SoughtColumn y = SoughtColumn.optional(columns, "y");
        SoughtColumn time = SoughtColumn.optional(columns, "time");
        SortedMap<Double, List<double[]>> points = new TreeMap<>();
        try (Cursor row = table.rows()) {
            double height = Double.NaN;
            for (long count = 0; row.next(); count++) {
                if (count % ROWS_BETWEEN_CHECKS == 0) {
                    monitor.checkCancelled();
                    Heap.require(
                            (long) ROWS_BETWEEN_CHECKS * Double.BYTES * (sources.size() + 4),
                            "A line of " + count + " points or more");
                }
                height = count == 0 ? y.number(row) : height;
                double now = time.number(row) + 0.0;
                double[] point = sources.stream()
                        .mapToDouble(column -> column.number(row) + 0.0)
                        .toArray();
                if (y.number(row) != height || !Double.isFinite(point[0] + now)) {
                    return Optional.empty();
                }
                points.computeIfAbsent(now, first -> new ArrayList<>()).add(point);
            }
        }
        SortedMap<Double, Polyline> lines = new TreeMap<>();
        points.forEach((now, given) -> through(given).ifPresent(line -> lines.put(now, line)));
        return lines.size() == points.size() && !lines.isEmpty() ? Optional.of(lines) : Optional.empty();
    }

    double first() {
        return xs[0];
    }

    double last() {
        return xs[xs.length - 1];
    }

    /** Whether an interval is covered if the points are the centres of cells, which reach half a step further. */
    boolean mayCover(double from, double to) {
        return first() - (xs[1] - first()) / 2 <= from && last() + (last() - xs[xs.length - 2]) / 2 >= to;
    }

    /** The mean of a variable over an interval. Beyond the ends, their values hold. */
    double mean(int variable, double from, double to) {
        int found = Arrays.binarySearch(xs, from);
        double mean = 0;
        for (int next = found < 0 ? -found - 1 : found; next <= xs.length && (next == 0 || xs[next - 1] < to); next++) {
            double low = next == 0 ? from : Math.max(from, xs[next - 1]);
            double high = next == xs.length ? to : Math.min(to, xs[next]);
            if (high > low) {
                mean += (high - low) / (to - from) * before(next, variable, (low + high) / 2);
            }
        }
        return mean;
    }

    /** The value at a place on the piece that ends at a point. */
    private double before(int point, int variable, double x) {
        if (point == 0 || point == xs.length) {
            return points.get(Math.max(0, point - 1))[variable + 1];
        }
        double left = points.get(point - 1)[variable + 1];
        double right = points.get(point)[variable + 1];
        return left + (right - left) * (x - xs[point - 1]) / (xs[point] - xs[point - 1]);
    }

    /** Only the order of the rows tells the two sides of a jump, so they may be sorted only if there is none. */
    private static Optional<Polyline> through(List<double[]> points) {
        int last = points.size() - 1;
        long places = points.stream().mapToDouble(point -> point[0]).distinct().count();
        if (places == points.size()) {
            points.sort(Comparator.comparingDouble(point -> point[0]));
        } else if (points.get(0)[0] > points.get(last)[0]) {
            Collections.reverse(points);
        }
        boolean isLine = 2 * places > points.size()
                && places > 1
                && IntStream.range(0, last).allMatch(k -> points.get(k)[0] <= points.get(k + 1)[0]);
        return isLine ? Optional.of(new Polyline(points)) : Optional.empty();
    }
}
