package org.mhdnodes.nodes;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.mhdnodes.table.Column;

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

    public void output(int port, List<Column> columns) {
        output(port, OutputTable.specOf(columns));
    }

    public void output(int port, PortObjectSpec spec) {
        out.setOutSpec(port, spec);
    }
}
