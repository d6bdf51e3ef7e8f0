package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.sweep.StoredCasesTest.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.table.MemoryTable;

/** Releases 1.0 and 1.1 wrote these files, and they are never written again. */
class ReleasedSweepsTest {
    private static final Path WITH_DETAILS = Path.of("src/test/resources/org/mhdnodes/sweep/format-1");
    private static final Path WITH_SETTINGS = WITH_DETAILS.resolveSibling("format-1-settings");
    private static final Path WITH_TERMS = WITH_DETAILS.resolveSibling("release-1.1");

    @TempDir
    private Path folder;

    @Test
    void storedCasesOpenWholeUnlessTheirMethodWasCorrected() throws IOException {
        copyCases(WITH_DETAILS);
        SweepSettings.Builder settings = SweepSettings.builder()
                .setAll("problem=sod; nx=6; end_time=0.05")
                .slices(Slice.Settings.automatic())
                .histories(true)
                .states(true);
        List<String> current = isCorrected(SolverSettings.builder()) ? List.of("1") : List.of("1", "2");

        Study study = Study.run(Ranges.grid("scheme = pccu, lcd-pccu"), settings.checkpoint(folder));

        assertThat(study.summary().reused()).isEqualTo(current.size());
        assertThat(study.warnings()).hasSize(2 - current.size());
        assertFrozen(study.results(), WITH_DETAILS.resolve("results.csv"), current);
        assertFrozen(study.details().get(Detail.SLICES), WITH_DETAILS.resolve("slices.csv"), current);
        assertFrozen(study.details().get(Detail.HISTORIES), WITH_DETAILS.resolve("histories.csv"), current);
        assertFrozen(study.details().get(Detail.STATES), WITH_DETAILS.resolve("states.csv"), current);
    }

    @Test
    void aCaseThatWasStoredWithoutItsWarningIsRunAgain() throws IOException {
        copyCases(WITH_SETTINGS);
        List<String> current = isCorrected(SolverSettings.builder().safeguards(false))
                ? List.of("smooth")
                : List.of("smooth", "printed", "torn");
        Path results = folder.resolve("results.csv");

        Mhd sweep = Mhd.succeed("sweep", WITH_SETTINGS.resolve("cases.csv"), "--checkpoint", folder, "--out", results);

        assertThat(sweep.err()).contains((4 - current.size()) + " of 4 cases had been stored by a release");
        assertFrozen(read(results), WITH_SETTINGS.resolve("results.csv"), current);
        assertThat(read(results).texts("message").get(3)).contains("cfl is 0.8");
    }

    @Test
    void aCaseThatWasStoredWithAWrongDivergenceAtItsEdgesIsRunAgain() throws IOException {
        Path frozen = WITH_DETAILS.resolveSibling("format-1-edges");
        copyCases(frozen);
        Path results = folder.resolve("results.csv");

        Mhd sweep = Mhd.succeed("sweep", frozen.resolve("cases.csv"), "--checkpoint", folder, "--out", results);

        assertThat(sweep.err()).contains("had been stored by a release");
        assertThat(read(results).numbers("div_central_linf")[0]).isLessThan(0.01);
    }

    @Test
    void casesAreExportedAsBeforeAndTheirResultsStillComeBack() {
        Path cases = WITH_SETTINGS.resolve("cases.csv");
        assertThat(WITH_SETTINGS.resolve("exported.csv"))
                .hasContent(Mhd.succeed("sweep", cases, "--export").out());

        SweepSettings settings = SweepSettings.builder().build();
        MemoryTable table = new MemoryTable(Sweep.columns(read(cases).columns(), settings));
        Exchange.readBack(
                read(cases),
                settings,
                CsvTable.open(WITH_SETTINGS.resolve("exported-results.csv")),
                table,
                Monitor.SILENT);

        assertThat(table.texts("energy"))
                .isEqualTo(read(WITH_SETTINGS.resolve("results.csv")).texts("energy"));
    }

    /** A case that was used again has the run time that was stored with it. */
    @Test
    void storedCasesWithTermsAndMeasuresOpenWholeUnlessTheirMethodWasCorrected() throws IOException {
        copyCases(WITH_TERMS.resolve("stored"));
        List<String> tables = List.of("slices", "histories", "states");
        List<String> flags =
                new ArrayList<>(List.of("--checkpoint=" + folder, "--out=" + folder.resolve("results.csv")));
        tables.forEach(table -> flags.add("--" + table + "=" + folder.resolve(table + ".csv")));

        Mhd sweep = sweepWithTerms(flags);

        MemoryTable results = read(folder.resolve("results.csv"));
        MemoryTable frozen = read(WITH_TERMS.resolve("results.csv"));
        List<String> reused = frozen.texts("case").stream()
                .filter(key -> cells(results, "seconds", List.of(key)).equals(cells(frozen, "seconds", List.of(key))))
                .toList();
        assertThat(reused).containsExactly("ideal", "inviscid", "gravity", "mp5", "mp5-outflow");
        assertThat(sweep.err().contains("had been stored by a release")).isEqualTo(reused.size() < frozen.size());
        assertThat(results.texts("status")).containsOnly("ok");
        assertFrozen(results, WITH_TERMS.resolve("results.csv"), reused);
        for (String table : tables) {
            assertFrozen(read(folder.resolve(table + ".csv")), WITH_TERMS.resolve(table + ".csv"), reused);
        }
    }

    @Test
    void casesWithTermsAndMeasuresAreExportedAsBeforeAndTheirResultsStillComeBack() throws IOException {
        assertThat(WITH_TERMS.resolve("exported.csv"))
                .hasContent(sweepWithTerms(List.of("--export")).out());

        MemoryTable cases = read(WITH_TERMS.resolve("cases.csv"));
        SweepSettings settings = SweepSettings.builder()
                .set("history_every", 1)
                .set("measures", "speed = max(abs(u)); heat = integral(p)")
                .build();
        MemoryTable table = new MemoryTable(Sweep.columns(cases.columns(), settings));
        Exchange.readBack(
                cases, settings, CsvTable.open(WITH_TERMS.resolve("exported-results.csv")), table, Monitor.SILENT);

        MemoryTable frozen = read(WITH_TERMS.resolve("results.csv"));
        for (String column : List.of("energy", "rho_error_l1", "speed", "speed_max", "heat_max_time")) {
            assertThat(table.texts(column)).as(column).isEqualTo(frozen.texts(column));
        }
    }

    private static Mhd sweepWithTerms(List<String> flags) throws IOException {
        List<Object> words = new ArrayList<>(List.of("sweep", WITH_TERMS.resolve("cases.csv")));
        words.addAll(Files.readAllLines(WITH_TERMS.resolve("flags.txt")));
        words.addAll(flags);
        return Mhd.succeed(words.toArray());
    }

    private static boolean isCorrected(SolverSettings.Builder settings) {
        return settings.build().method(SolverSettings.DEFAULT_THETA).version() > 1;
    }

    private void copyCases(Path frozen) throws IOException {
        for (Path file : StoredCasesTest.stored(frozen)) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
    }

    private static void assertFrozen(MemoryTable table, Path file, List<String> cases) {
        MemoryTable frozen = read(file);
        for (String column : Study.names(frozen)) {
            assertThat(cells(table, column, cases)).as(column).isNotEmpty().isEqualTo(cells(frozen, column, cases));
        }
    }

    private static List<String> cells(MemoryTable table, String column, List<String> cases) {
        List<String> keys = table.texts("case");
        return IntStream.range(0, keys.size())
                .filter(row -> cases.contains(keys.get(row).replaceFirst("\\.0$", "")))
                .mapToObj(table.texts(column)::get)
                .toList();
    }
}
