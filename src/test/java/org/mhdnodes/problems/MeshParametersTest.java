package org.mhdnodes.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Divergence;
import org.mhdnodes.state.FieldCheck;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.MemoryTable;

class MeshParametersTest {
    private final Heard heard = new Heard();

    @Test
    void widthOfXGivesALogarithmicMesh() {
        Axis x = state("formula; x_min=1e-3; x_max=1e3; cell_width_x=x; boundary=outflow", 120, 1)
                .grid()
                .x();
        for (int face = 0; face <= 120; face++) {
            assertThat(x.face(face)).isCloseTo(Math.pow(10, face / 20.0 - 3), withinPercentage(1e-9));
        }
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void cellsCrowdTowardsASheetAndStaySymmetric() {
        State state = state("formula; y_min=-1; a=0.06; cell_width_y=hypot(a, y)", 4, 64);
        Axis y = state.grid().y();
        for (int j = 0; j < 64; j++) {
            assertThat(y.face(j))
                    .isCloseTo(
                            0.06 * Math.sinh((j / 32.0 - 1) * Math.log((1 + Math.hypot(0.06, 1)) / 0.06)),
                            within(1e-10));
            assertThat(y.centre(j)).isEqualTo(-y.centre(63 - j));
        }
        assertThat(state(state.problem(), 4, 64).grid()).isEqualTo(state.grid());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blast; geometry=spherical; cell_width_x=1+x",
                "sod; cell_width_x=1+0*x",
                "formula; geometry=polar"
            })
    void tableHasTheColumnsThatWereAnnouncedAndGivesTheMeshBack(String problem) {
        InitialCondition.Settings settings =
                InitialCondition.Settings.builder(problem).nx(12).ny(6).build();
        MemoryTable table = new MemoryTable(InitialCondition.check(settings));
        InitialCondition.run(settings, table, heard);
        assertThat(Samples.read(table).grid()).isEqualTo(settings.grid());
    }

    @Test
    void presetIsExactOnAStretchedMeshButNotInAnotherGeometry() {
        assertThat(Problems.create("sod; cell_width_x=2+x").hasExactSolution()).isTrue();
        assertThat(Problems.create("sod; geometry=spherical").hasExactSolution())
                .isFalse();
        assertThat(Problems.create("formula; geometry=spherical; rho=1+t").hasExactSolution())
                .isTrue();
    }

    /** Each potential is that of a field of strength 1 along the axis or, in polar, along phi = 0. */
    @ParameterizedTest
    @CsvSource({"cylindrical, x/2", "polar, x*sin(y)", "spherical, x*sin(y)/2"})
    void potentialGivesItsTrueCurlUpToTheAxis(String geometry, String az) {
        for (String width : new String[] {"1", "1+x"}) {
            State state = state("formula; geometry=" + geometry + "; az=" + az + "; cell_width_x=" + width, 32, 64);
            Grid grid = state.grid();
            for (int cell = 0; cell < grid.cells(); cell++) {
                int i = cell % 32;
                int j = cell / 32;
                double angle = grid.geometry().hasAngle() ? grid.y().centre(j) : -Math.PI / 2;
                assertThat(state.value(Variable.B1, i, j)).isCloseTo(Math.cos(angle), within(0.02));
                assertThat(state.value(Variable.B2, i, j)).isCloseTo(-Math.sin(angle), within(0.02));
                if (i > 0 && i < 31 && j > 0 && j < 63) {
                    assertThat(Divergence.central(state, i, j)).isCloseTo(0, within(1e-11));
                }
            }
            FieldCheck.warn(state, heard);
            assertThat(heard.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"b1=1/x^2, false", "b1=2*cos(y)/x^3; b2=sin(y)/x^3, false", "b1=1, true", "b1=1/x, true"})
    void divergenceIsJudgedOnTheTrueMesh(String field, boolean warned) {
        FieldCheck.warn(
                state(
                        "formula; geometry=spherical; x_min=1; x_max=4; cell_width_x=x; boundary=outflow; " + field,
                        24,
                        24),
                heard);
        assertThat(heard.warnings()).hasSize(warned ? 1 : 0);
    }

    @Test
    void steepStretchIsWarnedOf() {
        state("formula; x_min=0.01; cell_width_x=x; boundary=outflow", 16, 1);
        assertThat(heard.warnings()).singleElement().asString().contains("34% along x");
    }

    @Test
    void parameterOfTheUsersThatHasOneOfTheseNamesStaysTheirs() {
        State state = state("formula; geometry=2; cell_width_x=x; rho=geometry+cell_width_x", 2, 2);
        assertThat(state.grid().isPlain()).isTrue();
        assertThat(state.value(Variable.RHO, 0, 0)).isEqualTo(2.25);
        assertThat(heard.warnings()).hasSize(2).allMatch(warning -> warning.contains("does not act as our setting"));
        assertThat(Problems.create(state.problem()).geometry()).isEqualTo(Geometry.CARTESIAN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "geometry=cylindrical; x_min=-1 | x_min | the radius",
                "geometry=spherical; y_max=180 | y_max | radians",
                "geometry=polar; y_max=360 | y_max | radians",
                "geometry=polar; boundary=periodic | boundary | reflecting/outflow/periodic/periodic",
                "geometry=round | geometry | cylindrical",
                "cell_width_x=x | cell_width_x | is 0 at x = 0",
                "cell_width_x=-1 | cell_width_x | above 0",
                "cell_width_y=abs(y-0.3)-0.01 | cell_width_y | above 0",
                "cell_width_x=1+y | cell_width_x | y",
                "cell_width_x=1e-30+x^2 | cell_width_x | no run could end"
            })
    void meshThatCannotBeIsRefusedAtItsSetting(String values, String key, String cause) {
        assertThatThrownBy(() -> state("formula; " + values, 16, 16))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.key()).contains(key));
    }

    private State state(String problem, int nx, int ny) {
        return InitialCondition.state(
                InitialCondition.Settings.builder(problem).nx(nx).ny(ny).build(), heard);
    }
}
