package org.mhdnodes.nodes.slice;

import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD Slice. */
public final class SliceNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Interpolates every numeric column along a straight line, for each snapshot. <b>MHD Plot</b> draws the
            result, also over a reference.</p>
            """;

    public SliceNodeFactory() {
        super(Nodes.define(
                        "MHD Slice",
                        "Gives the values along a straight line through the mesh.",
                        HELP,
                        ports -> ports.addInputTable("State", "A state, or any table with a row for each cell.")
                                .addOutputTable(
                                        "Slice", "One row for each point and snapshot: x, y, time and the variables."),
                        SliceParameters.class)
                .keywords("magnetohydrodynamics", "profile", "cross-section", "line-out"));
    }
}
