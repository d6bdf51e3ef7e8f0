package org.mhdnodes.state;

import java.util.function.Predicate;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Table;

/**
 * A table whose rows fall into snapshots by their time, and by their values in the columns that part its runs.
 *
 * @param parting the positions of the columns that part the runs
 * @param labels of those that make a snapshot's {@link Run}: these, and counters that need not part anything
 * @param gaps whether cells, and whole lines of them, may be absent
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SnapshotRows(Table table, int[] parting, int[] labels, boolean gaps) {

    SnapshotCursor pass(Monitor monitor) {
        return new SnapshotCursor(this, monitor);
    }

    /** Names the first row of a snapshot that meets a test. Nothing is held for a row, so this reads the table again. */
    String placeOf(int snapshot, Predicate<SnapshotCursor> wanted, Monitor monitor) {
        try (SnapshotCursor pass = pass(monitor)) {
            while (pass.next()) {
                if (pass.snapshot() == snapshot && wanted.test(pass)) {
                    return pass.cursor.place();
                }
            }
        }
        throw changed();
    }

    static Refusal changed() {
        return new Refusal("The table changed while it was being read. Try again when it is complete.");
    }
}
