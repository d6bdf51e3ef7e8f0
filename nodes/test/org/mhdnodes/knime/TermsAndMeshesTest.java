package org.mhdnodes.knime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.knime.NodeKind.COLUMN_FILTER;
import static org.mhdnodes.knime.NodeKind.CSV_READER;
import static org.mhdnodes.knime.NodeKind.CSV_WRITER;
import static org.mhdnodes.knime.NodeKind.INITIAL_CONDITION;
import static org.mhdnodes.knime.NodeKind.PARAMETER_SWEEP;
import static org.mhdnodes.knime.NodeKind.SOLVER;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataTableSpec;

/** Terms, walls, equilibria and round meshes, set in the nodes and carried through KNIME's own. */
class TermsAndMeshesTest extends InKnime {
    @ParameterizedTest
    @CsvSource({
        "body_force_x, -2 * rho * u",
        "body_force_y, sin(t) * rho",
        "body_force_z, 0.5",
        "resistivity, 1e-3 * (1 + abs(current_z))",
        "parallel_conductivity, 0.01 * (p / rho)^2.5",
        "isothermal_sound_speed, 2"
    })
    void termActsAlikeFromEachDialogAndItsColumnsAreKnownBeforeTheRun(String term, String formula) throws Exception {
        Object[] vortex = {"problem", "orszag-tang", "nx", "12", "end_time", "0.2"};
        Node plain = workflow.add(INITIAL_CONDITION).set(vortex);
        Node posed =
                workflow.add(SOLVER, workflow.add(INITIAL_CONDITION).set(vortex).set(term, formula));
        Node added = workflow.add(SOLVER, plain).set(term, formula);
        Node sweep = workflow.add(PARAMETER_SWEEP)
                .set(vortex)
                .set(term, formula, "ranges", "scheme = lcd-pccu", "states", true);
        List<DataTableSpec> announced = specs(posed, added);
        Node ideal = workflow.add(SOLVER, plain);
        workflow.execute();

        assertThat(specs(posed, added))
                .usingElementComparator((one, other) -> one.equalStructure(other) ? 0 : 1)
                .isEqualTo(announced);
        for (String column : List.of("u", "w", "p")) {
            assertThat(posed.rows().column(column))
                    .isEqualTo(added.rows().column(column))
                    .isEqualTo(sweep.rows(3).column(column));
        }
        String changed = term.equals("body_force_z") ? "w" : "u";
        assertThat(posed.rows().column(changed)).isNotEqualTo(ideal.rows().column(changed));
    }

    @Test
    void atmosphereStirsWithAWarningAndRestsOnceItIsHeld() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION)
                .set("problem", "formula", "nx", "200", "ny", "1", "x_max", "20", "end_time", "20")
                .set("rho", "exp(-x)", "p", "rho", "gravity_x", "-1", "boundary", "reflecting");
        Node solver = workflow.add(SOLVER, start).execute();
        assertThat(solver.message()).containsIgnoringCase("equilibrium");
        assertThat(solver.rows().greatest("u")).isGreaterThan(0.01);

        Dialog dialog = new Dialog(start);
        assertThat(dialog.type("holdEquilibrium", "strat").marks()).containsOnlyKeys("holdEquilibrium");
        dialog.type("holdEquilibrium", "start").apply();
        assertThat(solver.execute().message()).isEmpty();
        assertThat(solver.rows().greatest("u")).isLessThan(1e-9);
    }

    @Test
    void drivenWallDragsAViscousGasIntoAStraightProfile() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION)
                .set(
                        "problem",
                        "formula",
                        "nx",
                        "1",
                        "ny",
                        "16",
                        "u",
                        "0.01 * (y >= 1)",
                        "viscosity",
                        "1",
                        "end_time",
                        "2")
                .set("boundary", "periodic/periodic/line-tied/driven-wall");
        TableValues state = workflow.add(SOLVER, start).execute().rows();

        for (int cell = 0; cell < 16; cell++) {
            assertThat((Double) state.column("u").get(cell))
                    .isCloseTo(0.01 * (Double) state.column("y").get(cell), within(1e-5));
        }
    }

    @Test
    void roundStretchedStateComesBackFromCsvToTheSameBits() throws Exception {
        Node first = star();
        Path file = folder.resolve("star.csv");
        workflow.add(CSV_WRITER, first)
                .set("settings/file_chooser_settings/path/path", file)
                .execute();

        Node second = onwards(KnimeNodes.read(workflow.add(CSV_READER), file, false));
        second.rows().assertHolds(onwards(first).rows());
        assertThat(second.message()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"geometry, geometry", "cell_width_x, width", "geometry cell_width_x, geometry"})
    void stateThatLosesItsMeshIsReadRightlyAndWarnedOf(String lost, String warning) throws Exception {
        Node first = star();
        List<Object> expected = onwards(first).rows().column("rho");
        Node second = onwards(KnimeNodes.drop(workflow.add(COLUMN_FILTER, first), lost.split(" ")));

        assertThat(second.message()).contains(warning);
        assertThat(second.rows().column("problem"))
                .allMatch(problem -> problem.toString().contains("spherical"));
        for (int cell = 0; cell < expected.size(); cell++) {
            assertThat((Double) second.rows().column("rho").get(cell))
                    .isCloseTo((Double) expected.get(cell), within(1e-10));
        }
    }

    @Test
    void sphereThatAlsoLosesItsProblemIsWarnedOf() throws Exception {
        assertThat(onwards(KnimeNodes.drop(workflow.add(COLUMN_FILTER, star()), "geometry", "problem"))
                        .message())
                .contains("geometry");
    }

    private Node star() throws Exception {
        Node start = workflow.add(INITIAL_CONDITION)
                .set("problem", "formula", "geometry", "spherical", "cell_width_x", "x", "x_min", "1", "x_max", "2")
                .set("nx", "12", "ny", "6", "p", "1 + cos(y)^2 / x", "end_time", "0.1");
        return workflow.add(SOLVER, start);
    }

    private Node onwards(Node state) throws Exception {
        return workflow.add(SOLVER, state).set("end_time", "0.2").execute();
    }

    private static List<DataTableSpec> specs(Node one, Node other) {
        return List.of(one.spec(0), one.spec(1), other.spec(0), other.spec(1)).stream()
                .map(DataTableSpec.class::cast)
                .toList();
    }
}
