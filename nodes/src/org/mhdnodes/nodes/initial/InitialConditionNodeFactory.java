package org.mhdnodes.nodes.initial;

import java.util.stream.Stream;
import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;
import org.mhdnodes.problems.Problems;

/** The node MHD Initial Condition. */
public final class InitialConditionNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Makes the starting state of a problem in magnetohydrodynamics, with one row for each cell of the
            mesh. Wire it to <b>MHD Solver</b>. A field that you leave empty keeps the problem's own value.</p>
            <p>Choose a standard problem, or pose your own:</p>
            <ul>
            <li><b>Your own shock tube</b> takes a left and a right state.</li>
            <li><b>Your own formulas</b> takes a formula in x and y for each variable, such as
            <tt>if(hypot(x - 0.5, y - 0.5) &lt; 0.1, 10, 1)</tt>. Formulas have + - * / ^, comparisons, and, or, pi, and
            the functions if, not, sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, exp, ln, log10, sqrt, abs,
            sign, floor, ceil, min, max, pow, mod and hypot. There are also <tt>interpolate(v, x1, y1, x2, y2, ...)</tt>,
            <tt>integral_x(f, x0)</tt>, <tt>integral_y(f, y0)</tt>, <tt>noise(seed)</tt> and
            <tt>random_waves(seed, k_min, k_max, slope)</tt>.</li>
            </ul>
            <p>Any consistent units work; the magnetic pressure is |b|^2 / 2. Every number may be a formula, such as
            5/3 or 2*pi, and may be set by a flow variable of any type.</p>
            """;

    public InitialConditionNodeFactory() {
        super(Nodes.define(
                        "MHD Initial Condition",
                        "Makes the starting state of a standard problem, a shock tube, or your own formulas.",
                        HELP,
                        ports -> ports.addOutputTable(
                                "State",
                                "One row for each cell: its centre x and y, the density rho, the velocity"
                                        + " u, v and w, the pressure p and the magnetic field b1, b2 and b3."),
                        InitialConditionParameters.class)
                .keywords(keywords()));
    }

    /** With each word of each problem's name, such as orszag. */
    private static String[] keywords() {
        String words =
                "magnetohydrodynamics plasma fluid gas CFD mesh grid setup instability shock tube exact solution cylindrical polar spherical ";
        return Stream.of((words + String.join(" ", Problems.names())).split("[ -]"))
                .distinct()
                .toArray(String[]::new);
    }
}
