package org.mhdnodes.knime;

import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.GROWTH_RATE;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SLICE;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.SPECTRUM;
import static org.mhdnodes.knime.NodeKind.TABLE_CREATOR;

import java.util.List;

/** The workflows that show walls, equilibria, terms and round meshes, each on a preset. */
final class PresetExamples {
    private PresetExamples() {}

    static void tearing(Canvas page) throws Exception {
        page.explain(
                "How fast does a current sheet tear?",
                "MHD Parameter Sweep runs a sheet with four resistivities, and finds the growth rate of the measure"
                        + " <strong>island = mode(b2, 1)</strong>. The black line gives the rates of linear theory."
                        + " As in that theory, the preset keeps the sheet itself from diffusing.",
                "Below, one run with a larger seed goes on until the island can be seen.");
        Node sweep = page.at(0, 0, PARAMETER_SWEEP, "Sheet,\n16 x 96 cells")
                .set("problem", "tearing", "ranges", "resistivity = 0.001, 0.002, 0.005, 0.01", "scheme", "lcd-mp5")
                .set("nx", "16", "ny", "96", "end_time", "14", "values/0/name", "amplitude", "values/0/value", "1e-6")
                .set("measures", "island = mode(b2, 1)", "histories", true);
        Node theory = KnimeNodes.fill(
                page.at(1.2, 0.9, TABLE_CREATOR, "Linear theory"),
                List.of("resistivity", "island_growth"),
                List.of(List.of(0.001, 0.4523), List.of(0.002, 0.5677), List.of(0.005, 0.7143), List.of(0.01, 0.7969)));
        page.at(2.3, 0, PLOT, "Rate against resistivity", sweep, theory).set("x_scale", "log", "style", "markers");
        page.at(3.4, 0.5, GROWTH_RATE, "Rates and their windows").wire(0, sweep, 2);

        Node start = page.at(0, 2, INITIAL_CONDITION, "One sheet").set("problem", "tearing");
        Node solver = page.at(1.2, 2, SOLVER, "To time 20", start).set("scheme", "lcd-mp5");
        page.at(
                        3.4,
                        2,
                        PLOT,
                        "Current, with field lines",
                        page.at(2.3, 2, DERIVED_QUANTITIES, "Adds the current", solver))
                .set("columns", List.of("current_z"), "overlay", "field-lines", "palette", "blue-red");
    }

    static void arcade(Canvas page) throws Exception {
        page.explain(
                "A magnetic arcade, sheared at its feet",
                "The bottom side is a <strong>driven wall</strong>. It holds the field lines, and moves the two feet of"
                        + " each loop in opposite directions, out of the plane. The field gains the component b3, and"
                        + " its pressure makes the loops swell.",
                "To shear faster, open MHD Initial Condition, press <strong>Change a parameter</strong>, and choose v0."
                        + " With v0 = 0 nothing moves.");
        Node start =
                page.at(0, 0.5, INITIAL_CONDITION, "Arcade,\n48 x 48 cells").set("problem", "arcade", "nx", "48");
        Node solver = page.at(1.2, 0.5, SOLVER, "A snapshot every 2", start).set("snapshot_every", "2");
        page.at(2.4, 0, PLOT, "Film of the shear", solver)
                .set("columns", List.of("b3"), "overlay", "field-lines", "palette", "blue-red");
        page.at(2.4, 1, PLOT, "Energies over time")
                .wire(0, solver, 1)
                .set("columns", List.of("magnetic_energy", "kinetic_energy"), "layout", "panels");
    }

    static void turbulence(Canvas page) throws Exception {
        page.explain(
                "Driven turbulence, and its spectrum",
                "A random <strong>body force</strong> with two to three waves across the box stirs an isothermal gas."
                        + " The flow winds up a weak field, and passes its energy on to ever shorter waves. MHD"
                        + " Spectrum gives the energy at each wavenumber.",
                "Double <strong>Cells along x</strong>, and the spectrum reaches twice as far before it falls off.");
        Node start = page.at(0, 1, INITIAL_CONDITION, "At rest,\n96 x 96 cells").set("problem", "turbulence");
        Node solver = page.at(1.1, 1, SOLVER, "To time 2", start).set("scheme", "lcd-mp5");
        page.at(3.3, 0, PLOT, "Vorticity and current", page.at(2.2, 0, DERIVED_QUANTITIES, "Adds both", solver))
                .set("columns", List.of("vorticity", "current_z"), "palette", "blue-red");
        page.at(3.3, 1, PLOT, "Energy by wavenumber", page.at(2.2, 1, SPECTRUM, "Of the last state", solver));
        page.at(2.2, 2, PLOT, "Energies over time")
                .wire(0, solver, 1)
                .set("columns", List.of("kinetic_energy", "magnetic_energy", "force_work"));
    }

    static void thermalInstability(Canvas page) throws Exception {
        page.explain(
                "Cooling splits a gas into two phases",
                "Heating and cooling balance at the start, but gas that is a little denser cools faster, and is"
                        + " squeezed further. Cold clouds condense out of a hot phase, at nearly the same pressure.",
                "The <strong>cooling_curve</strong> in MHD Initial Condition is a line through points, which are pairs"
                        + " of a temperature and a rate. Type your own points there.");
        Node start = page.at(0, 0.5, INITIAL_CONDITION, "Faint ripples,\n64 x 64 cells")
                .set("problem", "thermal-instability", "parameters/0/name", "cooling_curve")
                .set("parameters/0/value", "interpolate(p/rho, 0.1, 0, 0.2, 1, 2, 1, 10, 25)");
        Node solver = page.at(1.2, 0.5, SOLVER, "A snapshot every 0.5", start).set("snapshot_every", "0.5");
        page.at(2.4, 0, PLOT, "Film of the temperature", solver)
                .set("formulas", "p / rho", "value_label", "Temperature", "scale", "log", "palette", "inferno");
        page.at(2.4, 1, PLOT, "Pressure against density", solver)
                .set("columns", List.of("p"), "against", "rho", "x_scale", "log", "last_only", true);
    }

    static void zPinch(Canvas page) throws Exception {
        page.explain(
                "The sausage instability of a z-pinch",
                "The mesh is <strong>cylindrical</strong>: x is the radius, and y runs along the axis. A current along"
                        + " the column holds the gas together, and pinches it off wherever it is a little thinner."
                        + " Linear theory gives the growth rate 0.507.",
                "To steady the column, give it a field along its axis: press <strong>Change a parameter</strong> in"
                        + " MHD Initial Condition, and set b2 to 0.5.");
        Node start = page.at(0, 0.5, INITIAL_CONDITION, "Bennett pinch,\n48 x 32 cells")
                .set("problem", "z-pinch");
        Node solver = page.at(1.2, 0.5, SOLVER, "A snapshot every 1", start)
                .set("scheme", "lcd-mp5", "snapshot_every", "1", "measures", "neck = rms(u)");
        page.at(2.4, 0, PLOT, "Film of the density", solver).set("mirror", true, "scale", "linear");
        page.at(2.4, 1, GROWTH_RATE, "Rate of the neck").wire(0, solver, 1);
        page.at(2.4, 2, PLOT, "The neck over time").wire(0, solver, 1).set("columns", List.of("neck"), "scale", "log");
    }

    static void parkerWind(Canvas page) throws Exception {
        page.explain(
                "Parker's wind, over its exact solution",
                "An isothermal gas streams away from a star, and passes the sound speed at the radius 1. The mesh is"
                        + " <strong>spherical</strong>, and its cells grow with the radius.",
                "The lower MHD Initial Condition gives the exact solution at the end time. MHD Plot draws it in black, and"
                        + " MHD Norms gives the errors after the gas has crossed the mesh about twice.");
        Node start =
                page.at(0, 0, INITIAL_CONDITION, "Steady wind,\n64 shells").set("problem", "parker-wind", "nx", "64");
        Node solver = page.at(1.2, 0, SOLVER, "To time 10", start).set("scheme", "lcd-mp5");
        Node exact = page.at(1.2, 1, INITIAL_CONDITION, "Exact, at time 10")
                .set("problem", "parker-wind", "nx", "64", "time", "10");
        page.at(2.4, 0, NORMS, "Errors", solver).set("exact", true);
        page.at(2.4, 1, PLOT, "Speed against radius", solver, exact).set("columns", List.of("u"), "style", "markers");
    }

    static void jet(Canvas page) throws Exception {
        page.explain(
                "A round jet",
                "A light, supersonic jet enters along the axis of a <strong>cylindrical</strong> mesh. It drives a bow"
                        + " shock ahead, and its spent gas flows back in a cocoon. In the time-distance map, the slope of"
                        + " the front is the speed of the jet's head.",
                "For a flat jet, open <strong>Geometry, boundaries and gas</strong> in MHD Initial Condition, and choose"
                        + " Cartesian. It then runs along x, so also turn the slice.");
        Node start = page.at(0, 0.5, INITIAL_CONDITION, "Cylindrical,\n40 x 120 cells")
                .set("problem", "jet", "geometry", "cylindrical", "nx", "40");
        Node solver = page.at(1.1, 0.5, SOLVER, "A snapshot every 2", start).set("snapshot_every", "2");
        page.at(2.2, 0, PLOT, "Density and jet gas", solver)
                .set("columns", List.of("rho", "tracer_jet"), "mirror", true, "last_only", true);
        Node axis = page.at(2.2, 1, SLICE, "Along the axis", solver).set("line", "along-y", "x", "0");
        page.at(3.3, 1, PLOT, "Time-distance map", axis).set("kind", "time-distance");
    }
}
