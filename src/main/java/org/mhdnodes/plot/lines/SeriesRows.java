package org.mhdnodes.plot.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Lists;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.table.Cursor;

/** The rows of one group at one time: each row's abscissa, its other coordinate if it has one, and its values. */
final class SeriesRows {
    private static final int AGAINST = 0;
    private static final int BESIDE = 1;
    private static final int VALUES = 2;

    /** Past this share of rows that repeat an abscissa, the rows are no line. */
    private static final double MOST_REPEATS = 0.2;

    private final int[] sources;
    private final double[][] columns;
    private int size;

    /** The arguments are positions in the table, or -1 for a column that it lacks. */
    SeriesRows(int against, int beside, List<Integer> values) {
        sources = Lists.joined(List.of(against, beside), values).stream()
                .mapToInt(at -> at)
                .toArray();
        columns = new double[sources.length][8];
    }

    void add(Cursor row, PlotColumns header) {
        if (size == columns[0].length) {
            Heap.require(4L * Double.BYTES * size * columns.length, "Drawing a line of over " + size + " rows");
            Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], 2 * size));
        }
        for (int column = 0; column < sources.length; column++) {
            columns[column][size] = header.number(row, sources[column]);
        }
        size++;
    }

    /** Keeps one of the rows that are the same throughout, as where a run and its continuation meet. */
    void dropCopies() {
        if (!repeats(IntStream.range(0, size).toArray())) {
            return;
        }
        Comparator<Integer> byValues = Stream.of(columns)
                .map(column -> Comparator.<Integer>comparingDouble(row -> column[row]))
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        List<Integer> sorted = IntStream.range(0, size).boxed().sorted(byValues).toList();
        int[] kept = IntStream.range(0, size)
                .filter(place -> place == 0 || byValues.compare(sorted.get(place - 1), sorted.get(place)) != 0)
                .map(sorted::get)
                .sorted()
                .toArray();
        Arrays.setAll(columns, column -> pick(column, kept));
        size = kept.length;
    }

    /** The values of the other coordinate. */
    ValueExtent beside() {
        return ValueExtent.of(Arrays.stream(columns[BESIDE], 0, size));
    }

    /** Whether the rows are several rows of a mesh, side by side. */
    boolean isMesh() {
        return !beside().isConstant() && repeats(IntStream.range(0, size).toArray());
    }

    /** A curve for each value. */
    List<Curve> curves() {
        int[] rows = IntStream.range(0, size).toArray();
        boolean scatter = repeats(rows);
        int[] order = scatter ? rows : ascending(rows);
        double[] x = pick(AGAINST, order);
        return IntStream.range(VALUES, columns.length)
                .mapToObj(column -> new Curve(x, pick(column, order), scatter))
                .toList();
    }

    /** A curve for each value along one line through a mesh, between the two rows of cells that lie nearest to it. */
    List<Curve> curvesAt(double line) {
        double[] beside = Arrays.copyOf(columns[BESIDE], size);
        double below = Arrays.stream(beside).filter(at -> at <= line).max().orElse(Double.NaN);
        double above = Arrays.stream(beside).filter(at -> at >= line).min().orElse(below);
        double from = Double.isNaN(below) ? above : below;
        int[] allLower =
                IntStream.range(0, size).filter(row -> beside[row] == from).toArray();
        int[] allUpper =
                IntStream.range(0, size).filter(row -> beside[row] == above).toArray();
        int[] lower = ascending(facing(allLower, allUpper));
        int[] upper = ascending(facing(allUpper, allLower));
        double[] x = pick(AGAINST, lower);
        if (lower.length == 0 || repeats(lower) || !Arrays.equals(x, pick(AGAINST, upper))) {
            return curves();
        }
        double share = above == from ? 0 : (line - from) / (above - from);
        return IntStream.range(VALUES, columns.length)
                .mapToObj(column -> {
                    double[] y = pick(column, lower);
                    Arrays.setAll(y, point -> y[point] + share * (columns[column][upper[point]] - y[point]));
                    return new Curve(x, y, false);
                })
                .toList();
    }

    /** Those of the rows that have one of the others at their abscissa. */
    private int[] facing(int[] rows, int[] others) {
        double[] x = pick(AGAINST, others);
        Arrays.sort(x);
        return IntStream.of(rows)
                .filter(row -> Arrays.binarySearch(x, columns[AGAINST][row]) >= 0)
                .toArray();
    }

    private boolean repeats(int[] rows) {
        double[] x = pick(AGAINST, rows);
        Arrays.sort(x);
        return IntStream.range(1, x.length).filter(row -> x[row] == x[row - 1]).count() > MOST_REPEATS * x.length;
    }

    private int[] ascending(int[] rows) {
        return IntStream.of(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> columns[AGAINST][row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double[] pick(int column, int[] rows) {
        return IntStream.of(rows).mapToDouble(row -> columns[column][row]).toArray();
    }
}
