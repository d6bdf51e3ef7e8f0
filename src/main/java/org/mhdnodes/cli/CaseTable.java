package org.mhdnodes.cli;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;
import org.mhdnodes.table.Table;

/**
 * A file of cases, in which any column that holds a word or a formula is text. The CSV reader alone takes rho or b1 for
 * numbers, as they are in a state, and judges the other columns by the start of the file.
 */
record CaseTable(Table file, List<Column> columns) implements Table {
    static Table of(Table file) {
        List<Column> columns = new ArrayList<>(file.columns());
        try (Cursor row = file.rows()) {
            while (row.next()) {
                for (int index = 0; index < columns.size(); index++) {
                    if (columns.get(index).isNumeric()
                            && !row.isMissing(index)
                            && !Numerals.isNumber(row.text(index))) {
                        columns.set(index, Column.text(columns.get(index).name()));
                    }
                }
            }
        }
        return new CaseTable(file, List.copyOf(columns));
    }

    @Override
    public Cursor rows() {
        return file.rows();
    }

    @Override
    public long estimatedRows() {
        return file.estimatedRows();
    }
}
