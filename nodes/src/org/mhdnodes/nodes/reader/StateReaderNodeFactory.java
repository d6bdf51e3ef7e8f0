package org.mhdnodes.nodes.reader;

import org.knime.core.node.NodeFactory;
import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD State Reader. */
public final class StateReaderNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Reads a state from another code, to compare it with a run of ours or to go on from it. It knows:</p>
            <ul>
            <li>tables in text, with any usual separator, such as those of NumPy, ParaView or a spreadsheet;</li>
            <li>the .vtk and .tab files of Athena++ and PLUTO, the .dbl and .flt files of PLUTO, and the .blk files of MPI-AMRVAC;</li>
            <li>the .pvd, .vti and .vts files of MHD VTK Writer.</li>
            </ul>
            <p>The columns get our names, and momentum and energy become velocity and pressure. The mesh must be
            1-D or 2-D. Other codes do not record gamma or the boundary, so give them here.</p>
            """;

    public StateReaderNodeFactory() {
        super(Nodes.define(
                        "MHD State Reader",
                        "Reads a state from the files of Athena++, PLUTO, MPI-AMRVAC or any code that writes tables.",
                        HELP,
                        ports -> ports.addOutputTable("State", "A row for each cell of each snapshot."),
                        StateReaderParameters.class)
                .nodeType(NodeFactory.NodeType.Source)
                .keywords("magnetohydrodynamics", "import", "Athena", "PLUTO", "AMRVAC", "vtk", "CSV"));
    }
}
