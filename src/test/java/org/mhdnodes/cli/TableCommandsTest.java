package org.mhdnodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandsTest {
    private static final String SQUARE = "x;y;Density;p\n0,5;0,5;1;1\n1,5;0,5;2;1\n0,5;1,5;3;1\n1,5;1,5;4;1\n";

    @TempDir
    Path folder;

    @Test
    void aHistoryMayHaveARowOfUnits() throws IOException {
        Path history = Files.writeString(folder.resolve("h.csv"), "time,wave\ns,m/s\n0,1\n1,2\n2,4\n3,8\n4,16\n");
        assertThat(Mhd.succeed("growth", history).out()).contains("wave,0.693147");
    }

    @Test
    void sliceTakesItsLineInThreeWays() throws IOException {
        Path state = Files.writeString(folder.resolve("s.csv"), SQUARE);
        assertThat(Mhd.succeed("slice", state).out())
                .isEqualTo("x,y,time,rho,p\n0.5,1.0,0.0,2.0,1.0\n1.5,1.0,0.0,3.0,1.0\n");
        assertThat(Mhd.succeed("slice", state, "--y", 0.5).out()).contains("1.5,0.5,0.0,2.0");
        assertThat(Mhd.succeed("slice", state, "--x", 0.5).out()).contains("0.5,1.5,0.0,3.0");
        assertThat(Mhd.succeed("slice", state, "--from", "-0.0,0", "--to", "2,2", "--points", 3)
                        .out())
                .endsWith("0.0,0.0,0.0,1.0,1.0\n1.0,1.0,0.0,2.5,1.0\n2.0,2.0,0.0,4.0,1.0\n");
        assertThat(Mhd.refusal("slice", state, "--x", 1, "--y", 1)).contains("one way only");
        assertThat(Mhd.refusal("slice", state, "--from", "0,5,0,5", "--to", "1,1"))
                .contains("decimal points");
    }

    @Test
    void normsGoToStandardOutputOrAFile() throws IOException {
        Path state = Files.writeString(folder.resolve("s.csv"), SQUARE);
        Path out = folder.resolve("n.csv");
        assertThat(Mhd.succeed("norms", state).out()).startsWith("time,nx,ny,variable,l1,l2,linf\n0.0,2,2,rho,10.0,");
        Mhd.succeed("norms", state, "--reference", state, "--out", out);
        assertThat(out).content().endsWith("0.0,2,2,p,0.0,0.0,0.0\n");
    }

    @Test
    void namedRunsAndTheirWarningsReachTheCommandLine() throws IOException {
        Path both =
                Files.writeString(folder.resolve("both.csv"), "Method,x,rho,p\n7,0,1,1\n7,1,1,1\n8,0,2,1\n8,1,2,1\n");
        for (String command : new String[] {"norms", "derive", "slice"}) {
            assertThat(Mhd.refusal(command, both)).contains("\"Method\"", "--group-by");
            assertThat(Mhd.succeed(command, both, "--group-by", "Method").out().lines())
                    .anyMatch(line -> line.matches(".*,2\\.0,.*,8(\\.0)?(,.*)?"));
        }
        assertThat(Mhd.succeed("derive", both, "--group-by", "Method").err())
                .contains("Warning: The table gives no gamma");
    }

    @Test
    void aRefusalPrintsNoTableAndKeepsAnOldOne() throws IOException {
        Path state = Files.writeString(folder.resolve("s.csv"), SQUARE.replace("4;1", "4;-1"));
        Path out = Files.writeString(folder.resolve("n.csv"), "old");
        assertThat(Mhd.run("norms", state).out()).isEmpty();
        assertThat(Mhd.refusal("norms", state, "--out", out))
                .startsWith("Line 5 of s.csv (x = 1.5, y = 1.5): pressure is -1, but must be above 0.");
        assertThat(out).hasContent("old");
    }

    /** Each state takes 4.3 MB, so the heap holds a few of the eight and cannot hold one of eight times the size. */
    @Test
    void aSmallHeapReadsMixedSnapshotsInTurnAndRefusesAMeshBeyondIt() throws Exception {
        assertThat(normsInSmallHeap("time", 0).lines().filter(line -> line.contains(",300,200,rho,")))
                .hasSize(8);
        assertThat(normsInSmallHeap("", 200))
                .startsWith("A snapshot of")
                .contains("-Xmx")
                .doesNotContain("\tat ");
    }

    private String normsInSmallHeap(String lastColumn, int shift) throws IOException, InterruptedException {
        Path state = folder.resolve("large.csv");
        try (Writer out = Files.newBufferedWriter(state)) {
            out.write("x,y,rho,p," + lastColumn + "\n");
            for (int row = 0; row < 8 * 300 * 200; row++) {
                int part = row % 8;
                out.write(
                        row / 8 % 300 + "," + (row / 2400 + shift * part) + ",1,1," + (shift == 0 ? part : "") + "\n");
            }
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx32m", "-XX:+UseSerialGC"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "norms", "-"));
        Process process = new ProcessBuilder(command)
                .redirectInput(state.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
