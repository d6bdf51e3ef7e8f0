package org.mhdnodes.nodes.convergence;

import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD Convergence. */
public final class ConvergenceNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>From the errors on several meshes, gives the rate between each mesh and the next coarser one, and the
            order that fits them all by least squares. A scheme of second order has rates near 2.</p>
            <p>The input is the results of <b>MHD Parameter Sweep</b>, or tables from <b>MHD Norms</b> that a Loop End
            or Concatenate has stacked. <b>MHD Plot</b> draws the output.</p>
            """;

    public ConvergenceNodeFactory() {
        super(Nodes.define(
                        "MHD Convergence",
                        "Gives the rates and the order at which errors fall as the mesh is refined.",
                        HELP,
                        ports -> ports.addInputTable("Errors", "Errors on two or more meshes.")
                                .addOutputTable(
                                        "Rates",
                                        "One row for each variable and mesh, with its error, rate and fitted order."),
                        ConvergenceParameters.class)
                .keywords("magnetohydrodynamics", "order of accuracy", "error table", "refinement"));
    }
}
