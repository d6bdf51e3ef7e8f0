package org.mhdnodes.knime;

import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.GROWTH_RATE;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SOLVER;

import java.util.List;
import org.mhdnodes.problems.Assignments;

/** The workflows that answer a question of physics. */
final class PhysicsExamples {
    private static final String SHEAR_LAYER =
            "y_min=-1; y_max=1; p=2; u=0.5 * tanh(y / 0.07); v=1e-6 * sin(2*pi*x) * exp(-(y / 0.2)^2)";

    private PhysicsExamples() {}

    static void growthRate(Canvas page) throws Exception {
        page.explain(
                "How does a field slow the Kelvin-Helmholtz instability?",
                "MHD Parameter Sweep runs a shear layer in fields b1 of several strengths. The measure"
                        + " <strong>wave = mode(v, 1)</strong> follows the seeded wave, and the sweep finds its growth"
                        + " rate. Linear theory gives 1.245 without a field, and 1.018 at 0.2. At 0.55 the layer is"
                        + " stable, so the rate is missing: the warnings say so.",
                "Below, the histories show the exponential phase, and MHD Growth Rate tells which times were fitted.");
        Node sweep = page.at(0, 1, PARAMETER_SWEEP, "Shear layer,\n48 x 96 cells")
                .set("ranges", "b1 = 0, 0.1, 0.2, 0.3, 0.55", "problem", "formula", "scheme", "lcd-mp5")
                .set("nx", "48", "ny", "96", "end_time", "8")
                .set("boundary", "periodic/periodic/reflecting/reflecting")
                .set("measures", "wave = mode(v, 1)", "histories", true, "estimate_errors", true);
        for (var formula : Assignments.parse(SHEAR_LAYER).entrySet()) {
            sweep.set(formula.getKey(), formula.getValue());
        }
        page.at(1.3, 0, PLOT, "Growth rate against b1", sweep);
        page.at(1.3, 1, PLOT, "The wave over time").wire(0, sweep, 2).set("columns", List.of("wave"), "scale", "log");
        page.at(1.3, 2, GROWTH_RATE, "Rates and their windows").wire(0, sweep, 2);
    }

    static void reconnectionRate(Canvas page) throws Exception {
        page.explain(
                "How fast does a current sheet reconnect?",
                "MHD Parameter Sweep runs a Harris sheet with four resistivities. The measure <strong>rate</strong> is"
                        + " the electric field at the X-point, resistivity times current, at time 20. At low resistivity"
                        + " it rises as the square root, as Sweet and Parker found. At high resistivity it falls behind"
                        + " that, because the whole sheet diffuses.",
                "A lower resistivity makes a thinner sheet, and needs more <strong>Cells along y</strong>: double them,"
                        + " and see whether the rate changes.");
        Node sweep = page.at(0, 1, PARAMETER_SWEEP, "Harris sheet,\n48 x 128 cells")
                .set("problem", "reconnection", "ranges", "resistivity = 0.005, 0.01, 0.02, 0.04")
                .set("scheme", "lcd-mp5", "nx", "48", "ny", "128", "end_time", "20")
                .set("measures", "rate = at(resistivity * abs(current_z), 0, 0)", "histories", true, "states", true);
        page.at(1.3, 0, PLOT, "Rate against resistivity", sweep)
                .set("columns", List.of("rate"), "scale", "log", "x_scale", "log");
        page.at(1.3, 1, PLOT, "The rate over time").wire(0, sweep, 2).set("columns", List.of("rate"));
        Node current = page.at(1.3, 2, DERIVED_QUANTITIES, "Adds the current").wire(0, sweep, 3);
        page.at(2.3, 2, PLOT, "Current, with field lines", current)
                .set(
                        "columns",
                        List.of("current_z"),
                        "overlay",
                        "field-lines",
                        "palette",
                        "blue-red",
                        "group_by",
                        List.of("resistivity"));
    }

    static void hartmannFlow(Canvas page) throws Exception {
        page.explain(
                "Hartmann flow, over its exact solution",
                "A steady force drives a viscous gas along a channel, across a field b2. The field brakes the flow and"
                        + " flattens its profile, and the flow drags out a field b1. Here the Hartmann number Ha is 10"
                        + " times b2.",
                "The lower MHD Initial Condition of each pair gives the exact solution at the end time, which MHD Plot"
                        + " draws in black. MHD Norms gives the errors. If you change a parameter, change it in both.");
        int block = 0;
        for (int hartmann : new int[] {2, 5, 10}) {
            int column = block % 2 * 3;
            int row = block / 2 * 2;
            String name = "Ha = " + hartmann;
            Object[] channel = {
                "problem", "hartmann", "parameters/0/name", "b2", "parameters/0/value", String.valueOf(hartmann / 10.0)
            };
            Node start = page.at(column, row, INITIAL_CONDITION, name + ", at rest")
                    .set(channel)
                    .set("ny", "64");
            Node exact = page.at(column + 0.9, row + 1, INITIAL_CONDITION, name + ", exact")
                    .set(channel)
                    .set("ny", "256", "time", "40");
            Node solver = page.at(column + 0.9, row, SOLVER, name + ", to time 40", start)
                    .set("scheme", "lcd-mp5", "cfl", "0.4");
            page.at(column + 1.9, row, NORMS, name + ", errors", solver).set("exact", true);
            page.at(column + 1.9, row + 1, PLOT, name + ", profiles", solver, exact)
                    .set("columns", List.of("u", "b1"), "style", "markers", "title", name);
            block++;
        }
    }
}
