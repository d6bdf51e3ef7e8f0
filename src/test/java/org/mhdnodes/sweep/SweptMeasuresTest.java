package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class SweptMeasuresTest {
    /** Its growth rate is 60 times the density, and it peaks before the end. */
    private static final String BUMP = "bump = mean(exp(60 * rho * min(t, 0.16 - t)))";

    @TempDir
    Path folder;

    @Test
    void eachMeasureGivesItsLastValuePeakTimeOfPeakAndGrowthRate() {
        Study study = Study.run(Ranges.grid("rho = 1, 2"), settings().histories(true));
        MemoryTable results = study.results();
        assertThat(Study.names(results))
                .endsWith(
                        "bump",
                        "bump_max",
                        "bump_max_time",
                        "bump_growth",
                        "flat",
                        "flat_max",
                        "flat_max_time",
                        "flat_growth");
        assertThat(results.numbers("bump")[0]).isCloseTo(Math.exp(3.6), withinPercentage(1e-9));
        assertThat(results.numbers("bump_max")[0]).isCloseTo(Math.exp(4.8), withinPercentage(5));
        assertThat(results.numbers("bump_max_time")).containsExactly(new double[] {0.08, 0.08}, within(0.002));
        assertThat(results.numbers("bump_growth")).containsExactly(new double[] {60, 120}, within(0.3));
        assertThat(results.texts("flat_growth")).containsExactly("", "");
        assertThat(study.details().get(Detail.HISTORIES).numbers("bump")).contains(results.numbers("bump_max"));
        assertThat(Study.bits(Study.run(Ranges.grid("rho = 1, 2"), settings()).results()))
                .isEqualTo(Study.bits(results));
    }

    @Test
    void exportedCasesCarryTheirMeasuresToAClusterAndBack() {
        Table cases = Ranges.grid("rho = 1, 2");
        SweepSettings settings = settings().build();
        Path exported = folder.resolve("cases.csv");
        Path returned = folder.resolve("results.csv");
        CsvWriter.write(
                exported,
                Exchange.exportColumns(cases.columns(), settings),
                rows -> Exchange.export(cases, settings, rows, Monitor.SILENT));
        Mhd.succeed("sweep", exported, "--out", returned);
        MemoryTable results = new MemoryTable(Sweep.columns(cases.columns(), settings));
        Exchange.readBack(cases, settings, CsvTable.open(returned), results, Monitor.SILENT);
        assertThat(Study.bits(results))
                .isEqualTo(Study.bits(Study.run(cases, settings()).results()));
    }

    @Test
    void resultsRunAgainAsCasesThoughAMeasureHasTheNameOfAParameter() {
        SweepSettings.Builder settings = Study.quick("kelvin-helmholtz").set("measures", "amplitude = rms(v)");
        MemoryTable first = Study.run(Ranges.grid("b1 = 0, 1"), settings).results();
        Study again = Study.run(first, settings);
        assertThat(Study.bits(again.results())).isEqualTo(Study.bits(first));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rho = 1, 2 | p = max(p)            | second column "p_max"
            u = 1, 2   | u = max(u)            | second column "u"
            nx = 8, 2  | a = mode(v, 2)        | Case 2: The measure a asks for 2 waves
            u = 1, 2   | a = max(tracer_dye)   | "tracer_dye" has no value
            """)
    void aMeasureThatCannotSuitACaseIsRefusedBeforeAnyRuns(String ranges, String measure, String message) {
        assertThatThrownBy(() -> Study.run(Ranges.grid(ranges), settings().set("measures", measure)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCaseMayHaveItsOwnFormulaButNotItsOwnNames() {
        SweepSettings.Builder settings = Study.quick("sod").set("measures", "a = max(1)");
        assertThat(Study.run(Study.csv(folder, "label,measures", "one,", "two,a = max(2)"), settings)
                        .results()
                        .numbers("a"))
                .containsExactly(1, 2);
        assertThatThrownBy(() -> Study.run(Study.csv(folder, "label,measures", "two,b = max(2)"), settings))
                .hasMessageContainingAll("[b]", "[a]");
    }

    private static SweepSettings.Builder settings() {
        return Study.quick("formula")
                .set("nx", 100)
                .set("ny", 1)
                .set("end_time", 0.1)
                .set("history_every", 1)
                .set("measures", BUMP + "\nflat = max(p)");
    }

    @Test
    void aMeasureReadsTheProblemsNumbersAndAnyOtherColumnOfTheCases() {
        Study study = Study.run(
                Ranges.grid("v0 = 1, 2; scale = -3, 5"),
                Study.quick("orszag-tang").set("offset", 100).set("measures", "a = max(v0 * scale^2 + offset)"));

        assertThat(study.results().numbers("a")).containsExactly(109, 125, 118, 150);
        assertThat(study.warnings()).isEmpty();
    }
}
