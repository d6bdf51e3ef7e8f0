package org.mhdnodes.nodes.plot;

import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD Plot. */
public final class PlotNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Draws a two-dimensional state as a colour map, with contours or field lines, and a slice, a history,
            a spectrum, errors or any other table as lines. Without settings it chooses from the table: the density, the
            energies or the errors. The results of a sweep become lines against one parameter, or a map over two.</p>
            <p>Each snapshot becomes a frame, which the view plays as a film. The picture can also be saved as a PNG or
            SVG file, and the film as an animated GIF. For quantities such as the current density, put
            <b>MHD Derived Quantities</b> before this node.</p>
            """;

    public PlotNodeFactory() {
        super(PlotView.addTo(Nodes.define(
                        "MHD Plot",
                        "Draws a state as a colour map, and a slice, a history or any other table as lines.",
                        HELP,
                        ports -> ports.addInputTable("Table", "A state, a slice, a history, or any table of numbers.")
                                .addInputPort(
                                        "Reference",
                                        "Optional: a table to draw over the lines, or beside the map.",
                                        BufferedDataTable.TYPE_OPTIONAL)
                                .addOutputPort("Picture", "The last frame, as a PNG image.", ImagePortObject.TYPE)
                                .addOutputTable("Frames", "One PNG image for each snapshot."),
                        PlotParameters.class)
                .nodeType(NodeFactory.NodeType.Visualizer)
                .keywords(
                        "magnetohydrodynamics",
                        "colour map",
                        "contours",
                        "field lines",
                        "figure",
                        "picture",
                        "image",
                        "chart",
                        "graph",
                        "heatmap",
                        "film",
                        "movie",
                        "video",
                        "animation",
                        "GIF",
                        "visualise",
                        "visualize")));
    }
}
