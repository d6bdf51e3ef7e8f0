package org.mhdnodes.nodes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer;
import org.mhdnodes.core.Words;
import org.mhdnodes.nodes.dialog.DialogField;

/** The flow variables of the node that is being configured or executed. */
final class FlowVariables {
    private FlowVariables() {}

    /** Of a row in a list, KNIME gives only the last part of the key: name or value. */
    static Set<String> controlledKeys() {
        NodeContext context = NodeContext.getContext();
        try {
            return context != null && context.getNodeContainer() instanceof SingleNodeContainer node
                    ? node.getVariableControlledModelSettings()
                    : Set.of();
        } catch (InvalidSettingsException unreadable) {
            throw new IllegalStateException("KNIME has just applied these variables.", unreadable);
        }
    }

    /** A warning, if a variable sets a field that the dialog hides. A loop over it would give equal runs. */
    static Optional<String> unused(Operation parameters) {
        Set<String> keys = controlledKeys();
        List<DialogField> fields = DialogField.of(parameters.getClass());
        boolean setsHiddenRow = keys.contains("value")
                && fields.stream()
                        .allMatch(list -> list.rows(parameters).isEmpty()
                                || list.hiddenBy(parameters).isPresent());
        return fields.stream()
                .filter(field -> keys.contains(field.key())
                        || (setsHiddenRow && !field.rows(parameters).isEmpty()))
                .flatMap(field -> field.hiddenBy(parameters).stream()
                        .map(list -> "The flow variable for the key " + Words.quoted(field.key())
                                + " changes nothing: that key is not in use while " + list.label() + " is "
                                + Words.quoted(list.text(parameters))
                                + ". Give the variable to a field that the dialog shows."))
                .reduce((first, next) -> first + "\n" + next);
    }
}
