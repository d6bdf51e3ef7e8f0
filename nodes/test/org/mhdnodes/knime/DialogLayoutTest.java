package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.PLOT;
import static org.mhdnodes.knime.NodeKind.SOLVER;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps the dialogs short and usable in KNIME's window. The sizes were measured there, at 1440 x 900. */
class DialogLayoutTest extends InKnime {
    /** In KNIME 5.8.0 to 5.8.2 the combo box opens no list, and takes no typing. */
    private static final List<String> BROKEN_WIDGETS = List.of("comboBox");

    /** The characters that a label has room for: alone on its line, as one of two, and as one of three. */
    private static final List<Integer> ROOM = List.of(46, 19, 13);

    @ParameterizedTest
    @MethodSource("org.mhdnodes.knime.NodeKind#ours")
    void noWidgetIsKnownToBeBrokenAndNoLabelIsCutOff(NodeKind kind) throws Exception {
        Node node = workflow.add(kind);

        assertThat(node.dialog()).doesNotContain(BROKEN_WIDGETS);
        assertThat(new Dialog(node).labels())
                .isNotEmpty()
                .allSatisfy((label, sharing) -> assertThat(label).hasSizeLessThanOrEqualTo(ROOM.get(sharing - 1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "INITIAL_CONDITION|problem nx ny endTime parameters",
                "SOLVER|endTime snapshotEvery scheme measures",
                "PLOT|columns formulas",
                "PARAMETER_SWEEP|problem ranges nx ny endTime"
            })
    void firstPageHoldsOnlyWhatMostUsersSet(NodeKind kind, String fields) throws Exception {
        Dialog dialog = new Dialog(workflow.add(kind));

        assertThat(dialog.controls().keySet().stream()
                        .filter(field -> !dialog.folded().contains(field)))
                .containsExactly(fields.split(" "));
    }

    @Test
    void faultThatIsFoldedAwayIsToldOnTheFirstPage() throws Exception {
        Node solver = workflow.add(SOLVER, workflow.add(INITIAL_CONDITION)).set("cfl", "2");

        assertThat(new Dialog(solver).shown("overview", "message")).contains("Look under", "Method", "CFL number");
        assertThat(solver.message()).endsWith("Look under \"Method\" in the dialog.");
        assertThat(new Dialog(solver).type("cfl", "").shown("overview", "message"))
                .isEqualTo("null");
        assertThat(new Dialog(workflow.add(PLOT)).type("width", "1").shown("overview", "message"))
                .contains("Width");
    }

    @ParameterizedTest
    @ValueSource(strings = {"formula", "brio-wu", "blast", "kelvin-helmholtz"})
    void typingANameInAListPicksThatName(String problem) throws Exception {
        Dialog sweep = new Dialog(workflow.add(PARAMETER_SWEEP).set("problem", problem));
        Dialog start = new Dialog(workflow.add(INITIAL_CONDITION).set("problem", problem));

        Map.of("ranges/*/name", sweep, "values/*/name", sweep, "parameters/*/name", start)
                .forEach((list, dialog) -> assertThat(dialog.choices(list).keySet())
                        .isNotEmpty()
                        .allSatisfy(name -> assertThat(dialog.pick(list, name)).isEqualTo(name)));
    }

    @ParameterizedTest
    @EnumSource(names = {"INITIAL_CONDITION", "PARAMETER_SWEEP"})
    void formulasAndTheirNamesCanBeTypedInAnyOrderWithoutAMark(NodeKind kind) throws Exception {
        Dialog dialog = new Dialog(workflow.add(kind).set("ranges", "cfl = 0.2", "nx", "4", "end_time", "0.01"))
                .type("problem", "formula");

        assertThat(dialog.addRow("names", "name", "lump", "value", "0.5").marks())
                .isEmpty();
        assertThat(dialog.shown("looseNames", "message")).contains("No formula uses", "lump");
        assertThat(dialog.type("rho", "1 + lump * r").marks()).isEmpty();
        assertThat(dialog.shown("overview", "message")).contains("Give a value to \\\"r");
        assertThat(dialog.addRow("names", "name", "r", "value", "hypot(x").marks())
                .containsOnlyKeys("names/1/value");
        assertThat(dialog.type("names/1/value", "x").shown("overview", "message"))
                .isEqualTo("null");
        assertThat(dialog.apply().execute().message()).isEmpty();
    }

    @Test
    void sweepVariesANameOfItsFormulas() throws Exception {
        Node sweep = workflow.add(PARAMETER_SWEEP).set("ranges", "", "nx", "4", "end_time", "0.01");
        Dialog dialog = new Dialog(sweep).type("problem", "formula").type("rho", "heavy");

        assertThat(dialog.choices("ranges/*/name")).containsKey("heavy");
        assertThat(dialog.addRow("ranges", "name", "heavy", "values", "").marks())
                .isEmpty();
        assertThat(dialog.shown("overview", "message")).contains("give it values");
        dialog.type("ranges/0/values", "2, 3");
        assertThat(dialog.shown("overview", "message")).isEqualTo("null");
        assertThat(dialog.apply().execute().rows().column("mass")).containsExactly(2.0, 3.0);
    }

    @Test
    void boxTellsTheMeshThatTheNodeMakes() throws Exception {
        Dialog dialog = new Dialog(workflow.add(INITIAL_CONDITION)).type("problem", "riemann");

        assertThat(dialog.type("nx", "64").shown("summary", "message")).contains("64 x 1 cells");
        assertThat(dialog.type("direction", "y").shown("summary", "message")).contains("64 x 400 cells");
        assertThat(dialog.apply().execute().table().size()).isEqualTo(64 * 400);
    }

    @Test
    void geometryIsOneChoiceAndTheDialogThenSpeaksOfRAndZ() throws Exception {
        Dialog dialog = new Dialog(workflow.add(INITIAL_CONDITION).set("problem", "formula", "nx", "4"));
        assertThat(dialog.shown("coordinates", "message")).isEqualTo("null");

        dialog.type("geometry", "cylindrical").type("cellWidthX", "1 + x");
        assertThat(dialog.shown("coordinates", "message")).contains("x stands for r, and y for z");
        assertThat(dialog.shown("yMax", "placeholder")).startsWith("z");
        assertThat(dialog.shown("summary", "message")).contains("r from 0", "z from 0");
        TableValues state = dialog.apply().execute().rows();
        assertThat(state.column("geometry")).containsOnly("cylindrical");
        assertThat(state.column("cell_width_x").stream().distinct()).hasSize(4);
    }

    @Test
    void faultyRowsAreMarkedWithWhatToDo() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION).set("problem", "blast", "nx", "8");
        Dialog dialog = new Dialog(start)
                .addRow("parameters", "name", "p_inside", "value", "5")
                .addRow("parameters", "name", "p_inside", "value", "6");

        assertThat(dialog.marks())
                .hasSize(2)
                .containsEntry("parameters/1/value", "Keep only one value for \"p_inside\".");
        assertThat(dialog.apply().execute().message()).contains("\"p_inside\" is set twice");
        assertThat(dialog.type("parameters/1/name", "").marks())
                .containsExactly(entry("parameters/1/value", "Give this row a name, or remove it."));
        assertThat(dialog.type("parameters/1/name", "b1").type("problem", "sod").marks())
                .containsOnlyKeys("parameters/0/value")
                .allSatisfy((row, mark) -> assertThat(mark).startsWith("Remove this row"));
    }
}
