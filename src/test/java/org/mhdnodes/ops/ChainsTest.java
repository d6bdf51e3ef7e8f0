package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.state.TableEdits.concatenated;
import static org.mhdnodes.state.TableEdits.sorted;
import static org.mhdnodes.state.TableEdits.where;
import static org.mhdnodes.state.TableEdits.with;
import static org.mhdnodes.state.TableEdits.without;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Our operations after a table has been filtered, sorted, labelled or concatenated. */
class ChainsTest {
    private static final MemoryTable START = start("orszag-tang", 24);
    private static final MemoryTable VORTEX = solve(START, 0.5, 0, Monitor.SILENT);

    private final Heard heard = new Heard();

    @ParameterizedTest
    @ValueSource(strings = {"boundary", "gamma"})
    void aDroppedColumnComesFromTheProblemOrDrawsAWarning(String column) {
        MemoryTable first = solve(start("orszag-tang; gamma=1.4", 12), 0.2, 0, Monitor.SILENT);
        double[] expected = solve(first, 0.4, 0, Monitor.SILENT).numbers("p");
        assertThat(solve(without(first, column), 0.4, 0, heard).numbers("p")).isEqualTo(expected);
        assertThat(heard.warnings()).isEmpty();

        assertThat(solve(without(first, column, "problem"), 0.4, 0, heard).numbers("p"))
                .isNotEqualTo(expected);
        assertThat(heard.warnings()).singleElement().asString().contains("no " + column);
    }

    @ParameterizedTest
    @CsvSource({"v, no column for v", "time, time 0"})
    void aDroppedVariableOrTimeDoesNotBecomeZeroInSilence(String column, String words) {
        solve(without(VORTEX, column), 0.6, 0, heard);
        derive(without(VORTEX, column));
        assertThat(heard.warnings())
                .filteredOn(warning -> warning.contains(words))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"rayleigh-taylor, gravity_y", "sod; heating=-p, heating"})
    void aDroppedTermDrawsAWarningUnlessTheSolverSetsIt(String problem, String term) {
        MemoryTable whole = start(problem, 8);
        solveBriefly(whole, SolverSettings.builder());
        solveBriefly(without(whole, term), SolverSettings.builder().set(term, "0"));
        assertThat(heard.warnings()).isEmpty();
        solveBriefly(without(whole, term), SolverSettings.builder());
        assertThat(heard.warnings()).singleElement().asString().contains("no column for " + term);
    }

    @ParameterizedTest
    @CsvSource({"Viscocity, viscosity", "eta, resistivity", "gravity, gravity_y"})
    void aColumnThatLooksLikeATermIsNamedUnlessTheRunHasThatTerm(String column, String term) {
        MemoryTable table = with(with(start("sod", 8), "weight", 2.0), column, 0.01);
        solveBriefly(with(table, term, 0.01), SolverSettings.builder());
        solveBriefly(table, SolverSettings.builder().set(term, "0.01"));
        assertThat(heard.warnings()).isEmpty();
        solveBriefly(table, SolverSettings.builder());
        assertThat(heard.warnings()).singleElement().asString().contains(column, term);
    }

    @ParameterizedTest
    @ValueSource(strings = {"viscosity", "gravity_y", "heating"})
    void aLoopOverATermFromZeroGivesTheSameColumnsInEachPass(String term) {
        SolverSettings off =
                SolverSettings.builder().set(term, "0").endTime(0.1).build();
        SolverSettings on = SolverSettings.builder().set(term, "0.01").build();
        MemoryTable states = new MemoryTable(Solve.stateColumns(START.columns(), on));
        MemoryTable history = new MemoryTable(Solve.historyColumns(START.columns(), on));
        assertThat(Solve.stateColumns(START.columns(), off)).isEqualTo(states.columns());
        assertThat(Solve.historyColumns(START.columns(), off)).isEqualTo(history.columns());
        assertThat(start("orszag-tang; " + term + "=0", 4).columns()).isEqualTo(states.columns());

        Solve.run(START, off, states, history, heard);

        assertThat(states.numbers(term)).containsOnly(0);
        assertThat(states.numbers("p"))
                .containsExactly(solve(START, 0.1, 0, heard).numbers("p"), within(1e-13));
        assertThat(history.texts("powell_energy")).doesNotContain("");
        solveBriefly(without(start("rayleigh-taylor; gravity_y=0", 4), "gravity_y"), SolverSettings.builder());
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void theSolverSaysWhichColumnsSwitchTermsOnAndWarnsOfANameThatIsNotOurs() {
        SolverSettings.Builder cleaning = SolverSettings.builder().set("scheme", "lcd-mp5");
        MemoryTable tube = start("sod", 8);

        solveBriefly(with(with(tube, "resistivity", 0.01), "psi", 0.0), cleaning);
        solveBriefly(with(tube, "Psi", 1.0), SolverSettings.builder());
        solveBriefly(
                with(tube, "Viscosity [Pa s]", 0.01), SolverSettings.builder().set("viscosity", "0.1"));
        assertThat(heard.warnings()).isEmpty();
        assertThat(heard.notes())
                .filteredOn(note -> note.contains("is taken as"))
                .singleElement()
                .asString()
                .contains("\"resistivity\" is taken as the magnetic diffusivity", "\"psi\"");

        solveBriefly(with(tube, "Psi", 1.0), cleaning);
        solveBriefly(with(without(tube, "problem", "db1_dx"), "psi", 1.0), cleaning);
        solveBriefly(with(tube, "Viscosity [Pa s]", 0.01), SolverSettings.builder());
        assertThat(heard.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("\"Psi\"", "not as a flux function"),
                        warning -> assertThat(warning).contains("\"psi\"", "not as a flux function"),
                        warning -> assertThat(warning)
                                .contains("\"Viscosity [Pa s]\"", "kinematic", "rename it to viscosity"));
    }

    @Test
    void aDrivenSideThatIsCutStaysDrivenWithAWarning() {
        solveBriefly(where(start("jet", 12), "x", x -> x > 5), SolverSettings.builder());
        assertThat(heard.warnings()).singleElement().asString().contains("x from 5 to 30", "driven/outflow");
    }

    @Test
    void onlyAnAssumptionThatTheResultNeedsDrawsAWarning() {
        Table bare = without(VORTEX, "gamma", "boundary", "problem");
        Norms.run(bare, VORTEX, Norms.Settings.DEFAULT, RowWriter.DISCARD, heard);
        slice(bare, Slice.Settings.automatic());
        assertThat(heard.warnings()).isEmpty();
        norms(bare);
        slice(bare, Slice.Settings.alongX(0));
        assertThat(heard.warnings()).hasSize(2).allMatch(warning -> warning.contains("no boundary"));
    }

    @Test
    void derivedQuantitiesKeepTheRowsTheirOrderAndTheUsersColumns() {
        MemoryTable film = solve(START, 0.2, 0.1, Monitor.SILENT);
        MemoryTable input = with(with(Samples.shuffled(film, 5), "note", "mine"), "batch", 7);
        MemoryTable derived = derive(input);

        assertThat(derived.columns()).startsWith(input.columns().toArray(Column[]::new));
        input.columns()
                .forEach(column -> assertThat(derived.texts(column.name())).isEqualTo(input.texts(column.name())));
        assertThat(byCell(derived, "vorticity")).isEqualTo(byCell(derive(film), "vorticity"));
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void derivedQuantitiesGiveTheColumnsOfRelease1() {
        Table own = with(Samples.table("p,Density,x", 1, 2, 0, 1, 3, 1), "Iteration", 0);
        MemoryTable derived = derive(own);
        assertThat(derived.columns())
                .hasSize(StateWriter.COLUMNS.size() + 13)
                .startsWith(StateWriter.COLUMNS.toArray(Column[]::new))
                .endsWith(Column.number("div_central"), Column.integer("Iteration"));
        assertThat(derived.numbers("rho")).containsExactly(2, 3);
        assertThat(derived.texts("boundary")).containsOnly("outflow");
    }

    @Test
    void aColumnThatAQuantityReplacesIsNamed() {
        derive(derive(VORTEX));
        assertThat(heard.warnings()).isEmpty();
        derive(with(VORTEX, "speed", "high"));
        assertThat(heard.warnings()).singleElement().asString().contains("\"speed\"", "replace");
    }

    @Test
    void aQuantityIsMissingOnlyWhereItLacksItsCells() {
        MemoryTable dense = where(VORTEX, "rho", rho -> rho > 2.7);
        MemoryTable derived = derive(dense);
        assertThat(heard.warnings()).singleElement().asString().contains((576 - dense.size()) + " of the 576 cells");
        assertThat(byCell(derive(VORTEX), "mach")).containsAllEntriesOf(byCell(derived, "mach"));

        double[] rho = VORTEX.numbers("rho");
        double[] whole = derive(VORTEX).numbers("vorticity");
        double[] expected = IntStream.range(0, 576)
                .filter(cell -> rho[cell] > 2.7)
                .mapToDouble(cell -> IntStream.of(
                                        cell / 24 * 24 + (cell + 1) % 24,
                                        cell / 24 * 24 + (cell + 23) % 24,
                                        (cell + 24) % 576,
                                        (cell + 552) % 576)
                                .allMatch(neighbour -> rho[neighbour] > 2.7)
                        ? whole[cell]
                        : Double.NaN)
                .toArray();
        assertThat(derived.numbers("vorticity")).isEqualTo(expected);
        assertThat(Arrays.stream(expected).filter(Double::isNaN).count()).isBetween(1L, dense.size() - 1L);
    }

    @Test
    void normsAndSlicesTakeTheCellsThatAreLeftButTheSolverNeedsAll() {
        MemoryTable dense = where(VORTEX, "rho", rho -> rho > 2.7);
        double mass = Arrays.stream(dense.numbers("rho")).sum() * Math.pow(2 * Math.PI / 24, 2);
        assertThat(norms(dense).numbers("l1")[0]).isCloseTo(mass, within(1e-11));
        assertThat(slice(dense, Slice.Settings.automatic()).texts("rho"))
                .contains("")
                .anyMatch(text -> !text.isEmpty());
        assertThat(heard.warnings()).hasSize(2).allMatch(warning -> warning.contains("count as missing"));
        assertThatThrownBy(() -> solve(dense, 1, 0, heard)).hasMessageContaining("no row for the cell");
    }

    @Test
    void aCutSideOfAPeriodicMeshDoesNotWrapAround() {
        MemoryTable whole = solve(start("orszag-tang", 100), 0.5, 0, Monitor.SILENT);
        MemoryTable part = where(whole, "x", x -> x < 2);
        assertThat(derive(part).numbers("vorticity"))
                .containsExactly(where(derive(whole), "x", x -> x < 2).numbers("vorticity"), within(0.1));
        assertThat(norms(part).numbers("linf")[9]).isLessThan(0.3);
        assertThat(slice(part, Slice.Settings.alongY(0)).numbers("v"))
                .isEqualTo(where(part, "x", x -> x < 0.05).numbers("v"));
        assertThat(solve(part, 0.501, 0, heard).texts("boundary")).containsOnly("outflow/outflow/periodic/periodic");
        assertThat(heard.warnings())
                .hasSize(4)
                .allMatch(warning -> warning.contains("x from 0 to 2.01062, not 0 to 6.28319"));
    }

    @Test
    void aCutKeepsTheWallsThatAreLeftAndThoseThatTheUserChose() {
        Table half = where(start("blast; boundary=reflecting; b1=0", 8), "x", x -> x > 0);
        assertThat(solve(half, 1e-5, 0, heard).texts("boundary"))
                .containsOnly("outflow/reflecting/reflecting/reflecting");
        assertThat(heard.warnings()).hasSize(1);

        Table mirrored =
                with(where(start("blast; b1=0", 8), "x", x -> x > 0), "boundary", "reflecting/outflow/outflow/outflow");
        assertThat(solve(mirrored, 1e-5, 0, heard).texts("boundary"))
                .containsOnly("reflecting/outflow/outflow/outflow");
        assertThat(heard.warnings()).hasSize(1);
    }

    @Test
    void oneLineOfCellsIsKnownToBeCutOut() {
        derive(where(VORTEX, "y", y -> y < 0.2));
        assertThat(heard.warnings()).singleElement().asString().contains("only one value of y");
    }

    @Test
    void withoutAProblemACutShowsInItsValues() {
        Table cropped =
                with(CsvTable.open(Path.of("src/test/resources/org/mhdnodes/ops/cropped-periodic.csv")), "gamma", 1.4);
        derive(cropped);
        norms(cropped);
        slice(cropped, Slice.Settings.automatic());
        solve(cropped, 0.01, 0, heard);
        derive(without(where(VORTEX, "x", x -> x < 2), "problem"));
        assertThat(heard.warnings())
                .hasSize(5)
                .allMatch(warning -> warning.contains("jumps between the left and right"));

        Table opened = with(with(cropped, "boundary", "outflow/outflow/periodic/periodic"), "geometry", "cartesian");
        assertThat(derive(opened).numbers("vorticity")[0]).isCloseTo(1.66, within(0.15));
        assertThat(heard.warnings()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({
        "orszag-tang, 4",
        "alfven-wave, 1",
        "rotor, 0.295",
        "field-loop, 2",
        "kelvin-helmholtz, 0.5",
        "current-sheet, 2"
    })
    void aWholePeriodicMeshIsNotTakenForACut(String problem, double end) {
        derive(without(solve(start(problem, 24), end, end / 10, Monitor.SILENT), "problem"));
        assertThat(heard.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 12, 16})
    void runsAreToldApartByATextOfTheUsersAndANumberIsOffered(int cells) {
        MemoryTable other = solve(start("orszag-tang; v0=2", cells), 0.5, 0, Monitor.SILENT);
        Table both = concatenated(
                with(without(VORTEX, "problem"), "Method", "a"), with(without(other, "problem"), "Method", "b"));
        Table numbered = concatenated(with(VORTEX, "Run", 1), with(other, "Run", 2));
        assertThatThrownBy(() -> norms(without(numbered, "problem"))).hasMessageContainingAll("\"Run\"", "group_by");
        assertThatThrownBy(() -> solve(both, 1, 0, heard)).hasMessageContainingAll("\"Method\"", "Row Filter");

        List<String> method = List.of("method");
        MemoryTable norms = new MemoryTable(Norms.columns(both.columns(), method));
        Norms.run(both, method, null, Norms.Settings.DEFAULT, norms, heard);
        assertThat(norms.numbers("l2"))
                .startsWith(norms(VORTEX).numbers("l2"))
                .endsWith(norms(other).numbers("l2"));
        assertThat(norms.texts("Method")).startsWith("a").endsWith("b");
        assertThat(norms(both).texts("l2")).isEqualTo(norms.texts("l2"));
        assertThat(norms(sorted(concatenated(both), "x")).texts("Method")).containsOnly("a", "b");

        MemoryTable slices = new MemoryTable(Slice.columns(both.columns(), method));
        Slice.run(both, method, Slice.Settings.automatic(), slices, heard);
        assertThat(slices.texts("Method")).hasSize(24 + cells).startsWith("a").endsWith("b");

        MemoryTable derived = new MemoryTable(Derived.columns(both.columns(), Derived.Settings.DEFAULT));
        Derived.run(both, method, Derived.Settings.DEFAULT, derived, heard);
        assertThat(derived.numbers("vorticity")).endsWith(derive(other).numbers("vorticity"));
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void labelledStatesKeepTheirLabelsWhateverTheirTimes() {
        MemoryTable early = solve(START, 0.2, 0, Monitor.SILENT);
        Table finals = concatenated(with(early, "Method", "a"), with(VORTEX, "Method", "b"));
        Table films = concatenated(
                with(concatenated(START, early), "Method", "a"), with(concatenated(START, VORTEX), "Method", "b"));
        Table filtered = where(
                concatenated(
                        with(VORTEX, "Method", "a"),
                        with(solve(start("orszag-tang; v0=1.1", 24), 0.5, 0, heard), "Method", "b")),
                "rho",
                rho -> rho > 2);

        assertThat(measure(finals).texts("Method")).containsExactly("a", "b");
        assertThat(norms(finals).texts("Method")).startsWith("a").endsWith("b");
        assertThat(slice(finals, Slice.Settings.automatic()).texts("Method"))
                .startsWith("a")
                .endsWith("b");
        assertThat(measure(films).texts("Method")).containsExactly("a", "a", "b", "b");
        assertThat(heard.warnings()).isEmpty();
        assertThat(norms(filtered).texts("Method")).startsWith("a").endsWith("b");
    }

    @Test
    void aTextThatNamesRegionsNeitherSplitsAStateNorLabelsIt() {
        Table regions = concatenated(
                with(where(VORTEX, "x", x -> x < 3), "side", "left"),
                with(where(VORTEX, "x", x -> x >= 3), "side", "right"));

        assertThat(measure(regions).numbers("total")).isEqualTo(measure(VORTEX).numbers("total"));
        assertThat(measure(regions).texts("side")).containsExactly("");
        assertThat(norms(where(regions, "rho", rho -> rho > 2.7)).numbers("l1"))
                .containsExactly(norms(where(VORTEX, "rho", rho -> rho > 2.7)).numbers("l1"), within(1e-12));
    }

    @Test
    void aRunColumnMustExistAndBeNoVariable() {
        assertThatThrownBy(() -> Norms.columns(START.columns(), List.of("Method")))
                .hasMessageContainingAll("group_by", "no such column");
        assertThatThrownBy(() -> Slice.columns(START.columns(), List.of("rho")))
                .hasMessageContaining("one value for each run");
        assertThat(Norms.columns(with(START, "nx", 24).columns(), List.of("nx")))
                .endsWith(Column.integer("nx (#1)"));
    }

    @Test
    void theSnapshotAtWhichARunAndItsContinuationMeetCountsOnce() {
        MemoryTable first = solve(START, 0.25, 0.125, Monitor.SILENT);
        MemoryTable second = solve(first, 0.5, 0.125, Monitor.SILENT);
        MemoryTable unbroken = solve(START, 0.5, 0.125, Monitor.SILENT);
        for (MemoryTable joined : List.of(concatenated(first, second), Samples.stacked(first, second))) {
            assertThat(norms(joined).numbers("l1")).isEqualTo(norms(unbroken).numbers("l1"));
            assertThat(derive(joined).size()).isEqualTo(joined.size());
            assertThat(solve(joined, 0.6, 0, heard).numbers("p"))
                    .isEqualTo(solve(unbroken, 0.6, 0, heard).numbers("p"));
        }
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void aRepeatedSnapshotThatDiffersInAnotherColumnDrawsAWarning() {
        norms(concatenated(with(VORTEX, "weight", 1.0), with(VORTEX, "weight", 2.0)));
        assertThat(heard.warnings()).singleElement().asString().contains("other columns differ");
    }

    @Test
    void aRunWithoutTheColumnsThatAnotherHasIsReadAsIfAlone() {
        Table both =
                concatenated(with(VORTEX, "case", 1), with(without(VORTEX, "gamma", "boundary", "db1_dx"), "case", 2));
        double[] mach = derive(both).numbers("mach");
        assertThat(Arrays.copyOfRange(mach, 576, 1152)).isEqualTo(Arrays.copyOf(mach, 576));
        assertThat(heard.warnings()).isEmpty();

        MemoryTable norms = norms(concatenated(with(VORTEX, "case", 1), with(without(VORTEX, "w"), "case", 2)));
        assertThat(norms.texts("l1").get(13)).isEmpty();
        assertThat(heard.warnings()).singleElement().asString().contains("Row 577", "w has no value");
    }

    private MemoryTable derive(Table state) {
        MemoryTable out = new MemoryTable(Derived.columns(state.columns(), Derived.Settings.DEFAULT));
        Derived.run(state, Derived.Settings.DEFAULT, out, heard);
        return out;
    }

    private MemoryTable measure(Table states) {
        MeasureList total = MeasureList.parse("total = integral(rho)");
        MemoryTable out = new MemoryTable(Measure.columns(states.columns(), total, List.of()));
        Measure.run(states, total, List.of(), out, heard);
        return out;
    }

    private MemoryTable norms(Table state) {
        MemoryTable out = new MemoryTable(Norms.columns(state.columns()));
        Norms.run(state, null, Norms.Settings.DEFAULT, out, heard);
        return out;
    }

    private MemoryTable slice(Table state, Slice.Settings line) {
        MemoryTable out = new MemoryTable(Slice.columns(state.columns()));
        Slice.run(state, line, out, heard);
        return out;
    }

    private static Map<List<Double>, Double> byCell(MemoryTable table, String column) {
        double[][] columns = {table.numbers("time"), table.numbers("x"), table.numbers("y"), table.numbers(column)};
        Map<List<Double>, Double> values = new HashMap<>();
        IntStream.range(0, table.size())
                .forEach(
                        row -> values.put(List.of(columns[0][row], columns[1][row], columns[2][row]), columns[3][row]));
        return values;
    }

    private static MemoryTable start(String problem, int cells) {
        return Samples.wholeTable(InitialCondition.state(
                InitialCondition.Settings.builder(problem).nx(cells).build()));
    }

    private void solveBriefly(Table state, SolverSettings.Builder settings) {
        Solve.run(state, settings.endTime(1e-3).threads(1).build(), RowWriter.DISCARD, RowWriter.DISCARD, heard);
    }

    /** With snapshots, unless their interval is 0. */
    private static MemoryTable solve(Table state, double end, double every, Monitor monitor) {
        SolverSettings.Builder settings = SolverSettings.builder().endTime(end).threads(1);
        MemoryTable out = new MemoryTable(StateWriter.COLUMNS);
        Solve.run(
                state, (every > 0 ? settings.snapshotEvery(every) : settings).build(), out, RowWriter.DISCARD, monitor);
        return out;
    }
}
