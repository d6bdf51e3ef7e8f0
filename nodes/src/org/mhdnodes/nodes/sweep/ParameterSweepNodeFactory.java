package org.mhdnodes.nodes.sweep;

import org.knime.core.node.BufferedDataTable;
import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD Parameter Sweep. */
public final class ParameterSweepNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Runs a study in one step. The cases come from a table with one row for each, or from lists and ranges in
            the dialog. A column or range that is named for a setting (problem, nx, ny, scheme, theta, cfl, gamma,
            end_time, boundary) or for a parameter of the problem sets it. Other columns pass through, and a column
            named <i>case</i> gives the cases their names.</p>
            <p>Every case is checked before any runs. A case that fails becomes a row with the status <i>failed</i>, and
            the others go on. If the sweep is cancelled or KNIME stops, execute the node again: finished cases are not
            repeated.</p>
            <p>For a cluster, export the cases, run <tt>mhd sweep cases.csv --spark MASTER --out results.csv</tt> there,
            and read the results back with the same cases and settings.</p>
            """;

    public ParameterSweepNodeFactory() {
        super(Nodes.define(
                        "MHD Parameter Sweep",
                        "Runs many cases side by side, and gives a row of results for each.",
                        HELP,
                        ports -> ports.addInputPort(
                                        "Cases",
                                        "Optional: one row for each case. It takes the place of the lists"
                                                + " and ranges in the dialog.",
                                        BufferedDataTable.TYPE_OPTIONAL)
                                .addOutputTable(
                                        "Results",
                                        "One row for each case, in order: its status, steps, run time,"
                                                + " final extremes, energies and divergence, and its errors where an"
                                                + " exact solution is known. After an export, the exported cases.")
                                .addOutputTable("Slices", "If asked for: a slice of each case's final state.")
                                .addOutputTable("Histories", "If asked for: each case's history.")
                                .addOutputTable("States", "If asked for: each case's final state."),
                        ParameterSweepParameters.class)
                .keywords(
                        "magnetohydrodynamics",
                        "fluid",
                        "CFD",
                        "study",
                        "scan",
                        "error bars",
                        "vary",
                        "batch",
                        "Latin hypercube",
                        "grid",
                        "cluster",
                        "Spark"));
    }
}
