package org.mhdnodes.nodes.solver;

import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD Solver. */
public final class SolverNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Advances a state in time, in one or two dimensions, by the LCD-PCCU or PCCU scheme of Chu, Kurganov,
            Lukáčová-Medviďová and Na (arXiv 2512.16346), or by the fifth-order LCD-MP5.
            After <b>MHD Initial Condition</b> it needs no settings.</p>
            <p>The input may also come from an earlier solver, or be a table of your own with a row for each cell of the
            mesh, in any order. It needs the columns x, rho and p. The columns y, u, v, w, b1, b2 and b3 are
            optional, and usual names such as density, pressure, vx and Bx are understood. Of several snapshots the last
            is used.</p>
            <p>Gravity and other forces, viscosity, resistivity, heat conduction, heating and tracers come with the state. To
            add or change them here, open <b>Forces, diffusion and heating</b>.</p>
            <p>A long run saves itself every minute. If it is cancelled, or KNIME or the computer stops, execute the
            node again: it resumes, and gives the same result as an unbroken run. A run that cannot go on names the
            cell, the time and a remedy.</p>
            """;

    public SolverNodeFactory() {
        super(Nodes.define(
                        "MHD Solver",
                        "Advances a state in time by the equations of magnetohydrodynamics.",
                        HELP,
                        ports -> ports.addInputTable("Initial state", "One row for each cell.")
                                .addOutputTable(
                                        "State",
                                        "The state at the end time, and at each snapshot if you ask for snapshots.")
                                .addOutputTable(
                                        "History",
                                        "Mass, momenta, energies, extremes, the divergence of the field,"
                                                + " and how often the safeguards acted, over time."),
                        SolverParameters.class)
                .keywords(
                        "magnetohydrodynamics",
                        "plasma",
                        "fluid",
                        "CFD",
                        "hydrodynamics",
                        "Euler",
                        "Navier-Stokes",
                        "run",
                        "simulation",
                        "finite volume",
                        "LCD-PCCU"));
    }
}
