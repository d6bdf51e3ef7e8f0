package org.mhdnodes.nodes;

import org.knime.node.parameters.NodeParameters;

/** A node's settings, and its call of the operation with them. Both methods throw a Refusal for bad input. */
public interface Operation extends NodeParameters {
    /** Announces the outputs, as early as it can, and checks the settings and the inputs' columns. */
    void configure(Configuration ports);

    void execute(Execution run);
}
