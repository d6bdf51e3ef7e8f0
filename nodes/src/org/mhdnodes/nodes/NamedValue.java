package org.mhdnodes.nodes;

import java.util.function.BiConsumer;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;

/** One line of a list of names and values in a dialog. */
@LoadDefaultsForAbsentFields
public final class NamedValue implements NodeParameters {
    @Widget(title = "Name", description = "Letters, digits and underscores. Letter case does not count.")
    String name = "";

    @Widget(title = "Value", description = "A number, a formula or a word. A flow variable of any type can set it.")
    String value = "";

    /** Passes on each line that is not empty. */
    public static void forEach(NamedValue[] lines, BiConsumer<String, String> setter) {
        for (NamedValue line : lines) {
            if (!(line.name + line.value).isBlank()) {
                setter.accept(line.name, line.value);
            }
        }
    }
}
