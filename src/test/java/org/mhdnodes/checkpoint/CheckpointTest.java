package org.mhdnodes.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.ops.Solved.pose;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.checkpoint.CheckpointFile.SavedRun;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.RowWriter;

class CheckpointTest {
    private static final State START = pose("rotor; boundary=inflow/outflow/reflecting/inflow", 14, 10);

    @TempDir
    Path folder;

    private final List<String> said = new ArrayList<>();

    private Path file() {
        return folder.resolve("run.checkpoint");
    }

    private static SolverSettings.Builder settings() {
        return SolverSettings.builder()
                .endTime(0.2)
                .snapshotEvery(0.05)
                .historyEvery(2)
                .threads(1);
    }

    private static double[][] unbroken() {
        return Solved.from(START, settings().build(), Monitor.SILENT).bits();
    }

    private Solved finish(State start, SolverSettings.Builder settings) {
        return Solved.from(start, settings.build(), listening(Integer.MAX_VALUE));
    }

    /** Cancels as KNIME does, with an interrupt. */
    private void cancelAfter(int questions, SolverSettings.Builder settings) {
        assertThatThrownBy(
                        () -> Solved.from(START, settings.checkpointSeconds(0).build(), listening(questions)))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private Monitor listening(int questionsBeforeCancel) {
        AtomicInteger asked = new AtomicInteger();
        return new Monitor() {
            @Override
            public void warn(String sentence) {
                said.add(sentence);
            }

            @Override
            public void inform(String sentence) {
                said.add(sentence);
            }

            @Override
            public boolean isCancelled() {
                if (asked.incrementAndGet() > questionsBeforeCancel) {
                    Thread.currentThread().interrupt();
                }
                return Thread.currentThread().isInterrupted();
            }
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 20, 33, 46})
    void runThatIsCancelledTwiceResumesToTheSameBits(int questions) {
        cancelAfter(questions, settings().checkpoint(file()));
        cancelAfter(questions, settings().checkpoint(file()));

        Solved resumed = finish(START, settings().checkpoint(file()).threads(2).kernel(KernelChoice.PLAIN));

        assertThat(said)
                .filteredOn(sentence -> sentence.startsWith("Resuming at time"))
                .hasSize(2);
        assertThat(resumed.summary().plainSteps()).isLessThan(resumed.summary().steps());
        assertThat(resumed.bits()).isDeepEqualTo(unbroken());
        resumed.summary().discardCheckpoint();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void runWhoseTableFailsAtASnapshotResumesToTheSameBits() {
        SolverSettings settings =
                settings().checkpoint(file()).checkpointSeconds(0).build();
        assertThatThrownBy(() -> Solve.run(
                        () -> START,
                        settings,
                        state -> {
                            if (state.time() == 0.1) {
                                throw new Refusal("The disk is full.");
                            }
                        },
                        RowWriter.DISCARD,
                        Monitor.SILENT))
                .hasMessage("The disk is full.");

        assertThat(finish(START, settings().checkpoint(file())).bits()).isDeepEqualTo(unbroken());
        assertThat(said).anyMatch(sentence -> sentence.startsWith("Resuming at time 0.1,"));
    }

    @Test
    void whatAKilledRunWroteAfterItsCheckpointIsDropped() throws IOException {
        cancelAfter(20, settings().checkpoint(file()));
        Path journal = folder.resolve("run.checkpoint.journal");
        Files.write(journal, Arrays.copyOf(Files.readAllBytes(journal), 500), StandardOpenOption.APPEND);
        cancelAfter(20, settings().checkpoint(file()));

        assertThat(finish(START, settings().checkpoint(file())).bits()).isDeepEqualTo(unbroken());
        assertThat(said).noneMatch(sentence -> sentence.contains("damaged"));
    }

    @Test
    void runThatStartsAfreshHasAJournalOfItsOwnAndKeepsEachOlderCheckpoint() throws IOException {
        cancelAfter(20, settings().checkpoint(file()).cfl(0.3));
        cancelAfter(20, settings().checkpoint(file()));
        Files.writeString(folder.resolve("run.checkpoint.journal"), "damaged");
        cancelAfter(20, settings().checkpoint(file()));
        said.clear();

        assertThat(finish(START, settings().checkpoint(file())).bits()).isDeepEqualTo(unbroken());
        assertThat(said.get(0)).startsWith("Resuming");
        assertThat(folder.toFile().list()).contains("run.checkpoint.unused-1", "run.checkpoint.unused-2");
    }

    @Test
    void checkpointThatCannotBeWrittenDrawsAWarningAndTheEarlierOneStays() throws IOException {
        cancelAfter(20, settings().checkpoint(file()));
        byte[] earlier = Files.readAllBytes(file());
        Files.createDirectories(folder.resolve("run.checkpoint.new/in the way"));

        assertThat(finish(START, settings().checkpoint(file()).checkpointSeconds(0))
                        .bits())
                .isDeepEqualTo(unbroken());
        assertThat(said).anyMatch(sentence -> sentence.contains("could not be written"));
        assertThat(file()).hasBinaryContent(earlier);
        assertThatThrownBy(() -> finish(START, settings().checkpoint(file().resolve("below"))))
                .hasMessageContaining("cannot be used");
    }

    @Test
    void continuedRunWithAnotherProblemsInflowHasAnotherCheckpoint() {
        for (String problem : List.of("rotor", "rotor; p=2")) {
            State later = new State(START.grid(), 0.19, START.gamma(), START.boundaries(), problem);
            Variable.ALL.forEach(each -> System.arraycopy(
                    START.values(each), 0, later.values(each), 0, START.grid().cells()));
            finish(later, settings().checkpoint(file()).checkpointSeconds(0));
        }
        assertThat(said).anyMatch(sentence -> sentence.contains("another problem"));
    }

    @Test
    void shortRunLeavesNothing() {
        unbroken(); // A first run also makes the kernels, which on a busy machine is not short.
        assertThat(finish(START, settings().checkpoint(file())).summary().checkpoint())
                .isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void checkpointFromOtherSettingsIsNamedKeptAndNotUsed() {
        cancelAfter(40, settings().checkpoint(file()).cfl(0.3).theta(2));

        assertThat(finish(START, settings().checkpoint(file())).bits()).isDeepEqualTo(unbroken());

        assertThat(said).anyMatch(sentence -> sentence.contains(file() + " is from a run with another theta and cfl"));
        said.clear();
        finish(
                START,
                settings()
                        .checkpoint(folder.resolve("run.checkpoint.unused-1"))
                        .cfl(0.3)
                        .theta(2));
        assertThat(said.get(0)).startsWith("Resuming");
    }

    @ParameterizedTest
    @CsvSource({
        "end_time, 0.3",
        "scheme, pccu",
        "correction, false",
        "theta, 1.1",
        "cfl, 0.2",
        "safeguards, false",
        "snapshot_every, 0.1",
        "history_every, 3",
        "gamma, 1.5",
        "boundary, outflow"
    })
    void eachSettingThatDecidesTheResultTellsCheckpointsApart(String key, String other) {
        cancelAfter(7, settings().checkpoint(file()));
        said.clear();

        cancelAfter(1, settings().checkpoint(file()).set(key, other));

        assertThat(said.get(0)).contains("is from a run with another " + key + ", so");
    }

    @Test
    void checkpointByAnEarlierMethodResumesAndSaysSoAtEveryResume() throws IOException {
        cancelAfter(20, settings().checkpoint(file()));
        double time = rewrite(saved -> saved.methodVersion() - 1, UnaryOperator.identity());
        cancelAfter(20, settings().checkpoint(file()));
        said.clear();

        Solved resumed = finish(START, settings().checkpoint(file()));

        assertThat(said.get(0)).startsWith("Resuming").doesNotContain("time " + Words.number(time));
        assertThat(said.get(1))
                .startsWith("Up to time " + Words.number(time) + " this run was solved by an earlier release");
        assertThat(resumed.bits()).isDeepEqualTo(unbroken());
    }

    @Test
    void checkpointByALaterMethodIsRefusedAndKept() throws IOException {
        cancelAfter(20, settings().checkpoint(file()));
        rewrite(saved -> saved.methodVersion() + 1, UnaryOperator.identity());
        byte[] before = Files.readAllBytes(file());

        assertThatThrownBy(() -> finish(START, settings().checkpoint(file()))).hasMessageContaining("a later release");
        assertThat(file()).hasBinaryContent(before);
    }

    @Test
    void checkpointWithOtherVariablesIsKeptAndTheNextRunStartsAfresh() throws IOException {
        cancelAfter(20, settings().checkpoint(file()));
        rewrite(SavedRun::methodVersion, name -> name.equals("w") ? "spin" : name);

        assertThatThrownBy(() -> finish(START, settings().checkpoint(file())))
                .hasMessageContainingAll("spin", "run.checkpoint.unused-1");
        assertThat(folder.resolve("run.checkpoint.unused-1.journal")).isNotEmptyFile();
        assertThat(finish(START, settings().checkpoint(file())).bits()).isDeepEqualTo(unbroken());
    }

    @Test
    void variablesAreRestoredByName() throws IOException {
        cancelAfter(20, settings().checkpoint(file()));
        double[] before = restored(Variable.U, Variable.V, Variable.B1);

        rewrite(
                SavedRun::methodVersion,
                name -> Map.of("u", "v", "v", "b1", "b1", "u").getOrDefault(name, name));

        assertThat(before).doesNotHaveDuplicates();
        assertThat(restored(Variable.V, Variable.B1, Variable.U)).containsExactly(before, within(1e-12));
    }

    /** The conserved forms of some variables in one cell of the checkpoint. */
    private double[] restored(Variable... variables) throws IOException {
        try (Simulation simulation = simulation()) {
            new CheckpointFile(file()).restore(simulation);
            double rho = simulation.value(Variable.RHO, 6, 4);
            return Arrays.stream(variables)
                    .mapToDouble(each -> simulation.value(each, 6, 4) * (each == Variable.B1 ? 1 : rho))
                    .toArray();
        }
    }

    /** Writes the checkpoint as another release would have, and gives its time. */
    private double rewrite(ToIntFunction<SavedRun> version, UnaryOperator<String> rename) throws IOException {
        CheckpointFile stored = new CheckpointFile(file());
        SavedRun saved = stored.verify().orElseThrow();
        assertThat(saved.methodVersion()).isEqualTo(settings().build().method(1).version());
        try (Simulation simulation = simulation()) {
            stored.restore(simulation);
            stored.write(
                    new SavedRun(
                            saved.identity(),
                            saved.progress(),
                            saved.journal(),
                            version.applyAsInt(saved),
                            saved.earlierMethodUntil(),
                            saved.variables().stream().map(rename).toList(),
                            saved.further()),
                    simulation);
        }
        return saved.progress().time();
    }

    private static Simulation simulation() {
        return new Simulation(() -> START, settings().build().method(1.3), 1, KernelChoice.PLAIN, Monitor.SILENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z-pinch", "parker-wind", "arcade", "turbulence"})
    void runWithWallsTermsOrARoundMeshResumesWithItsMeasures(String problem) {
        State start = Solved.pose(problem, 12, 12);
        Supplier<SolverSettings.Builder> own = () -> settings().endTime(1).set("measures", "m = rms(mach)");
        SolverSettings saving =
                own.get().checkpoint(file()).checkpointSeconds(0).build();
        assertThatThrownBy(() -> Solved.from(start, saving, listening(150))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();

        assertThat(finish(start, own.get().checkpoint(file())).bits())
                .isDeepEqualTo(finish(start, own.get()).bits());
        assertThat(said).anyMatch(sentence -> sentence.startsWith("Resuming at time"));
    }

    @Test
    void checkpointWithOtherMeasuresIsNotUsed() {
        cancelAfter(40, settings().checkpoint(file()).set("measures", "m = max(rho)"));

        assertThat(finish(START, settings().checkpoint(file())).bits()).isDeepEqualTo(unbroken());
        assertThat(said).noneMatch(sentence -> sentence.startsWith("Resuming at time"));
    }

    @Test
    void checkpointFromAnotherStateIsNotUsed() {
        cancelAfter(40, settings().checkpoint(file()));
        State edited = State.copyOf(START);
        edited.set(Variable.B3, 13, 9, 1e-9);

        finish(edited, settings().checkpoint(file()));

        assertThat(said)
                .anyMatch(sentence -> sentence.contains("another initial state"))
                .noneMatch(sentence -> sentence.startsWith("Resuming"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.checkpoint", "run.checkpoint.journal"})
    void anyDamageIsNamedAndTheResultIsStillRight(String name) throws IOException {
        Random random = new Random(5);
        double[][] right = unbroken();
        for (int trial = 0; trial < 8; trial++) {
            cancelAfter(40, settings().checkpoint(file()));
            byte[] bytes = Files.readAllBytes(folder.resolve(name));
            int place = trial == 0 ? 0 : random.nextInt(15, trial < 4 ? 300 : bytes.length);
            bytes[place] ^= (byte) (1 << random.nextInt(8));
            Files.write(folder.resolve(name), trial % 2 == 0 ? Arrays.copyOf(bytes, place) : bytes);
            said.clear();

            Solved afresh = finish(START, settings().checkpoint(file()));
            afresh.summary().discardCheckpoint(); // A slow run leaves one.

            assertThat(afresh.bits()).isDeepEqualTo(right);
            assertThat(said.get(0)).contains(file().toString(), "damaged");
        }
    }

    @Test
    void fileThatIsNoCheckpointIsLeftAlone() throws IOException {
        Files.writeString(file(), "x,rho,p\n");

        assertThatThrownBy(() -> finish(START, settings().checkpoint(file())))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("is not a checkpoint");
        assertThat(file()).hasContent("x,rho,p");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void checkpointFromALaterReleaseIsRefusedAndKept() throws IOException {
        cancelAfter(40, settings().checkpoint(file()));
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file())).putInt(15, 3);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, bytes.limit() - 4);
        Files.write(
                file(),
                bytes.putInt(bytes.limit() - 4, (int) checksum.getValue()).array());

        assertThatThrownBy(() -> finish(START, settings().checkpoint(file()))).hasMessageContaining("format version 3");
        assertThat(file()).hasBinaryContent(bytes.array());
    }

    @Test
    void folderKeepsEachRunApart() {
        cancelAfter(40, settings().checkpoint(folder));
        cancelAfter(40, settings().checkpoint(folder).gamma(1.4));

        assertThat(finish(START, settings().checkpoint(folder)).bits()).isDeepEqualTo(unbroken());
        assertThat(said)
                .anyMatch(sentence -> sentence.startsWith("Resuming"))
                .noneMatch(sentence -> sentence.contains("another"));
    }

    @Test
    void secondRunGoesWithoutACheckpointThatIsInUse() throws IOException {
        try (Checkpoint held =
                Checkpoint.open(file(), new Identity(Map.of()), Monitor.SILENT).orElseThrow()) {
            assertThat(finish(START, settings().checkpoint(file()).checkpointSeconds(0))
                            .bits())
                    .isDeepEqualTo(unbroken());
            assertThat(held.exists()).isFalse();
            Checkpoint.discard(file());
            assertThat(folder.resolve("run.checkpoint.journal")).exists();
        }
        assertThat(said.get(0)).startsWith("Another run is using");
    }
}
