package org.mhdnodes.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;

/** A table that an operation reads. It can be read any number of times, and need not fit in memory. */
public interface Table {
    List<Column> columns();

    /** Starts a pass over the rows. */
    Cursor rows();

    /** The number of rows, or an estimate of it: for progress only. */
    long estimatedRows();

    /** One pass, which ends at the first row that fails the test, or at a cancel. True if no row has failed. */
    @Internal
    default boolean whileRows(Monitor monitor, Predicate<Cursor> test) {
        try (Cursor row = rows()) {
            while (row.next()) {
                monitor.checkCancelled();
                if (!test.test(row)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** One pass over all rows, which a cancel ends. */
    @Internal
    default void forEachRow(Monitor monitor, Consumer<Cursor> action) {
        whileRows(monitor, row -> {
            action.accept(row);
            return true;
        });
    }

    /** The same for a pass that may be long, and so shows its progress. */
    @Internal
    default void forEachRow(Monitor monitor, String activity, Consumer<Cursor> action) {
        try (Cursor row = rows()) {
            for (long done = 0; row.next(); done++) {
                if (done % 8192 == 0) {
                    monitor.checkCancelled();
                    monitor.progress(Math.min(1, done / (estimatedRows() + 1.0)), activity);
                }
                action.accept(row);
            }
        }
    }

    /** The position of the column with exactly this name, or -1. */
    default int indexOf(String name) {
        return Column.names(columns()).indexOf(name);
    }
}
