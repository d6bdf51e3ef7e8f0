package org.mhdnodes.knime;

import static org.mhdnodes.knime.NodeKind.CONVERGENCE;
import static org.mhdnodes.knime.NodeKind.DERIVED_QUANTITIES;
import static org.mhdnodes.knime.NodeKind.GROUP_BY;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.INTERVAL_LOOP_START;
import static org.mhdnodes.knime.NodeKind.LOOP_END;
import static org.mhdnodes.knime.NodeKind.NORMALIZER;
import static org.mhdnodes.knime.NodeKind.NORMS;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SLICE;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.TABLE_CREATOR;
import static org.mhdnodes.knime.NodeKind.VARIABLE_TO_COLUMN;
import static org.mhdnodes.knime.NodeKind.VTK_WRITER;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.mhdnodes.cli.Mhd;

/** The workflows that teach the nodes. */
final class StudyExamples {
    private StudyExamples() {}

    static void firstSteps(Canvas page) throws Exception {
        page.explain(
                "First steps",
                "Press <strong>Execute all</strong>. MHD Initial Condition makes a table with a row for"
                        + " each cell, and MHD Solver advances it in time. Select a node to see its table, or an MHD"
                        + " Plot node to see its picture.",
                "Then open MHD Initial Condition, choose another <strong>Problem</strong> or more cells,"
                        + " and execute again. For another problem, also change the solver's <strong>Snapshot"
                        + " every</strong>.",
                "MHD VTK Writer leaves files for ParaView in the folder data, inside this workflow's folder.");
        Node start = page.at(0, 1.5, INITIAL_CONDITION, "Orszag-Tang vortex,\n100 x 100 cells")
                .set("nx", "100");
        Node solver = page.at(1, 1.5, SOLVER, "A snapshot every 0.5", start).set("snapshot_every", "0.5");
        page.at(2.2, 0, PLOT, "Film of the density", solver);
        Node derived = page.at(2.2, 1, DERIVED_QUANTITIES, "Adds the current", solver);
        page.at(3.4, 0, PLOT, "Current, with field lines", derived)
                .set("columns", List.of("current_z"), "last_only", true)
                .set("palette", "blue-red", "overlay", "field-lines");
        page.at(3.4, 1, VTK_WRITER, "For ParaView", derived).set("file", "vortex.pvd", "overwrite", true);
        page.at(4.4, 2, PLOT, "Profiles", page.at(3.4, 2, SLICE, "Through the middle", derived))
                .set("columns", List.of("rho", "p"), "last_only", true);
        page.at(2.2, 2, NORMS, "Sizes and divergence", solver);
        page.at(2.2, 3, PLOT, "Energies over time").wire(0, solver, 1);
    }

    static void ownProblem(Canvas page) throws Exception {
        page.explain(
                "Your own problem",
                "Above: a ball of hot gas bursts in a slanted field. The field is given by a vector"
                        + " potential, so it is free of divergence. Open <strong>Formulas</strong> in MHD Initial Condition,"
                        + " change the value of strength to 0 or to 3, and execute again.",
                "Below: a shock tube from a left and a right state. Without a field its exact solution is"
                        + " known, and MHD Norms gives the errors.");
        Node start = page.at(0, 0.5, INITIAL_CONDITION, "By formulas")
                .set(
                        "problem",
                        "formula",
                        "p",
                        "if(r < 0.1, 10, 0.1)",
                        "az",
                        "strength * (y - x) / sqrt(2)",
                        "names/0/name",
                        "r",
                        "names/0/value",
                        "hypot(x - 0.5, y - 0.5)",
                        "names/1/name",
                        "strength",
                        "names/1/value",
                        "1",
                        "nx",
                        "100",
                        "end_time",
                        "0.15");
        page.at(1.2, 0, PLOT, "The start", start).set("columns", List.of("p"), "overlay", "field-lines");
        page.at(2.4, 1, PLOT, "The end", page.at(1.2, 1, SOLVER, "Burst", start))
                .set("overlay", "field-lines");

        Node tube = page.at(0, 2.5, INITIAL_CONDITION, "By two states")
                .set("problem", "riemann", "left_rho", "3", "left_p", "5", "right_u", "-0.5");
        Node solved = page.at(1.2, 2.5, SOLVER, "Shock tube", tube);
        page.at(2.4, 2, PLOT, "Profiles", solved).set("columns", List.of("rho", "u", "p"));
        page.at(2.4, 3, NORMS, "Errors", solved).set("exact", true);
    }

    static void loop(Canvas page) throws Exception {
        page.explain(
                "A loop over a parameter",
                "Interval Loop Start counts the flow variable <strong>loop_value</strong> from 0.5 to 2."
                        + " It reaches MHD Initial Condition by the red wire, and sets the rotor's field b1 there."
                        + " KNIME's GroupBy then finds the largest density and pressure of each run.",
                "Any field of an MHD dialog can be set in this way: point at it, and click the flow"
                        + " variable button. For many runs, MHD Parameter Sweep is quicker, and survives a case that"
                        + " fails.");
        Node loop = page.at(0, 0, INTERVAL_LOOP_START, "0.5 to 2").set("from", 0.5, "to", 2.0, "step", 0.5);
        Node start = page.at(1, 0, INITIAL_CONDITION, "Rotor, b1 = loop_value")
                .variablesFrom(loop)
                .set("problem", "rotor", "nx", "64", "parameters/0/name", "b1", "parameters/0/value", "1")
                .control("parameters/0/value", "loop_value");
        Node tagged = page.at(3, 0, VARIABLE_TO_COLUMN, "Adds loop_value")
                .wire(1, page.at(2, 0, SOLVER, "One run", start), 0)
                .set("filter/manualFilter/manuallySelected", List.of("loop_value"));
        Node all = page.at(1, 1.3, LOOP_END, "All final states", tagged)
                .set("ignoreEmptyTables", false); // Otherwise it hides its columns until it has run.
        Node peaks = KnimeNodes.maxima(page.at(2, 1.3, GROUP_BY, "Maxima of each run", all), "loop_value", "rho", "p");
        page.at(3, 1.3, PLOT, "Maxima against b1", peaks)
                .set("against", "loop_value", "columns", List.of("Max*(rho)", "Max*(p)"));
        page.at(2, 2.3, PLOT, "Density of each run", all).set("group_by", List.of("loop_value"));
    }

    static void editedState(Canvas page) throws Exception {
        page.explain(
                "Change a state between two solvers",
                "A state is an ordinary table, so any KNIME node can change it. Here the vortex runs to"
                        + " time 2, KNIME's Normalizer slows it by squeezing u and v into the range from -0.2 to"
                        + " 0.2, and a second solver carries on to time 4.",
                "<strong>Math Formula</strong> fits in the same place: for example, replace the column p"
                        + " by 2 * $p$ to heat the gas. If you change b1 or b2, tick <strong>Derive db1_dx from the"
                        + " field</strong> under <strong>Boundaries and gas</strong> in the second solver.");
        Node start = page.at(0, 0, INITIAL_CONDITION, "Orszag-Tang vortex").set("nx", "64");
        Node first = page.at(0.95, 0, SOLVER, "To time 2", start).set("end_time", "2");
        Node slowed = KnimeNodes.stretch(page.at(1.8, 0, NORMALIZER, "Slows the flow", first), -0.2, 0.2, "u", "v");
        Node second = page.at(2.65, 0, SOLVER, "On to time 4", slowed);
        page.at(3.5, 0, PLOT, "Density", second);
        page.at(3.5, 1, PLOT, "Energies").wire(0, second, 1);
    }

    static void sweepConvergence(Canvas page) throws Exception {
        page.explain(
                "A sweep of scheme by mesh",
                "MHD Parameter Sweep makes every combination of the lists in its dialog, and runs them"
                        + " side by side. The exact solution of this smooth vortex is known, so each row of the"
                        + " results holds its errors.",
                "MHD Convergence turns them into rates and a fitted order. To go on, add 256 to the"
                        + " <strong>Values</strong> of nx. Or press <strong>Vary a setting</strong>, choose theta, and give"
                        + " it the values 1, 2.");
        Node sweep = page.at(0, 0, PARAMETER_SWEEP, "Two schemes,\nthree meshes")
                .set("problem", "mhd-vortex", "end_time", "1", "ranges", "scheme = lcd-pccu, pccu\nnx = 32, 64, 128");
        page.at(
                2,
                0,
                PLOT,
                "Errors against the mesh",
                page.at(1, 0, CONVERGENCE, "Rates and order", sweep).set("variables", List.of("u", "b1")));
    }

    static void sweepBlast(Canvas page) throws Exception {
        page.explain(
                "A blast in fields of several strengths",
                "The study is one table, with a row for each case. The column <strong>b1</strong> is"
                        + " named for a parameter of the blast, and so sets it. The column <strong>case</strong>"
                        + " names the runs. Add a row, or a column such as p_inside, and execute again.",
                "The stronger the field, the less the gas can expand across it.");
        Node cases = KnimeNodes.fill(
                page.at(0, 0.5, TABLE_CREATOR, "The cases"),
                List.of("case", "b1"),
                List.of(
                        List.of("no field", 0.0),
                        List.of("weak", 10.0),
                        List.of("medium", 20.0),
                        List.of("strong", 30.0)));
        Node sweep = page.at(1, 0.5, PARAMETER_SWEEP, "Blast, 80 x 80 cells", cases)
                .set("problem", "blast", "nx", "80", "states", true);
        page.at(2, 0, PLOT, "Results against b1", sweep)
                .set("against", "b1", "columns", List.of("rho_max", "kinetic_energy"), "group_by", List.of("problem"));
        page.at(2, 1, PLOT, "Density of each case").wire(0, sweep, 3);
    }

    static void cluster(Canvas page) throws Exception {
        page.explain(
                "A sweep on a cluster, there and back",
                "1. Execute the upper MHD Parameter Sweep. It checks the cases, and writes cases.csv to"
                        + " the folder data, inside this workflow's folder.",
                "2. Take that file to the cluster, and run: <code>mhd sweep cases.csv --spark"
                        + " spark://HOST:7077 --out results.csv</code>",
                "3. Put results.csv into the folder data, and execute the lower node. It accepts only the"
                        + " results of these very cases, so give both nodes the same settings. The results of the"
                        + " cases as they stand come with the workflow.");
        List<List<Object>> rows = IntStream.rangeClosed(1, 8)
                .mapToObj(step -> List.<Object>of("brio-wu", 0.25 * step))
                .toList();
        Node cases = KnimeNodes.fill(page.at(0, 0.5, TABLE_CREATOR, "The cases"), List.of("problem", "b1"), rows);
        page.at(1, 0, PARAMETER_SWEEP, "Export", cases).set("action", "export", "overwrite", true);
        page.at(
                        2,
                        1,
                        PLOT,
                        "Results against b1",
                        page.at(1, 1, PARAMETER_SWEEP, "Read back", cases).set("action", "read-back"))
                .set("against", "b1", "columns", List.of("kinetic_energy"));
    }

    /** Does the part of the cluster. */
    static void runExportedCases(Workflow workflow) throws Exception {
        workflow.node(PARAMETER_SWEEP, "Export").execute();
        Path data = workflow.folder.resolve("data");
        Mhd.succeed("sweep", data.resolve("cases.csv"), "--out", data.resolve("results.csv"));
    }
}
