package org.mhdnodes.state;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/**
 * Reads states from a table in any row order. Only x, rho and p are required: absent velocities and fields are 0, and
 * db1_dx is derived. The table is read twice, first for its mesh and then for its values, so that little is held
 * beside the state itself.
 */
public final class StateReader {
    /** For a table and settings that both give no gamma. */
    public static final double DEFAULT_GAMMA = 5.0 / 3;

    /** For a table and settings that both give no boundary. */
    public static final Boundaries DEFAULT_BOUNDARIES = Boundaries.all(Boundary.OUTFLOW);

    /**
     * What replaces the table's own columns.
     *
     * @param deriveDb1Dx whether db1_dx is derived from b1 even if the table has it
     */
    public record Options(@Nullable Double gamma, @Nullable Boundaries boundaries, boolean deriveDb1Dx) {
        public static final Options DEFAULT = new Options(null, null, false);

        public Options {
            if (gamma != null) {
                Require.above("gamma", gamma, 1);
            }
        }
    }

    private StateReader() {}

    /** Refuses columns that cannot be a state's: a required one is absent, or two mean the same. */
    public static void check(List<Column> columns) {
        StateColumns.of(columns, Options.DEFAULT, Reading.ONE_RUN);
    }

    /** The snapshot with the latest time, to start a run from. It warns of a field that does not suit one. */
    public static State last(Table table, Options options, Monitor monitor) {
        return last(table, options, State.BYTES_PER_CELL, monitor);
    }

    /** For a caller that will need so many bytes for each cell: reading stops as soon as the mesh is too large. */
    public static State last(Table table, Options options, int bytesPerCell, Monitor monitor) {
        return last(table, options, Reading.ONE_RUN, bytesPerCell, monitor);
    }

    /** For a caller that knows the problems, which then supply what the table lacks, or that reads columns of the user's. */
    @Internal
    public static State last(Table table, Options options, Reading reading, int bytesPerCell, Monitor monitor) {
        StateTable states =
                new StateTable(table, options, reading.using(Reading.StatePart.values()), bytesPerCell, monitor);
        State state = states.last();
        if (states.size() > 1) {
            monitor.inform("The table has " + states.size() + " snapshots. The last is used, at time "
                    + Words.number(state.time()) + ".");
        }
        FieldCheck.warn(state, monitor);
        return state;
    }

    /** Every snapshot, by time. A table that stacks several runs is refused. */
    public static void forEach(Table table, Options options, Monitor monitor, Consumer<State> action) {
        StateTable states = open(table, options, monitor);
        states.requireOneRun();
        states.forEach((snapshot, run, state) -> action.accept(state));
    }

    /** Every snapshot of a table that may stack several runs: run by run, and then by time. */
    public static void forEachOfRuns(Table table, Options options, Monitor monitor, BiConsumer<Run, State> action) {
        open(table, options, monitor).forEach((snapshot, run, state) -> action.accept(run, state));
    }

    private static StateTable open(Table table, Options options, Monitor monitor) {
        Reading reading = Reading.ONE_RUN.using(Reading.StatePart.VARIABLES, Reading.StatePart.EXTRAS);
        return new StateTable(table, options, reading, State.BYTES_PER_CELL, monitor);
    }
}
