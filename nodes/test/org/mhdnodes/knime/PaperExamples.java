package org.mhdnodes.knime;

import static org.mhdnodes.knime.NodeKind.CONCATENATE;
import static org.mhdnodes.knime.NodeKind.CONSTANT_COLUMN;
import static org.mhdnodes.knime.NodeKind.CONVERGENCE;
import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SLICE;
import static org.mhdnodes.knime.NodeKind.SOLVER;

import java.util.List;

/** The workflows for the paper's five examples.  */
final class PaperExamples {
    private static final String PAPER =
            "From Chu, Kurganov, Lukáčová-Medviďová and Na, arXiv 2512.16346. Press <strong>Execute"
                    + " all</strong>, and select an MHD Plot node to see its figure.";

    private PaperExamples() {}

    static void brioWu(Canvas page) throws Exception {
        page.explain(
                "Example 1: the Brio-Wu shock tube",
                PAPER,
                "Both schemes on the paper's 200 x 2 cells, over a reference from PCCU. The figures show"
                        + " rho, b1 and b2, and three zooms. LCD-PCCU is the sharper one.",
                "For the paper's reference, set <strong>Cells along x</strong> to 10000 in the lower MHD"
                        + " Initial Condition.");
        Node start = page.at(0, 0.5, INITIAL_CONDITION, "200 x 2 cells").set("problem", "brio-wu");
        Node slices = page.at(4, 0.5, SLICE, "Along y = 0", bothSchemes(page, start, 0))
                .set("line", "along-x", "y", "0");
        Node fine =
                page.at(0, 2, INITIAL_CONDITION, "Reference mesh").set("problem", "brio-wu", "nx", "2000", "ny", "2");
        Node solved = page.at(1, 2, SOLVER, "Reference", fine).set("scheme", "pccu");
        Node reference = page.at(4, 2, SLICE, "Reference", solved).set("line", "along-x", "y", "0");
        page.at(5, 0, PLOT, "rho, b1 and b2", slices, reference).set("columns", List.of("rho", "b1", "b2"));
        page.at(5, 1, PLOT, "Zoom: rho", slices, reference)
                .set("columns", List.of("rho"), "x_min", "-0.2", "x_max", "0.35");
        page.at(5, 2, PLOT, "Zoom: b2, left", slices, reference)
                .set("columns", List.of("b2"), "x_min", "-0.2", "x_max", "0");
        page.at(5, 3, PLOT, "Zoom: b2, right", slices, reference)
                .set("columns", List.of("b2"), "x_min", "0.2", "x_max", "0.8");
    }

    static void alfvenWave(Canvas page) throws Exception {
        page.explain(
                "Example 2: a circularly polarised Alfvén wave",
                PAPER,
                "The wave is smooth and its exact solution is known. The first row gives the errors on"
                        + " one mesh. The second gives the paper's table of errors and rates, at MHD Convergence."
                        + " The third shows the divergence without the correction.",
                "For the paper's meshes, add 160 and 320 to the list of nx in MHD Parameter Sweep, and"
                        + " set <strong>Cells along x</strong> to 320 in the lower MHD Initial Condition.");
        Node start = page.at(0, 0, INITIAL_CONDITION, "40 x 40 cells").set("problem", "alfven-wave", "nx", "40");
        page.at(2, 0, NORMS, "Errors", page.at(1, 0, SOLVER, "LCD-PCCU", start)).set("exact", true);
        Node sweep = page.at(0, 1, PARAMETER_SWEEP, "Schemes by meshes")
                .set("problem", "alfven-wave", "ranges", "scheme = lcd-pccu, pccu\nnx = 20, 40, 80");
        Node rates = page.at(1, 1, CONVERGENCE, "The error table", sweep).set("variables", List.of("u", "b3"));
        page.at(2, 1, PLOT, "Errors against the mesh", rates);
        uncorrected(
                page, page.at(0, 2, INITIAL_CONDITION, "80 x 80 cells").set("problem", "alfven-wave", "nx", "80"), 2);
    }

    static void orszagTang(Canvas page) throws Exception {
        page.explain(
                "Example 3: the Orszag-Tang vortex",
                PAPER,
                "The density from both schemes, their slices along y = pi over a reference from PCCU, and"
                        + " the growth of the divergence when the correction is off.",
                "For the paper's meshes, set <strong>Cells along x</strong> to 200 in the upper MHD"
                        + " Initial Condition, and to 1000 in the lower one.");
        Node start = page.at(0, 0.5, INITIAL_CONDITION, "128 x 128 cells").set("problem", "orszag-tang", "nx", "128");
        Node both = bothSchemes(page, start, 0);
        page.at(4, 0, PLOT, "Density", both);
        uncorrected(page, start, 2);
        slicesOverReference(page, both, "orszag-tang", 3, "line", "along-x", "y", "pi");
    }

    static void rotor(Canvas page) throws Exception {
        page.explain(
                "Example 4: the rotor",
                PAPER,
                "A dense disc spins in a magnetic field. The figures show density and pressure from both"
                        + " schemes, and slices of the density along x = 0.3 over a reference from PCCU.",
                "For the paper's meshes, set <strong>Cells along x</strong> to 200 in the upper MHD"
                        + " Initial Condition, and to 1000 in the lower one.");
        Node start = page.at(0, 0.5, INITIAL_CONDITION, "128 x 128 cells").set("problem", "rotor", "nx", "128");
        Node both = bothSchemes(page, start, 0);
        page.at(4, 0, PLOT, "Density and pressure", both).set("columns", List.of("rho", "p"));
        slicesOverReference(page, both, "rotor", 2, "line", "along-y", "x", "0.3");
    }

    static void blast(Canvas page) throws Exception {
        page.explain(
                "Example 5: the blast",
                PAPER,
                "An explosion in a strong field. Both figures show density, pressure, speed and magnetic pressure. The"
                        + " upper compares the schemes on one mesh. The lower compares them on a finer mesh, and with"
                        + " PCCU on one twice as fine again.",
                "For the paper's meshes, set <strong>Cells along x</strong> to 200, 1000 and 2000 in the three nodes"
                        + " at the left, from the top.");
        List<String> columns = List.of("rho", "p", "speed", "magnetic_pressure");
        Node sweep = page.at(0, 0, PARAMETER_SWEEP, "100 x 100 cells")
                .set("problem", "blast", "nx", "100", "ranges", "scheme = lcd-pccu, pccu", "states", true);
        Node coarse = page.at(1.2, 0, DERIVED_QUANTITIES, "Coarse")
                .wire(0, sweep, 3)
                .set("quantities", columns.subList(2, 4));
        page.at(2.2, 0, PLOT, "One mesh", coarse).set("columns", columns);

        Node both = bothSchemes(
                page, page.at(0, 1.5, INITIAL_CONDITION, "128 x 128 cells").set("problem", "blast", "nx", "128"), 1);
        Node finest = labelled(
                page,
                page.at(0, 3, INITIAL_CONDITION, "256 x 256 cells").set("problem", "blast", "nx", "256"),
                3,
                "pccu",
                "PCCU, twice as fine");
        Node all = page.at(3.4, 2.5, CONCATENATE, "All three", both, finest);
        Node fine = page.at(4.2, 2.5, DERIVED_QUANTITIES, "Fine", all).set("quantities", columns.subList(2, 4));
        page.at(5, 2.5, PLOT, "Finer meshes", fine).set("columns", columns);
    }

    /** Solves by each scheme, in two rows, and stacks the states. */
    private static Node bothSchemes(Canvas page, Node start, int row) throws Exception {
        return page.at(
                2.9,
                row + 0.5,
                CONCATENATE,
                "Both runs",
                labelled(page, start, row, "lcd-pccu", "LCD-PCCU"),
                labelled(page, start, row + 1, "pccu", "PCCU"));
    }

    private static Node labelled(Canvas page, Node start, int row, String scheme, String label) throws Exception {
        Node solver = page.at(1, row, SOLVER, label, start).set("scheme", scheme);
        return KnimeNodes.label(page.at(2, row, CONSTANT_COLUMN, "Names the run", solver), label);
    }

    private static void uncorrected(Canvas page, Node start, int row) throws Exception {
        Node solver = page.at(1, row, SOLVER, "Without the correction", start).set("correction", false);
        page.at(2, row, PLOT, "Divergence")
                .wire(0, solver, 1)
                .set("columns", List.of("div_l1", "div_linf"), "layout", "together", "scale", "linear");
    }

    private static void slicesOverReference(Canvas page, Node both, String problem, int row, Object... line)
            throws Exception {
        Node slices = page.at(4, 1, SLICE, "Both runs", both).set(line);
        Node fine = page.at(0, row, INITIAL_CONDITION, "256 x 256 cells").set("problem", problem, "nx", "256");
        Node reference = page.at(
                        4,
                        row,
                        SLICE,
                        "Reference",
                        page.at(1, row, SOLVER, "Reference", fine).set("scheme", "pccu"))
                .set(line);
        page.at(5, 1, PLOT, "Slices of the density", slices, reference).set("columns", List.of("rho"));
    }
}
