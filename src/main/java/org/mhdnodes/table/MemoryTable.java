package org.mhdnodes.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A small table on the heap: one operation writes it, and the next reads it. */
public final class MemoryTable implements Table, RowWriter {
    private final List<Column> columns;
    private final List<@Nullable Object[]> rows = new ArrayList<>();
    private final List<@Nullable Object> openRow = new ArrayList<>();

    public MemoryTable(List<Column> columns) {
        this.columns = List.copyOf(columns);
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long estimatedRows() {
        return rows.size();
    }

    public int size() {
        return rows.size();
    }

    /** The values of a numeric column, with NaN for those that are missing. */
    public double[] numbers(String name) {
        int column = existing(name);
        return rows.stream()
                .mapToDouble(row -> row[column] instanceof Number value ? value.doubleValue() : Double.NaN)
                .toArray();
    }

    /** The values of a column as text. */
    public List<String> texts(String name) {
        int column = existing(name);
        return rows.stream().map(row -> Objects.toString(row[column], "")).toList();
    }

    @Override
    public MemoryTable number(double value) {
        return add(value);
    }

    @Override
    public MemoryTable integer(long value) {
        return add(value);
    }

    @Override
    public MemoryTable text(String value) {
        return add(value);
    }

    @Override
    public MemoryTable missing() {
        return add(null);
    }

    @Override
    public void endRow() {
        @Nullable Object[] row = openRow.toArray();
        if (row.length != columns.size()) {
            throw new IllegalStateException(Arrays.toString(row) + " does not fit " + columns);
        }
        rows.add(row);
        openRow.clear();
    }

    @Override
    public Cursor rows() {
        return new IndexedCursor(columns, "Row", size(), row -> column -> rows.get(row)[column]);
    }

    private MemoryTable add(@Nullable Object cell) {
        openRow.add(cell);
        return this;
    }

    private int existing(String name) {
        int column = indexOf(name);
        if (column < 0) {
            throw new IllegalArgumentException("No column " + name + " in " + columns);
        }
        return column;
    }
}
