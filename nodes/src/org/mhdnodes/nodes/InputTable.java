package org.mhdnodes.nodes;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.LongValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

/** The table at an input port, as the operations read it. A column that holds no numbers is read as text. */
public final class InputTable implements Table {
    private final BufferedDataTable table;
    private final List<Column> columns;

    public InputTable(BufferedDataTable table) {
        this.table = table;
        this.columns = columnsOf(table.getDataTableSpec());
    }

    @Internal
    public static List<Column> columnsOf(DataTableSpec spec) {
        return IntStream.range(0, spec.getNumColumns())
                .mapToObj(spec::getColumnSpec)
                .map(InputTable::column)
                .toList();
    }

    static Table likelyRows(DataTableSpec spec) {
        List<Column> columns = columnsOf(spec);
        List<List<DataCell>> known = IntStream.range(0, columns.size())
                .mapToObj(at -> spec.getColumnSpec(at).getDomain())
                .map(domain -> domain.getValues() == null
                        ? Stream.ofNullable(domain.getUpperBound()).toList()
                        : List.copyOf(domain.getValues()))
                .toList();
        MemoryTable rows = new MemoryTable(columns);
        int count = Math.max(1, known.stream().mapToInt(List::size).max().orElse(0));
        for (int row = 0; row < count; row++) {
            for (int at = 0; at < columns.size(); at++) {
                List<DataCell> cells = known.get(at);
                DataCell cell = cells.isEmpty() ? DataType.getMissingCell() : cells.get(row % cells.size());
                if (cell.isMissing()) {
                    rows.missing();
                } else if (columns.get(at).isNumeric() && cell instanceof DoubleValue number) {
                    rows.number(number.getDoubleValue());
                } else {
                    rows.text(cell.toString());
                }
            }
            rows.endRow();
        }
        return rows;
    }

    private static Column column(DataColumnSpec spec) {
        DataType type = spec.getType();
        if (type.isCompatible(BooleanValue.class) || !type.isCompatible(DoubleValue.class)) {
            return Column.text(spec.getName());
        }
        return type.isCompatible(LongValue.class) ? Column.integer(spec.getName()) : Column.number(spec.getName());
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long estimatedRows() {
        return table.size();
    }

    @Override
    public Cursor rows() {
        return new KnimeCursor(table.iterator());
    }

    /** A pass over the rows, which also hands out their cells and keys as they are. */
    final class KnimeCursor implements Cursor {
        private final CloseableRowIterator iterator;
        private @Nullable DataRow row;
        private long number;

        KnimeCursor(CloseableRowIterator iterator) {
            this.iterator = iterator;
        }

        @Override
        public boolean next() {
            row = iterator.hasNext() ? iterator.next() : null;
            number++;
            return row != null;
        }

        @Override
        public boolean isMissing(int column) {
            return cell(column).isMissing();
        }

        @Override
        public double number(int column) {
            DataCell cell = cell(column);
            if (cell instanceof DoubleValue value) {
                return value.getDoubleValue();
            }
            if (cell.isMissing()) {
                return Double.NaN;
            }
            throw new Refusal(place() + ": " + columns.get(column).name() + " is the text " + Words.quoted(text(column))
                    + ", but must be a number. The node String to Number converts a column.");
        }

        @Override
        public String text(int column) {
            DataCell cell = cell(column);
            if (cell.isMissing()) {
                return "";
            }
            return cell instanceof StringValue value ? value.getStringValue() : cell.toString();
        }

        /** Counted from 1, as in the first column of KNIME's table view. */
        @Override
        public String place() {
            return "Row " + number;
        }

        @Override
        public void close() {
            iterator.close();
        }

        RowKey key() {
            return Objects.requireNonNull(row).getKey();
        }

        DataCell cell(int column) {
            return Objects.requireNonNull(row).getCell(column);
        }
    }
}
