package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

public interface StringChoicesProvider extends StateProvider<List<StringChoice>> {
    default void init(StateProviderInitializer initializer) {}

    default List<String> choices(NodeParametersInput input) {
        return null;
    }

    default List<StringChoice> computeState(NodeParametersInput input) {
        return null;
    }
}
