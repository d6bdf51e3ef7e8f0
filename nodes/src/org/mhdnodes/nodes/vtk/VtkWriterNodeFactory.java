package org.mhdnodes.nodes.vtk;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD VTK Writer. */
public final class VtkWriterNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Writes every numeric column as a VTK time series: a .pvd file, which is the one to open in ParaView, and
            a .vti file for each snapshot. No file is replaced unless you allow it, and none is left half-written.</p>
            """;

    public VtkWriterNodeFactory() {
        super(Nodes.define(
                        "MHD VTK Writer",
                        "Writes the snapshots as a time series that ParaView opens.",
                        HELP,
                        ports -> ports.addInputTable("State", "A state, or any table with a row for each cell.")
                                .addOutputTable("Files", "The time and the file of each snapshot."),
                        VtkWriterParameters.class)
                .nodeType(NodeFactory.NodeType.Sink)
                .keywords("magnetohydrodynamics", "ParaView", "export", "pvd"));
    }
}
