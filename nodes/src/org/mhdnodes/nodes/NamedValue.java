package org.mhdnodes.nodes;

import java.util.function.BiConsumer;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.dialog.DialogCheck.RowMark;

/** One line of a list of names and values in a dialog. */
@LoadDefaultsForAbsentFields
public final class NamedValue implements NodeParameters {
    @Widget(title = "Name", description = "Letters, digits and underscores. Letter case does not count.")
    @ValueReference(Row.class)
    String name = "";

    @Widget(title = "Value", description = "A number or a formula. A flow variable of any type can set it.")
    @TextInputWidget(patternValidationProvider = Row.class)
    String value = "";

    static final class Row extends RowMark {}

    /** Passes on each line that is not empty. */
    public static void forEach(NamedValue[] lines, BiConsumer<String, String> setter) {
        for (NamedValue line : lines) {
            if (!(line.name + line.value).isBlank()) {
                setter.accept(line.name, line.value);
            }
        }
    }
}
