package org.mhdnodes.plot.data;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** Some of a table's rows, with further columns that are worked out from its own. Messages still name a row by its place in the whole. */
record TableView(Table whole, Predicate<Cursor> keeps, List<Column> columns, List<ToDoubleFunction<Cursor>> further)
        implements Table {
    TableView(Table whole, Predicate<Cursor> keeps) {
        this(whole, keeps, whole.columns(), List.of());
    }

    @Override
    public long estimatedRows() {
        return whole.estimatedRows();
    }

    @Override
    public Cursor rows() {
        Cursor row = whole.rows();
        int own = whole.columns().size();
        return new Cursor() {
            @Override
            public boolean next() {
                while (row.next()) {
                    if (keeps.test(row)) {
                        return true;
                    }
                }
                return false;
            }

            @Override
            public boolean isMissing(int column) {
                return column < own ? row.isMissing(column) : Double.isNaN(number(column));
            }

            @Override
            public double number(int column) {
                return column < own
                        ? row.number(column)
                        : further.get(column - own).applyAsDouble(row);
            }

            @Override
            public String text(int column) {
                return column < own ? row.text(column) : isMissing(column) ? "" : String.valueOf(number(column));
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
