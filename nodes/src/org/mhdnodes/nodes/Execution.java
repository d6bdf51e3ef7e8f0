package org.mhdnodes.nodes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.nodes.dialog.DialogField;
import org.mhdnodes.nodes.dialog.FieldLabels;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** A node's ports and progress during one run. */
public final class Execution {
    private final ExecuteInput in;
    private final ExecuteOutput out;
    private final Monitor monitor;
    private final Map<Integer, OutputTable> tables = new HashMap<>();

    Execution(ExecuteInput in, ExecuteOutput out) {
        this.in = in;
        this.out = out;
        FieldLabels labels = new FieldLabels(DialogField.inUse(in.getParameters()));
        this.monitor = new NodeMonitor(in.getExecutionContext(), text -> out.setWarningMessage(labels.reword(text)));
    }

    public Monitor monitor() {
        return monitor;
    }

    public Table input(int port) {
        return Objects.requireNonNull(optionalInput(port));
    }

    /** Null if nothing is wired to the port. */
    public @Nullable Table optionalInput(int port) {
        BufferedDataTable table = in.getInTable(port);
        return table == null ? null : new InputTable(table);
    }

    /** Starts the table of a port. It is finished when the run has succeeded. */
    public OutputTable output(int port, List<Column> columns) {
        return output(port, OutputTable.specOf(columns));
    }

    /** The same with notes for the nodes that follow. */
    @Internal
    public OutputTable output(int port, List<Column> columns, Map<TableNote, String> notes) {
        return output(port, OutputTable.specOf(columns, notes));
    }

    /** Starts a table that is written in one order of its columns, and stored in another. */
    @Internal
    public OutputTable reorderedOutput(int port, List<Column> written, List<Column> stored) {
        int[] order = stored.stream().mapToInt(written::indexOf).toArray();
        return start(port, new OutputTable(in.getExecutionContext(), OutputTable.specOf(written), order, null));
    }

    /** What an earlier node has noted on an input. */
    @Internal
    public Optional<String> note(int port, TableNote note) {
        return Optional.ofNullable(in.getInTable(port)).flatMap(table -> note.of(table.getDataTableSpec()));
    }

    /** Why an input has no rows, if the node before has said so. */
    Optional<String> whyEmpty() {
        return Stream.of(in.getInTables())
                .filter(table -> table != null && table.size() == 0)
                .flatMap(table -> TableNote.WHY_EMPTY.of(table.getDataTableSpec()).stream())
                .findFirst();
    }

    /** Whether a flow variable sets any of the keys. */
    @Internal
    public boolean hasVariableFor(String... keys) {
        return Stream.of(keys).anyMatch(FlowVariables.controlledKeys()::contains);
    }

    public OutputTable output(int port, DataTableSpec spec) {
        return start(port, new OutputTable(in.getExecutionContext(), spec));
    }

    /** Starts a table that has the first input's rows with their RowIDs, and the copied columns as they are there. */
    @Internal
    public OutputTable extendedOutput(int port, List<Column> columns, List<Column> copied) {
        BufferedDataTable input = Objects.requireNonNull(in.getInTable(0));
        DataTableSpec spec = OutputTable.specOf(columns, input.getDataTableSpec(), copied);
        int[] added = IntStream.range(0, columns.size())
                .filter(at -> !copied.contains(columns.get(at)))
                .toArray();
        return start(port, new OutputTable(in.getExecutionContext(), spec, added, input));
    }

    private OutputTable start(int port, OutputTable table) {
        tables.put(port, table);
        return table;
    }

    public void give(int port, PortObject data) {
        out.setOutData(port, data);
    }

    /** Has KNIME keep a table with the node, for its view. */
    public void keep(List<Column> columns, Consumer<RowWriter> rows) {
        OutputTable table = new OutputTable(in.getExecutionContext(), OutputTable.specOf(columns));
        rows.accept(table);
        out.setInternalData(table.finish());
    }

    /** Finishes the ports' tables. Only a node that has something to do afterwards needs to call this. */
    public void finish() {
        tables.forEach((port, table) -> give(port, table.finish()));
        tables.clear();
    }
}
