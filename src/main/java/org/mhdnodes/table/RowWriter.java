package org.mhdnodes.table;

import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;

/**
 * Takes a table's rows, cell by cell in the order of its columns. The caller of an operation asks it for its output
 * columns, makes a writer for them, and finishes or discards the table afterwards.
 */
public interface RowWriter {
    /** Drops every row. */
    RowWriter DISCARD = new RowWriter() {
        @Override
        public RowWriter number(double value) {
            return this;
        }

        @Override
        public RowWriter integer(long value) {
            return this;
        }

        @Override
        public RowWriter text(String value) {
            return this;
        }

        @Override
        public RowWriter missing() {
            return this;
        }

        @Override
        public void endRow() {}
    };

    RowWriter number(double value);

    RowWriter integer(long value);

    RowWriter text(String value);

    RowWriter missing();

    void endRow();

    /** No NaN or infinity reaches the table, nor a negative zero. */
    @Internal
    default void numberOrMissing(double value) {
        if (Double.isFinite(value)) {
            number(value + 0.0);
        } else {
            missing();
        }
    }

    /** Ends a row that extends the one that the cursor is on. Where rows have names, as in KNIME, it takes that name. */
    default void endRow(Cursor source) {
        endRow();
    }

    /** Writes the cursor's value in the given column, which is of the given type. */
    default RowWriter copy(Cursor from, int column, Column.Type type) {
        if (from.isMissing(column)) {
            return missing();
        }
        return switch (type) {
            case NUMBER -> number(from.number(column));
            case INTEGER -> integer((long) from.number(column));
            case TEXT -> text(from.text(column));
        };
    }

    /** Writes every row of a table that has this writer's columns. */
    default void copyAll(Table table) {
        List<Column> columns = table.columns();
        table.forEachRow(Monitor.SILENT, row -> copyRow(row, columns));
    }

    /** Writes one such row. */
    @Internal
    default void copyRow(Cursor row, List<Column> columns) {
        for (int column = 0; column < columns.size(); column++) {
            copy(row, column, columns.get(column).type());
        }
        endRow();
    }
}
