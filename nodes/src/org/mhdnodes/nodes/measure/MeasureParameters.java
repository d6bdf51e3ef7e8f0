package org.mhdnodes.nodes.measure;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.PerRun;
import org.mhdnodes.nodes.dialog.DialogCheck.Notice;
import org.mhdnodes.ops.Measure;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class MeasureParameters extends PerRun {
    @Widget(title = "Measures (one on each line)", description = MeasureList.HELP)
    @TextAreaWidget(rows = 4)
    @ValueReference(Measures.class)
    String measures = "peak_speed = max(speed)";

    @TextMessage(Measures.class)
    @Nullable
    Void measuresFault;

    static final class Measures extends Notice {}

    @Override
    public void preview(NodeParametersInput input) {
        MeasureList.parse(measures);
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, Measure.columns(ports.input(0), MeasureList.parse(measures), groupBy()));
    }

    @Override
    public void execute(Execution run) {
        Table state = run.input(0);
        MeasureList list = MeasureList.parse(measures);
        RowWriter out = run.output(0, Measure.columns(state.columns(), list, groupBy()));
        Measure.run(state, list, groupBy(), out, run.monitor());
    }
}
