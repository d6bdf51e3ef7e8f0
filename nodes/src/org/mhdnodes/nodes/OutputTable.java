package org.mhdnodes.nodes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.property.ValueFormatHandler;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.mhdnodes.core.Internal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;

/** Streams an operation's rows into a KNIME table. A value that repeats the one above it shares its cell. */
public final class OutputTable implements RowWriter {
    private final ExecutionContext context;
    private final DataTableSpec spec;
    private final BufferedDataContainer container;
    private final DataCell[] cells;
    private final @Nullable BufferedDataTable input;
    private final int[] stored;
    private int remarks = -1;
    private int column;
    private long rows;

    OutputTable(ExecutionContext context, DataTableSpec spec) {
        this(context, spec, IntStream.range(0, spec.getNumColumns()).toArray(), null);
    }

    /**
     * @param stored the positions of the columns to store, in their order in the table
     * @param input if there is one, each row is written from a row of it, and it supplies the columns that are not stored
     */
    OutputTable(ExecutionContext context, DataTableSpec spec, int[] stored, @Nullable BufferedDataTable input) {
        this.context = context;
        this.spec = spec;
        this.stored = stored.clone();
        this.input = input;
        this.cells = new DataCell[spec.getNumColumns()];
        // The keys count up or are the input's, and KNIME's search for repeated ones would sort them all on disk.
        this.container = context.createDataContainer(
                new DataTableSpec(
                        IntStream.of(stored).mapToObj(spec::getColumnSpec).toArray(DataColumnSpec[]::new)),
                DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
    }

    /** The copied columns keep their type, domain, colours and other properties from the input. */
    static DataTableSpec specOf(List<Column> columns, DataTableSpec input, List<Column> copied) {
        DataTableSpec plain = specOf(columns);
        List<Column> given = InputTable.columnsOf(input);
        return new DataTableSpec(IntStream.range(0, columns.size())
                .mapToObj(at -> copied.contains(columns.get(at))
                        ? input.getColumnSpec(given.indexOf(columns.get(at)))
                        : plain.getColumnSpec(at))
                .toArray(DataColumnSpec[]::new));
    }

    static DataTableSpec specOf(List<Column> columns) {
        return specOf(columns, Map.of());
    }

    static DataTableSpec specOf(List<Column> columns, Map<TableNote, String> notes) {
        Map<String, String> properties = new HashMap<>();
        notes.forEach((note, text) -> properties.put(note.property(), text));
        DataColumnSpec[] specs = new DataColumnSpec[columns.size()];
        for (int at = 0; at < specs.length; at++) {
            DataColumnSpecCreator each = specOf(columns.get(at));
            if (at == 0) {
                each.setProperties(new DataColumnProperties(properties));
            }
            specs[at] = each.createSpec();
        }
        return new DataTableSpec(specs);
    }

    /** A column whose numbers show their significant digits. */
    @Internal
    public static DataColumnSpecCreator specOf(Column column) {
        DataColumnSpecCreator spec = new DataColumnSpecCreator(column.name(), typeOf(column));
        if (column.type() == Column.Type.NUMBER) {
            spec.setValueFormatHandler(new ValueFormatHandler(new SignificantDigits()));
        }
        return spec;
    }

    private static DataType typeOf(Column column) {
        return switch (column.type()) {
            case NUMBER -> DoubleCell.TYPE;
            case INTEGER -> LongCell.TYPE;
            case TEXT -> StringCell.TYPE;
        };
    }

    @Override
    public OutputTable number(double value) {
        return cell(
                cells[column] instanceof DoubleCell above && Double.compare(above.getDoubleValue(), value) == 0
                        ? above
                        : new DoubleCell(value));
    }

    @Override
    public OutputTable integer(long value) {
        return cell(new LongCell(value));
    }

    @Override
    public OutputTable text(String value) {
        return cell(
                cells[column] instanceof StringCell above
                                && above.getStringValue().equals(value)
                        ? above
                        : new StringCell(value));
    }

    @Override
    public OutputTable missing() {
        return column == remarks ? text("") : cell(DataType.getMissingCell());
    }

    /** Leaves a column of remarks blank where it has none, since KNIME shows a missing value as a red question mark. */
    @Internal
    public OutputTable withRemarksIn(int position) {
        remarks = position;
        return this;
    }

    public OutputTable cell(DataCell cell) {
        cells[column++] = cell;
        return this;
    }

    @Override
    public RowWriter copy(Cursor from, int position, Column.Type type) {
        return input != null && from instanceof InputTable.KnimeCursor row
                ? cell(row.cell(position))
                : RowWriter.super.copy(from, position, type);
    }

    @Override
    public void endRow() {
        endRow(RowKey.createRowKey(rows));
    }

    @Override
    public void endRow(Cursor source) {
        endRow(input != null && source instanceof InputTable.KnimeCursor row ? row.key() : RowKey.createRowKey(rows));
    }

    private void endRow(RowKey key) {
        if (column != cells.length) {
            throw new IllegalStateException("A row of " + column + " cells for " + cells.length + " columns");
        }
        DataCell[] row = new DataCell[stored.length];
        Arrays.setAll(row, at -> cells[stored[at]]);
        container.addRowToTable(new DefaultRow(key, row));
        rows++;
        column = 0;
    }

    BufferedDataTable finish() {
        container.close();
        try {
            return input == null ? container.getTable() : joinedTo(input, container.getTable());
        } catch (CanceledExecutionException cancelled) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** KNIME keeps such a table as references to its parts. */
    private BufferedDataTable joinedTo(BufferedDataTable source, BufferedDataTable added)
            throws CanceledExecutionException {
        ExecutionMonitor silent = context.createSilentSubProgress(0);
        List<String> own = List.of(added.getDataTableSpec().getColumnNames());
        ColumnRearranger copied = new ColumnRearranger(source.getDataTableSpec());
        copied.keepOnly(Stream.of(spec.getColumnNames())
                .filter(name -> !own.contains(name))
                .toArray(String[]::new));
        BufferedDataTable joined =
                context.createJoinedTable(context.createColumnRearrangeTable(source, copied, silent), added, silent);
        ColumnRearranger order = new ColumnRearranger(joined.getDataTableSpec());
        order.permute(spec.getColumnNames());
        return context.createColumnRearrangeTable(joined, order, silent);
    }
}
