package org.knime.core.node.workflow;

import org.knime.core.node.NodeModel;

public class NativeNodeContainer extends SingleNodeContainer {
    private NativeNodeContainer() {}

    public native NodeModel getNodeModel();

    @Override
    public native String getName();
}
