package org.mhdnodes.ops;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Recent;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.measures.MeasureSampler;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.table.Column;

/** The columns that only some histories have: the energy's budget, and then the user's measures. */
final class FurtherColumns {
    /** The settings hold the measures as text, which is read again each time that they are asked for. */
    private static final Recent<String, MeasureList> RECENT = new Recent<>(8);

    private final List<String> budget;
    private final List<String> measured;
    private final MeasureSampler sampler;
    private final Monitor monitor;
    private final Set<String> warned = new HashSet<>();
    private double[] values;
    private long step;

    /** The first row is taken from the initial state itself, which the solver holds only to round-off. */
    FurtherColumns(List<String> budget, StartingState start, SolverSettings settings, Monitor monitor) {
        this.budget = budget;
        this.measured = settings.measures().names();
        this.sampler = new MeasureSampler(settings.measures(), start, start.given(), settings.usableThreads());
        this.monitor = monitor;
        this.values = sampler.of(start);
    }

    /** Refuses a measure that has the name of one of the history's own columns. */
    static MeasureList parse(String text) {
        return RECENT.get(text, () -> {
            MeasureList measures = MeasureList.parse(text);
            measures.columnsBeside(HistoryTable.RESERVED, List.of(""));
            return measures;
        });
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

    List<String> names() {
        return Lists.joined(budget, measured);
    }

    /** What decides the values beside the run's settings and state, for the identity of a checkpoint; mostly nothing. */
    String identity() {
        return sampler.ownValues();
    }

    /** One for each of the names. The measures are taken once for each step that is asked for. */
    double[] values(Simulation simulation) {
        if (simulation.steps() != step) {
            values = sampler.of(simulation);
            step = simulation.steps();
        }
        for (int place = 0; place < values.length; place++) {
            if (!Double.isFinite(values[place]) && warned.add(measured.get(place))) {
                monitor.warn(MeasureList.withoutValue(measured.get(place), simulation.time()));
            }
        }
        return DoubleStream.concat(budget.stream().mapToDouble(simulation::budget), DoubleStream.of(values))
                .toArray();
    }
}
