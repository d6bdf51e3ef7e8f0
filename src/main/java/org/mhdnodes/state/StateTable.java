package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** The states in a table whose snapshots and meshes have been found. Snapshots are numbered by their first rows. */
@Internal
public final class StateTable {
    /** The first pass reads three columns, and the second all. */
    private static final double INDEX_SHARE = 0.3;

    /** Takes a snapshot. */
    @FunctionalInterface
    public interface StateAction {
        void accept(int snapshot, Run run, State state);
    }

    /** Takes a row, with its snapshot and its position in that snapshot's mesh. */
    @FunctionalInterface
    public interface RowAction {
        void accept(int snapshot, int cell, Cursor row);
    }

    private final StateDraft.SharedInput source;
    private final SnapshotIndex index;
    private final Monitor monitor;

    /** The monitor follows this pass and that of {@link #forEach}. */
    public StateTable(Table table, Reading reading, Monitor monitor) {
        this(table, StateReader.Options.DEFAULT, reading, State.BYTES_PER_CELL, monitor);
    }

    StateTable(Table table, StateReader.Options options, Reading reading, int bytesPerCell, Monitor monitor) {
        StateColumns columns = StateColumns.of(table.columns(), options, reading);
        this.source = new StateDraft.SharedInput(columns, options, new Assumptions(reading, monitor), reading.gaps());
        this.index = SnapshotIndex.of(table, reading, bytesPerCell, monitor.part(0, INDEX_SHARE));
        this.monitor = monitor.part(INDEX_SHARE, 1);
        source.assumptions().checkColumns(table.columns(), columns);
    }

    /** Every snapshot, run by run and then by time. */
    public void forEach(StateAction action) {
        assemble(index.order(), action);
    }

    /** Every row, in the table's own order. */
    public void forEachRow(Monitor progress, RowAction action) {
        try (SnapshotCursor pass = index.rows.pass(progress)) {
            while (pass.next()) {
                if (pass.snapshot() >= index.entries.size()) {
                    throw SnapshotRows.changed();
                }
                action.accept(
                        pass.snapshot(), index.entries.get(pass.snapshot()).cell(pass.x(), pass.y()), pass.cursor);
            }
        }
    }

    /** The number of snapshots. */
    public int size() {
        return index.entries.size();
    }

    /** The snapshot with the latest time. A table that stacks several runs is refused. */
    public State last() {
        requireOneRun();
        int[] order = index.order();
        List<State> read = new ArrayList<>();
        assemble(new int[] {order[order.length - 1]}, (snapshot, run, state) -> read.add(state));

        return read.get(0);
    }

    void requireOneRun() {
        if (index.isStacked()) {
            List<Run> runs =
                    index.entries.stream().map(SnapshotEntry::run).distinct().toList();
            throw new Refusal("The table stacks " + runs.size() + " runs, from "
                    + runs.get(0).describe() + " to "
                    + runs.get(runs.size() - 1).describe()
                    + ", but must hold one. Keep the rows of one run, as with a Row Filter.");
        }
    }

    private void assemble(int[] snapshots, StateAction action) {
        int bytesPerCell =
                State.BYTES_PER_CELL + Double.BYTES * source.columns().extras().size();
        SnapshotAssembler.DraftMaker drafts = (snapshot, entry, first) ->
                new StateDraft(source, entry, first, state -> action.accept(snapshot, entry.run(), state));
        index.assemble(snapshots, bytesPerCell, monitor, drafts);
    }
}
