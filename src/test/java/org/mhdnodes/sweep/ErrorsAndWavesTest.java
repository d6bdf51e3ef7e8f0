package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.state.TableEdits.without;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.plot.Drawn;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class ErrorsAndWavesTest {
    private static final String STANDING_WAVE = "--set=b1 = 1; v = 1e-4 * sin(2*pi*x); end_time = 2";

    @TempDir
    Path folder;

    @Test
    void theKnownAnswersOfAShockTubeAndAWaveLieWithinNarrowBars() {
        List<ErrorBarTrial.Bar> bars = Stream.of(ErrorBarTrial.SOD, ErrorBarTrial.ALFVEN)
                .flatMap(question -> ErrorBarTrial.bars(question, "lcd-pccu").stream())
                .toList();

        assertThat(bars).hasSize(18).filteredOn(ErrorBarTrial.Bar::covers).hasSizeGreaterThan(15);
        assertThat(ErrorBarTrial.medianRatio(bars)).isBetween(1.0, 7.0);
    }

    @Test
    void theBarsChangeNoResultAndAreNotTakenFromACaseThatWasStoredWithout() {
        Table cases = Ranges.grid("ny = 1, 2");
        SweepSettings.Builder settings = SweepSettings.builder()
                .setAll("problem = brio-wu; nx = 64; end_time = 0.1")
                .set("measures", "total = integral(rho); field = integral(b2^2); average = mean(b2^2)")
                .checkpoint(folder);
        MemoryTable plain = Study.run(cases, settings).results();

        Study study = Study.run(cases, settings.estimateErrors(true));

        MemoryTable results = study.results();
        assertThat(study.summary().reused()).isZero();
        assertThat(results.texts("field")).isEqualTo(plain.texts("field"));
        assertThat(Study.names(results))
                .containsSequence(
                        "field",
                        "field_error",
                        "field_max",
                        "field_max_error",
                        "field_max_time",
                        "field_growth",
                        "field_growth_error");
        for (int row = 0; row < 2; row++) {
            assertThat(results.numbers("field_error")[row] / results.numbers("field")[row])
                    .isPositive()
                    .isCloseTo(results.numbers("average_error")[row] / results.numbers("average")[row], within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nx = 12  | max(rho)                 | needs 20 cells
            nx = 100 | max(abs(current_z))      | tell nothing of the error of a
            nx = 40  | mode(rho, 19)            | coarser cells failed
            """)
    void whereTheCoarseRunsTellNothingTheErrorIsMissingAndTheMessageSaysSo(String mesh, String measure, String reason) {
        Study study = Study.run(
                Ranges.grid(mesh),
                SweepSettings.builder()
                        .setAll("problem = brio-wu; ny = 1; end_time = 0.1")
                        .set("measures", "a = " + measure)
                        .estimateErrors(true));

        assertThat(study.results().texts("status")).containsExactly("ok");
        assertThat(study.results().texts("a_error")).containsExactly("");
        assertThat(study.warnings()).singleElement().asString().contains(reason);
    }

    @Test
    void anOptionWithoutAMeasureIsRefused() {
        assertThatThrownBy(() ->
                        Study.run(Ranges.grid("nx = 8, 9"), Study.quick("sod").estimateErrors(true)))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.key()).contains("estimate_errors"));
    }

    @Test
    void exportedCasesBringTheirOptionsAndTheirResultsAreDrawnWithBars() throws IOException {
        Path exported = folder.resolve("exported.csv");
        Path results = folder.resolve("results.csv");
        Mhd.succeed(
                "sweep",
                "--problem=formula",
                STANDING_WAVE,
                "--nx=50",
                "--ny=1",
                "--vary=b1=1,2",
                "--measure=probe = at(v, 0.25, 0)",
                "--measure=weight = integral(rho)",
                "--oscillation",
                "--estimate-errors",
                "--export",
                "--out",
                exported);

        Mhd sweep = Mhd.succeed("sweep", exported, "--out", results);

        MemoryTable table = StoredCasesTest.read(results);
        assertThat(table.numbers("probe_frequency"))
                .containsExactly(new double[] {2 * Math.PI, 4 * Math.PI}, within(0.03));
        assertThat(table.texts("probe_frequency_error")).doesNotContain("");
        assertThat(sweep.err()).contains("no clear wave in weight");
        assertThat(Mhd.succeed("sweep", results, "--oscillation", "--estimate-errors")
                        .out()
                        .lines()
                        .findFirst())
                .isEqualTo(Files.readAllLines(results).stream().findFirst());

        Drawn with = Drawn.of(table, PlotSettings.builder().columns(List.of("probe_frequency")));
        Drawn without = Drawn.of(
                without(table, "probe_frequency_error"), PlotSettings.builder().columns(List.of("probe_frequency")));
        assertThat(with.texts()).anyMatch(text -> text.contains("bars are estimated errors"));
        assertThat(with.elements("path"))
                .hasSizeGreaterThanOrEqualTo(without.elements("path").size() + 4);
    }

    @Test
    void theBarsHoldOnAStretchedSphericalMesh() {
        assertThat(ErrorBarTrial.bars(ErrorBarTrial.PARKER, "lcd-pccu"))
                .hasSize(4)
                .allMatch(bar -> bar.covers() && bar.bar() < 30 * bar.error());
    }
}
