package org.knime.core.node.workflow;

import java.util.Set;
import org.knime.core.node.InvalidSettingsException;

public abstract class SingleNodeContainer extends NodeContainer {
    SingleNodeContainer() {}

    public native Set<String> getVariableControlledModelSettings() throws InvalidSettingsException;
}
