package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.measures.GrowthFit;
import org.mhdnodes.measures.RunSeries;
import org.mhdnodes.measures.WaveFit;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Fits exp(rate t) to columns of a history, run by run: to their exponential phase, or on request to a wave. */
@Internal
public final class GrowthRate {

    /** A time that is typed as 0.3 still takes in the row at 0.30000000000000004. */
    private static final double SLACK = 1e-9;

    /** The share by which a given window's rate may differ from that of its exponential part, without a warning. */
    private static final double AGREEMENT = 0.05;

    private static final int MOST_NAMED = 3;
    private static final String SERIES = "{series}";

    /**
     * With both ends given, exactly that window is fitted. Otherwise the search keeps to the end that is given.
     *
     * @param columns those to fit; if empty, the user's measures, or else the kinetic and magnetic energies
     * @param groupBy the columns that tell runs apart, beside case, Iteration and any text
     * @param oscillation whether to look for a wave first, and give its frequency
     */
    public record Settings(
            List<String> columns, OptionalDouble from, OptionalDouble to, List<String> groupBy, boolean oscillation) {
        public Settings {
            columns = columns.stream().filter(name -> !name.isBlank()).toList();
            groupBy = groupBy.stream().filter(name -> !name.isBlank()).toList();
            from.ifPresent(time -> Require.finite("from", time));
            to.ifPresent(time -> Require.finite("to", time));
            if (from.isPresent() && to.isPresent()) {
                Require.above("to", to.getAsDouble(), from.getAsDouble());
            }
        }

        private List<Column> results() {
            List<String> fit = oscillation ? List.of("rate", "frequency") : List.of("rate");
            return Lists.joined(
                    List.of(Column.text("column")), Column.numbers(Lists.joined(fit, List.of("from", "to", "r2"))));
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

    /** The input's columns that describe a run, and then column, rate, any frequency, from, to and r2. */
    public static List<Column> columns(List<Column> input, Settings settings) {
        fitted(input, settings);
        return Lists.joined(labels(input, settings), settings.results());
    }

    /** Writes a row for each run and column. Where there is no exponential phase, its numbers are missing. */
    public static void run(Table history, Settings settings, RowWriter out, Monitor monitor) {
        List<Column> input = history.columns();
        List<Integer> fitted = fitted(input, settings);
        List<RunSeries> runs = RunSeries.read(history, fitted, settings.groupBy(), labels(input, settings), monitor);
        if (runs.isEmpty()) {
            throw new Refusal("The history has no rows, so there is nothing to fit.");
        }
        Map<String, List<String>> caveats = new LinkedHashMap<>();
        for (RunSeries run : runs) {
            monitor.checkCancelled();
            String ofRun = runs.size() > 1 && !run.run().describe().isEmpty()
                    ? " of " + run.run().describe()
                    : "";
            for (int place = 0; place < fitted.size(); place++) {
                String name = input.get(fitted.get(place)).name();
                run.run().writeTo(out);
                out.text(name);
                String series = Words.quoted(name) + ofRun;
                Consumer<String> noted = caveat -> caveats.computeIfAbsent(caveat, first -> new ArrayList<>())
                        .add(series);
                writeFit(run, place, settings, out, noted);
            }
        }
        caveats.forEach((caveat, series) -> monitor.warn(caveat.replace(SERIES, some(series))));
    }

    /** Writes the rest of a series' row. Each caveat has {@link #SERIES} where it names the series. */
    private static void writeFit(
            RunSeries whole, int place, Settings settings, RowWriter out, Consumer<String> caveat) {
        RunSeries run = whole.where(settings::admits);
        double[] times = run.times();
        double[] values = run.values(place);
        Optional<WaveFit> wave = settings.oscillation() ? WaveFit.find(times, values) : Optional.empty();
        Optional<GrowthFit> fit = wave.map(WaveFit::envelope);
        String extent =
                " The run goes from time " + Words.number(whole.start()) + " to " + Words.number(whole.end()) + ".";
        if (times.length < 2 && whole.rows().size() >= 2) {
            String fault = settings.from().orElse(Double.NaN) >= whole.end()
                    ? "starts after the end of the run"
                    : settings.to().orElse(Double.NaN) <= whole.start()
                            ? "ends before the start of the run"
                            : "holds fewer than two rows";
            caveat.accept("The window " + fault + ", so the rate of " + SERIES + " is missing." + extent);
        } else if (settings.oscillation() && wave.isEmpty()) {
            fit = GrowthFit.find(times, values);
            caveat.accept("There is no clear wave in " + SERIES
                    + (fit.isPresent()
                            ? ", so the frequency is missing, and the rate is that of an exponential phase."
                            : ", so the frequency and the rate are missing. " + WaveFit.NEEDS));
        } else if (wave.isEmpty()) {
            fit = exponential(times, values, settings, caveat);
        }
        if (fit.isPresent() && settings.to().orElse(Double.NaN) > whole.end() + SLACK * Math.abs(whole.end())) {
            caveat.accept("The window ends after the run, so " + SERIES + " is fitted over a part of it." + extent);
        }
        out.numberOrMissing(fit.map(GrowthFit::rate).orElse(Double.NaN));
        if (settings.oscillation()) {
            out.numberOrMissing(wave.map(WaveFit::frequency).orElse(Double.NaN));
        }
        out.numberOrMissing(fit.map(GrowthFit::from).orElse(Double.NaN));
        out.numberOrMissing(fit.map(GrowthFit::to).orElse(Double.NaN));
        out.numberOrMissing(fit.map(GrowthFit::r2).orElse(Double.NaN));
        out.endRow();
    }

    private static Optional<GrowthFit> exponential(
            double[] times, double[] values, Settings settings, Consumer<String> caveat) {
        Optional<GrowthFit> found = GrowthFit.find(times, values);
        Optional<GrowthFit> fit = settings.hasWindow() ? GrowthFit.ofAll(times, values) : found;
        if (fit.isEmpty() && settings.hasWindow()) {
            caveat.accept(
                    "The window holds fewer than two values other than 0 of " + SERIES + ", so the rate is missing.");
        } else if (fit.isEmpty()) {
            caveat.accept("There is no exponential phase in " + SERIES + ", so the rate is missing. One needs at least "
                    + GrowthFit.LEAST_POINTS + " rows, and growth by a factor of 10 or more at a steady rate."
                    + " For a wave, turn on the setting oscillation.");
        } else if (found.filter(part -> Math.abs(fit.get().rate() / part.rate() - 1) <= AGREEMENT)
                .isEmpty()) {
            caveat.accept("The window was fitted as given, but " + SERIES + " is not seen to be exponential"
                    + " throughout it. Plot it on a logarithmic scale before you trust the rate.");
        }
        return fit;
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
        requireOtherNames(keys, settings.results());
        return input.stream()
                .filter(column -> keys.contains(column)
                        || (!column.isNumeric()
                                && !taken.contains(input.indexOf(column))
                                && ColumnNames.find(settings.results(), column.name()) < 0))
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
        List<Integer> measures = Lists.positions(
                input,
                column -> column.isNumeric()
                        && !column.equals(input.get(time))
                        && !keys.contains(column)
                        && !(history && HistoryTable.isReserved(column)));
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
