package org.mhdnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Stops real processes, and starts the same command again. */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class ResumeTest {
    @TempDir
    Path folder;

    private Path checkpoint;

    @BeforeEach
    void solveUnbroken() {
        checkpoint = folder.resolve("broken.csv.checkpoint");
        Mhd.succeed("init", "orszag-tang", "--nx", 40, "--out", folder.resolve("start.csv"));
        Mhd.succeed(solve("unbroken").toArray());
    }

    private List<String> solve(String name) {
        return Stream.of(
                        "solve",
                        folder.resolve("start.csv"),
                        "--end-time",
                        2,
                        "--snapshot-every",
                        0.75,
                        "--out",
                        folder.resolve(name + ".csv"),
                        "--history",
                        folder.resolve(name + "-history.csv"))
                .map(String::valueOf)
                .toList();
    }

    private Process start(String... before) throws IOException {
        List<String> words = new ArrayList<>(List.of(before));
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(solve("broken"));
        words.addAll(List.of("--checkpoint-seconds", "0"));
        return new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log.txt").toFile())
                .start();
    }

    private void awaitNewCheckpoint(Process process) throws IOException, InterruptedException {
        byte[] old = Files.exists(checkpoint) ? Files.readAllBytes(checkpoint) : new byte[0];
        while (!Files.exists(checkpoint) || Arrays.equals(old, Files.readAllBytes(checkpoint))) {
            assertThat(process.waitFor(5, TimeUnit.MILLISECONDS))
                    .as("ended too soon")
                    .isFalse();
        }
    }

    private void assertResumesToTheSameBytes() {
        assertThat(folder.resolve("broken.csv")).doesNotExist();

        assertThat(Mhd.succeed(solve("broken").toArray()).err()).contains("Resuming at time");

        assertThat(folder.resolve("broken.csv")).hasSameBinaryContentAs(folder.resolve("unbroken.csv"));
        assertThat(folder.resolve("broken-history.csv")).hasSameBinaryContentAs(folder.resolve("unbroken-history.csv"));
        assertThat(folder).isDirectoryNotContaining("glob:**checkpoint*");
    }

    @Test
    void runThatIsKilledThreeTimesResumesToTheSameBytes() throws IOException, InterruptedException {
        for (int kill = 0; kill < 3; kill++) {
            Process process = start();
            awaitNewCheckpoint(process);
            process.destroyForcibly().waitFor();
        }

        assertResumesToTheSameBytes();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void runThatIsAskedToStopSavesItself() throws IOException, InterruptedException {
        Process process = start();
        awaitNewCheckpoint(process);
        process.destroy();
        process.waitFor();

        assertThat(folder.resolve("log.txt")).content().contains("The run is saved in");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
        assertResumesToTheSameBytes();
    }

    /** A limit on the size of files makes writes fail as a full disk does. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void runThatFillsTheDiskResumesToTheSameBytes() throws IOException, InterruptedException {
        Process process = start("bash", "-c", "ulimit -f 400 && exec \"$@\"", "bash");

        assertThat(process.waitFor()).isOne();
        assertThat(folder.resolve("log.txt")).content().contains("Cannot write").doesNotContain("\tat ");
        assertResumesToTheSameBytes();
    }
}
