package org.mhdnodes.state;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.table.Cursor;

/**
 * Puts an indexed table's rows into their snapshots, and finishes those in the order asked for. Snapshots that follow
 * each other in the table are held one at a time. Mixed ones are held together, in as many passes as memory demands.
 */
record SnapshotAssembler(SnapshotRows table, List<SnapshotEntry> entries, int bytesPerCell, DraftMaker start) {
    /** A snapshot in the making. */
    interface Draft {
        void take(int cell, Cursor row);

        /** Is given a further row for a cell that it has taken. */
        default void repeat(int cell, Cursor row) {}

        void finish();
    }

    /** Starts a draft with its snapshot's first row, which it is then given like any other. */
    @FunctionalInterface
    interface DraftMaker {
        Draft draft(int snapshot, SnapshotEntry entry, Cursor first);
    }

    private record Open(Draft draft, BitSet filled) {}

    void assemble(int[] snapshots, Monitor monitor) {
        for (int from = 0; from < snapshots.length; ) {
            int to = endOfPass(snapshots, from);
            pass(snapshots, from, to, monitor.part((double) from / snapshots.length, (double) to / snapshots.length));
            from = to;
        }
    }

    private int endOfPass(int[] snapshots, int from) {
        long budget = Heap.available() / 4;
        long held = 0;
        long lastRow = -1;
        boolean inOrder = true;
        for (int next = from; next < snapshots.length; next++) {
            SnapshotEntry entry = entries.get(snapshots[next]);
            inOrder &= entry.firstRow() > lastRow;
            lastRow = entry.lastRow();
            held += (long) bytesPerCell * entry.grid().cells();
            if (!inOrder && held > budget) {
                return next;
            }
        }
        return snapshots.length;
    }

    private void pass(int[] snapshots, int from, int to, Monitor monitor) {
        BitSet wanted = new BitSet();
        for (int k = from; k < to; k++) {
            wanted.set(snapshots[k]);
        }
        Map<Integer, Open> open = new HashMap<>();
        try (SnapshotCursor pass = table.pass(monitor)) {
            for (int next = from; next < to; ) {
                if (!pass.next()) {
                    throw SnapshotRows.changed();
                }
                if (wanted.get(pass.snapshot())) {
                    take(pass, open);
                }
                while (next < to && entries.get(snapshots[next]).lastRow() <= pass.row()) {
                    Open whole = open.remove(snapshots[next++]);
                    if (whole == null) {
                        throw SnapshotRows.changed();
                    }
                    whole.draft().finish();
                }
            }
        }
    }

    private void take(SnapshotCursor pass, Map<Integer, Open> open) {
        SnapshotEntry entry = entries.get(pass.snapshot());
        Open snapshot = open.get(pass.snapshot());
        if (snapshot == null) {
            snapshot = new Open(
                    start.draft(pass.snapshot(), entry, pass.cursor),
                    new BitSet(entry.grid().cells()));
            open.put(pass.snapshot(), snapshot);
        }
        int cell = entry.cell(pass.x(), pass.y());
        if (snapshot.filled().get(cell)) {
            snapshot.draft().repeat(cell, pass.cursor);
        } else {
            snapshot.filled().set(cell);
            snapshot.draft().take(cell, pass.cursor);
        }
    }
}
