package org.mhdnodes.problems;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.problems.Posed.primitives;
import static org.mhdnodes.problems.Posed.state;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

class PresetsTest {
    private static final Offset<Double> ROUND_OFF = within(1e-12);

    static List<String> names() {
        return Problems.names();
    }

    @ParameterizedTest
    @CsvSource({
        "brio-wu,     2,                  0.2,   1.3, outflow,  200, 2,   -1,   1,                  0.01",
        "alfven-wave, 1.6666666666666667, 5,     1.3, periodic, 80,  80,  0,    1.1547005383792515, 2",
        "orszag-tang, 1.6666666666666667, 4,     1.3, periodic, 200, 200, 0,    6.283185307179586,  6.283185307179586",
        "rotor,       1.6666666666666667, 0.295, 1.3, periodic, 200, 200, 0,    1,                  1",
        "blast,       1.4,                0.01,  1,   outflow,  200, 200, -0.5, 0.5,                0.5"
    })
    void thePapersSettingsAreTheDefaults(
            String name,
            double gamma,
            double endTime,
            double theta,
            String boundary,
            int nx,
            int ny,
            double xMin,
            double xMax,
            double yMax) {
        Problem problem = Problems.create(name);
        Grid grid = problem.grid(OptionalInt.empty(), OptionalInt.empty());

        assertThat(List.of(problem.gamma(), problem.endTime(), problem.theta())).containsExactly(gamma, endTime, theta);
        assertThat(problem.boundaries().label()).isEqualTo(boundary);
        assertThat(List.of(grid.nx(), grid.ny())).containsExactly(nx, ny);
        assertThat(new double[] {grid.x().min(), grid.x().max(), grid.y().max()})
                .containsExactly(new double[] {xMin, xMax, yMax}, ROUND_OFF);
    }

    @Test
    void brioWuJumpsAtZero() {
        State state = state("brio-wu", 4, 2);

        assertThat(primitives(state, 1, 0)).containsExactly(1, 0, 0, 0, 1, 0.75, 1, 0);
        assertThat(primitives(state, 2, 1)).containsExactly(0.125, 0, 0, 0, 0.1, 0.75, -1, 0);
    }

    @Test
    void alfvenWaveIsThePapersAndReturnsAtWholeTimes() {
        State state = state("alfven-wave", 20, 20, 5);
        double phase = 2 * PI * (3.5 + 7.5) / 20;
        double across = 0.1 * sin(phase);
        double w = 0.1 * cos(phase);
        double c = Math.sqrt(3) / 2;

        assertThat(primitives(state, 3, 7))
                .containsExactly(
                        new double[] {1, across / 2, -across * c, w, 0.1, c + across / 2, 0.5 - across * c, w},
                        ROUND_OFF);
    }

    @Test
    void orszagTangIsThePapersForAnyGamma() {
        double x = 2 * PI * 1.5 / 10;
        double y = 2 * PI * 3.5 / 10;

        assertThat(primitives(state("orszag-tang; gamma=2", 10, 10), 1, 3))
                .containsExactly(new double[] {4, -sin(y), sin(x), 0, 2, -sin(y), sin(2 * x), 0}, ROUND_OFF);
    }

    @Test
    void rotorHasADiscATaperAndAGasAtRest() {
        State state = state("rotor", 100, 1);
        double b1 = 2.5 / Math.sqrt(4 * PI);

        assertThat(primitives(state, 54, 0)).containsExactly(new double[] {10, 0, 0.45, 0, 0.5, b1, 0, 0}, ROUND_OFF);
        assertThat(primitives(state, 60, 0)).containsExactly(new double[] {7, 0, 2.0 / 3, 0, 0.5, b1, 0, 0}, ROUND_OFF);
        assertThat(primitives(state, 62, 0)).containsExactly(new double[] {1, 0, 0, 0, 0.5, b1, 0, 0}, ROUND_OFF);
        assertThat(state("rotor", 1, 100).value(Variable.U, 0, 54)).isCloseTo(-0.45, ROUND_OFF);
    }

    @Test
    void blastIsHotWithinATenthOfTheMiddle() {
        State state = state("blast", 100, 1);

        assertThat(primitives(state, 59, 0)).containsExactly(1, 0, 0, 0, 1000, 50 / Math.sqrt(PI), 0, 0);
        assertThat(state.value(Variable.P, 60, 0)).isEqualTo(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"alfven-wave", "mhd-vortex"})
    void analyticDb1DxIsTheSlopeOfB1(String name) {
        assertThat(Posed.largestSlopeMismatch(state(name, 80, 80)))
                .isLessThan(0.3 * Posed.largestSlopeMismatch(state(name, 40, 40)));
    }

    @Test
    void fieldLoopIsFreeOfDivergenceEvenAtItsRim() {
        State state = state("field-loop; b0=1", 64, 32);

        assertThat(Posed.largestDivergence(state)).isLessThan(1e-12);
        assertThat(Posed.largestSlopeMismatch(state)).isLessThan(1e-12);
        assertThat(state.value(Variable.B2, 37, 16)).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyProblemRunsToItsEndTime(String name) {
        State end = Posed.solved(name, 12, 12);

        assertThat(end.time()).isEqualTo(Problems.create(name).endTime());
        assertThat(Arrays.stream(end.values(Variable.P)).min().orElseThrow()).isPositive();
    }

    @ParameterizedTest
    @MethodSource("names")
    void settingEveryParameterToItsListedValueChangesNothing(String name) {
        StringBuilder label = new StringBuilder(name);
        Problems.create(name).parameters().forEach(each -> label.append(";" + each.name() + "=" + each.value()));

        assertThat(Problems.create(label.toString()).label()).isEqualTo(name);
    }

    @Test
    void vortexConvergesAtSecondOrder() {
        State coarse = Posed.solved("mhd-vortex; end_time=0.7; x0=4", 32, 32);
        State fine = Posed.solved("mhd-vortex; end_time=0.7; x0=4", 64, 64);

        for (Variable variable : List.of(Variable.U, Variable.P, Variable.B1, Variable.B2)) {
            assertThat(Posed.error(coarse, variable) / Posed.error(fine, variable))
                    .as(variable.column())
                    .isGreaterThan(3);
        }
    }

    @Test
    void alfvenWaveIsExactBetweenPeriodsAndForOtherGases() {
        State end = Posed.solved("alfven-wave; angle=0; rho=4; v_parallel=0.2; end_time=0.8", 100, 1);

        assertThat(Posed.error(end, Variable.W)).isLessThan(2e-4);
        assertThat(Posed.error(end, Variable.B2)).isLessThan(4e-4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blast",
                "brio-wu",
                "alfven-wave; x_max=1",
                "alfven-wave; boundary=outflow",
                "mhd-vortex; x_max=2",
                "sod; boundary=reflecting",
                "sod; left_b3=1",
                "ryu-jones-2a; gamma=1.4",
                "ryu-jones-2a; right_p=2"
            })
    void noExactSolutionIsClaimedWhereItWouldBeWrong(String label) {
        assertThatThrownBy(() -> state(label, 4, 4, 0.1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no exact solution");
    }

    @Test
    void problemColumnCarriesOnlyWhatChanged() {
        Problem problem = Problems.create("Blast", Map.of("P-Inside", "1e4", "radius", "0.10"));

        assertThat(problem.label()).isEqualTo("blast; p_inside=1e4");
        assertThat(Problems.find(problem.label()).orElseThrow().theta()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my run 7", "blast; nonsense", "blast; rho=-1", ";"})
    void usersOwnNoteIsNoProblem(String column) {
        assertThat(Problems.find(column)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "blast; gamma=1        | gamma is 1, but must be above 1",
                "blast; gamma=NaN      | gamma is NaN",
                "blast; theta=3        | theta is 3, but must be from 1 to 2",
                "blast; p_inside=0     | p_inside is 0, but must be above 0",
                "blast; radius=0,25    | write decimals with a point",
                "blast; x_max=-1       | x_max is -1, but must be above -0.5",
                "blast; pressure=1     | no parameter \"pressure\". Its parameters are gamma,",
                "blast; b1=x           | \"x\" has no value",
                "sod; direction=z      | direction is \"z\"",
                "sod; jump=2           | jump is 2, but must be from 0 to 1",
                "alfven-wave; angle=30 | in radians",
                "mhd-vortex; b0=5      | the problem mhd-vortex gives p = -",
                "rotor; x_min=1e15; x_max=1e15+1 | evenly spaced",
                "rotor; x_min=-1e308; x_max=1e308 | evenly spaced",
                "blats                 | must be one of brio-wu,"
            })
    void faultyValueIsRefusedByName(String label, String message) {
        assertThatThrownBy(() -> state(label, 16, 16))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"orszag-tang, 64, 64", "field-loop, 64, 32", "brio-wu, 800, 2", "sod, 800, 1", "blast, 1, 200"})
    void nyFollowsNx(String name, int nx, int ny) {
        assertThat(Problems.create(name)
                        .grid(OptionalInt.of(nx), OptionalInt.empty())
                        .ny())
                .isEqualTo(ny);
    }
}
