package org.mhdnodes.state;

import java.util.List;
import java.util.Map;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;

/** A column that a reader looks for, and its position in the table: -1 if it is absent. */
@Internal
public record SoughtColumn(Column column, int position) {
    public static SoughtColumn optional(List<Column> columns, String name) {
        return at(columns, ColumnNames.find(columns, name));
    }

    public static SoughtColumn required(List<Column> columns, String name) {
        return at(columns, ColumnNames.require(columns, name));
    }

    public static SoughtColumn at(List<Column> columns, int position) {
        return new SoughtColumn(position < 0 ? Column.number("") : columns.get(position), position);
    }

    public boolean isPresent() {
        return position >= 0;
    }

    /** 0 if the column is absent, and NaN if the value is missing. */
    public double number(Cursor row) {
        return isPresent() ? Numerals.read(row, position, column) : 0;
    }

    /** Refuses what is not finite. The zero is never negative, so that equal values have equal bits. */
    double finite(Cursor row) {
        double value = number(row);
        if (!Double.isFinite(value)) {
            throw refuse(row.place(), row, "a finite number");
        }
        return value + 0.0;
    }

    String text(Cursor row) {
        return isPresent() ? row.text(position).strip() : "";
    }

    /** Whether the column is absent, or has no value in this row. */
    boolean isBlank(Cursor row) {
        return !isPresent()
                || row.isMissing(position)
                || (!column.isNumeric() && text(row).isEmpty());
    }

    /** The range completes the words "must be". */
    Refusal refuse(String place, Cursor row, String range) {
        String found = text(row).isEmpty() ? " has no value" : " is " + Words.number(number(row));
        String name = Map.of("rho", "density", "p", "pressure").getOrDefault(column.name(), column.name());
        return new Refusal(place + ": " + name + found + ", but must be " + range + ".");
    }
}
