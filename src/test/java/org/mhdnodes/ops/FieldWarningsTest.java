package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.state.Samples.gas;
import static org.mhdnodes.state.Samples.unitSquare;
import static org.mhdnodes.state.Samples.with;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.FieldCheck;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.RowWriter;

class FieldWarningsTest {
    private static final String DIVERGENCE = "not free of divergence";
    private static final String STALE = "db1_dx disagrees";

    static List<String> presets() {
        return Problems.names();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e6, 1e-12})
    void onlyAFieldWithSourcesDrawsTheDivergenceWarning(double scale) {
        for (String boundary : List.of("outflow", "periodic")) {
            for (int cells : new int[] {2, 4, 20}) {
                assertThat(warnings(field(cells, cells, boundary, (x, y) -> scale * x, (x, y) -> 0)))
                        .singleElement()
                        .asString()
                        .contains(DIVERGENCE);
                assertThat(warnings(field(cells, cells, boundary, (x, y) -> scale * x, (x, y) -> -scale * y)))
                        .isEmpty();
            }
        }
    }

    @Test
    void aJumpInTheNormalFieldOfAShockTubeIsADivergence() {
        for (int ny = 1; ny <= 2; ny++) {
            State tube = field(200, ny, "outflow", (x, y) -> x < 0.5 ? 0.75 : 0.6, (x, y) -> x < 0.5 ? 1 : -1);
            assertThat(warnings(tube)).singleElement().asString().contains(DIVERGENCE);
        }
    }

    @Test
    void aTubeAcrossTheMeshAtAnAngleIsNot() {
        DoubleBinaryOperator side = (x, y) -> Math.signum(2 * x + y - 1.501);
        State tube = field(
                32, 32, "outflow", (x, y) -> 1.5 - side.applyAsDouble(x, y), (x, y) -> 2 * side.applyAsDouble(x, y));
        assertThat(warnings(tube)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("presets")
    void noPresetDrawsAWarningOfItsFieldFromEightCellsUp(String preset) {
        for (int cells : new int[] {8, 11, 16, 25, 64}) {
            assertThat(warnings(initial(preset, cells)))
                    .as("%d cells", cells)
                    .allMatch(text -> cells < 25 && text.startsWith("Neighbouring cells differ"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"brio-wu", "orszag-tang", "rotor", "blast", "current-sheet"})
    void theSolversOwnOutputDrawsNoWarningDespiteItsShocks(String preset) {
        double end = Problems.create(preset).endTime();
        List<State> snapshots = solve(initial(preset, 24), end, end / 20);
        assertThat(snapshots)
                .hasSize(21)
                .allSatisfy(state -> assertThat(warnings(state)).isEmpty());
    }

    @Test
    void editsOfTheFieldAreNoticedBeforeAndAfterARun() {
        State start = initial("alfven-wave", 16);
        State evolved = solve(initial("orszag-tang", 40), 0.5, 1).get(1);
        for (State state : List.of(start, evolved)) {
            double[] b1 = state.values(Variable.B1);
            double[] b2 = state.values(Variable.B2);
            Arrays.setAll(b1, cell -> 2 * b1[cell]);
            assertThat(warnings(state)).first().asString().contains(DIVERGENCE);
            Arrays.setAll(b2, cell -> 2 * b2[cell]);
            assertThat(warnings(state)).singleElement().asString().contains(STALE);
            Heard heard = new Heard();
            StateReader.last(Samples.table(state), new StateReader.Options(null, null, true), heard);
            assertThat(heard.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"lcd-pccu, true", "lcd-mp5, false"})
    void onlyASchemeThatUsesDb1DxWarnsOfAStaleOne(String scheme, boolean warns) {
        State stale = with(initial("alfven-wave", 16), Variable.DB1_DX, (x, y) -> 5);
        SolverSettings settings =
                SolverSettings.builder().set("scheme", scheme).endTime(0.01).build();
        Heard heard = new Heard();
        Solve.run(Samples.table(stale), settings, RowWriter.DISCARD, RowWriter.DISCARD, heard);
        assertThat(heard.warnings().stream().anyMatch(warning -> warning.contains(STALE)))
                .isEqualTo(warns);
    }

    @Test
    void aFieldThroughAReflectingWallIsPointedOut() {
        Heard heard = new Heard();
        State through = field(8, 8, "reflecting", (x, y) -> 1, (x, y) -> 0);
        StateReader.last(Samples.table(through), StateReader.Options.DEFAULT, heard);
        assertThat(heard.warnings()).singleElement().asString().contains("(left, right)", "line-tied");
        assertThat(warnings(field(8, 8, "line-tied", (x, y) -> 1, (x, y) -> 0))).isEmpty();
    }

    @Test
    void aFieldThatTurnsAlongTheWallsIsNot() {
        State cell = field(
                6,
                6,
                "reflecting",
                (x, y) -> Math.sin(Math.PI * x) * Math.cos(Math.PI * y),
                (x, y) -> -Math.cos(Math.PI * x) * Math.sin(Math.PI * y));
        assertThat(warnings(cell)).isEmpty();
    }

    private static State field(int nx, int ny, String boundary, DoubleBinaryOperator b1, DoubleBinaryOperator b2) {
        State state = with(with(gas(unitSquare(nx, ny), 0, boundary), Variable.B1, b1), Variable.B2, b2);
        state.deriveDb1Dx();
        return state;
    }

    private static State initial(String preset, int cells) {
        return InitialCondition.state(
                InitialCondition.Settings.builder(preset).nx(cells).build());
    }

    private static List<State> solve(State start, double end, double every) {
        List<State> snapshots = new ArrayList<>();
        SolverSettings settings = SolverSettings.builder()
                .endTime(end)
                .snapshotEvery(every)
                .threads(1)
                .build();
        Solve.run(
                () -> start, settings, state -> snapshots.add(State.copyOf(state)), RowWriter.DISCARD, Monitor.SILENT);
        return snapshots;
    }

    private static List<String> warnings(Snapshot state) {
        Heard heard = new Heard();
        FieldCheck.warn(state, heard);
        return heard.warnings();
    }

    @Test
    void roundOffBesideAFieldOutOfThePlaneCrossesNoWall() {
        State pinch = initial("z-pinch", 16);
        Arrays.fill(pinch.values(Variable.B1), 1e-17);
        assertThat(warnings(pinch)).isEmpty();
        Arrays.fill(pinch.values(Variable.B1), 1e-3);
        assertThat(warnings(pinch)).last().asString().contains("crosses the reflecting boundary");
    }

    @Test
    void unequalEndsOfAStretchedAxisDrawAWarningOnlyWhereTheyMeet() {
        assertThat(warnings(Solved.pose("formula; cell_width_y=2-y", 4, 32)))
                .singleElement()
                .asString()
                .contains("along y", "periodic sides");
        assertThat(warnings(Solved.pose("formula; cell_width_y=2-y; boundary=outflow", 4, 32)))
                .isEmpty();
        assertThat(warnings(Solved.pose("formula; cell_width_y=2+cos(2*pi*y)", 4, 64)))
                .isEmpty();
    }
}
