package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mhdnodes.sweep.Study.bits;
import static org.mhdnodes.sweep.Study.quick;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.cli.Main;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

class StoredCasesTest {
    /** After the signature, the format's version and the hash. */
    private static final int METHOD_VERSION_AT = 8 + 4 + 4 + 32;

    @TempDir
    private Path folder;

    @Test
    @Timeout(300)
    void aKilledSweepResumesToTheSameTablesWithoutRepeatingACase() throws IOException, InterruptedException {
        Path results = Files.writeString(folder.resolve("results.csv"), "earlier results");
        Path kept = folder.resolve("results.csv.checkpoint");
        List<String> sweep =
                List.of("sweep", "--problem=orszag-tang", "--nx=24", "--end-time=0.5", "--vary=theta=1 to 2 count 20");
        List<String> stopped = with(sweep, "--out=" + results, "--slices=" + folder.resolve("slices.csv"));
        Process process = inAnotherJava(stopped)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (process.isAlive() && stored(kept).size() < 3) {
                Thread.sleep(2);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        int finished = stored(kept).size();
        assertThat(finished).isBetween(3, 19);
        assertThat(results).hasContent("earlier results");

        assertThat(Mhd.succeed(stopped.toArray()).err()).contains(finished + " of them had been solved before");

        Path unbroken = folder.resolve("unbroken.csv");
        Mhd.succeed(with(sweep, "--out=" + unbroken, "--slices=" + folder.resolve("whole.csv"))
                .toArray());
        assertThat(bits(read(results))).isEqualTo(bits(read(unbroken)));
        assertThat(folder.resolve("slices.csv")).hasSameBinaryContentAs(folder.resolve("whole.csv"));
        assertThat(kept).doesNotExist();
    }

    @Test
    void anEditedTableRunsOnlyItsNewCases() {
        Study first = Study.run(Ranges.grid("b1 = 1, 2"), quick("blast").checkpoint(folder));

        Study second = Study.run(Ranges.grid("b1 = 3, 2.0, 1"), quick("blast").checkpoint(folder));

        assertThat(second.summary().reused()).isEqualTo(2);
        assertThat(second.results().numbers("seconds")[2])
                .isEqualTo(first.results().numbers("seconds")[0]);
    }

    @Test
    void aCaseFromOtherSettingsIsNotUsed() {
        Table cases = Ranges.grid("b1 = 1");
        Study.run(cases, quick("blast").checkpoint(folder));

        assertThat(Study.run(cases, quick("blast").set("cfl", 0.3).checkpoint(folder))
                        .summary()
                        .reused())
                .isZero();
        assertThat(Study.run(cases, quick("blast").states(true).checkpoint(folder))
                        .summary()
                        .reused())
                .isZero();
        assertThat(Study.run(cases, quick("blast").set("kernel", "plain").checkpoint(folder))
                        .summary()
                        .reused())
                .isOne();
    }

    @Test
    void aDamagedCaseIsNamedAndRunAgain() throws IOException {
        Table cases = Ranges.grid("b1 = 1");
        Study sound = Study.run(cases, quick("blast").checkpoint(folder));
        Path file = stored(folder).get(0);
        byte[] bytes = Files.readAllBytes(file);

        for (int at : new int[] {0, 11, 13, 20, 50, bytes.length / 2, bytes.length - 5, bytes.length - 1}) {
            byte[] flipped = bytes.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(bytes, at))) {
                Files.write(file, damaged);
                Study study = Study.run(cases, quick("blast").checkpoint(folder));
                assertThat(study.warnings()).singleElement().asString().contains(file.toString(), "run again");
                assertThat(bits(study.results())).isEqualTo(bits(sound.results()));
            }
        }
    }

    @Test
    void aCaseByAnotherVersionOfTheMethodIsRunAgainOnceWithANote() throws IOException {
        Table cases = Ranges.grid("b1 = 1, 2");
        Study first = Study.run(cases, quick("blast").checkpoint(folder));
        Path file = stored(folder).get(0);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        assertThat(bytes.getInt(METHOD_VERSION_AT))
                .isEqualTo(SolverSettings.builder().build().method(1).version());
        bytes.putInt(METHOD_VERSION_AT, bytes.getInt(METHOD_VERSION_AT) - 1);
        CRC32 sum = new CRC32();
        sum.update(bytes.array(), 0, bytes.limit() - 4);
        Files.write(file, bytes.putInt(bytes.limit() - 4, (int) sum.getValue()).array());

        Study second = Study.run(cases, quick("blast").checkpoint(folder));

        assertThat(second.summary().reused()).isOne();
        assertThat(second.warnings()).singleElement().asString().contains("1 of 2", "other results", "run again");
        assertThat(bits(second.results())).isEqualTo(bits(first.results()));
        assertThat(Study.run(cases, quick("blast").checkpoint(folder)).summary().reused())
                .isEqualTo(2);
    }

    @Test
    void aStoredCaseNamesItsVariablesAndHoldsFurtherColumns() throws IOException {
        Problem problem = Problems.create("sod; end_time=0.01");
        DetailRequest request =
                DetailRequest.of(SweepSettings.builder().histories(true).build());

        Path file = folder.resolve("one.case");
        try (OutputStream out = Files.newOutputStream(file)) {
            CaseFile.Writer writer = new CaseFile.Writer(out, "hash", 1);
            CaseOutcome outcome = new CaseOutcome();
            new CaseRun(problem, problem.grid(OptionalInt.of(8), OptionalInt.empty()), request, writer, outcome)
                    .solve(SolverSettings.builder().set("measures", "twice = max(2 * t)"), Monitor.SILENT);
            writer.finish(outcome, false);
        }

        Map<String, Map<String, Object>> lastRows = new HashMap<>();
        CaseFile.read(
                file,
                (table, names) -> cells ->
                        RowCollector.put(names, cells, lastRows.computeIfAbsent(table, name -> new HashMap<>())));

        assertThat(lastRows.get("HISTORIES")).containsEntry("twice", 0.02);
        assertThat(lastRows.get(CaseFile.OUTCOME))
                .containsEntry("twice", 0.02)
                .containsEntry("variables", "rho u v w p b1 b2 b3 db1_dx");
    }

    @Test
    void onlyAFailureThatMayPassIsTriedAgain() throws IOException {
        Job huge = job("blast", 10_000);
        Job torn = job("sod; heating=sqrt(0.001-t)", 8);
        try (CaseStore store = CaseStore.open(Optional.of(folder), Monitor.SILENT)) {
            store.save(huge, out -> huge.run(out, Monitor.SILENT));
            assertThat(store.judge(huge, Monitor.SILENT)).isEqualTo(CaseFile.Verdict.RETRY);
            assertThat(message(store, huge)).contains("coarser mesh", "-Xmx");

            store.save(torn, out -> torn.run(out, Monitor.SILENT));
            assertThat(store.judge(torn, Monitor.SILENT)).isEqualTo(CaseFile.Verdict.FINISHED);
            assertThat(message(store, torn)).contains("heating");

            store.save(torn, out -> torn.fail(out, "No room."));
            assertThat(store.judge(torn, Monitor.SILENT)).isEqualTo(CaseFile.Verdict.RETRY);
            assertThat(message(store, torn)).isEqualTo("No room.");
        }
    }

    @Test
    void release1sCasesWithThinCellsAreOutdatedAlongEitherAxis() {
        assertThat(job("orszag-tang; x_max=20; y_max=20", 8).differsFromRelease1())
                .isFalse();
        assertThat(job("orszag-tang; x_max=2000; y_max=10", 8).differsFromRelease1())
                .isTrue();
        assertThat(job("orszag-tang; x_max=10; y_max=2000", 8).differsFromRelease1())
                .isTrue();
    }

    @Test
    void progressCountsTheStoredCasesAsFinished() {
        Study.run(Ranges.grid("b1 = 1, 2"), quick("blast").checkpoint(folder));
        Table cases = Ranges.grid("b1 = 1, 2, 3");
        SweepSettings settings = quick("blast").checkpoint(folder).build();
        List<String> reports = new ArrayList<>();

        Sweep.run(cases, settings, RowWriter.DISCARD, Map.of(), new Monitor() {
            @Override
            public void progress(double fraction, String detail) {
                reports.add(detail);
            }
        });

        assertThat(reports).contains("3 of 3 cases");
    }

    private static Job job(String problem, int side) {
        Map<String, String> values = Map.of("problem", problem, "nx", "" + side, "ny", "" + side);
        return new Job(
                new Case(Case.withoutLabel(values)),
                DetailRequest.of(SweepSettings.builder().build()));
    }

    private static String message(CaseStore store, Job job) {
        Map<String, Object> outcome = new HashMap<>();
        store.read(job, (table, names) -> cells -> RowCollector.put(names, cells, outcome));
        return String.valueOf(outcome.get("message"));
    }

    @Test
    void discardingLeavesTheUsersOwnFiles() throws IOException {
        Path own = Files.writeString(folder.resolve("notes.case"), "mine");

        Study.run(Ranges.grid("b1 = 1"), quick("blast").checkpoint(folder))
                .summary()
                .discardCheckpoint();

        assertThat(folder.toFile().list()).containsExactly(own.getFileName().toString());
    }

    @Test
    void aRefusedSecondSweepLeavesTheFirstItsLockAndItsCases() throws IOException, InterruptedException {
        Path kept = folder.resolve("kept");
        Sweep.Summary earlier = Study.run(Ranges.grid("b1 = 1"), quick("blast").checkpoint(kept))
                .summary();
        Path link = Files.createSymbolicLink(folder.resolve("link"), kept);

        CaseStore first = CaseStore.open(Optional.of(kept), Monitor.SILENT);
        try (first) {
            for (Path name : List.of(kept, link)) {
                assertThatThrownBy(() ->
                                Study.run(Ranges.grid("b1 = 1"), quick("blast").checkpoint(name)))
                        .hasMessageContaining("Another sweep is using");
            }
            earlier.discardCheckpoint();

            Process other = inAnotherJava(List.of("sweep", "--problem=sod", "--vary=nx=4", "--checkpoint=" + kept))
                    .start();
            assertThat(other.getErrorStream()).asString(StandardCharsets.UTF_8).contains("Another sweep is using");
            assertThat(other.waitFor()).isOne();
            assertThat(stored(kept)).hasSize(1);
        }
    }

    private static ProcessBuilder inAnotherJava(List<String> words) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = with(List.of(
                java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(words);
        return new ProcessBuilder(command);
    }

    static MemoryTable read(Path file) {
        Table table = CsvTable.open(file);
        MemoryTable copy = new MemoryTable(table.columns());
        copy.copyAll(table);
        return copy;
    }

    static List<Path> stored(Path checkpoint) throws IOException {
        if (!Files.isDirectory(checkpoint)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(checkpoint)) {
            return files.filter(file -> file.toString().endsWith(".case")).toList();
        }
    }

    private static List<String> with(List<String> words, String... more) {
        List<String> all = new ArrayList<>(words);
        all.addAll(List.of(more));
        return all;
    }
}
