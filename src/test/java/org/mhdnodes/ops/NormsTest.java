package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mhdnodes.state.Samples.gas;
import static org.mhdnodes.state.Samples.noise;
import static org.mhdnodes.state.Samples.table;
import static org.mhdnodes.state.Samples.unitSquare;
import static org.mhdnodes.state.Samples.with;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.TableEdits;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

class NormsTest {
    private static final Norms.Settings EXACT = new Norms.Settings(true);

    private final Heard heard = new Heard();

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200, 1e200})
    void normsAreIntegralsOverTheDomainInAnyUnits(double unit) {
        Grid grid = new Grid(Axis.spanning(0, 4, 2), Axis.spanning(0, 2, 2));
        MemoryTable norms = norms(table(with(gas(grid, 0, "outflow"), Variable.U, (x, y) -> (x < 2 ? 3 : -4) * unit)));
        assertThat(norms.texts("variable"))
                .containsExactly("rho", "u", "v", "w", "p", "b1", "b2", "b3", "div", "div_central");
        assertThat(value(norms, "u", "l1")).isCloseTo(28 * unit, withinPercentage(1e-12));
        assertThat(value(norms, "u", "l2")).isCloseTo(10 * unit, withinPercentage(1e-12));
        assertThat(value(norms, "u", "linf")).isEqualTo(4 * unit);
    }

    @Test
    void thePapersDivergenceVanishesOnlyWithTheCorrection() {
        Table table = table(with(gas(unitSquare(10, 10), 0, "outflow"), Variable.B1, (x, y) -> x));
        assertThat(value(norms(table), "div", "linf")).isZero();
        assertThat(value(norms(table), "div_central", "linf")).isCloseTo(1, within(1e-12));
        MemoryTable uncorrected = norms(table, null, new Norms.Settings(false, false, OptionalDouble.empty()));
        assertThat(value(uncorrected, "div", "l1")).isCloseTo(0.8, within(1e-12));
    }

    @Test
    void theErrorOfTheAlfvenWaveIsThePapers() {
        MemoryTable solved = table();
        SolverSettings settings = SolverSettings.builder().threads(1).build();
        Solve.run(table(initial("alfven-wave")), settings, solved, RowWriter.DISCARD, Monitor.SILENT);
        MemoryTable errors = norms(solved, null, EXACT);
        assertThat(value(errors, "u", "l1")).isCloseTo(2.69e-2, withinPercentage(1));
        assertThat(value(errors, "b3", "l1")).isCloseTo(4.50e-2, withinPercentage(1));

        MemoryTable fromStart = norms(solved, table(initial("alfven-wave")), Norms.Settings.DEFAULT);
        assertThat(fromStart.numbers("l1")).containsExactly(errors.numbers("l1"), within(1e-12));
        assertThat(heard.warnings()).singleElement().asString().contains("only time 0");
    }

    @Test
    void anExactSolutionThatDoesNotApplyIsRefused() {
        assertThatThrownBy(() -> norms(table(initial("sod; left_b2=1")), null, EXACT))
                .hasMessageContaining("only without a magnetic field");
        assertThatThrownBy(() -> norms(table(initial("sod; gravity_x=1")), null, EXACT))
                .hasMessageContaining("without further terms");
        assertThatThrownBy(() -> norms(table(initial("rotor")), null, EXACT)).hasMessageContaining("No exact solution");
        assertThatThrownBy(() -> norms(table("x,rho,p", 0, 1, 1), null, EXACT))
                .hasMessageContaining("no column problem");
        State sod = initial("sod");
        State otherGas = new State(sod.grid(), 0.1, 2, sod.boundaries(), sod.problem());
        assertThatThrownBy(() -> Norms.fromExact(otherGas, heard)).hasMessageContaining("gamma 2");
        assertThatThrownBy(() -> norms(table(sod), table(sod), EXACT)).hasMessageContaining("Choose one");
    }

    @Test
    void aTermThatIsNotTheExactSolutionsDrawsAWarning() {
        MemoryTable channel = Samples.wholeTable(initial("hartmann"));
        norms(TableEdits.with(TableEdits.with(channel, "viscosity", 0.10001), "conductivity", 0.0), null, EXACT);
        assertThat(heard.warnings()).isEmpty();
        norms(TableEdits.with(TableEdits.without(channel, "gravity_x"), "viscosity", 0.3), null, EXACT);
        norms(TableEdits.with(channel, "heating", "-p"), null, EXACT);
        assertThat(heard.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("in gravity_x, viscosity, so"),
                        second -> assertThat(second).contains("in heating, so"));
    }

    @Test
    void aStateDiffersFromItselfByNothing() {
        MemoryTable table = table(noise(unitSquare(7, 3), 0), noise(unitSquare(7, 3), 0.5));
        assertThat(from(table, Samples.shuffled(table, 1)).numbers("linf"))
                .hasSize(16)
                .containsOnly(0);
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void aFinerReferenceIsAveragedOverEachCell() {
        Table state = table("x,rho,p", 0.25, 1, 1, 0.75, 1, 1);
        MemoryTable twice = from(state, table("x,density", 0.125, 1, 0.375, 3, 0.625, 1, 0.875, 1));
        assertThat(twice.texts("variable")).containsExactly("rho");
        assertThat(twice.numbers("l1")).containsExactly(0.5);
        MemoryTable thirds = from(state, table("x,rho", 1 / 6.0, 1, 0.5, 4, 5 / 6.0, 1));
        assertThat(value(thirds, "rho", "linf")).isCloseTo(1, within(1e-12));
    }

    @Test
    void aOneDimensionalReferenceServesATubeOfAnyThickness() {
        State tube = with(gas(unitSquare(4, 2), 0, "outflow"), Variable.RHO, (x, y) -> 1 + x);
        State line = with(gas(unitSquare(16, 1), 0, "outflow"), Variable.RHO, (x, y) -> 1.5 + x);
        assertThat(value(from(table(tube), table(line)), "rho", "l1")).isCloseTo(0.5, within(1e-14));
    }

    @Test
    void aCoarserReferenceDrawsAWarning() {
        from(table(noise(unitSquare(8, 8), 0)), table(noise(unitSquare(4, 4), 0)));
        assertThat(heard.warnings()).singleElement().asString().contains("coarser");
    }

    @Test
    void snapshotsAreMatchedByTime() {
        Grid grid = unitSquare(3, 3);
        Table reference = table(noise(grid, 0.1), noise(grid, 0.1 + 0.2));
        assertThat(from(table(noise(grid, 0), noise(grid, 0.3)), reference).numbers("time"))
                .containsOnly(0.3);
        assertThat(heard.warnings()).singleElement().asString().contains("not the state's time 0");
        assertThatThrownBy(() -> from(table(noise(grid, 1)), reference))
                .hasMessageContaining("2 times from 0.1 to 0.3");
    }

    @Test
    void aFaultyReferenceIsNamedAsTheReference() {
        Table state = table("x,rho,p", 0.25, 1, 1, 0.75, 1, 1);
        assertThatThrownBy(() -> from(state, table("x,rho", 0.125, 1, 0.375, 1)))
                .hasMessage("The reference covers x from 0 to 0.5, but must cover the state's 0 to 1.");
        assertThatThrownBy(() -> from(state, table("x,speed", 0, 1)))
                .hasMessageContainingAll("reference", "none of rho");
        assertThatThrownBy(() -> from(state, table("x,rho", 0.25, 1, 0.75, Double.NaN)))
                .hasMessageContaining("no finite value of rho near x = 0.75");
    }

    @Test
    void runsStackedByALoopAreMeasuredOneByOne() {
        Table coarse = table(noise(unitSquare(4, 4), 0), noise(unitSquare(4, 4), 1));
        Table fine = table(noise(unitSquare(6, 6), 0), noise(unitSquare(6, 6), 1));
        MemoryTable norms = norms(Samples.stacked(coarse, fine, coarse));
        assertThat(norms.numbers("l1"))
                .hasSize(60)
                .containsSequence(norms(fine).numbers("l1"))
                .endsWith(norms(coarse).numbers("l1"));
        assertThat(norms.texts("Iteration").subList(20, 40)).containsOnly("1");
        assertThat(norms.texts("nx").subList(20, 40)).containsOnly("6");
    }

    @Test
    void cornerPointsAreALineThatIsAveragedOverEachCell() {
        Table state = table(gas(unitSquare(4, 4), 0, "outflow"));
        MemoryTable errors =
                from(state, CsvTable.open(Path.of("src/test/resources/org/mhdnodes/ops/corner-points.txt")));
        double second = (0.05 * 2 + 0.2 * 1.4) / 0.25 - 1;
        double third = (0.05 * 1.275 + 0.2) / 0.25 - 1;
        assertThat(value(errors, "rho", "l1")).isCloseTo((1 + second + third) / 4, within(1e-14));
        assertThat(value(errors, "rho", "l2"))
                .isCloseTo(Math.sqrt(1 + second * second + third * third) / 2, within(1e-14));
        assertThat(heard.warnings()).isEmpty();
        assertThat(from(state, table("x,rho", 1, 1, 0.55, 1, 0.55, 1.25, 0.3, 1.5, 0.3, 2, 0, 2))
                        .numbers("l1"))
                .isEqualTo(errors.numbers("l1"));
    }

    @Test
    void pointsThatAreNoLineOverTheWholeDomainAreRefusedOrDrawAWarning() {
        Table state = table(gas(unitSquare(4, 1), 0, "outflow"));
        assertThatThrownBy(() -> from(state, table("x,rho", 0, 1, 0.3, 1, 1, 1, 0, 2, 0.3, 2, 1, 2)))
                .hasMessageContaining("reference cannot be used");
        assertThatThrownBy(() -> from(state, table("x,rho", 0, 1, 0, 2, 1, 1, 1, 2)))
                .hasMessageContaining("repeated");
        assertThatThrownBy(() -> from(state, table("x,rho", 0, 1, 0.13, 1, 0.5, 1)))
                .hasMessageContaining("covers x from 0 to 0.5");
        assertThat(from(state, table("x,rho", 0, 3, 0.13, 3, 0.9, 3)).numbers("l1"))
                .containsExactly(new double[] {2}, within(1e-14));
        assertThat(heard.warnings()).singleElement().asString().contains("end values");
    }

    @Test
    void whatEitherTableLeavesOutIsNamed() {
        from(table("x,rho,p,time", 0, 1, 1, 0, 0, 1, 1, 1), table("x,rho,vy,Temperature", 0, 1, 0, 300));
        assertThat(heard.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("leave out the reference's \"Temperature\"."),
                        warning -> assertThat(warning).contains("state has no column for v,"),
                        warning -> assertThat(warning).contains("reference has no column time"));
    }

    @Test
    void anEmptyReferenceIsNamedByItsPort() {
        Table state = table("x,rho,p", 0, 1, 1);
        assertThatThrownBy(() -> from(state, new MemoryTable(List.of())))
                .hasMessageContainingAll("port Reference", "no columns");
        assertThatThrownBy(() -> from(state, table("x,rho"))).hasMessageContainingAll("port Reference", "no rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {"outflow", "inflow", "driven", "line-tied"})
    void aFieldFromAPotentialHasNoCentralDivergenceUpToTheEdges(String boundary) {
        Table state = table(InitialCondition.state(InitialCondition.Settings.builder("formula")
                .setAll("az=x*y; boundary=" + boundary)
                .nx(10)
                .build()));
        assertThat(value(norms(state), "div_central", "linf")).isLessThan(1e-13);
        MemoryTable derived = new MemoryTable(Derived.columns(state.columns(), Derived.Settings.DEFAULT));
        Derived.run(state, Derived.Settings.DEFAULT, derived, heard);
        assertThat(derived.numbers("div_central")).containsOnly(new double[] {0}, within(1e-13));
        StateReader.last(state, StateReader.Options.DEFAULT, heard);
        assertThat(heard.warnings()).isEmpty();
    }

    private static State initial(String problem) {
        return InitialCondition.state(
                InitialCondition.Settings.builder(problem).nx(20).build());
    }

    private MemoryTable norms(Table state) {
        return norms(state, null, Norms.Settings.DEFAULT);
    }

    private MemoryTable from(Table state, Table reference) {
        return norms(state, reference, Norms.Settings.DEFAULT);
    }

    private MemoryTable norms(Table state, @Nullable Table reference, Norms.Settings settings) {
        MemoryTable norms = new MemoryTable(Norms.columns(state.columns()));
        Norms.run(state, reference, settings, norms, heard);
        return norms;
    }

    private static double value(MemoryTable norms, String variable, String norm) {
        return norms.numbers(norm)[norms.texts("variable").indexOf(variable)];
    }
}
