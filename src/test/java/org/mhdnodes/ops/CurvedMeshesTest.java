package org.mhdnodes.ops;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.state.TableEdits;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

/** The operations that read a state, on curved and stretched meshes. */
class CurvedMeshesTest {
    private static final String BALL = "geometry=spherical; cell_width_x=1+x; ";

    @TempDir
    Path folder;

    private String warnings = "";

    /** The integrals of 1, x and x^2 over the unit cylinder, disc, ball and square. */
    @ParameterizedTest
    @CsvSource({
        "cylindrical, 3.14159, 2.09440, 1.57080",
        "polar, 3.14159, 2.09440, 1.57080",
        "spherical, 4.18879, 3.14159, 2.51327",
        "cartesian, 1, 0.5, 0.33333"
    })
    void normsAndMeasuresWeighByVolume(String geometry, double volume, double first, double second) {
        Path state = state("a", "geometry=" + geometry + "; cell_width_x=1+x; cell_width_y=3+y; u=x", 64, 8);
        MemoryTable norms = run("norms", state);
        assertThat(norms.numbers("l1")).startsWith(new double[] {volume, first}, within(1e-3));
        assertThat(norms.numbers("l2")[1]).isCloseTo(Math.sqrt(second), within(1e-3));
        MemoryTable measured = run(
                "measure",
                state,
                "--measure",
                "a=integral(u)",
                "--measure",
                "b=mean(u)",
                "--measure",
                "c=rms(u)",
                "--measure",
                "d=at(u, 0.3, 0.5)");
        assertThat(Stream.of("a", "b", "c", "d")
                        .mapToDouble(name -> measured.numbers(name)[0])
                        .toArray())
                .containsExactly(new double[] {first, first / volume, Math.sqrt(second / volume), 0.3}, within(1e-3));
        assertThat(warnings).isEmpty();
    }

    @Test
    void waveIsMeasuredOnAStretchedAxisAndRefusedAlongARadius() {
        Path state = state("a", "cell_width_x=2+sin(2*pi*x); v=0.3*sin(4*pi*x)", 128, 1);
        assertThat(run("measure", state, "--measure", "m=mode(v, 2)").numbers("m")[0])
                .isCloseTo(0.3, within(1e-3));
        assertThat(Mhd.refusal("spectrum", state)).contains("mesh is stretched", "plane waves");
        Path ball = state("b", BALL, 16, 4);
        assertThat(Mhd.refusal("measure", ball, "--measure", "m=mode(v, 2)")).contains("x is a radius");
        assertThat(Mhd.refusal("spectrum", ball)).contains("spherical", "plane waves");
    }

    /** A field round the axis that grows as r has a uniform current along z, and a ring of flow has its vorticity along phi. */
    @Test
    void derivedQuantitiesAndMeasuresTakeTheTrueCurl() {
        Path state = state("a", "geometry=cylindrical; cell_width_x=1+x; b3=x; v=-3*x", 16, 4);
        MemoryTable derived = run("derive", state);
        assertThat(derived.numbers("current_y")).containsOnly(new double[] {2}, within(0.04));
        assertThat(derived.numbers("vorticity")).containsOnly(new double[] {3}, within(1e-12));
        assertThat(run("measure", state, "--measure", "j=min(current_y)").numbers("j")[0])
                .isCloseTo(2, within(0.01));
    }

    @Test
    void sliceFollowsTheCellsAndInterpolatesBetweenThem() {
        Path state = state("a", BALL + "cell_width_y=1+y; rho=1+x+2*y", 24, 16);
        MemoryTable along = run("slice", state, "--y", 1);
        assertThat(along.numbers("x")).containsExactly(Arrays.copyOf(read(state).numbers("x"), 24));
        assertThat(along.texts("geometry")).containsOnly("spherical");
        for (MemoryTable line :
                new MemoryTable[] {along, run("slice", state, "--from", "0.1,0.2", "--to", "0.9,2.5")}) {
            for (int point = 0; point < line.size(); point++) {
                assertThat(line.numbers("rho")[point])
                        .isCloseTo(1 + line.numbers("x")[point] + 2 * line.numbers("y")[point], within(1e-12));
            }
        }
    }

    @Test
    void sliceCrossesThePeriodicSeamOfAStretchedAxis() {
        Path state = state("a", "cell_width_x=1+x; u=if(x < 0.5, x, x - 1)", 16, 1);
        MemoryTable line = run("slice", state, "--from", "0,0.5", "--to", "1,0.5");
        assertThat(line.numbers("u"))
                .startsWith(new double[] {0}, within(1e-12))
                .endsWith(new double[] {0}, within(1e-12));
    }

    @Test
    void referenceMayLieOnAnotherStretchButNotInAnotherGeometryUnawares() {
        Path state = state("a", BALL + "rho=1+x", 16, 4);
        assertThat(run("norms", state, "--reference", state).numbers("linf")).containsOnly(0);
        Path finer = state("b", "geometry=spherical; cell_width_x=2-x; rho=1+x", 256, 8);
        assertThat(run("norms", state, "--reference", finer).numbers("linf")[0]).isLessThan(1e-4);
        assertThat(warnings).isEmpty();
        run("norms", state, "--reference", state("c", "y_max=pi; rho=1+x", 256, 8));
        assertThat(warnings).contains("geometry is spherical, but the reference's is cartesian");
    }

    @Test
    void tableThatHasLostItsGeometryIsStillMeasuredOnIt() {
        Table bare = TableEdits.without(read(state("a", BALL, 16, 4)), "geometry", "cell_width_x");
        CsvWriter.write(folder.resolve("b.csv"), bare.columns(), rows -> rows.copyAll(bare));
        assertThat(run("norms", folder.resolve("b.csv")).numbers("l1")[0]).isCloseTo(4 * PI / 3, within(1e-3));
        assertThat(warnings).contains("no geometry", "no column cell_width_x");
    }

    @Test
    void machNumbersOfAnIsothermalGasHaveNoGamma() {
        Path state = state("a", BALL + "rho=4; u=6; b3=8; isothermal_sound_speed=3", 16, 1);
        MemoryTable derived = run("derive", state);
        MemoryTable measured =
                run("measure", state, "--measure", "sound=max(mach)", "--measure", "fast=max(fast_mach)");

        assertThat(derived.numbers("mach")).containsOnly(2);
        assertThat(derived.numbers("fast_mach")).containsOnly(1.2);
        assertThat(measured.numbers("sound")).containsExactly(2);
        assertThat(measured.numbers("fast")).containsExactly(1.2);
    }

    /** The waves have an rms of 1, and fit the domain. */
    @Test
    void measureReadsATermThatHoldsRandomWaves() {
        Path state = state("a", "x_max=3; rho=2; body_force_x=rho*random_waves(1, 1, 2, 0)", 16, 8);
        MemoryTable measured = run(
                "measure",
                state,
                "--measure",
                "size=rms(body_force_x)",
                "--measure",
                "own=rms(body_force_x - 2*random_waves(1, 1, 2, 0))");

        assertThat(measured.numbers("size")[0]).isCloseTo(2, within(1e-12));
        assertThat(measured.numbers("own")[0]).isCloseTo(0, within(1e-12));
    }

    private Path state(String name, String values, int nx, int ny) {
        Path file = folder.resolve(name + ".csv");
        Mhd.succeed("init", "formula; " + values, "--nx", nx, "--ny", ny, "--out", file);
        return file;
    }

    private MemoryTable run(Object... words) {
        Path out = folder.resolve("out.csv");
        warnings += Mhd.succeed(
                        Stream.concat(Stream.of(words), Stream.of("--out", out)).toArray())
                .err();
        return read(out);
    }

    private static MemoryTable read(Path file) {
        CsvTable stored = CsvTable.open(file);
        MemoryTable table = new MemoryTable(stored.columns());
        table.copyAll(stored);
        return table;
    }

    @Test
    void stretchedTableThatLacksALineOfCellsIsNotTakenForStackedRuns() {
        CsvTable whole = CsvTable.open(state("a", BALL + "viscosity=x", 16, 4));
        MemoryTable cut = TableEdits.where(whole, "x", x -> x < 0.45 || x > 0.55);
        Path file = folder.resolve("cut.csv");
        CsvWriter.write(file, cut.columns(), rows -> rows.copyAll(cut));
        assertThat(Mhd.refusal("solve", file))
                .contains("no cells between x", "Add the missing rows")
                .doesNotContain("several runs");
    }
}
