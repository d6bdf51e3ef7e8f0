package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.measures.MeasureSampler;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.RunSplit;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.StateTable;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Takes the user's measures from every snapshot of a state table, to the same bits as the solver's history has. */
@Internal
public final class Measure {
    private Measure() {}

    /** time, the measures, and the input's columns that tell runs apart. Refuses measures that cannot suit the input. */
    public static List<Column> columns(List<Column> input, MeasureList measures, List<String> groupBy) {
        if (measures.isEmpty()) {
            throw Refusal.ofSetting("measures", "is empty, but must hold at least one, as in peak = max(rho).");
        }
        StateReader.check(input);
        measures.check(input, Extras.in(input));
        List<Column> results = new ArrayList<>(List.of(Column.number("time")));
        results.addAll(measures.columnsBeside(Run.columns(input, groupBy), List.of("")));
        return RunSplit.withLabels(results, input, groupBy);
    }

    /** Writes a row for each snapshot. A measure is missing where it is not finite, or lacks a cell that it needs. */
    public static void run(Table states, MeasureList measures, List<String> groupBy, RowWriter out, Monitor monitor) {
        columns(states.columns(), measures, groupBy);
        Reading reading = measures.usesOf(KnownProblems.ofRuns(groupBy))
                .alsoReading(FurtherColumns.ownColumns(states.columns(), measures, monitor));
        Set<String> warned = new HashSet<>();
        new StateTable(states, reading, monitor).forEach((snapshot, run, state) -> {
            double[] values = new MeasureSampler(measures, state, 1).of(state);
            out.number(state.time());
            for (int place = 0; place < values.length; place++) {
                String name = measures.names().get(place);
                if (!Double.isFinite(values[place]) && warned.add(name)) {
                    monitor.warn(
                            hasGaps(state, measures.namesRead())
                                    ? lacksCells(name)
                                    : MeasureList.withoutValue(name, state.time()));
                }
                out.numberOrMissing(values[place]);
            }
            run.writeTo(out);
            out.endRow();
        });
    }

    private static boolean hasGaps(State state, Set<String> read) {
        Stream<double[]> extras =
                Lists.positions(state.extras(), read::contains).stream().map(state::extraValues);
        return Stream.concat(Variable.PRIMITIVE.stream().map(state::values), extras)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(Double::isNaN);
    }

    private static String lacksCells(String name) {
        return "The measure " + name + " needs cells that the table lacks, so it is missing. To measure a part of the"
                + " mesh, keep every row and write a condition, as in integral(if(rho > 2, rho, 0)).";
    }
}
