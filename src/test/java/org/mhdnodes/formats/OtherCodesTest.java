package org.mhdnodes.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.formats.LegacyVtk.RHO;
import static org.mhdnodes.formats.LegacyVtk.X;
import static org.mhdnodes.formats.LegacyVtk.Y;
import static org.mhdnodes.formats.TextFilesTest.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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
import org.mhdnodes.state.Meshes;

/** The files hold our own numbers in the layouts of Athena++, AthenaK, MPI-AMRVAC, VTK, NumPy and R. */
class OtherCodesTest {
    @TempDir
    Path folder;

    @Test
    void athenasHistoryIsPlottedAndFitted() {
        assertThat(Mhd.succeed("growth", sample("history.hst"), "--column", "2-KE")
                        .out())
                .contains("2-KE,1.59999");
        Path picture = folder.resolve("a.svg");
        Mhd.succeed("plot", sample("history.hst"), "--against", "[1]=time", "--columns", "[4]=2-KE", "--out", picture);
        assertThat(picture).content().contains(">2-KE<", "Time t");
    }

    @Test
    void internalEnergyGivesThePressureOnceGammaIsKnown() {
        assertThat(Imported.of(Imported.withGamma(5.0 / 3), sample("athenak-w.vtk"))
                        .get("p"))
                .containsOnly(new double[] {1}, within(1e-12));
        assertThatThrownBy(() -> Imported.of(sample("athenak-w.vtk"))).hasMessageContaining("gamma");
        assertThat(Mhd.succeed("slice", sample("athenak-w.vtk")).err()).contains("eint", "without gamma");
    }

    @ParameterizedTest
    @ValueSource(strings = {"resampled.vtk", "resaved.vtk"})
    void whatVtkHasSavedAgainKeepsItsVariablesAndTime(String name) {
        Imported read = Imported.of(sample(name));
        assertThat(read.get("rho")).hasSize(256).startsWith(2.793213241835534);
        assertThat(read.get("time")).containsOnly(0.25);
        assertThat(read.names()).contains("u", "b2", "gamma").noneMatch(column -> column.startsWith("vtk"));
    }

    @Test
    void textFieldsAreReadInBinaryAndInText() throws IOException {
        assertThat(Imported.of(sample("resaved.vtk")).table().texts("problem")).containsOnly("orszag-tang");
        String field = "FIELD f 1\nproblem 1 1 string\nblast;%20b1=1\n\nDIMENSIONS";
        Path file = write("a.vtk", LegacyVtk.athena(0, false, X, Y).text().replace("DIMENSIONS", field));
        assertThat(Imported.of(file).table().texts("problem")).containsOnly("blast; b1=1");
    }

    @Test
    void pointsThatResamplingCouldNotFillAreMissing() throws IOException {
        Path file = LegacyVtk.athena(0, true, X, Y)
                .scalar("vtkValidPointMask", 1, 0, 1, 1, 1, 1)
                .write(folder.resolve("a.vtk"));
        assertThat(Imported.of(file).get("rho")).startsWith(1, Double.NaN, 4);
    }

    @ParameterizedTest
    @CsvSource({"s0, 0.5", "r_00, 0.5", "trc1, 0.5", "trp1, 0.5", "r0, 1", "s_00, 1", "tr1, 1"})
    void passiveScalarBecomesAShareOfTheMass(String name, double share) throws IOException {
        Path file =
                LegacyVtk.athena(0, true, X, Y).scalar(name, 1, 1, 1, 1, 1, 1).write(folder.resolve("a.vtk"));
        assertThat(Imported.of(file).get("tracer_" + name)[1]).isEqualTo(share);
    }

    @ParameterizedTest
    @CsvSource({
        "old-1d.blk, 0.125, 2",
        "r-coordinate.txt, 0.125, 1.125",
        "r-table.txt, 0.0625, 1.0625",
        "savetxt-mixed.txt, 0.0625, 1.0625"
    })
    void tubeIsRead(String name, double x, double rho) {
        Imported read = Imported.of(sample(name));
        assertThat(read.get("x")).startsWith(x);
        assertThat(read.get("rho")).startsWith(rho);
        assertThat(read.grid().isPlain()).isTrue();
        assertThat(read.warnings()).hasSize(name.equals("r-coordinate.txt") ? 1 : 0);
    }

    @Test
    void squareMeshThatIsCutOffIsNotTakenForTheOlderCounts() throws IOException {
        String whole = Files.readString(sample("amrvac.blk"));
        Path cut = write("cut.blk", String.join("\n", whole.lines().limit(7).toList()) + "\n");
        assertThatThrownBy(() -> Imported.of(cut)).hasMessageContaining("gives 16 cells");
        assertThat(Imported.of(write("old.blk", whole.replaceFirst(" 4 +4\n", " 16 4 4\n")))
                        .get("rho"))
                .hasSize(16);
    }

    @ParameterizedTest
    @CsvSource({"R Z, cylindrical", "R Phi, polar", "r Theta, spherical"})
    void amrvacsCoordinatesTellItsGeometry(String names, String geometry) throws IOException {
        Imported read = Imported.of(
                write("a.blk", Files.readString(sample("amrvac.blk")).replace("X Y", names)));
        assertThat(read.grid())
                .isEqualTo(new Grid(Axis.spanning(0, 1, 4), Axis.spanning(0, 1, 4), Geometry.parse(geometry)));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void athenasStretchedSphereIsReadOnceTheGeometryIsGiven() throws IOException {
        double[] r = {1, 1.1, 1.21, 1.331};
        Path file = LegacyVtk.athena(0, true, r, new double[] {0, Math.PI / 2, Math.PI})
                .write(folder.resolve("a.vtk"));
        assertThat(Imported.of(file).warnings()).singleElement().asString().contains("looks like an angle", "geometry");
        Imported read = Imported.of(ReadOptions.DEFAULT.in(Geometry.SPHERICAL), file);
        assertThat(read.grid()).isEqualTo(new Grid(Axis.between(r), Axis.spanning(0, Math.PI, 2), Geometry.SPHERICAL));
        assertThat(read.get("rho")).containsExactly(RHO);
        assertThat(read.warnings()).isEmpty();
        assertThat(Mhd.refusal("read", file, "--geometry", "cylindrical")).contains("choose polar");
    }

    /** Its text files give the centroids of the cells, to six digits. */
    @ParameterizedTest
    @CsvSource({"polar, false", "polar, true", "spherical, false", "spherical, true"})
    void athenasCentroidsGiveTheCellsUpToTheAxis(String name, boolean stretched) throws IOException {
        Grid mesh = Meshes.whole(Geometry.parse(name), stretched, 24, 16);
        int n = name.equals("polar") ? 2 : 3;
        StringBuilder text = new StringBuilder(
                "# Athena++ data at time=1.0e+00  cycle=1  variables=prim\n# i x1v j x2v rho press\n");
        IntStream.range(0, mesh.cells()).forEach(cell -> {
            double a = mesh.x().face(cell % 24);
            double b = mesh.x().face(cell % 24 + 1);
            double c = mesh.y().face(cell / 24);
            double d = mesh.y().face(cell / 24 + 1);
            double r = n / (n + 1.0) * (Math.pow(b, n + 1) - Math.pow(a, n + 1)) / (Math.pow(b, n) - Math.pow(a, n));
            double theta =
                    (Math.sin(d) - d * Math.cos(d) - Math.sin(c) + c * Math.cos(c)) / (Math.cos(c) - Math.cos(d));
            text.append(String.format(
                    Locale.ROOT,
                    "%04d %12.5e %04d %12.5e %12.5e %12.5e\n",
                    cell % 24 + 2,
                    r,
                    cell / 24 + 2,
                    n == 2 ? (c + d) / 2 : theta,
                    1.0,
                    1.0));
        });
        Imported read = Imported.of(ReadOptions.DEFAULT.in(mesh.geometry()), write("a.tab", text.toString()));
        Grid found = read.grid();
        assertThat(found.kind()).isEqualTo(mesh.kind());
        assertThat(found.isLeftOnAxis()).isTrue();
        assertThat(found.isTopOnAxis()).isEqualTo(mesh.isTopOnAxis());
        for (int k = 0; k <= 16; k++) {
            assertThat(found.x().face(k)).isCloseTo(mesh.x().face(k), within(1e-4));
            assertThat(found.y().face(k)).isCloseTo(mesh.y().face(k), within(1e-4));
        }
        assertThat(read.warnings()).isEmpty();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
