package org.mhdnodes.formats;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;

/**
 * How a column of the state comes from a row of a file.
 *
 * @param isStored whether it is one of the file's own columns
 */
record Values(
        Column.Type type,
        boolean isStored,
        Predicate<Cursor> missing,
        ToDoubleFunction<Cursor> numbers,
        Function<Cursor, String> texts) {
    static Values stored(int position, Column.Type type) {
        return new Values(
                type, true, row -> row.isMissing(position), row -> row.number(position), row -> row.text(position));
    }

    /** Missing where the formula gives NaN. */
    static Values computed(ToDoubleFunction<Cursor> formula) {
        Predicate<Cursor> missing = row -> Double.isNaN(formula.applyAsDouble(row));
        return new Values(
                Column.Type.NUMBER,
                false,
                missing,
                formula,
                row -> missing.test(row) ? "" : Double.toString(formula.applyAsDouble(row)));
    }

    static Values constant(double value) {
        return computed(row -> value);
    }

    static Values sameText(String label) {
        ToDoubleFunction<Cursor> refused = row -> {
            throw new Refusal(row.place() + " has the text " + Words.quoted(label) + " where a number is needed.");
        };
        return new Values(Column.Type.TEXT, false, row -> false, refused, row -> label);
    }

    double number(Cursor row) {
        return numbers.applyAsDouble(row);
    }

    String text(Cursor row) {
        return texts.apply(row);
    }
}
