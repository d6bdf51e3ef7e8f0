package org.mhdnodes.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

/** Releases 1.0 and 1.1 wrote these files, and they are never written again. */
class ReleasedCheckpointsTest {
    private static final Path FROZEN = Path.of("src/test/resources/org/mhdnodes/checkpoint");

    @TempDir
    Path folder;

    @Test
    void checkpointInAFolderIsFoundAndResumesToThatReleasesTables() throws IOException {
        copy("version-1-folder");

        Mhd resumed = solve(
                "end.csv",
                "--scheme=pccu --end-time=0.4 --snapshot-every=0.1 --history-every=2 --cfl=0.4 --gamma=1.4",
                "--checkpoint=" + folder,
                "--history=" + folder.resolve("rows.csv"));

        assertThat(resumed.err()).contains("Resuming at time 0.2").doesNotContain("earlier release");
        assertClose("end.csv", "solved.csv", 1e-11);
        assertClose("rows.csv", "history.csv", 1e-11);
    }

    @Test
    void checkpointOfTheDefaultSchemeResumesAndSaysIfItsMethodWasCorrected() throws IOException {
        copy("version-1");
        String flags = "--end-time=0.2 --snapshot-every=0.05 --history-every=2";
        boolean corrected = SolverSettings.builder().build().method(1).version() > 1;

        Mhd resumed = solve("end.csv", flags, "--checkpoint=" + folder.resolve("run.checkpoint"));
        solve("fresh.csv", flags);

        assertThat(resumed.err()).contains("Resuming at time 0.1");
        assertThat(resumed.err().contains("was solved by an earlier release")).isEqualTo(corrected);
        if (corrected) {
            assertThat(read("end.csv").numbers("time"))
                    .isEqualTo(read("fresh.csv").numbers("time"));
        } else {
            assertClose("end.csv", "fresh.csv", 1e-9);
        }
    }

    /** The journal's rows come back as they were stored, also if the method has since been corrected. */
    @ParameterizedTest
    @CsvSource({
        "terms, 0.3, true",
        "lcd-mp5, 1, false",
        "lcd-mp5-terms, 1, true",
        "heating, 0.5, true",
        "stiff-line-tied, 0.2, true",
        "driven, 0.15, true",
        "lcd-mp5-outflow, 0.15, true"
    })
    void checkpointWithTermsOrMp5ResumesWhole(String run, double lastSnapshot, boolean mayBeCorrected)
            throws IOException {
        copy("release-1.1/" + run);
        List<String> flags = new ArrayList<>(Files.readAllLines(folder.resolve("flags.txt")));
        flags.add("--history=" + folder.resolve("rows.csv"));

        Mhd resumed =
                solve("end.csv", "--checkpoint=" + folder.resolve("run.checkpoint"), flags.toArray(String[]::new));

        assertThat(resumed.err()).contains("Resuming at time").doesNotContain("from the beginning");
        boolean corrected = mayBeCorrected && resumed.err().contains("was solved by an earlier release");
        double until = corrected ? lastSnapshot : Double.POSITIVE_INFINITY;
        assertCloseUntil(until, "end.csv", "solved.csv", 1e-9);
        assertCloseUntil(until, "rows.csv", "history.csv", 1e-9);
        assertThat(read("end.csv").numbers("time")).isEqualTo(read("solved.csv").numbers("time"));
    }

    @ParameterizedTest
    @CsvSource({"terms, lcd-pccu", "lcd-mp5-terms, lcd-mp5", "heating, lcd-pccu"})
    void stateWithFurtherColumnsIsReadWhole(String run, String scheme) throws IOException {
        copy("release-1.1/" + run);
        MemoryTable frozen = read("solved.csv");
        double end = frozen.numbers("time")[frozen.size() - 1];

        Mhd.succeed(
                "solve",
                folder.resolve("solved.csv"),
                "--scheme",
                scheme,
                "--end-time",
                end,
                "--out",
                folder.resolve("end.csv"));

        MemoryTable last = read("end.csv");
        assertThat(last.columns()).isEqualTo(frozen.columns());
        for (Column column : frozen.columns()) {
            if (column.isNumeric()) {
                double[] all = frozen.numbers(column.name());
                assertThat(last.numbers(column.name()))
                        .as(column.name())
                        .containsExactly(Arrays.copyOfRange(all, all.length * 2 / 3, all.length), within(1e-12));
            } else {
                assertThat(last.texts(column.name()))
                        .containsOnly(frozen.texts(column.name()).get(0));
            }
        }
    }

    private Mhd solve(String out, String flags, String... more) {
        Stream<Object> start = Stream.of("solve", folder.resolve("state.csv"), "--out", folder.resolve(out));
        return Mhd.succeed(Stream.of(start, Stream.of(flags.split(" ")), Stream.of(more))
                .flatMap(words -> words)
                .toArray());
    }

    private void copy(String fixture) throws IOException {
        try (Stream<Path> files = Files.list(FROZEN.resolve(fixture))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    private void assertClose(String found, String expected, double roundOff) {
        assertCloseUntil(Double.POSITIVE_INFINITY, found, expected, roundOff);
    }

    private void assertCloseUntil(double time, String found, String expected, double roundOff) {
        MemoryTable table = read(found);
        MemoryTable right = read(expected);
        List<Column> numeric =
                right.columns().stream().filter(Column::isNumeric).toList();
        assertThat(numeric)
                .isNotEmpty()
                .allSatisfy(column -> assertThat(until(time, table, column))
                        .as(column.name())
                        .containsExactly(until(time, right, column), within(roundOff)));
    }

    private static double[] until(double time, MemoryTable table, Column column) {
        long rows = Arrays.stream(table.numbers("time")).filter(t -> t <= time).count();
        return Arrays.copyOf(table.numbers(column.name()), (int) rows);
    }

    private MemoryTable read(String name) {
        Table file = CsvTable.open(folder.resolve(name));
        MemoryTable table = new MemoryTable(file.columns());
        table.copyAll(file);
        return table;
    }
}
