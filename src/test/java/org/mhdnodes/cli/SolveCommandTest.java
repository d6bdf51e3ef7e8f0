package org.mhdnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class SolveCommandTest {
    @TempDir
    Path folder;

    private MemoryTable read(String name) {
        Table file = CsvTable.open(folder.resolve(name));
        MemoryTable table = new MemoryTable(file.columns());
        table.copyAll(file);
        return table;
    }

    @Test
    void runLeavesTheTablesAndPicturesAndNamesItsKernel() throws IOException {
        Mhd outcome = Mhd.succeed("run", "alfven-wave", "--nx", 12, "--end-time", 0.2, "--out", folder.resolve("new"));

        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("Reached time 0.2", " kernel.");
        assertThat(folder.resolve("new").toFile().list())
                .contains("initial.csv", "state.csv", "history.csv", "norms.csv", "errors.csv", "slice.csv")
                .noneMatch(name -> name.contains("checkpoint"));
        assertThat(ImageIO.read(folder.resolve("new/density.png").toFile()).getWidth())
                .isGreaterThan(400);
        assertThat(read("new/state.csv").numbers("time")).hasSize(144).containsOnly(0.2);
    }

    @Test
    void runGivesWhatInitAndSolveGive() {
        Mhd.succeed("run", "rotor", "--nx", 12, "--scheme", "pccu", "--theta", 2, "--cfl", 0.4, "--out", folder);
        Mhd.succeed("init", "rotor", "--nx", 12, "--out", folder.resolve("start.csv"));
        Mhd solved = Mhd.succeed(
                "solve",
                folder.resolve("start.csv"),
                "--scheme",
                "pccu",
                "--theta",
                2,
                "--cfl",
                0.4,
                "--history",
                folder.resolve("own.csv"));

        assertThat(folder.resolve("state.csv")).hasContent(solved.out());
        assertThat(folder.resolve("own.csv")).hasSameBinaryContentAs(folder.resolve("history.csv"));
    }

    @Test
    void usersOwnTableNeedsOnlyXRhoAndPInAnyOrder() throws IOException {
        Path own = Files.writeString(
                folder.resolve("own.csv"), "p,x,rho\n1,0.5,1\n0.1,3.5,0.125\n0.1,2.5,0.125\n1,1.5,1\n");

        assertThat(Mhd.refusal("solve", own)).contains("end_time");
        Mhd.succeed(
                "solve",
                own,
                "--end-time",
                0.3,
                "--gamma",
                1.4,
                "--boundary",
                "reflecting",
                "--out",
                folder.resolve("end.csv"));

        MemoryTable end = read("end.csv");
        assertThat(Arrays.stream(end.numbers("rho")).sum()).isCloseTo(2.25, within(1e-14));
        assertThat(end.numbers("u")[2]).isPositive();
        assertThat(end.numbers("gamma")).containsOnly(1.4);
        assertThat(end.texts("boundary")).containsOnly("reflecting");
    }

    @Test
    void failedRunLeavesAnOldResultAloneUnlessTheLastGoodStateIsAskedFor() throws IOException {
        Path start = folder.resolve("start.csv");
        Path end = Files.writeString(folder.resolve("end.csv"), "precious");
        Mhd.succeed("init", "riemann", "--set", "left_u=-3", "--set", "right_u=3", "--nx", 50, "--out", start);

        assertThat(Mhd.refusal("solve", start, "--no-safeguards", "--out", end))
                .contains("stopped at time", "keep_last_good");
        assertThat(end).hasContent("precious");

        assertThat(Mhd.refusal(
                        "solve",
                        start,
                        "--no-safeguards",
                        "--keep-last-good",
                        "--out",
                        end,
                        "--history",
                        folder.resolve("h.csv")))
                .contains("last good state");
        assertThat(read("h.csv").numbers("time")).endsWith(read("end.csv").numbers("time")[0]);
    }

    @Test
    void germanLocaleGivesTheSameOutputAndNeverMisreadsAComma() {
        Path start = folder.resolve("start.csv");
        Mhd.succeed("init", "sod", "--nx", 20, "--out", start);
        String usual = Mhd.succeed("solve", start, "--cfl", "0.25").out();
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(Mhd.succeed("solve", start, "--cfl", "0.25").out()).isEqualTo(usual);
            assertThat(Mhd.refusal("solve", start, "--end-time", "0,25")).contains("decimal point");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void meshTooLargeForMemoryIsRefusedBeforeAnythingIsWritten() {
        assertThat(Mhd.refusal("run", "blast", "--nx", 9000, "--out", folder.resolve("big")))
                .contains("9000 x 9000", "MB", "-Xmx");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void flagsTakeFormulasAsTheDialogsDo() {
        Mhd.succeed("init", "sod", "--nx", "2^3", "--time", "1/8", "--out", folder.resolve("start.csv"));
        Mhd.succeed(
                "solve",
                folder.resolve("start.csv"),
                "--gamma",
                "5/3",
                "--end-time=pi/20",
                "--history-every",
                "2*3",
                "--out",
                folder.resolve("end.csv"));

        assertThat(read("end.csv").numbers("gamma")).hasSize(8).containsOnly(5.0 / 3);
        assertThat(read("end.csv").numbers("time")).containsOnly(Math.PI / 20);
        assertThat(Mhd.run("solve", "start.csv", "--threads", "3/2").exitCode()).isEqualTo(2);
        assertThat(Mhd.refusal("solve", "start.csv", "--gamma", "5/")).contains("--gamma", "5/3");
        assertThat(Mhd.refusal("solve", "start.csv", "--gamma", "1/0")).contains("gamma is Infinity", "above 1");
    }

    @Test
    void warningsOfTheSolverReachTheCommandLine() {
        assertThat(Mhd.succeed("run", "rotor", "--nx", 6, "--end-time", 0.01, "--cfl", 0.8, "--out", folder)
                        .err())
                .containsOnlyOnce("Warning: The setting cfl is 0.8");
    }

    @Test
    void benchAndStressGiveTables() {
        Mhd.succeed("bench", "--nx", 16, "--kernel", "plain", "--seconds", 0, "--out", folder.resolve("bench.csv"));
        Mhd stress = Mhd.succeed("stress", "--cases", 3, "--out", folder.resolve("stress.csv"));

        assertThat(read("bench.csv").numbers("cell_steps_per_second")[0]).isPositive();
        assertThat(read("stress.csv").texts("status")).containsExactly("ok", "ok", "ok");
        assertThat(stress.err()).contains("3 of 3");
    }
}
