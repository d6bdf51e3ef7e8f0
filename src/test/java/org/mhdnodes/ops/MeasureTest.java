package org.mhdnodes.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

class MeasureTest {
    private static final String MEASURES =
            "j = max(abs(current_z)); w = mode(v, 1); m = rms(mach * sin(x - t)); q = at(p, 1, 2)";
    private static final State START = Solved.pose("orszag-tang", 12, 10);

    private final Heard heard = new Heard();

    @TempDir
    Path folder;

    @Test
    void theHistoryHasTheBitsThatTheTableOfSnapshotsGives() {
        SolverSettings settings =
                settings().historyEvery(1000).snapshotEvery(0.25).build();
        MemoryTable states = new MemoryTable(StateWriter.COLUMNS);
        MemoryTable history = new MemoryTable(Solve.historyColumns(StateWriter.COLUMNS, settings));
        Solve.run(Samples.table(START), settings, states, history, Monitor.SILENT);
        MemoryTable measured = measure(Samples.shuffled(states, 1), MEASURES);
        assertThat(measured.columns()).extracting(Column::name).containsExactly("time", "j", "w", "m", "q");
        for (Column column : measured.columns()) {
            assertThat(measured.numbers(column.name())).hasSize(5).containsExactly(history.numbers(column.name()));
        }
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void measuresSurviveACheckpointWhichOtherMeasuresDoNotUse() {
        SolverSettings.Builder settings = settings().historyEvery(2);
        MemoryTable unbroken = history(settings.snapshotEvery(0.5).build(), Monitor.SILENT);
        settings.checkpoint(folder).checkpointSeconds(0);
        assertThatThrownBy(() -> Solve.run(
                        () -> START,
                        settings.build(),
                        state -> {
                            if (state.time() > 0) {
                                throw new CancellationException();
                            }
                        },
                        RowWriter.DISCARD,
                        Monitor.SILENT))
                .isInstanceOf(CancellationException.class);
        MemoryTable resumed = history(settings.build(), heard);
        assertThat(heard.notes()).anyMatch(note -> note.contains("Resum"));
        assertThat(resumed.numbers("j")).containsExactly(unbroken.numbers("j"));
        assertThat(history(
                                settings.set("measures", MEASURES.replace("abs(current_z)", "7"))
                                        .build(),
                                Monitor.SILENT)
                        .numbers("j"))
                .containsOnly(7);
        assertThat(unbroken.numbers("j")).hasSizeGreaterThan(5).doesNotHaveDuplicates();
    }

    @Test
    void aValueThatIsNotFiniteIsMissingWithOneWarning() {
        MemoryTable history = history(
                settings()
                        .set("measures", "bad = max(ln(0.5 - t))")
                        .historyEvery(1)
                        .build(),
                heard);
        assertThat(history.texts("bad")).endsWith("").first().isNotEqualTo("");
        assertThat(heard.warnings()).singleElement().asString().contains("bad has no finite value at time 0.5");
    }

    @Test
    void aMeasureThatLacksItsCellsIsMissingAndSaysHowToMeasureAPart() {
        Table holed = Samples.table("x,rho,p", 0, 1, 1, 1, 2, 1, 2, 3, 1, 4, 5, 1, 5, 6, 1);
        MemoryTable measured = measure(holed, "all = mean(rho); one = at(rho, 0.5, 0)");
        assertThat(measured.texts("all")).containsExactly("");
        assertThat(measured.numbers("one")).containsExactly(1.5);
        assertThat(heard.warnings()).anyMatch(warning -> warning.contains("all needs cells that the table lacks"));
    }

    @Test
    void stackedRunsKeepTheirLabels() {
        Table run = Samples.table(START);
        assertThat(measure(Samples.stacked(run, run), "a = max(u)").numbers("Iteration"))
                .containsExactly(0, 1);
    }

    @Test
    void aMeasureCannotTakeTheNameOfAColumnOfTheHistory() {
        assertThatThrownBy(() -> settings().set("measures", "Mass = integral(rho)"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("second column \"mass\"");
    }

    private static SolverSettings.Builder settings() {
        return SolverSettings.builder().endTime(1).kernel(KernelChoice.PLAIN).set("measures", MEASURES);
    }

    private static MemoryTable history(SolverSettings settings, Monitor monitor) {
        MemoryTable history = new MemoryTable(Solve.historyColumns(StateWriter.COLUMNS, settings));
        Solve.run(() -> START, settings, state -> {}, history, monitor);
        return history;
    }

    private MemoryTable measure(Table states, String text) {
        MeasureList measures = MeasureList.parse(text);
        MemoryTable out = new MemoryTable(Measure.columns(states.columns(), measures, List.of()));
        Measure.run(states, measures, List.of(), out, heard);
        return out;
    }
}
