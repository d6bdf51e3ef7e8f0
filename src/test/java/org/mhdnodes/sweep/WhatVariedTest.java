package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mhdnodes.state.TableEdits.without;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.table.Table;

/** A sweep says what varied, and what varied in vain. */
class WhatVariedTest {
    @TempDir
    Path folder;

    @Test
    void slicesHistoriesAndStatesAreLabelledWithTheSettingsThatVary() {
        Table cases = Study.csv(folder, "note,scheme,B1,gamma", "a,pccu,0.2,1.4", "b,lcd-pccu,,1.4", "c,,,1.4");
        SweepSettings.Builder settings = Study.quick("blast")
                .slices(Slice.Settings.automatic())
                .histories(true)
                .states(true)
                .checkpoint(folder.resolve("stored"));
        Study plain = Study.run(cases, settings);

        Study labelled = Study.run(cases, settings.labels(true));

        assertThat(labelled.summary().reused()).isEqualTo(3);
        assertThat(labelled.results().columns()).isEqualTo(plain.results().columns());
        labelled.details().forEach((detail, table) -> {
            assertThat(Study.names(table)).startsWith("case", "case_label");
            assertThat(table.texts("case_label").stream().distinct())
                    .containsExactly("scheme = pccu, b1 = 0.2", "scheme = lcd-pccu", "case 3");
            assertThat(Study.bits(without(table, "case_label")))
                    .isEqualTo(Study.bits(plain.details().get(detail)));
        });
    }

    @Test
    void exportedCasesKeepTheirLabelsWithoutAFlag() {
        Path exported = folder.resolve("exported.csv");
        Path histories = folder.resolve("histories.csv");
        Mhd.succeed(
                "sweep",
                "--problem=sod",
                "--nx=8",
                "--end-time=0.01",
                "--vary=scheme=pccu,lcd-mp5",
                "--labels",
                "--export",
                "--out",
                exported);

        Mhd sweep = Mhd.succeed("sweep", exported, "--histories", histories);

        assertThat(StoredCasesTest.read(histories).texts("case_label"))
                .containsOnly("scheme = pccu", "scheme = lcd-mp5");
        assertThat(sweep.err()).doesNotContain("case_label");
    }

    @Test
    void aRowsOwnLabelHolds() {
        Study study = Study.run(
                Study.csv(folder, "b1,case_label", "1,weak", "2,"),
                Study.quick("blast").histories(true).labels(true));

        assertThat(study.details().get(Detail.HISTORIES).texts("case_label")).containsOnly("weak", "b1 = 2");
    }

    @ParameterizedTest
    @CsvSource({
        "--slices, slice",
        "--histories, ",
        "--states, ",
        "--states, derive",
        "--states, slice",
        "--states, spectrum"
    })
    void aPictureNamesTheCasesByTheirLabels(String table, @Nullable String command) throws IOException {
        Path file = folder.resolve("table.csv");
        Mhd.succeed(
                "sweep", "--problem=blast", "--nx=8", "--end-time=1e-3", "--vary=b1=0.2,3", "--labels", table, file);
        if (command != null) {
            Mhd.succeed(command, file, "--out", folder.resolve("next.csv"));
        }

        Mhd.succeed(
                "plot", command == null ? file : folder.resolve("next.csv"), "--out", folder.resolve("picture.svg"));

        assertThat(Files.readString(folder.resolve("picture.svg")))
                .contains("b1 = 0.2", "b1 = 3")
                .doesNotContain("case");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            blast | b1,eta / 1,0.1 / 2,0.2                            | "eta" sets nothing, and is only passed through. Did you mean resistivity?
            blast | b1,drag / 1,0.1 / 1,0.2 / 2,0.1                   | "drag" changes nothing in cases 1 and 2
            blast | scheme,theta,b1 / lcd-mp5,1,1 / lcd-mp5,2,2       | "theta" changes nothing with the scheme lcd-mp5
            sod   | nx,resistivity / 8,1e-9 / 8,2e-9 / 10,1e-9        | "resistivity" changes nothing in cases 1 and 2
            """)
    void aNumberThatIsVariedInVainDrawsOneWarning(String problem, String rows, String warning) {
        Study study = Study.run(Study.csv(folder, rows.split(" / ")), Study.quick(problem));

        assertThat(study.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void anUnknownNameInARangeDrawsAWarningButANumberThatOnlyDescribesItsCaseDoesNot() {
        assertThat(Study.run(Ranges.latinHypercube("b1 = 1 to 2; drag = 0 to 1", 3, 1), Study.quick("blast"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"drag\" sets nothing");
        assertThat(Study.run(Study.csv(folder, "b1,plasma_beta", "1,0.2", "2,0.05"), Study.quick("blast"))
                        .warnings())
                .isEmpty();
    }
}
