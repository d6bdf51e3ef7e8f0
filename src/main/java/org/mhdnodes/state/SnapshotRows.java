package org.mhdnodes.state;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Table;

/** A table whose rows fall into snapshots by their time, and by their values in the columns that part its runs. */
final class SnapshotRows {
    private final Table table;
    private final int[] parting;
    private final int[] labels;

    /**
     * Takes the positions of columns.
     *
     * @param parting those that part the runs
     * @param labels those that make a snapshot's {@link Run}: these, and counters that need not part anything
     */
    SnapshotRows(Table table, int[] parting, int[] labels) {
        this.table = table;
        this.parting = parting;
        this.labels = labels;
    }

    Table table() {
        return table;
    }

    List<Integer> parting() {
        return IntStream.of(parting).boxed().toList();
    }

    SnapshotCursor pass(Monitor monitor) {
        return new SnapshotCursor(table, parting, labels, monitor);
    }

    /** Names the first row of a snapshot that meets a test. Nothing is held for a row, so this reads the table again. */
    String placeOf(int snapshot, Predicate<SnapshotCursor> wanted, Monitor monitor) {
        try (SnapshotCursor pass = pass(monitor)) {
            while (pass.next()) {
                if (pass.snapshot() == snapshot && wanted.test(pass)) {
                    return pass.cursor().place();
                }
            }
        }
        throw changed();
    }

    static Refusal changed() {
        return new Refusal("The table changed while it was being read. Try again when it is complete.");
    }
}
