package org.mhdnodes.state;

import java.util.List;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;

/** Writes snapshots as a state table: one row for each cell, along x first. */
public final class StateWriter {
    public static final List<Column> COLUMNS = Stream.of(
                    Stream.of(Column.number("x"), Column.number("y")),
                    Variable.ALL.stream().map(variable -> Column.number(variable.column())),
                    Stream.of(
                            Column.number("time"),
                            Column.number("gamma"),
                            Column.text("boundary"),
                            Column.text("problem")))
            .flatMap(columns -> columns)
            .toList();

    private static final int ROWS_BETWEEN_REPORTS = 8192;

    private StateWriter() {}

    public static void write(Snapshot state, RowWriter out, Monitor monitor) {
        Grid grid = state.grid();
        String boundary = state.boundaries().label();
        for (int cell = 0; cell < grid.cells(); cell++) {
            if (cell % ROWS_BETWEEN_REPORTS == 0) {
                monitor.checkCancelled();
                monitor.progress((double) cell / grid.cells(), "Writing the state");
            }
            int i = cell % grid.nx();
            int j = cell / grid.nx();
            out.number(grid.x().centre(i)).number(grid.y().centre(j));
            for (Variable variable : Variable.ALL) {
                out.number(state.value(variable, i, j) + 0.0); // Turns -0.0 into 0.0.
            }
            out.number(state.time()).number(state.gamma()).text(boundary).text(state.problem());
            out.endRow();
        }
    }
}
