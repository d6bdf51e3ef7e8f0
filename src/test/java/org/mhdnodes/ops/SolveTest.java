package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.ops.Solved.pose;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.scheme.Totals;
import org.mhdnodes.state.Divergence;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;

class SolveTest {
    @ParameterizedTest
    @CsvSource({
        "0.25, 0.1, 0 0.1 0.2 0.25",
        "0.25, 1, 0 0.25",
        "0.3, 0.1, 0 0.1 0.2 0.3",
        "0.45, 0.1, 0 0.1 0.2 0.3 0.4 0.45"
    })
    void snapshotsFallOnExactTimesAndTheLastComesOnce(double end, double every, String times) {
        Solved run = Solved.from(
                pose("orszag-tang", 8, 8), settings -> settings.endTime(end).snapshotEvery(every));

        double[] expected =
                Stream.of(times.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertThat(run.snapshots().stream().mapToDouble(State::time).toArray()).containsExactly(expected);
        assertThat(run.history().numbers("time")).contains(expected).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"0.7, 16, 1", "0.55, 16, 0", "0.7, 1, 0"})
    void stepThatIsTooLongForTwoDimensionsDrawsAWarning(double cfl, int ny, int warnings) {
        Heard heard = new Heard();

        Solved.from(pose("formula", 16, ny), SolverSettings.builder().cfl(cfl).build(), heard);

        assertThat(heard.warnings()).hasSize(warnings).allMatch(warning -> warning.contains("cfl is 0.7"));
    }

    @Test
    void intervalThatDividesTheRunButForRoundingGivesNoSliver() {
        Solved run = Solved.from(
                pose("orszag-tang", 8, 8), settings -> settings.endTime(1).snapshotEvery(0.333333333333));

        assertThat(run.snapshots()).hasSize(4);
    }

    @Test
    void withoutAnIntervalOnlyTheEndIsWrittenAtTheProblemsOwnTime() {
        assertThat(Solved.from(pose("brio-wu", 20, 1), settings -> settings).snapshots())
                .extracting(State::time)
                .containsExactly(0.2);
    }

    @Test
    void solvingOnFromATableMatchesOneRunWithASnapshot() {
        MemoryTable halfway = solve(table(pose("rotor", 30, 24)), settings -> settings.endTime(0.1));
        MemoryTable resumed = solve(halfway, settings -> settings.endTime(0.2));

        MemoryTable unbroken = table(Solved.from(
                        pose("rotor", 30, 24), settings -> settings.endTime(0.2).snapshotEvery(0.1))
                .last());
        StateWriter.COLUMNS.forEach(
                column -> assertThat(resumed.texts(column.name())).isEqualTo(unbroken.texts(column.name())));
    }

    @Test
    void historyIntegratesOverTheArea() {
        State start = pose("formula; rho=2; u=3; p=4; b1=1; gamma=2; x_min=0; x_max=1; y_min=0; y_max=1", 10, 5);
        Totals totals =
                Solved.from(start, settings -> settings.endTime(0)).summary().totals();

        assertThat(new double[] {
                    totals.mass(), totals.momentumX(), totals.kineticEnergy(), totals.magneticEnergy(), totals.energy()
                })
                .containsExactly(new double[] {2, 6, 9, 0.5, 13.5}, within(1e-13));
    }

    @Test
    void historyAndNormsAgreeOnBothDivergences() {
        Solved run = Solved.from(
                pose("rotor", 130, 40), settings -> settings.endTime(0.05).correction(false));
        State end = run.last();

        Norms.Norm local = Norms.Norm.of("", end.grid(), (i, j) -> Divergence.local(end, i, j, 1.3, false));
        Norms.Norm central = Norms.Norm.of("", end.grid(), (i, j) -> Divergence.central(end, i, j));
        Totals totals = run.summary().totals();
        assertThat(local.l1()).isGreaterThan(1e-3);
        assertThat(new double[] {totals.divL1(), totals.divLinf(), totals.divCentralL1(), totals.divCentralLinf()})
                .containsExactly(new double[] {local.l1(), local.linf(), central.l1(), central.linf()}, within(1e-10));
    }

    @Test
    void runsShareNothing() {
        State start = pose("orszag-tang", 48, 48);
        List<CompletableFuture<Solved>> runs = Stream.of(1.4, 5.0 / 3, 1.4)
                .map(gamma -> CompletableFuture.supplyAsync(() ->
                        Solved.from(start, settings -> settings.endTime(0.5).gamma(gamma))))
                .toList();

        assertThat(runs.get(2).join().bits()).isDeepEqualTo(runs.get(0).join().bits());
        assertThat(Solved.largestDifference(
                        runs.get(1).join().last(), runs.get(0).join().last()))
                .isGreaterThan(0.01);
    }

    @Test
    void cancelStopsWithinAStageLeavesNoThreadAndAllowsAnotherRun() {
        AtomicInteger asked = new AtomicInteger();
        Monitor cancelling = new Monitor() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 10;
            }
        };
        State start = pose("orszag-tang", 1000, 1000);

        assertThatThrownBy(() ->
                        Solved.from(start, SolverSettings.builder().threads(3).build(), cancelling))
                .isInstanceOf(CancellationException.class);

        assertThat(asked.get()).as("one stage has 180 tiles").isLessThan(200);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("mhd-solver"));
        assertThat(Solved.from(start, settings -> settings.endTime(1e-4))
                        .summary()
                        .steps())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({
        "gamma, 1, above 1",
        "gamma, 0, above 1",
        "gamma, NaN, above 1",
        "cfl, 5, at most 1",
        "cfl, 0, above 0",
        "theta, 3, from 1 to 2",
        "end_time, -1, at least 0",
        "snapshot_every, 0, above 0",
        "snapshot_every, 1e-9, 100000 snapshots"
    })
    void settingOutOfRangeIsRefusedWithItsNameAndRange(String setting, double value, String range) {
        assertThatThrownBy(() -> Solved.from(pose("sod", 10, 1), settings -> switch (setting) {
                    case "gamma" -> settings.gamma(value);
                    case "cfl" -> settings.cfl(value);
                    case "theta" -> settings.theta(value);
                    case "end_time" -> settings.endTime(value);
                    default -> settings.snapshotEvery(value);
                }))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("setting " + setting, range);
    }

    @Test
    void endTimeMustBeKnownAndNotPast() {
        State later = Solved.from(pose("sod", 10, 1), settings -> settings.endTime(0.1))
                .last();
        State own = new State(later.grid(), 0, 1.4, later.boundaries(), "");

        assertThatThrownBy(() -> Solved.from(later, settings -> settings.endTime(0.05)))
                .hasMessageContaining("already at time 0.1");
        assertThatThrownBy(() -> Solved.from(own, settings -> settings)).hasMessageContaining("end_time is needed");
    }

    private static MemoryTable table(State state) {
        MemoryTable table = new MemoryTable(StateWriter.COLUMNS);
        StateWriter.write(state, table, Monitor.SILENT);
        return table;
    }

    private static MemoryTable solve(MemoryTable input, UnaryOperator<SolverSettings.Builder> settings) {
        MemoryTable states = new MemoryTable(StateWriter.COLUMNS);
        Solve.run(input, settings.apply(SolverSettings.builder()).build(), states, RowWriter.DISCARD, Monitor.SILENT);
        return states;
    }
}
