package org.mhdnodes.nodes.sweep;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.dialog.DialogCheck.RowMark;

/** A value for every case that has none of its own. */
@LoadDefaultsForAbsentFields
final class FixedSetting implements NodeParameters {
    @Widget(title = "Setting", description = "The list shows each with its meaning and its usual value.")
    @ChoicesProvider(SettingChoices.ToFix.class)
    @ValueReference(Row.class)
    String name = "";

    @Widget(title = "Value", description = "A number, a formula or a word. A flow variable of any type can set it.")
    @TextInputWidget(patternValidationProvider = Row.class)
    String value = "";

    static final class Row extends RowMark {}
}
