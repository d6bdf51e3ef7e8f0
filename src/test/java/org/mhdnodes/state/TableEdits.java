package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** What KNIME's own nodes do to a table. */
public final class TableEdits {
    private TableEdits() {}

    /** Row Filter. */
    public static MemoryTable where(Table table, String column, DoublePredicate keeps) {
        int position = table.indexOf(column);
        return copy(table, new MemoryTable(table.columns()), row -> keeps.test(row.number(position)), unused -> {});
    }

    /** Sorter, ascending. */
    public static MemoryTable sorted(MemoryTable table, String column) {
        return concatenated(Arrays.stream(table.numbers(column))
                .sorted()
                .distinct()
                .mapToObj(value -> where(table, column, own -> own == value))
                .toArray(Table[]::new));
    }

    /** Column Filter. */
    public static MemoryTable without(Table table, String... names) {
        List<Column> kept = table.columns().stream()
                .filter(column -> !List.of(names).contains(column.name()))
                .toList();
        return copy(table, new MemoryTable(kept), row -> true, unused -> {});
    }

    /** Constant Value Column, for a text, a whole number or a double. */
    public static MemoryTable with(Table table, String name, Object value) {
        List<Column> columns = new ArrayList<>(without(table, name).columns());
        columns.add(
                value instanceof Double
                        ? Column.number(name)
                        : value instanceof Integer ? Column.integer(name) : Column.text(name));
        return copy(without(table, name), new MemoryTable(columns), row -> true, out -> {
            if (value instanceof Double number) {
                out.number(number);
            } else if (value instanceof Integer whole) {
                out.integer(whole);
            } else {
                out.text(value.toString());
            }
        });
    }

    /** Concatenate, which leaves missing what a table lacks. */
    public static MemoryTable concatenated(Table... tables) {
        MemoryTable all = new MemoryTable(Stream.of(tables)
                .flatMap(table -> table.columns().stream())
                .distinct()
                .toList());
        Stream.of(tables).forEach(table -> copy(table, all, row -> true, RowWriter::missing));
        return all;
    }

    private static MemoryTable copy(Table from, MemoryTable to, Predicate<Cursor> keeps, Consumer<RowWriter> absent) {
        int[] sources = to.columns().stream()
                .mapToInt(column -> from.indexOf(column.name()))
                .toArray();
        try (Cursor row = from.rows()) {
            while (row.next()) {
                if (keeps.test(row)) {
                    for (int column = 0; column < sources.length; column++) {
                        if (sources[column] < 0) {
                            absent.accept(to);
                        } else {
                            to.copy(
                                    row,
                                    sources[column],
                                    to.columns().get(column).type());
                        }
                    }
                    to.endRow();
                }
            }
        }
        return to;
    }
}
