package org.mhdnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.problems.Problems;

class ProblemCommandsTest {
    @TempDir
    Path folder;

    @Test
    void helpAndListNameEveryProblem() {
        assertThat(Mhd.succeed("init", "--list").out()).contains(Problems.names());
        assertThat(Mhd.succeed("init", "--help").out()).contains("brio-wu", "--set");
        assertThat(Mhd.refusal("init")).contains("Name a problem", "orszag-tang");
    }

    @Test
    void listShowsTheValuesInForce() {
        assertThat(Mhd.succeed("init", "blast", "--set", "radius=0.2", "--list").out())
                .contains("200 x 200", "radius=0.2", "b1=50/sqrt(pi)", "theta=1 ");
    }

    @Test
    void stateIsTheSameInAnyLocale() {
        Object[] words = {"init", "FIELD-LOOP", "--nx", 4, "--set", "RADIUS=SIN(PI/8)"};
        String english = Mhd.succeed(words).out();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Mhd.succeed(words).out()).isEqualTo(english).hasLineCount(9);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void refusalLeavesTheEarlierOutputAndWritesNoRow() throws IOException {
        Path out = Files.writeString(folder.resolve("state.csv"), "earlier");

        assertThat(Mhd.refusal("init", "formula", "--set", "p=0.99-y", "--out", out))
                .contains("must be above 0");
        assertThat(out).hasContent("earlier");
        assertThat(Mhd.run("init", "formula", "--set", "p=0.99-y").out()).isEmpty();
    }

    @Test
    void meshThatCannotBeHeldIsRefused() {
        assertThat(Mhd.refusal("init", "blast", "--nx", 9000)).contains("9000 x 9000", "memory");
        assertThat(Mhd.refusal("init", "blast", "--nx", 100_000)).contains("past the limit");
        assertThat(Mhd.refusal("init", "blast", "--ny", 0)).contains("ny is 0");
    }

    @Test
    void vacuumInAnExactSolutionDrawsAWarning() {
        assertThat(Mhd.succeed("init", "riemann", "--set", "left_u=-9; right_u=9", "--time", 0.01)
                        .err())
                .contains("vacuum");
    }

    @Test
    void deriveAppendsTheChosenQuantities() {
        Path state = folder.resolve("state.csv");
        Mhd.succeed("init", "sod", "--nx", 4, "--out", state);

        assertThat(Mhd.succeed("derive", state, "--quantities", "total_pressure,plasma_beta")
                        .out()
                        .lines())
                .hasSize(5)
                .first()
                .asString()
                .endsWith("problem,total_pressure,plasma_beta");
    }

    @Test
    void convergenceStacksOneFileForEachMesh() throws IOException {
        Path coarse = Files.writeString(folder.resolve("a.csv"), "time,nx,ny,variable,l1\n1,10,10,u,1\n");
        Path fine = Files.writeString(folder.resolve("b.csv"), "time,nx,ny,variable,l1\n1.0,20,20,u,0.25\n");

        assertThat(Mhd.succeed("convergence", coarse, fine).out())
                .hasLineCount(3)
                .containsPattern("u,l1,20,20,0.25,(2|1.9999)");
        assertThat(Mhd.refusal("convergence", coarse, coarse)).contains("(table 1)", "(table 2)");
    }
}
