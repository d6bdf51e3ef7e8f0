package org.mhdnodes.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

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
        return rows.stream().map(row -> asText(row[column])).toList();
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
        return new Cursor() {
            private int row = -1;

            @Override
            public boolean next() {
                return ++row < rows.size();
            }

            @Override
            public boolean isMissing(int column) {
                return rows.get(row)[column] == null;
            }

            @Override
            public double number(int column) {
                Object cell = rows.get(row)[column];
                if (cell instanceof String text) {
                    throw new Refusal(place() + ": " + columns.get(column).name() + " is " + Words.quoted(text)
                            + ", but must be a number.");
                }
                return cell instanceof Number value ? value.doubleValue() : Double.NaN;
            }

            @Override
            public String text(int column) {
                return asText(rows.get(row)[column]);
            }

            @Override
            public String place() {
                return "Row " + (row + 1);
            }

            @Override
            public void close() {}
        };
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

    private static String asText(@Nullable Object cell) {
        return cell == null ? "" : cell.toString();
    }
}
