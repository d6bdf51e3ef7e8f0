package org.mhdnodes.ops;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.measures.EnergySpectrum;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.RunSplit;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.StateTable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** The kinetic and magnetic energy by wavenumber, for every snapshot of a state table. */
@Internal
public final class Spectrum {
    private static final List<Column> RESULTS = Column.numbers(List.of("time", "k", "kinetic", "magnetic"));

    private Spectrum() {}

    /** time, k, kinetic, magnetic, and the input's columns that tell runs apart. */
    public static List<Column> columns(List<Column> input, List<String> groupBy) {
        StateReader.check(input);
        GrowthRate.requireOtherNames(Run.columns(input, groupBy), RESULTS);
        return RunSplit.withLabels(RESULTS, input, groupBy);
    }

    /** Writes a row for each snapshot and wavenumber. A snapshot that lacks a cell is refused. */
    public static void run(Table states, List<String> groupBy, RowWriter out, Monitor monitor) {
        columns(states.columns(), groupBy);
        Reading reading = KnownProblems.ofRuns(groupBy)
                .withoutGaps()
                .using(Reading.StatePart.VARIABLES, Reading.StatePart.TIME, Reading.StatePart.BOUNDARY);
        Set<String> open = new LinkedHashSet<>();
        new StateTable(states, reading, monitor).forEach((snapshot, run, state) -> {
            if (state.grid().nx() > 1 && state.boundaries().left() != Boundary.PERIODIC) {
                open.add("x");
            }
            if (state.grid().ny() > 1 && state.boundaries().bottom() != Boundary.PERIODIC) {
                open.add("y");
            }
            EnergySpectrum spectrum = new EnergySpectrum(state.grid(), monitor);
            double[] k = spectrum.wavenumbers();
            double[] kinetic = spectrum.kinetic(state);
            double[] magnetic = spectrum.magnetic(state);
            for (int shell = 0; shell < k.length; shell++) {
                out.number(state.time());
                out.number(k[shell]);
                out.numberOrMissing(kinetic[shell]);
                out.numberOrMissing(magnetic[shell]);
                run.writeTo(out);
                out.endRow();
            }
        });
        if (!open.isEmpty()) {
            monitor.warn("The state's boundary is not periodic along " + String.join(" and ", open)
                    + ", but a spectrum takes it to be. Any jump from one edge to the other adds a tail that falls as"
                    + " 1/k^2.");
        }
    }
}
