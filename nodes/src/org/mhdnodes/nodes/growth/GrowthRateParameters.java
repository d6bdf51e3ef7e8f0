package org.mhdnodes.nodes.growth;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Fields;
import org.mhdnodes.nodes.PerRun;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.ops.GrowthRate;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class GrowthRateParameters extends PerRun {
    @Widget(
            title = "Column to fit",
            description = "Automatic takes each of your measures, or else the kinetic and magnetic energies.")
    @ChoicesProvider(ColumnChoices.NumericOrAutomatic.class)
    String column = ColumnChoices.AUTOMATIC;

    @Widget(
            title = "From time",
            description = "The earliest time to use. If both times are given, exactly that window is fitted.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = From.class)
    @ValueReference(From.class)
    String from = "";

    @Widget(title = "To time", description = "The latest time to use.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = To.class)
    @ValueReference(To.class)
    String to = "";

    @Widget(
            title = "Fit a wave, and give its frequency",
            description = "For a column that oscillates as it grows or decays. The result gains the angular"
                    + " <i>frequency</i>, and the rate is that of the wave's amplitude.")
    boolean oscillation = false;

    static final class From extends Mark {}

    static final class To extends Mark {}

    @Override
    public void preview(NodeParametersInput input) {
        settings();
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, GrowthRate.columns(ports.input(0), settings()));
    }

    @Override
    public void execute(Execution run) {
        Table history = run.input(0);
        GrowthRate.run(
                history, settings(), run.output(0, GrowthRate.columns(history.columns(), settings())), run.monitor());
    }

    private GrowthRate.Settings settings() {
        return new GrowthRate.Settings(
                List.of(ColumnChoices.chosen(column)),
                Fields.optional("from", from),
                Fields.optional("to", to),
                groupBy(),
                oscillation);
    }
}
