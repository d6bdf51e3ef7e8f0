package org.mhdnodes.nodes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.mhdnodes.core.Internal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/** A node's ports before it runs, when only their columns are known. */
public final class Configuration {
    private final ConfigureInput in;
    private final ConfigureOutput out;

    Configuration(ConfigureInput in, ConfigureOutput out) {
        this.in = in;
        this.out = out;
    }

    public List<Column> input(int port) {
        return optionalInput(port).orElseThrow();
    }

    /** Empty if nothing is wired to the port. */
    public Optional<List<Column>> optionalInput(int port) {
        return Optional.ofNullable(in.getInTableSpec(port)).map(InputTable::columnsOf);
    }

    /**
     * Rows as the input may have them, from the values that KNIME has noted for its columns: every text, and the
     * greatest number. Empty if nothing is wired to the port.
     */
    @Internal
    public Optional<Table> likelyInput(int port) {
        return Optional.ofNullable(in.getInTableSpec(port)).map(InputTable::likelyRows);
    }

    public void output(int port, List<Column> columns) {
        output(port, OutputTable.specOf(columns));
    }

    /** Announces a table from {@link Execution#extendedOutput}. */
    @Internal
    public void extendedOutput(int port, List<Column> columns, List<Column> copied) {
        output(port, OutputTable.specOf(columns, Objects.requireNonNull(in.getInTableSpec(0)), copied));
    }

    public void output(int port, PortObjectSpec spec) {
        out.setOutSpec(port, spec);
    }
}
