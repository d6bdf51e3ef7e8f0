package org.mhdnodes.plot.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/**
 * What varies from case to case in a sweep's results, or in a table of growth rates. Columns are positions in the table.
 *
 * @param numbers the numeric parameters that vary, without those that only follow another
 * @param choices the text parameters that several cases share, such as the scheme
 * @param names the text columns that differ in every case
 * @param firstTwo how the cases lie in the plane of the first two numbers
 */
public record SweptParameters(List<Integer> numbers, List<Integer> choices, List<Integer> names, Design firstTwo) {
    /** Fewer cases than this on no grid are a list, in which a second number is more often a remark than a parameter. */
    private static final int LEAST_SCATTERED = 10;

    private static final double MOST_CORRELATION = 0.7;
    private static final int MOST_RESULTS = 4;
    private static final String GROWTH = "_growth";

    /** How the values of two parameters are combined. */
    public enum Design {
        /** At least half of all combinations. */
        GRID,
        /** As in a Latin hypercube. */
        SCATTERED,
        /** Along a line, or there are not two parameters. */
        LIST
    }

    /** Whether the table is one of cases, whose parameters stand before their outcome. */
    public static boolean suits(PlotColumns header) {
        return outcome(header) >= 0;
    }

    private static int outcome(PlotColumns header) {
        if (header.has("time")) {
            return -1; // Histories or states, to which a Joiner has added the results.
        }
        if (header.has("status") && (header.has("case") || header.has("steps"))) {
            return header.find("status");
        }
        return header.has("rate") && header.has("r2") ? header.find("rate") : -1;
    }

    /** In a table of another kind, any column but the given results may be a parameter. */
    public static SweptParameters of(Table table, List<Integer> results, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        int end = suits(header) ? outcome(header) : header.all().size();
        List<Integer> candidates = IntStream.range(0, end)
                .boxed()
                .filter(column -> !results.contains(column) && !header.runs().contains(column))
                .toList();
        Map<Integer, double[]> values = read(table, candidates, monitor);
        List<Integer> numbers = new ArrayList<>();
        List<Integer> choices = new ArrayList<>();
        List<Integer> names = new ArrayList<>();
        values.forEach((column, own) -> {
            long levels = combinations(own, own);
            boolean numeric = header.all().get(column).isNumeric();
            boolean implied =
                    levels < own.length || header.present("ny", "end_time").contains(column);
            boolean follows = implied
                    && Stream.concat(numbers.stream(), choices.stream())
                            .map(earlier -> Objects.requireNonNull(values.get(earlier)))
                            .anyMatch(earlier ->
                                    combinations(earlier, own) == levels && combinations(earlier, earlier) == levels);
            if (levels > 1 && !follows) {
                (numeric ? numbers : levels < own.length ? choices : names).add(column);
            }
        });
        List<double[]> plane = numbers.stream().limit(2).map(values::get).toList();
        Design design = plane.size() < 2 ? Design.LIST : design(plane.get(0), plane.get(1));
        return new SweptParameters(List.copyOf(numbers), List.copyOf(choices), List.copyOf(names), design);
    }

    /** What is drawn if the user names nothing: growth rates, or else the measures, or else the greatest density. */
    public static List<Integer> results(Table table, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        List<Integer> rates = header.values().stream()
                .filter(column ->
                        column > outcome(header) && header.name(column).endsWith(GROWTH))
                .toList();
        List<ValueExtent> extents = PlotColumns.extents(table, rates, monitor);
        List<Integer> found = Lists.positions(extents, extent -> !extent.isEmpty()).stream()
                .map(rates::get)
                .toList();
        // Rates that are all missing come back from a CSV file as text.
        List<Integer> measures = Column.names(table.columns()).stream()
                .skip(outcome(header) + 1L)
                .filter(name -> name.endsWith(GROWTH))
                .map(name -> header.find(name.replaceFirst(GROWTH + "$", "")))
                .filter(header.values()::contains)
                .toList();
        List<Integer> any = header.values().stream()
                .filter(column -> column >= outcome(header))
                .limit(1)
                .toList();
        List<Integer> best = Stream.of(found, measures, rates, header.present("rho_max"), any)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElseThrow(PlotColumns::nothingToDraw);
        return best.subList(0, Math.min(best.size(), MOST_RESULTS));
    }

    /** Each column's numbers, or for text a number for each different one. */
    private static Map<Integer, double[]> read(Table table, List<Integer> columns, Monitor monitor) {
        Map<String, Integer> codes = new HashMap<>();
        Map<Integer, DoubleStream.Builder> builders = new LinkedHashMap<>();
        columns.forEach(column -> builders.put(column, DoubleStream.builder()));
        table.forEachRow(
                monitor,
                row -> builders.forEach((column, values) -> values.add(
                        table.columns().get(column).isNumeric()
                                ? row.number(column)
                                : codes.computeIfAbsent(row.text(column), text -> codes.size()))));
        Map<Integer, double[]> values = new LinkedHashMap<>();
        builders.forEach((column, builder) -> values.put(column, builder.build().toArray()));
        return values;
    }

    private static long combinations(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToObj(row -> List.of(a[row], b[row]))
                .distinct()
                .count();
    }

    private static Design design(double[] a, double[] b) {
        long levelsA = combinations(a, a);
        long levelsB = combinations(b, b);
        long pairs = combinations(a, b);
        if (pairs > Math.max(levelsA, levelsB) && 2 * pairs >= levelsA * levelsB) {
            return Design.GRID;
        }
        return pairs >= LEAST_SCATTERED && Math.abs(correlation(ranks(a), ranks(b))) < MOST_CORRELATION
                ? Design.SCATTERED
                : Design.LIST;
    }

    /** About their mean. */
    private static double[] ranks(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().distinct().toArray();
        double[] ranks = DoubleStream.of(values)
                .map(value -> Arrays.binarySearch(sorted, value))
                .toArray();
        double mean = DoubleStream.of(ranks).average().orElse(0);
        return DoubleStream.of(ranks).map(rank -> rank - mean).toArray();
    }

    private static double correlation(double[] a, double[] b) {
        return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(row -> a[row] * b[row]).sum();
    }
}
