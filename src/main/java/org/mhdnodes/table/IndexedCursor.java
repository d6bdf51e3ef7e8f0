package org.mhdnodes.table;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/** A pass over rows that are held in memory, or made as they are asked for. */
@Internal
public class IndexedCursor implements Cursor {
    /** One row's cells, by column: each a Number, a String, or null if it is missing. */
    public interface RowCells {
        @Nullable
        Object get(int column);
    }

    private final List<Column> columns;
    private final String noun;
    private final int count;
    private final IntFunction<RowCells> rows;
    private RowCells cells = column -> null;
    private int done;

    /**
     * @param noun what messages call a row, such as "Row"
     * @param rows is asked for each row once, in order
     */
    public IndexedCursor(List<Column> columns, String noun, int count, IntFunction<RowCells> rows) {
        this.columns = columns;
        this.noun = noun;
        this.count = count;
        this.rows = rows;
    }

    @Override
    public boolean next() {
        if (done == count) {
            return false;
        }
        cells = rows.apply(done++);
        return true;
    }

    @Override
    public boolean isMissing(int column) {
        return cells.get(column) == null;
    }

    @Override
    public double number(int column) {
        Object cell = cells.get(column);
        if (cell instanceof String text) {
            throw new Refusal(place() + ": " + columns.get(column).name() + " is " + Words.quoted(text)
                    + ", but must be a number.");
        }
        return cell instanceof Number value ? value.doubleValue() : Double.NaN;
    }

    @Override
    public String text(int column) {
        return Objects.toString(cells.get(column), "");
    }

    @Override
    public String place() {
        return noun + " " + done;
    }

    @Override
    public void close() {}
}
