package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.SOLVER;
import static org.mhdnodes.knime.NodeKind.STATE_READER;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.mhdnodes.problems.Problems;

/** What a user can choose, type and read in the dialogs. */
class DialogsTest extends InKnime {
    @ParameterizedTest
    @MethodSource("org.mhdnodes.knime.NodeKind#ours")
    void untouchedDialogShowsEverySettingUnmarkedAndKeepsIt(NodeKind kind) throws Exception {
        Node node = workflow.add(kind);
        NodeSettings before = node.model();
        Dialog dialog = new Dialog(node);

        assertThat(dialog.controls().keySet().stream().map(field -> field.split("/", 2)[0].toLowerCase(Locale.ROOT)))
                .containsAll(before.keySet().stream()
                        .filter(key -> !key.endsWith("_path"))
                        .map(key -> key.replace("_", ""))
                        .toList());
        assertThat(dialog.marks()).isEmpty();
        assertThat(dialog.apply().model().isIdentical(before)).isTrue();
    }

    @ParameterizedTest
    @MethodSource("org.mhdnodes.knime.NodeKind#ours")
    void manualNamesEveryKey(NodeKind kind) throws Exception {
        Node node = workflow.add(kind);
        String manual = Files.readString(Project.path("docs/nodes.md"));
        String section =
                manual.split("## " + node.container().getName() + "\n", 2)[1].split("## ", 2)[0];
        String shared = manual.split("## The fields of a problem\n", 2)[1].split("## ", 2)[0];
        String text = section.contains("(#the-fields-of-a-problem)") ? section + shared : section;

        assertThat(node.model().keySet()).allSatisfy(key -> assertThat(text).contains("`" + key + "`"));
    }

    @Test
    void problemsShowTheirFullNamesDefaultsAndParameters() throws Exception {
        Dialog dialog = new Dialog(workflow.add(INITIAL_CONDITION));
        assertThat(dialog.choices("problem"))
                .containsOnlyKeys(Problems.names())
                .containsEntry("orszag-tang", "Orszag-Tang vortex")
                .allSatisfy((name, shown) -> assertThat(shown).isNotEqualTo(name));
        assertThat(dialog.shown("summary", "message")).contains("end time 4");

        dialog.type("problem", "blast");
        assertThat(dialog.shown("summary", "message")).contains("end time 0.01");
        assertThat(dialog.choices("parameters/*/name").get("p_inside")).contains("1000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SOLVER|snapshotEvery|-1|Must be above 0.|1/4",
                "SOLVER|cfl|5/3|Must be above 0 and at most 1.|0.5",
                "SOLVER|gamma|1,4|Write decimals with a point|1.4",
                "SOLVER|threads|1.5|Must be a whole number|2",
                "INITIAL_CONDITION|xMax|-1|Must be above 0.|2*pi",
                "INITIAL_CONDITION|nx|40000|cells|40",
                "INITIAL_CONDITION|time|1|no exact solution|0",
                "INITIAL_CONDITION|viscosity|-1|of at least 0|0.1 * x_max",
                "SOLVER|isothermalSoundSpeed|1 + t|has no value|1 + y",
                "PLOT|levels|0|Must be a whole number|5",
                "PLOT|width|wide|has no value|800",
                "SLICE|points|0|Must be|10",
                "NORMS|theta|3|Must be from 1 to 2.|2",
                "STATE_READER|gamma|1|Must be above 1.|1.4",
                "PARAMETER_SWEEP|nx|0|Must be a whole number|8",
                "PARAMETER_SWEEP|ranges/1/values|1, 3|Must be from 1 to 2.|1, 2",
                "PARAMETER_SWEEP|ranges/1/values|1 to|Must be a range|1 to 2 count 3",
                "PARAMETER_SWEEP|ranges/0/values|roe, pccu|Must be one of|pccu"
            })
    void wrongValueIsMarkedAtItsFieldUntilItIsMended(
            NodeKind kind, String field, String wrong, String said, String right) throws Exception {
        Dialog dialog = new Dialog(workflow.add(kind)).type(field, wrong);
        assertThat(dialog.marks()).containsOnlyKeys(field);
        assertThat(dialog.marks().get(field)).contains(said);
        assertThat(dialog.type(field, right).marks()).isEmpty();
    }

    @Test
    void severalWrongValuesAreAllMarkedWhenTheDialogOpens() throws Exception {
        Node solver =
                workflow.add(SOLVER).set("end_time", "-1", "theta", "3", "cfl", "0.5", "measures", "a = top(rho)");
        assertThat(new Dialog(solver).marks()).containsOnlyKeys("endTime", "theta", "measuresFault");
    }

    @Test
    void valueIsJudgedWithTheOtherFieldsAndOnlyIfItIsShown() throws Exception {
        Dialog dialog = new Dialog(workflow.add(INITIAL_CONDITION).set("left_rho", "-1", "rho", "1 + r"));
        assertThat(dialog.type("xMin", "-2").type("xMax", "-1").marks()).isEmpty();
        assertThat(dialog.type("problem", "riemann").marks()).containsOnlyKeys("leftRho");
        assertThat(dialog.type("problem", "formula").type("p", "2 *").marks()).containsOnlyKeys("p");
        dialog.type("problem", "sod").addRow("parameters", "name", "left_rho", "value", "0");
        assertThat(dialog.marks()).containsExactly(entry("parameters/0/value", "Must be above 0."));
    }

    @Test
    void messagesNameTheLabelThatTheUserSees() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("problem", "sod", "nx", "8");
        Node solver = workflow.add(SOLVER, start).set("snapshot_every", "-1");
        assertThat(solver.message()).contains("The setting \"Snapshot every\" is -1, but must be above 0.");
        assertThat(solver.set("snapshot_every", "1e-12").refusal())
                .contains("\"Snapshot every\"")
                .doesNotContain("snapshot_every");
        assertThat(workflow.add(SOLVER, solver.set("snapshot_every", ""))
                        .execute()
                        .message())
                .contains("Set \"End time\"");
        assertThat(solver.set("boundary", "setting cfl").message())
                .contains("The setting \"Boundaries\" is \"setting cfl\"");

        assertThat(workflow.add(INITIAL_CONDITION).set("nx", "40000").message())
                .contains("a smaller \"Cells along x\" or \"Cells along y\"");
        assertThat(start.set("problem", "riemann", "tube_b1", "(").message())
                .contains("for \"Field b1, along the tube\"");
        assertThat(start.set("problem", "blast", "parameters/0/name", "b1", "parameters/0/value", "(")
                        .message())
                .contains("The formula for b1,");
    }

    @ParameterizedTest
    @EnumSource(names = {"INITIAL_CONDITION", "SOLVER", "STATE_READER", "PARAMETER_SWEEP"})
    void boundariesAreChosenAndStoredAsOneText(NodeKind kind) throws Exception {
        Node node = workflow.add(kind);
        Dialog dialog = new Dialog(node);
        assertThat(dialog.choices("boundary/all")).containsKeys("periodic", "line-tied", "driven", "(each side)");
        assertThat(dialog.type("boundary/all", "inflow").apply().model().getString("boundary"))
                .isEqualTo("inflow");

        dialog.type("boundary/all", "(each side)").type("boundary/left", "periodic");
        assertThat(dialog.marks()).isEmpty();
        assertThat(dialog.shown("boundary/unpaired", "message")).contains("only one of the left and right");
        dialog.type("boundary/right", "periodic").type("boundary/top", "reflecting");
        assertThat(dialog.shown("boundary/unpaired", "message")).isEqualTo("null");
        assertThat(dialog.apply().model().getString("boundary")).isEqualTo("periodic/periodic/outflow/reflecting");

        node.set("boundary", "Inflow / outflow/Line_Tied/outflow");
        assertThat(new Dialog(node).value("boundary/bottom")).hasToString("\"line-tied\"");
    }

    @Test
    void oneVariableStillSetsTheBoundariesOrTheRanges() throws Exception {
        workflow.manager.addWorkflowVariables(
                false,
                new FlowVariable("sides", "reflecting/outflow/periodic/periodic"),
                new FlowVariable("study", "nx = 8, 16; cfl = 0.2 # one; value\n# no theta = 1"));
        Node sweep = workflow.add(PARAMETER_SWEEP).set("states", true);
        new Dialog(sweep)
                .control("boundary/all", "boundary", "sides")
                .control("ranges/0/values", "ranges", "study")
                .apply();
        new Dialog(sweep).apply().execute();

        assertThat(sweep.rows().column("nx")).containsExactly(8.0, 16.0);
        assertThat(sweep.rows(3).column("boundary")).containsOnly("reflecting/outflow/periodic/periodic");
    }

    @Test
    void sweepOffersTheSettingsAndTheParametersOfItsProblem() throws Exception {
        Dialog dialog = new Dialog(workflow.add(PARAMETER_SWEEP).set("values/0/name", "Gamma", "values/0/value", "2"));
        assertThat(dialog.choices("ranges/*/name"))
                .containsKeys("scheme", "cfl", "nx", "left_rho")
                .doesNotContainKeys("p_inside", "threads");
        assertThat(dialog.choices("values/*/name")).containsKeys("cfl", "Gamma").doesNotContainKey("nx");
        assertThat(dialog.type("problem", "blast").choices("ranges/*/name")).containsKey("p_inside");

        dialog.type("problem", "formula").addRow("values", "name", "rho", "value", "1 + lump * x");
        assertThat(dialog.choices("ranges/*/name")).containsKey("lump");
        dialog.addRow("ranges", "name", "lump", "values", "0, 1");
        assertThat(dialog.marks()).isEmpty();
        assertThat(dialog.apply().model().getString("ranges"))
                .isEqualTo("scheme = lcd-pccu, pccu\ntheta = 1 to 2 step 0.5\nlump = 0, 1");
    }

    @Test
    void switchingTheSchemeBringsItsCflUnlessOneIsStored() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("problem", "sod", "nx", "16");
        Node solver = workflow.add(SOLVER, start).set("theta", "7");
        Dialog dialog = new Dialog(solver);
        assertThat(dialog.shown("schemeAdvice", "message")).contains("LCD-MP5", "shocks at an angle");
        assertThat(dialog.shown("cfl", "placeholder")).startsWith("0.25");
        assertThat(List.of("theta", "deriveDb1Dx")).noneMatch(dialog::hides);
        assertThat(dialog.type("scheme", "lcd-mp5").shown("cfl", "placeholder")).startsWith("0.6");
        assertThat(List.of("theta", "deriveDb1Dx")).allMatch(dialog::hides);
        assertThat(dialog.marks()).as("theta does not count").isEmpty();

        dialog.apply()
                .execute()
                .rows()
                .assertHolds(TableValues.of(solved("sod --nx 16", "--scheme lcd-mp5 --cfl 0.6")));
        new Dialog(solver.set("scheme", "lcd-pccu", "cfl", "0.2"))
                .type("scheme", "lcd-mp5")
                .apply();
        solver.execute().rows().assertHolds(TableValues.of(solved("sod --nx 16", "--scheme lcd-mp5 --cfl 0.2")));
    }

    @ParameterizedTest
    @EnumSource(names = {"INITIAL_CONDITION", "SOLVER"})
    void furtherTermsAreFoldedAwayAndReachTheRun(NodeKind kind) throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("problem", "sod", "nx", "16");
        Node solver = workflow.add(SOLVER, start);
        Dialog dialog = new Dialog(kind == SOLVER ? solver : start);
        assertThat(dialog.folded())
                .contains("gravityX", "gravityY", "viscosity", "resistivity", "conductivity", "heating", "tracers")
                .doesNotContain("endTime");
        assertThat(dialog.type("tracers", "dye = x <").marks()).containsOnlyKeys("tracersFault");
        dialog.type("tracers", "dye = x < 0.5")
                .type("gravityX", "-1")
                .type("viscosity", "1e-3")
                .apply();

        DataTableSpec state = (DataTableSpec) solver.spec(0);
        DataTableSpec history = (DataTableSpec) solver.spec(1);
        solver.execute()
                .rows()
                .assertHolds(
                        TableValues.of(solved("sod --nx 16", "--gravity-x=-1 --viscosity 1e-3 --tracer dye=x<0.5")),
                        "problem");
        assertThat(state.equalStructure(solver.table().getDataTableSpec())).isTrue();
        assertThat(history.equalStructure((DataTableSpec) solver.spec(1))).isTrue();
    }

    @Test
    void savedSweepsRowStillReplacesItsField() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set("ranges", "nx = 8", "end_time", "0.01", "values/0/name", "end_time", "values/0/value", "0.02");

        assertThat(sweep.execute().rows().column("end_time")).containsExactly(0.02);
        assertThat(sweep.message()).contains("set twice", "0.02");
    }

    @Test
    void sweepOfSchemesAndTermsAnnouncesTheColumnsOfItsStates() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set("problem", "reconnection", "nx", "8", "end_time", "0.1", "states", true);
        Dialog dialog = new Dialog(sweep);
        assertThat(dialog.choices("ranges/*/name").get("resistivity")).contains("0.005");
        dialog.type("ranges/0/values", "lcd-pccu, lcd-mp5")
                .type("ranges/1/name", "resistivity")
                .type("ranges/1/values", "0.01")
                .apply();

        assertThat(((DataTableSpec) sweep.spec(3)).getColumnNames()).contains("psi", "resistivity");
        assertThat(sweep.execute().rows(3).column("resistivity")).containsOnly(0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "STATE_READER, file, false",
        "VTK_WRITER, file, true",
        "PLOT, file, true",
        "SOLVER, checkpoint, true",
        "PARAMETER_SWEEP, checkpoint, true",
        "PARAMETER_SWEEP, casesFile, true",
        "PARAMETER_SWEEP, resultsFile, false"
    })
    void everyFileHasABrowseButton(NodeKind kind, String field, boolean mayBeNew) throws Exception {
        var options = new Dialog(workflow.add(kind)).controls().get(field).getJsonObject("options");
        assertThat(options.getString("format")).endsWith("FileChooser");
        assertThat(options.getBoolean("isWriter", false)).isEqualTo(mayBeNew);
    }

    @Test
    void fileThatIsBrowsedForIsWrittenAndRead() throws Exception {
        var file = workflow.folder.resolve("picked.pvd");
        Node start = workflow.add(INITIAL_CONDITION).set("nx", "8", "ny", "4");
        new Dialog(workflow.add(NodeKind.VTK_WRITER, start))
                .browse("file", file)
                .apply()
                .execute();
        Node reader = new Dialog(workflow.add(STATE_READER))
                .browse("file", file)
                .apply()
                .execute();
        assertThat(reader.rows().column("rho")).isEqualTo(start.rows().column("rho"));
    }

    @Test
    void rowOfASweepFollowsItsSetting() throws Exception {
        Dialog dialog = new Dialog(workflow.add(PARAMETER_SWEEP)).type("ranges/1/name", "nx");
        assertThat(dialog.shown("ranges/1/values", "placeholder")).isEqualTo("32, 64, 128");
        assertThat(dialog.shown("ranges/0/values", "placeholder")).contains("lcd-mp5");
        assertThat(dialog.type("ranges/1/name", "cfl").marks()).containsOnlyKeys("ranges/1/values");
        assertThat(dialog.type("ranges/1/name", "theta").marks()).isEmpty();
        assertThat(dialog.addRow("ranges", "name", "", "values", "").marks()).isEmpty();
    }

    @Test
    void everyFileTakesAKnimeAddress() throws Exception {
        String data = "knime://knime.workflow/data/new folder/";
        Node solver = workflow.add(SOLVER, workflow.add(INITIAL_CONDITION).set("nx", "8", "end_time", "0.1"))
                .set("checkpoint", data + "run/state.checkpoint", "checkpoint_seconds", "0");
        workflow.add(NodeKind.VTK_WRITER, solver)
                .set("file", data + "vtk/flow.pvd")
                .execute();
        workflow.add(NodeKind.PLOT, solver).set("file", data + "plot/flow.png").execute();
        workflow.add(STATE_READER).set("file", data + "vtk/flow.pvd").execute();
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set("nx", "8", "checkpoint", data + "kept")
                .execute();
        sweep.set("action", "export", "cases_file", data + "csv/cases.csv").execute();
        var written = workflow.folder.resolve("data/new folder");
        Files.copy(mhd("sweep", written.resolve("csv/cases.csv")), written.resolve("results.csv"));
        sweep.set("action", "read-back", "results_file", data + "results.csv").execute();

        assertThat(written.resolve("run")).isDirectory();
        assertThat(written.resolve("plot/flow.png")).isNotEmptyFile();
        assertThat(written.resolve("kept")).isNotEmptyDirectory();
        assertThat(sweep.rows().column("status")).hasSize(6).containsOnly("ok");
    }
}
