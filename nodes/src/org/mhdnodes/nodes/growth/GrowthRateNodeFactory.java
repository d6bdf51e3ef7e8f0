package org.mhdnodes.nodes.growth;

import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD Growth Rate. */
public final class GrowthRateNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Finds the times between the first transient and saturation in which a column follows exp(rate t), and
            gives the rate, that window and the quality of the fit. A decay has a negative rate. An energy grows twice as
            fast as its amplitude.</p>
            <p>Noise and powers of t have no such phase: their rate is missing, with a warning. For a wave, tick <b>Fit a
            wave</b>. Stacked runs are fitted one by one.</p>
            """;

    public GrowthRateNodeFactory() {
        super(Nodes.define(
                        "MHD Growth Rate",
                        "Finds the exponential phase of a history, and fits its rate.",
                        HELP,
                        ports -> ports.addInputTable(
                                        "History",
                                        "The history of MHD Solver, the output of MHD Measure, or any table with the column time.")
                                .addOutputTable(
                                        "Rates", "One row for each run and column: column, rate, from, to and r2."),
                        GrowthRateParameters.class)
                .keywords(
                        "magnetohydrodynamics",
                        "instability",
                        "exponential",
                        "fit",
                        "decay",
                        "damping",
                        "frequency",
                        "oscillation"));
    }
}
