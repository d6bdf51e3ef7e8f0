package org.mhdnodes.nodes.spectrum;

import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.PerRun;
import org.mhdnodes.ops.Spectrum;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class SpectrumParameters extends PerRun {

    @Override
    public void configure(Configuration ports) {
        ports.output(0, Spectrum.columns(ports.input(0), groupBy()));
    }

    @Override
    public void execute(Execution run) {
        Table state = run.input(0);
        RowWriter out = run.output(0, Spectrum.columns(state.columns(), groupBy()));
        Spectrum.run(state, groupBy(), out, run.monitor());
    }
}
