package org.mhdnodes.sweep;

import java.util.List;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;

/** The tables that a sweep gives on request, with many rows for each case. */
public enum Detail {
    SLICES(Slice.columns(StateWriter.COLUMNS)),
    HISTORIES(Solve.HISTORY_COLUMNS),
    STATES(StateWriter.COLUMNS);

    @SuppressWarnings("ImmutableEnumChecker") // The lists cannot be changed.
    private final List<Column> columns;

    Detail(List<Column> columns) {
        this.columns = columns;
    }

    /** The columns of one case's table. */
    List<Column> columns() {
        return columns;
    }
}
