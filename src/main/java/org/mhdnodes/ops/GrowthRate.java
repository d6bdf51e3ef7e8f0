package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.measures.GrowthFit;
import org.mhdnodes.measures.TimeSeriesTable;
import org.mhdnodes.measures.TimeSeriesTable.RunRows;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Fits exp(rate t) to columns of a history, run by run, in the phase where they grow or decay exponentially. */
@Internal
public final class GrowthRate {
    private static final List<Column> RESULTS = List.of(
            Column.text("column"),
            Column.number("rate"),
            Column.number("from"),
            Column.number("to"),
            Column.number("r2"));

    /** A time that is typed as 0.3 still takes in the row at 0.30000000000000004. */
    private static final double SLACK = 1e-9;

    /** The share by which a given window's rate may differ from that of its exponential part, without a warning. */
    private static final double AGREEMENT = 0.05;

    private static final int MOST_NAMED = 3;

    /**
     * With both ends given, exactly that window is fitted. Otherwise the search keeps to the end that is given.
     *
     * @param columns those to fit; if empty, the user's measures, or else the kinetic and magnetic energies
     * @param groupBy the columns that tell runs apart, beside case and Iteration
     */
    public record Settings(List<String> columns, OptionalDouble from, OptionalDouble to, List<String> groupBy) {
        public Settings {
            columns = columns.stream().filter(name -> !name.isBlank()).toList();
            groupBy = groupBy.stream().filter(name -> !name.isBlank()).toList();
            from.ifPresent(time -> Require.finite("from", time));
            to.ifPresent(time -> Require.finite("to", time));
            if (from.isPresent() && to.isPresent()) {
                Require.above("to", to.getAsDouble(), from.getAsDouble());
            }
        }

        private boolean hasWindow() {
            return from.isPresent() && to.isPresent();
        }

        private boolean admits(double time) {
            double slack = SLACK * Math.abs(time);
            return time + slack >= from.orElse(time) && time - slack <= to.orElse(time);
        }
    }

    private GrowthRate() {}

    /** The input's columns that describe a run, and then column, rate, from, to and r2. */
    public static List<Column> columns(List<Column> input, Settings settings) {
        fitted(input, settings);
        return Stream.concat(labels(input, settings).stream(), RESULTS.stream()).toList();
    }

    /** Writes a row for each run and column. Where there is no exponential phase, its numbers are missing. */
    public static void run(Table history, Settings settings, RowWriter out, Monitor monitor) {
        List<Column> input = history.columns();
        List<Integer> fitted = fitted(input, settings);
        List<RunRows> runs = TimeSeriesTable.read(
                history, fitted, Run.columns(input, settings.groupBy()), labels(input, settings), monitor);
        if (runs.isEmpty()) {
            throw new Refusal("The history has no rows, so there is nothing to fit.");
        }
        List<String> without = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        for (RunRows whole : runs) {
            monitor.checkCancelled();
            RunRows run = new RunRows(
                    whole.run(),
                    whole.rows().stream().filter(row -> settings.admits(row[0])).toList());
            for (int place = 0; place < fitted.size(); place++) {
                String name = input.get(fitted.get(place)).name();
                Optional<GrowthFit> found = GrowthFit.find(run.times(), run.values(place));
                Optional<GrowthFit> fit =
                        settings.hasWindow() ? GrowthFit.ofAll(run.times(), run.values(place)) : found;
                String series = Words.quoted(name)
                        + (runs.size() > 1 && !run.run().labels().isEmpty()
                                ? " of " + run.run().describe()
                                : "");
                if (fit.isEmpty()) {
                    without.add(series);
                } else if (found.filter(part -> Math.abs(fit.get().rate() / part.rate() - 1) <= AGREEMENT)
                        .isEmpty()) {
                    doubtful.add(series);
                }
                run.run().writeTo(out);
                write(name, fit, out);
            }
        }
        warn(without, doubtful, settings, monitor);
    }

    private static void write(String name, Optional<GrowthFit> fit, RowWriter out) {
        out.text(name);
        Stream.<ToDoubleFunction<GrowthFit>>of(GrowthFit::rate, GrowthFit::from, GrowthFit::to, GrowthFit::r2)
                .forEach(part ->
                        Derived.writeFinite(out, fit.map(part::applyAsDouble).orElse(Double.NaN)));
        out.endRow();
    }

    private static void warn(List<String> without, List<String> doubtful, Settings settings, Monitor monitor) {
        if (!without.isEmpty() && settings.hasWindow()) {
            monitor.warn("The window holds fewer than two values other than 0 of " + some(without)
                    + ", so the rate is missing.");
        } else if (!without.isEmpty()) {
            monitor.warn("There is no exponential phase in " + some(without)
                    + ", so the rate is missing. One needs at least " + GrowthFit.LEAST_POINTS
                    + " rows, and growth by a factor of 10 or more at a steady rate.");
        }
        if (!doubtful.isEmpty()) {
            monitor.warn("The window was fitted as given, but " + some(doubtful) + " is not seen to be exponential"
                    + " throughout it. Plot it on a logarithmic scale before you trust the rate.");
        }
    }

    private static String some(List<String> series) {
        return String.join("; ", series.subList(0, Math.min(MOST_NAMED, series.size())))
                + (series.size() > MOST_NAMED ? " and " + (series.size() - MOST_NAMED) + " more" : "");
    }

    /** Text is carried along, since it can only describe a run. */
    private static List<Column> labels(List<Column> input, Settings settings) {
        List<Column> keys = Run.columns(input, settings.groupBy());
        List<Integer> taken = Stream.concat(Stream.of("time"), settings.columns().stream())
                .map(name -> ColumnNames.find(input, name))
                .toList();
        requireOtherNames(keys, RESULTS);
        return input.stream()
                .filter(column -> keys.contains(column)
                        || (!column.isNumeric()
                                && !taken.contains(input.indexOf(column))
                                && ColumnNames.find(RESULTS, column.name()) < 0))
                .toList();
    }

    /** Refuses a label of runs that has the name of a result. */
    static void requireOtherNames(List<Column> labels, List<Column> results) {
        for (Column label : labels) {
            if (ColumnNames.find(results, label.name()) >= 0) {
                throw Refusal.ofSetting(
                        "group_by",
                        "names " + Words.quoted(label.name()) + ", which is also a column of the result. Rename it.");
            }
        }
    }

    private static List<Integer> fitted(List<Column> input, Settings settings) {
        int time = ColumnNames.require(input, "time");
        if (!settings.columns().isEmpty()) {
            return settings.columns().stream()
                    .map(name -> ColumnNames.require(input, name))
                    .distinct()
                    .toList();
        }
        List<Column> keys = Run.columns(input, settings.groupBy());
        boolean history = ColumnNames.find(input, "step") >= 0;
        List<Integer> measures = IntStream.range(0, input.size())
                .filter(at -> at != time && input.get(at).isNumeric() && !keys.contains(input.get(at)))
                .filter(at -> !history
                        || ColumnNames.find(HistoryTable.RESERVED, input.get(at).name()) < 0)
                .boxed()
                .toList();
        List<Integer> energies = Stream.of("kinetic_energy", "magnetic_energy")
                .map(name -> ColumnNames.find(input, name))
                .filter(at -> at >= 0)
                .toList();
        if (measures.isEmpty() && energies.isEmpty()) {
            throw new Refusal(
                    "The table has no numeric column that is a measure or an energy. Name one in the setting column.");
        }
        return measures.isEmpty() ? energies : measures;
    }
}
