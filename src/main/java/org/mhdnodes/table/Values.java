package org.mhdnodes.table;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/**
 * How a column of a {@link TableView} comes from a row of another table.
 *
 * @param isStored whether it is one of that table's own columns
 */
@Internal
public record Values(
        Column.Type type,
        boolean isStored,
        Predicate<Cursor> missing,
        ToDoubleFunction<Cursor> numbers,
        Function<Cursor, String> texts) {
    public static Values stored(int position, Column.Type type) {
        return new Values(
                type, true, row -> row.isMissing(position), row -> row.number(position), row -> row.text(position));
    }

    /** Missing where the formula gives NaN. */
    public static Values computed(ToDoubleFunction<Cursor> formula) {
        Predicate<Cursor> missing = row -> Double.isNaN(formula.applyAsDouble(row));
        return new Values(
                Column.Type.NUMBER,
                false,
                missing,
                formula,
                row -> missing.test(row) ? "" : Double.toString(formula.applyAsDouble(row)));
    }

    public static Values constant(double value) {
        return computed(row -> value);
    }

    public static Values sameText(String label) {
        ToDoubleFunction<Cursor> refused = row -> {
            throw new Refusal(row.place() + " has the text " + Words.quoted(label) + " where a number is needed.");
        };
        return new Values(Column.Type.TEXT, false, row -> false, refused, row -> label);
    }

    public double number(Cursor row) {
        return numbers.applyAsDouble(row);
    }

    public String text(Cursor row) {
        return texts.apply(row);
    }
}
