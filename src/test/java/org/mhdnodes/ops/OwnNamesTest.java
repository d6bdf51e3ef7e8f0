package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.state.TableEdits.concatenated;
import static org.mhdnodes.state.TableEdits.with;
import static org.mhdnodes.state.TableEdits.without;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Measures that read a column of the user's, or a number of the problem. */
class OwnNamesTest {
    private static final String WAVE = "formula; amp = 0.1; half = amp / 2; shape = sin(2*pi*x); v = 2 * half * shape";

    private final Heard heard = new Heard();

    @Test
    void aNumericColumnOfTheUsersIsMeasuredInAStateAndInARun() {
        Table table = with(start("orszag-tang"), "My Weight [kg]", 3.0);
        String measures = "heavy = integral(my_weight * rho)";

        MemoryTable history = history(table, SolverSettings.builder().set("measures", measures));

        assertThat(history.numbers("heavy"))
                .hasSize(2)
                .containsExactly(
                        Arrays.stream(history.numbers("mass"))
                                .map(mass -> 3 * mass)
                                .toArray(),
                        within(1e-11));
        assertThat(measure(table, measures).numbers("heavy")).containsExactly(history.numbers("heavy")[0]);
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void theNumbersOfAProblemOutliveTheSolverAndYieldToAColumn() {
        MemoryTable solved = new MemoryTable(StateWriter.COLUMNS);
        Solve.run(start(WAVE), SolverSettings.builder().endTime(1e-9).build(), solved, RowWriter.DISCARD, heard);

        MemoryTable row = measure(solved, "gain = mode(v / AMP, 1); h = max(half); edge = at(x, x_max / 2, amp)");

        assertThat(row.numbers("gain")[0]).isCloseTo(1, within(1e-6));
        assertThat(row.numbers("h")).containsExactly(0.05);
        assertThat(row.numbers("edge")[0]).isCloseTo(0.5, within(1e-12));
        assertThat(measure(with(solved, "amp", 7), "a = max(amp)").numbers("a")).containsExactly(7);
        assertThat(measure(start("orszag-tang; v0 = 2"), "a = max(v0)").numbers("a"))
                .containsExactly(2);
    }

    @Test
    void aNameWithoutAValueIsRefusedWithThoseThatHaveOne() {
        assertThatThrownBy(() -> measure(start(WAVE), "a = max(shape)"))
                .hasMessageContainingAll("\"shape\" has no value", "amp");
        assertThatThrownBy(() -> measure(with(start(WAVE), "note", "text"), "a = max(note)"))
                .hasMessageContaining("\"note\" has no value");
        assertThatThrownBy(() -> measure(start(WAVE), "a = at(p, nowhere, 0)"))
                .hasMessageContaining("\"nowhere\" has no value");
        assertThatThrownBy(() -> Solve.check(
                        without(start(WAVE), "problem").columns(),
                        SolverSettings.builder().set("measures", "a = max(amp)").build()))
                .hasMessageContaining("\"amp\" has no value");
    }

    @Test
    void aColumnTIsNotTakenForTheTimeInSilence() {
        measure(with(start("sod"), "T", 300.0), "hot = max(T)");

        assertThat(heard.warnings()).singleElement().asString().contains("T is the time");
    }

    @Test
    void aTermThatOneOfTheStackedRunsLacksIsZeroThere() {
        Table both = concatenated(
                with(start("orszag-tang"), "case", 1), with(start("orszag-tang; viscosity = 0.01"), "case", 2));

        double[] loss =
                measure(both, "loss = integral(viscosity * vorticity^2)").numbers("loss");

        assertThat(loss[0]).isZero();
        assertThat(loss[1]).isPositive();
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void aCheckpointDoesNotServeARunWhoseMeasureReadsOtherValues(@TempDir Path folder) {
        SolverSettings.Builder settings = SolverSettings.builder()
                .set("measures", "a = max(weight)")
                .checkpoint(folder.resolve("run.checkpoint"))
                .checkpointSeconds(0);
        history(with(start("sod"), "weight", 1.0), settings);

        assertThat(history(with(start("sod"), "weight", 2.0), settings).numbers("a"))
                .containsOnly(2);
    }

    private static MemoryTable start(String problem) {
        return Samples.wholeTable(Solved.pose(problem, 8, 8));
    }

    private MemoryTable history(Table state, SolverSettings.Builder builder) {
        SolverSettings settings = builder.endTime(0.01).build();
        MemoryTable history = new MemoryTable(Solve.historyColumns(state.columns(), settings));
        Solve.run(state, settings, RowWriter.DISCARD, history, heard);
        return history;
    }

    private MemoryTable measure(Table states, String text) {
        MeasureList measures = MeasureList.parse(text);
        MemoryTable out = new MemoryTable(Measure.columns(states.columns(), measures, List.of()));
        Measure.run(states, measures, List.of(), out, heard);
        return out;
    }
}
