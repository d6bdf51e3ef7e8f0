package org.mhdnodes.table;

/** One pass over a table's rows. It starts before the first row. */
public interface Cursor extends AutoCloseable {
    /** Moves to the next row, and tells whether there is one. */
    boolean next();

    boolean isMissing(int column);

    /** The value in a numeric column; NaN if it is missing. A value that is no number is refused. */
    double number(int column);

    /** The value in any column as text; empty if it is missing. */
    String text(int column);

    /** Where the user finds this row, fit to start a sentence: "Row 412". */
    String place();

    @Override
    void close();
}
