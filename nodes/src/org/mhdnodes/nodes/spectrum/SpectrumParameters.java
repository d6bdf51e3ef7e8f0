package org.mhdnodes.nodes.spectrum;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.mhdnodes.nodes.ColumnChoices.RunLabels;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.ops.Spectrum;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class SpectrumParameters implements Operation {
    @Widget(title = RunLabels.TITLE, description = RunLabels.HELP)
    @ChoicesProvider(RunLabels.class)
    @Persist(configKey = "group_by")
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    String[] groupBy = {};

    @Override
    public void configure(Configuration ports) {
        ports.output(0, Spectrum.columns(ports.input(0), List.of(groupBy)));
    }

    @Override
    public void execute(Execution run) {
        Table state = run.input(0);
        RowWriter out = run.output(0, Spectrum.columns(state.columns(), List.of(groupBy)));
        Spectrum.run(state, List.of(groupBy), out, run.monitor());
    }
}
