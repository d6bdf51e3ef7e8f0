package org.mhdnodes.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.formats.LegacyVtk.RHO;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;

/** Six cells of our own, laid out as PLUTO 4.3 writes them. */
class PlutoFilesTest {
    private static final double[] R = {1, 1.5, 2.25, 3.375};
    private static final double[] ANGLE = {0, Math.PI / 2, Math.PI};
    private static final double[] P = {7, 7, 7, 7, 7, 9};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"dbl, little", "dbl, big", "flt, little"})
    void binaryOutputIsReadWithItsGridAndLog(String kind, String order) throws IOException {
        grid("SPHERICAL");
        log(kind, "single_file " + order + " rho Bx1s Bx2s prs tr1");
        Imported read = Imported.of(raw("data.0001." + kind, order, RHO, new double[8], new double[9], P, RHO));
        assertWhole(read, Geometry.SPHERICAL);
        assertThat(read.get("tracer_tr1")).containsExactly(RHO);
    }

    @Test
    void oneVariablesFileBringsTheOthers() throws IOException {
        grid("CYLINDRICAL");
        log("dbl", "multiple_files little rho prs Bx1s");
        Path rho = raw("rho.0001.dbl", "little", RHO);
        assertThatThrownBy(() -> Imported.of(rho)).hasMessageContaining("prs.0001.dbl is not beside it");
        raw("prs.0001.dbl", "little", P);
        raw("Bx1s.0001.dbl", "little", new double[8]);
        assertWhole(Imported.of(rho), Geometry.CYLINDRICAL);
        assertThat(Mhd.succeed("read", folder.resolve("*.dbl")).out().lines()).hasSize(7);
    }

    @Test
    void soDoesOneVariablesVtkFile() throws IOException {
        grid("CARTESIAN");
        log("vtk", "multiple_files little rho prs");
        for (String name : List.of("rho", "prs")) {
            new LegacyVtk("PLUTO 4.3 VTK Data", true)
                    .line("DATASET RECTILINEAR_GRID")
                    .mesh(R, ANGLE, 0)
                    .scalar(name, name.equals("rho") ? RHO : P)
                    .write(folder.resolve(name + ".0001.vtk"));
        }
        assertWhole(Imported.of(folder.resolve("prs.0001.vtk"), folder.resolve("rho.0001.vtk")), Geometry.CARTESIAN);
    }

    @Test
    void textOutputTakesItsCellsFromTheGrid() throws IOException {
        grid("POLAR");
        log("tab", "single_file little rho prs");
        StringBuilder text = new StringBuilder();
        for (int cell = 0; cell < 6; cell++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%f %f %12.6e %12.6e \n",
                    Axis.between(R).centre(cell % 3),
                    angle(cell),
                    RHO[cell],
                    P[cell]));
        }
        assertWhole(Imported.of(Files.writeString(folder.resolve("data.0001.tab"), text)), Geometry.POLAR);
    }

    /** It lists the corners in their true places, and whole vectors in the picture's directions. */
    @ParameterizedTest
    @ValueSource(strings = {"polar", "spherical"})
    void curvedVtkFileTellsItsGeometryByItself(String name) throws IOException {
        boolean polar = name.equals("polar");
        double[] corners = IntStream.range(0, 12)
                .boxed()
                .flatMapToDouble(
                        k -> plane(polar, R[k % 4] * Math.cos(ANGLE[k / 4]), R[k % 4] * Math.sin(ANGLE[k / 4])))
                .toArray();
        double[] velocity = IntStream.range(0, 6)
                .mapToObj(PlutoFilesTest::angle)
                .flatMapToDouble(
                        y -> plane(polar, 2 * Math.cos(y) - 3 * Math.sin(y), 2 * Math.sin(y) + 3 * Math.cos(y)))
                .toArray();
        log("vtk", "single_file little rho prs");
        Imported read = Imported.of(new LegacyVtk("PLUTO 4.3 VTK Data", true)
                .line("DATASET STRUCTURED_GRID\nDIMENSIONS 4 3 1")
                .floats("POINTS 12 float", corners)
                .line("CELL_DATA 6")
                .floats("VECTORS 2D_Velocity_Field float", velocity)
                .scalar("rho", RHO)
                .scalar("prs", P)
                .write(folder.resolve("data.0001.vtk")));
        assertWhole(read, Geometry.parse(name));
        assertThat(read.get("u")).containsOnly(new double[] {2}, within(1e-6));
        assertThat(read.get("v")).containsOnly(new double[] {3}, within(1e-6));
    }

    @Test
    void whatIsMissingOrDoesNotFitIsNamed() throws IOException {
        assertThat(Mhd.refusal("norms", TextFilesTest.sample("data.0001.dbl")))
                .contains("PLUTO's binary output", "grid.out and dbl.out")
                .doesNotContain("numbers are right");
        grid("CARTESIAN");
        log("dbl", "single_file little rho prs");
        assertThatThrownBy(() -> Imported.of(raw("data.0001.dbl", "little", RHO)))
                .hasMessageContaining("has 48 bytes");
        assertThatThrownBy(() -> Imported.of(raw("data.0002.dbl", "little", RHO, P)))
                .hasMessageContaining("no line for the output 2");
        Files.writeString(folder.resolve("grid.out"), "3\n 1 0.0 1.0\n");
        assertThatThrownBy(() -> Imported.of(raw("data.0001.dbl", "little", RHO, P)))
                .hasMessageContaining("grid.out beside it is damaged");
    }

    private static void assertWhole(Imported read, Geometry geometry) {
        assertThat(read.grid()).isEqualTo(new Grid(Axis.between(R), Axis.spanning(0, Math.PI, 2), geometry));
        assertThat(read.get("rho")).containsExactly(RHO);
        assertThat(read.get("p")).containsExactly(P);
        assertThat(read.get("time")).containsOnly(0.25);
        assertThat(read.warnings()).isEmpty();
    }

    private static double angle(int cell) {
        return cell < 3 ? Math.PI / 4 : 3 * Math.PI / 4;
    }

    private static DoubleStream plane(boolean polar, double withCosine, double withSine) {
        return polar ? DoubleStream.of(withCosine, withSine, 0) : DoubleStream.of(withSine, withCosine, 0);
    }

    private void grid(String geometry) throws IOException {
        StringBuilder text =
                new StringBuilder("# PLUTO 4.3 Grid File\n# DIMENSIONS: 2\n# GEOMETRY:   " + geometry + "\n");
        for (double[] faces : List.of(R, ANGLE, new double[] {0, 1})) {
            text.append(faces.length - 1).append(" \n");
            for (int k = 1; k < faces.length; k++) {
                text.append(String.format(Locale.ROOT, " %d   %18.12e    %18.12e\n", k, faces[k - 1], faces[k]));
            }
        }
        Files.writeString(folder.resolve("grid.out"), text);
    }

    private void log(String kind, String rest) throws IOException {
        Files.writeString(
                folder.resolve(kind + ".out"),
                "0 0.000000e+00 1.000000e-04 0 " + rest + " \n1 2.500000e-01 1.000000e-03 9 " + rest + " \n");
    }

    private Path raw(String name, String order, double[]... arrays) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(1000).order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (double value :
                Arrays.stream(arrays).flatMapToDouble(Arrays::stream).toArray()) {
            bytes = name.endsWith("dbl") ? bytes.putDouble(value) : bytes.putFloat((float) value);
        }
        return Files.write(folder.resolve(name), Arrays.copyOf(bytes.array(), bytes.position()));
    }
}
