package org.mhdnodes.ops;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.measures.MeasureSampler;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.table.Column;

/** The user's measures as columns of one run's history. All are taken together, once for each step that is asked for. */
final class MeasureColumns {
    private final List<String> names;
    private final MeasureSampler sampler;
    private final Monitor monitor;
    private final Set<String> warned = new HashSet<>();
    private double[] values;
    private long step;

    /** The first row is taken from the initial state itself, which the solver holds only to round-off. */
    private MeasureColumns(MeasureList measures, StartingState start, int threads, Monitor monitor) {
        this.names = measures.names();
        this.sampler = new MeasureSampler(measures, start, start.given(), threads);
        this.monitor = monitor;
        this.values = sampler.of(start);
    }

    /** Refuses a measure that has the name of one of the history's own columns. */
    static MeasureList parse(String text) {
        MeasureList measures = MeasureList.parse(text);
        measures.columnsBeside(HistoryTable.RESERVED, List.of(""));
        return measures;
    }

    static List<HistoryColumn> of(SolverSettings settings, StartingState start, Monitor monitor) {
        MeasureColumns all = new MeasureColumns(settings.measures(), start, settings.usableThreads(), monitor);
        return IntStream.range(0, all.names.size()).mapToObj(all::column).toList();
    }

    /** The names under which the measures read columns of the user's. */
    static List<String> ownColumns(List<Column> input, MeasureList measures, Monitor monitor) {
        if (input.contains(Column.number("T"))
                && Pattern.compile("\\bT\\b(?! = )")
                        .matcher(measures.toString())
                        .find()) {
            monitor.warn(
                    "In a measure, T is the time, since letter case does not count. To measure the column T, give it a longer name.");
        }
        return measures.ownColumns(input);
    }

    private HistoryColumn column(int place) {
        return new HistoryColumn() {
            @Override
            public String name() {
                return names.get(place);
            }

            @Override
            public String identity() {
                return sampler.ownValues();
            }

            @Override
            public double value(Simulation simulation) {
                if (simulation.steps() != step) {
                    values = sampler.of(simulation);
                    step = simulation.steps();
                }
                if (!Double.isFinite(values[place]) && warned.add(name())) {
                    monitor.warn(MeasureList.withoutValue(name(), simulation.time()));
                }
                return values[place];
            }
        };
    }
}
