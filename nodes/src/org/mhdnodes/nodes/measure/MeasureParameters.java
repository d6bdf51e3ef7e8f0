package org.mhdnodes.nodes.measure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.nodes.ColumnChoices.RunLabels;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.nodes.dialog.DialogCheck.Notice;
import org.mhdnodes.ops.Measure;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class MeasureParameters implements Operation {
    @Widget(title = "Measures (one on each line)", description = MeasureList.HELP)
    @TextAreaWidget(rows = 4)
    @ValueReference(Measures.class)
    String measures = "peak_speed = max(speed)";

    @TextMessage(Measures.class)
    @Nullable
    Void measuresFault;

    @Widget(title = RunLabels.TITLE, description = RunLabels.HELP, advanced = true)
    @ChoicesProvider(RunLabels.class)
    @Persist(configKey = "group_by")
    @TwinlistWidget(excludedLabel = "Available", includedLabel = "Chosen")
    String[] groupBy = {};

    static final class Measures extends Notice {}

    @Override
    public void preview(NodeParametersInput input) {
        MeasureList.parse(measures);
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, Measure.columns(ports.input(0), MeasureList.parse(measures), List.of(groupBy)));
    }

    @Override
    public void execute(Execution run) {
        Table state = run.input(0);
        MeasureList list = MeasureList.parse(measures);
        RowWriter out = run.output(0, Measure.columns(state.columns(), list, List.of(groupBy)));
        Measure.run(state, list, List.of(groupBy), out, run.monitor());
    }
}
