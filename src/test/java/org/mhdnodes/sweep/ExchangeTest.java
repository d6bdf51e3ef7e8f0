package org.mhdnodes.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mhdnodes.sweep.Study.bits;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class ExchangeTest {
    @TempDir
    private Path folder;

    private Table cases;
    private Path exported;
    private Path results;

    private static SweepSettings.Builder dialog() {
        return Study.quick("formula").setAll("w = a * sin(2*pi*(x - t)); u = 1; b1 = -1/3; scheme = pccu");
    }

    @BeforeEach
    void exportAndRun() {
        cases = Study.csv(
                folder,
                "Label,problem,a,b1,status",
                "=1+1,,0.1,,new",
                "\"a;b\",,0.25,2e-7,",
                "c,\"blast; b1=3\",,,old");
        exported = folder.resolve("exported.csv");
        results = folder.resolve("results.csv");
        CsvWriter.write(
                exported,
                Exchange.exportColumns(cases.columns(), dialog().build()),
                rows -> Exchange.export(cases, dialog().build(), rows, Monitor.SILENT));
        Mhd.succeed("sweep", exported, "--out", results);
    }

    @Test
    void exportedCasesNeedNoFlagsAndComeBackAsTheLocalTable() {
        MemoryTable local = Study.run(cases, dialog()).results();

        assertThat(bits(readBack(dialog()))).isEqualTo(bits(local));
        assertThat(local.texts("status")).containsOnly("ok");
    }

    @Test
    void resultsOfOtherSettingsAreRefused() {
        assertThatThrownBy(() -> readBack(dialog().set("cfl", 0.3))).hasMessageContaining("other settings than case 1");

        Mhd.succeed("sweep", exported, "--theta", 2, "--out", results);
        assertThatThrownBy(() -> readBack(dialog())).hasMessageContaining("other settings than case 1");
    }

    @Test
    void aFileThatIsShortOrNoResultIsRefused() throws IOException {
        List<String> lines = Files.readAllLines(results);
        Files.write(results, lines.subList(0, 3));
        assertThatThrownBy(() -> readBack(dialog())).hasMessageContaining("end after 2 of the 3 cases");

        results = exported;
        assertThatThrownBy(() -> readBack(dialog())).hasMessageContaining("Give the file that");
    }

    private MemoryTable readBack(SweepSettings.Builder settings) {
        MemoryTable table = new MemoryTable(Sweep.columns(cases.columns(), settings.build()));
        Exchange.readBack(cases, settings.build(), CsvTable.open(results), table, Monitor.SILENT);
        return table;
    }
}
