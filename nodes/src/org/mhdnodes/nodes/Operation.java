package org.mhdnodes.nodes;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.mhdnodes.core.Internal;

/** A node's settings, and its call of the operation with them. Both methods throw a Refusal for bad input. */
public interface Operation extends NodeParameters {
    /** Announces the outputs, as early as it can, and checks the settings and the inputs' columns. */
    void configure(Configuration ports);

    void execute(Execution run);

    /** Refuses what can be refused while the user types. It runs at each keystroke, so it must be quick. */
    @Internal
    default void preview(NodeParametersInput input) {}

    /** The key of the field that gives what the operation calls by this name; empty if no field of its own does. */
    @Internal
    default String keyOf(String setting) {
        return setting;
    }
}
