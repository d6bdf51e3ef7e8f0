package org.mhdnodes.table;

import java.util.List;

/** A table that an operation reads. It can be read any number of times, and need not fit in memory. */
public interface Table {
    List<Column> columns();

    /** Starts a pass over the rows. */
    Cursor rows();

    /** The number of rows, or an estimate of it: for progress only. */
    long estimatedRows();

    /** The position of the column with exactly this name, or -1. */
    default int indexOf(String name) {
        return columns().stream().map(Column::name).toList().indexOf(name);
    }
}
