package org.mhdnodes.measures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.RunSplit;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;
import org.mhdnodes.table.Table;

/**
 * Some columns of one run's history, or of any table with times.
 *
 * @param rows by ascending time; each holds the time, the step (NaN if there is none), and then the values
 */
public record RunSeries(Run run, List<double[]> rows) {
    private static final int TIME = 0;
    private static final int STEP = 1;
    private static final int VALUES = 2;

    /** With more than this share of its rows at odds with the row before, a series is not one run. */
    private static final double MOST_CLASHES = 0.2;

    private static final int MOST_SETBACKS = 2;
    private static final int LEAST_ROWS_OF_A_RUN = 3;
    private static final int ROWS_BETWEEN_CHECKS = 1 << 16;
    private static final int BYTES_PER_ROW = 64;

    /**
     * Reads rows in any order, and gives the runs in the order of their first rows. Where no label tells them apart, a
     * time that starts again does.
     *
     * @param labels the columns that may describe a run
     */
    public static List<RunSeries> read(
            Table table, List<Integer> values, List<String> groupBy, List<Column> labels, Monitor monitor) {
        List<Column> columns = table.columns();
        List<Integer> parting = RunSplit.parting(table, groupBy, labels, monitor);
        int step = ColumnNames.find(columns, "step");
        List<Integer> first = List.of(
                ColumnNames.require(columns, "time"),
                step >= 0 && columns.get(step).isNumeric() ? step : -1);
        List<Integer> read = Lists.joined(first, values);
        int[] described = labels.stream().mapToInt(columns::indexOf).toArray();
        Map<List<String>, Deque<RunSeries>> stretches = new LinkedHashMap<>();
        try (Cursor row = table.rows()) {
            for (long count = 0; row.next(); count++) {
                if (count % ROWS_BETWEEN_CHECKS == 0) {
                    monitor.checkCancelled();
                    monitor.progress(Math.min(1, count / (table.estimatedRows() + 1.0)), "Reading the table");
                    Heap.require(
                            ROWS_BETWEEN_CHECKS * (4L * BYTES_PER_ROW + 8L * read.size()),
                            "A history of over " + count + " rows");
                }
                double[] numbers = read.stream()
                        .mapToDouble(at -> at < 0 ? Double.NaN : Numerals.read(row, at, columns.get(at)))
                        .toArray();
                if (!Double.isFinite(numbers[TIME])) {
                    throw new Refusal(
                            row.place() + ": time has no finite value. Remove the row, as with a Row Filter.");
                }
                Deque<RunSeries> own = stretches.computeIfAbsent(
                        parting.stream().map(row::text).toList(), key -> new ArrayDeque<>());
                RunSeries stretch =
                        own.isEmpty() || numbers[TIME] < own.getLast().end()
                                ? new RunSeries(Run.of(row, columns, described), new ArrayList<>())
                                : own.removeLast();
                stretch.rows.add(numbers);
                own.add(new RunSeries(stretch.run.sharedWith(row, described), stretch.rows));
            }
        }
        List<RunSeries> runs = new ArrayList<>();
        for (Deque<RunSeries> own : stretches.values()) {
            if (areRuns(own)) {
                monitor.warn("The time starts again, so the rows are taken as " + own.size() + " runs, in the table's"
                        + " order. To label them, name the column that tells them apart in the setting group_by.");
                own.forEach(stretch -> runs.add(joined(List.of(stretch))));
            } else {
                runs.add(joined(own));
            }
        }
        return runs;
    }

    public double[] times() {
        return rows.stream().mapToDouble(row -> row[TIME]).toArray();
    }

    /** Of the column at this place among those that were read. */
    public double[] values(int place) {
        return rows.stream().mapToDouble(row -> row[VALUES + place]).toArray();
    }

    public double start() {
        return rows.get(0)[TIME];
    }

    public double end() {
        return rows.get(rows.size() - 1)[TIME];
    }

    /** The rows whose times meet a test. */
    public RunSeries where(DoublePredicate time) {
        return new RunSeries(
                run, rows.stream().filter(row -> time.test(row[TIME])).toList());
    }

    /** Whether stretches of rising time are runs that were concatenated, and not one run's parts or its shuffled rows. */
    private static boolean areRuns(Collection<RunSeries> stretches) {
        double covered = stretches.stream()
                .mapToDouble(each -> each.end() - each.start())
                .sum();
        double span = stretches.stream().mapToDouble(RunSeries::end).max().orElseThrow()
                - stretches.stream().mapToDouble(RunSeries::start).min().orElseThrow();
        return covered > 1.000001 * span
                && stretches.stream().allMatch(each -> each.rows.size() >= LEAST_ROWS_OF_A_RUN);
    }

    /**
     * A time that stands twice, as where a run and its continuation meet, counts once. Runs that were sorted into each
     * other show by other values at the same time, or by a step that keeps falling back to that of the slower run.
     */
    private static RunSeries joined(Collection<RunSeries> stretches) {
        List<double[]> sorted = stretches.stream()
                .flatMap(each -> each.rows.stream())
                .sorted(Comparator.<double[]>comparingDouble(row -> row[TIME]).thenComparingDouble(row -> -row[STEP]))
                .toList();
        List<double[]> rows = new ArrayList<>(sorted.subList(0, 1));
        int clashes = 0;
        int setbacks = 0;
        double lastSetback = Double.NaN;
        for (int k = 1; k < sorted.size(); k++) {
            double[] row = sorted.get(k);
            double[] before = sorted.get(k - 1);
            if (row[TIME] > before[TIME]) {
                rows.add(row);
                if (row[STEP] < before[STEP]) {
                    setbacks += row[STEP] > lastSetback ? 1 : 0; // Each continuation counts from the same start.
                    lastSetback = row[STEP];
                }
            } else if (!Arrays.equals(row, VALUES, row.length, before, VALUES, row.length)) {
                clashes++;
            }
        }
        if (clashes > MOST_CLASHES * sorted.size() || setbacks > MOST_SETBACKS) {
            throw new Refusal(
                            "The rows seem to be those of several runs, mixed together. Give each run a label before you"
                                    + " concatenate them: a text, or a number whose column you name in the setting group_by.")
                    .at("group_by");
        }
        return new RunSeries(
                stretches.stream().map(RunSeries::run).reduce(Run::sharedWith).orElseThrow(), rows);
    }
}
