package org.mhdnodes.nodes.solver;

import java.util.Optional;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.mhdnodes.scheme.KernelChoice;

/** Tells in the dialog which kernel this KNIME can run. */
final class KernelNote implements StateProvider<Optional<Message>> {
    @Override
    public void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
    }

    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
        return Optional.of(
                KernelChoice.hasVector()
                        ? new Message(
                                "This KNIME has the fast vector kernel",
                                "It takes over from the plain one within seconds of the first run. At the"
                                        + " level INFO, KNIME's log names the kernel of each run.",
                                MessageType.INFO)
                        : new Message(
                                "This KNIME has only the plain kernel",
                                "For the faster one, add the line --add-modules=jdk.incubator.vector at"
                                        + " the end of knime.ini and restart. If KNIME then does not start, remove"
                                        + " the line.",
                                MessageType.INFO));
    }
}
