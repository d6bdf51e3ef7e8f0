package org.mhdnodes.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.ops.Solved.pose;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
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
    void shortRunLeavesNothing() {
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

            assertThat(finish(START, settings().checkpoint(file())).bits()).isDeepEqualTo(right);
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
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file())).putInt(15, 2);
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), 0, bytes.limit() - 4);
        Files.write(
                file(),
                bytes.putInt(bytes.limit() - 4, (int) checksum.getValue()).array());

        assertThatThrownBy(() -> finish(START, settings().checkpoint(file()))).hasMessageContaining("format version 2");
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
    void secondRunGoesWithoutACheckpointThatIsInUse() {
        try (Checkpoint held =
                Checkpoint.open(file(), new Identity(Map.of()), Monitor.SILENT).orElseThrow()) {
            assertThat(finish(START, settings().checkpoint(file()).checkpointSeconds(0))
                            .bits())
                    .isDeepEqualTo(unbroken());
            assertThat(held.exists()).isFalse();
        }
        assertThat(said.get(0)).startsWith("Another run is using");
    }

    /** The fixtures are frozen: they stand for what users have stored with format version 1. */
    @Test
    void storedCheckpointOfVersionOneResumes() throws IOException {
        for (String name : List.of("state.csv", "run.checkpoint", "run.checkpoint.journal")) {
            try (InputStream stored = CheckpointTest.class.getResourceAsStream("version-1/" + name)) {
                Files.copy(stored, folder.resolve(name));
            }
        }
        State start = StateReader.last(
                CsvTable.open(folder.resolve("state.csv")), StateReader.Options.DEFAULT, Monitor.SILENT);
        assertThat(Solved.largestDifference(start, START)).isLessThan(1e-14);

        Solved resumed = finish(start, settings().checkpoint(file()));

        Solved fresh = Solved.from(start, settings().build(), Monitor.SILENT);
        assertThat(said.get(0)).startsWith("Resuming at time 0.1");
        assertThat(resumed.bits()).hasSameDimensionsAs(fresh.bits());
        for (int k = 0; k < fresh.bits().length; k++) {
            assertThat(resumed.bits()[k]).containsExactly(fresh.bits()[k], within(1e-9));
        }
    }
}
