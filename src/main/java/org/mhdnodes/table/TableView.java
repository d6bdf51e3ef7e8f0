package org.mhdnodes.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mhdnodes.core.Internal;

/** Some rows of other tables, which are open one at a time. Messages name a row by its place in its own table. */
@Internal
public record TableView(List<Column> columns, List<ViewSource> sources, Predicate<Cursor> keeps) implements Table {
    /** A table, and how each of the view's columns comes from its rows. */
    public record ViewSource(Table table, List<Values> values) {}

    /** The rows that meet a test, with the table's own columns and then further ones. */
    public static TableView of(Table whole, Predicate<Cursor> keeps, Map<String, Values> further) {
        List<Column> own = whole.columns();
        List<Values> values = new ArrayList<>();
        own.forEach(column -> values.add(Values.stored(values.size(), column.type())));
        values.addAll(further.values());
        List<Column> columns = new ArrayList<>(own);
        further.forEach((name, added) -> columns.add(new Column(name, added.type())));
        return new TableView(columns, List.of(new ViewSource(whole, values)), keeps);
    }

    @Override
    public long estimatedRows() {
        return sources.stream()
                .mapToLong(source -> source.table.estimatedRows())
                .sum();
    }

    @Override
    public Cursor rows() {
        Iterator<ViewSource> remaining = sources.iterator();
        return new Cursor() {
            private ViewSource source = remaining.next();
            private Cursor row = source.table.rows();

            @Override
            public boolean next() {
                while (true) {
                    while (row.next()) {
                        if (keeps.test(row)) {
                            return true;
                        }
                    }
                    if (!remaining.hasNext()) {
                        return false;
                    }
                    row.close();
                    source = remaining.next();
                    row = source.table.rows();
                }
            }

            @Override
            public boolean isMissing(int column) {
                return source.values.get(column).missing().test(row);
            }

            @Override
            public double number(int column) {
                return source.values.get(column).number(row);
            }

            @Override
            public String text(int column) {
                return source.values.get(column).text(row);
            }

            @Override
            public String place() {
                return row.place();
            }

            @Override
            public void close() {
                row.close();
            }
        };
    }
}
