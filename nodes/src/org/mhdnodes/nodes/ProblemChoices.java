package org.mhdnodes.nodes;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.mhdnodes.problems.Problems;

/** Offers the catalogue of problems. */
public final class ProblemChoices implements StringChoicesProvider {
    @Override
    public List<String> choices(NodeParametersInput input) {
        return Problems.names();
    }
}
