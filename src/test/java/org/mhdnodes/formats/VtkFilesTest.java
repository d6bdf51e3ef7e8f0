package org.mhdnodes.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.mhdnodes.formats.LegacyVtk.RHO;
import static org.mhdnodes.formats.LegacyVtk.X;
import static org.mhdnodes.formats.LegacyVtk.Y;
import static org.mhdnodes.formats.LegacyVtk.athena;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.VtkExport;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Meshes;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;

class VtkFilesTest {
    private static final String RECTILINEAR = "DATASET RECTILINEAR_GRID";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void athenasFileGivesItsCellsAndTime(boolean binary) throws IOException {
        Imported read = Imported.of(athena(0.25, binary, X, Y).write(folder.resolve("a.vtk")));
        assertThat(read.names()).containsExactly("x", "y", "rho", "u", "v", "w", "p", "b1", "b2", "b3", "time");
        assertThat(read.get("x")).containsExactly(new double[] {0.05, 0.15, 0.25, 0.05, 0.15, 0.25}, within(1e-16));
        assertThat(read.get("y")).containsExactly(-0.5, -0.5, -0.5, 0.5, 0.5, 0.5);
        assertThat(read.get("rho")).containsExactly(RHO);
        assertThat(read.get("u")).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(read.get("v")).containsOnly(2);
        assertThat(read.get("b3")).containsExactly(0, -1, -2, -3, -4, -5);
        assertThat(read.get("time")).containsOnly(0.25);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void edgesInSinglePrecisionGiveTheMeshOfAMultipleOfPi() throws IOException {
        double[] x = {0, 2 * Math.PI / 3, 4 * Math.PI / 3, 2 * Math.PI};
        double[] y = {0, Math.PI, 2 * Math.PI};
        Imported square = Imported.of(athena(0, true, x, y).write(folder.resolve("a.vtk")));
        assertThat(square.get("x")[0])
                .isEqualTo(Axis.spanning(0, 2 * Math.PI, 3).first());
        assertThat(square.warnings()).isEmpty();
        assertThat(Imported.of(athena(0, true, X, y).write(folder.resolve("disc.vtk")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("angle", "Cartesian");
    }

    @Test
    void conservedVariablesGiveVelocityAndPressureOnceGammaIsKnown() throws IOException {
        Path file = new LegacyVtk("# Athena++ data at time=1  cycle=4  variables=cons ", true)
                .line(RECTILINEAR)
                .mesh(new double[] {0, 1, 2}, new double[] {0}, 0)
                .scalar("dens", 2, 4)
                .scalar("Etot", 31, 20)
                .floats("VECTORS mom float", 2, 4, 6, 0, 0, 0)
                .floats("VECTORS Bcc float", 1, 2, 3, 0, 0, 4)
                .write(folder.resolve("a.vtk"));
        assertThatThrownBy(() -> Imported.of(file)).hasMessageContainingAll("a.vtk", "energy", "gamma");
        Imported read = Imported.of(Imported.withGamma(1.5), file);
        assertThat(read.get("v")).containsExactly(2, 0);
        assertThat(read.get("p")).containsExactly(5, 6);
        assertThat(read.get("gamma")).containsOnly(1.5);
        assertThat(Mhd.refusal("derive", file)).contains("without gamma");
    }

    @Test
    void plutosFilesBecomeSnapshotsAtTheTimesOfItsLog() throws IOException {
        for (int number : new int[] {9, 10}) {
            pluto(new LegacyVtk("PLUTO 4.4 VTK Data", true).line(RECTILINEAR), number)
                    .write(folder.resolve("data.00%02d.vtk".formatted(number)));
        }
        Path[] files = FileNames.matching(folder, "data.*.vtk").toArray(Path[]::new);
        Imported numbered = Imported.of(files);
        assertThat(numbered.get("time")).startsWith(0).endsWith(1);
        assertThat(numbered.warnings()).singleElement().asString().contains("no times", "vtk.out");

        Files.writeString(folder.resolve("vtk.out"), """
                9 4.500000e-01 1.000000e-03 450 single_file little rho vx1 Bx2 prs
                10 5.000000e-01 1.000000e-03 500 single_file little rho vx1 Bx2 prs
                """);
        Imported timed = Imported.of(files[1], files[0]);
        assertThat(timed.names()).containsExactly("x", "y", "rho", "u", "p", "b2", "time");
        assertThat(timed.get("time")).hasSize(12).startsWith(0.45).endsWith(0.5);
        assertThat(timed.get("u")).startsWith(9).endsWith(10);
        assertThat(Mhd.succeed("slice", folder.resolve("data.*.vtk")).out()).contains("0.45", "10");

        Files.writeString(folder.resolve("grid.out"), "# DIMENSIONS: 2\n# GEOMETRY:   CYLINDRICAL\n");
        assertThat(Imported.of(files).table().texts("geometry")).containsOnly("cylindrical");
    }

    @Test
    void plutosOptionalTimeAndVectorsAreRead() throws IOException {
        Imported read = Imported.of(new LegacyVtk("PLUTO 4.4 VTK Data", true)
                .line(RECTILINEAR)
                .time(0.1)
                .mesh(new double[] {0, 1, 2}, new double[] {0}, 0)
                .floats("VECTORS 2D_Velocity_Field float", 1, 2, 0, 3, 4, 0)
                .write(folder.resolve("p.vtk")));
        assertThat(read.get("time")).containsOnly(0.1);
        assertThat(read.get("v")).containsExactly(2, 4);
    }

    @Test
    void passiveScalarsBecomeTracersAndASquareIsNoComponent() throws IOException {
        Imported read = Imported.of(athena(1, true, X, Y)
                .scalar("r0", RHO)
                .scalar("tr1", RHO)
                .scalar("v2", RHO)
                .scalar("B2", RHO)
                .write(folder.resolve("a.vtk")));
        assertThat(read.names()).endsWith("v2", "B2", "tracer_r0", "tracer_tr1");
        assertThat(read.get("tracer_tr1")).containsExactly(RHO);
        assertThat(read.get("v")).containsOnly(2);
        assertThat(read.get("b2")).containsOnly(5);
    }

    @Test
    void oneBlockBringsTheOthersOfItsMesh() throws IOException {
        Path second = athena(1, true, X, new double[] {1, 2, 3}).write(folder.resolve("a.block1.out1.00002.vtk"));
        assertThat(Imported.of(second).warnings()).singleElement().asString().contains("part of the domain");
        Path first = athena(1, true, X, Y).write(folder.resolve("a.block0.out1.00002.vtk"));
        assertThat(Imported.of(first).get("y")).hasSize(12).startsWith(-0.5).endsWith(2.5);
        assertThat(Imported.of(first, second).get("y")).hasSize(12);

        athena(1, true, X, new double[] {1, 2.1, 3.3}).write(second);
        assertThat(Imported.of(first).get("cell_width_y"))
                .startsWith(1)
                .contains(new double[] {1.1, 1.2}, within(1e-12));
        athena(1, true, new double[] {0, 0.05, 0.1, 0.15}, new double[] {1, 1.5, 2})
                .write(second);
        assertThatThrownBy(() -> Imported.of(first)).hasMessageContaining("differ in size");
        athena(1, true, X, new double[] {0, 1, 2}).write(second);
        assertThatThrownBy(() -> Imported.of(first)).hasMessageContaining("ghost zones");
        athena(2, true, X, new double[] {1, 2, 3}).write(second);
        assertThatThrownBy(() -> Imported.of(first)).hasMessageContaining("older run");
    }

    @Test
    void twoFilesAtOneTimeOrWithOtherVariablesAreRefused() throws IOException {
        Path one = athena(1, true, X, Y).write(folder.resolve("one.vtk"));
        Path twin = athena(1, true, X, Y).write(folder.resolve("twin.vtk"));
        Path more = athena(2, true, X, Y).scalar("r0", RHO).write(folder.resolve("more.vtk"));
        assertThatThrownBy(() -> Imported.of(one, twin)).hasMessageContainingAll("twin.vtk", "both at time 1");
        assertThatThrownBy(() -> Imported.of(one, more)).hasMessageContainingAll("r0", "same variables");
        athena(1, true, X, Y).scalar("cs", RHO).write(twin);
        assertThatThrownBy(() -> Imported.of(one, twin)).hasMessageContaining("keep vtk.out beside");
    }

    @Test
    void valuesAtPointsAreCellsAroundThemWithAWarning() throws IOException {
        Imported read = Imported.of(new LegacyVtk("time = 2", false)
                .line("DATASET STRUCTURED_POINTS\nDIMENSIONS 3 2 1\nORIGIN 1 5 0\nSPACING 2 1 1\nPOINT_DATA 6")
                .floats("FIELD FieldData 1\ndensity 1 6 float", RHO)
                .write(folder.resolve("p.vtk")));
        assertThat(read.get("x")).containsExactly(1, 3, 5, 1, 3, 5);
        assertThat(read.get("rho")).containsExactly(RHO);
        assertThat(read.warnings()).singleElement().asString().contains("at points");
    }

    static Stream<Arguments> unreadable() {
        String whole = athena(0, true, X, Y).text();
        return Stream.of(
                arguments(
                        "3-D",
                        new LegacyVtk("", true)
                                .line(RECTILINEAR)
                                .mesh(X, new double[] {0}, Y)
                                .scalar("rho", RHO)
                                .text()),
                arguments("UNSTRUCTURED_GRID", whole.replace("RECTILINEAR", "UNSTRUCTURED")),
                arguments("cut off", whole.substring(0, whole.length() - 1)),
                arguments("does not fit its DIMENSIONS", whole.replace("CELL_DATA 6", "CELL_DATA 5")),
                arguments("must hold 999999999 values", whole.replace("S 4", "S 999999999")),
                arguments("no file can hold", whole.replace("S 4", "S -4")),
                arguments(
                        "not Cartesian",
                        athena(0, false, X, Y)
                                .text()
                                .replace("DIMENSIONS", "FIELD f 1\nGEOMETRY 1 1 int\n2\nDIMENSIONS")),
                arguments(
                        "little-endian",
                        new LegacyVtk("", true)
                                .littleEndian()
                                .line(RECTILINEAR)
                                .mesh(X, Y, 0)
                                .scalar("rho", RHO)
                                .text()),
                arguments("UTF-16", new String(athena(0, false, X, Y).text().getBytes(UTF_16), ISO_8859_1)),
                arguments("UTF-16", new String("<VTKFile type='Collection'/>".getBytes(UTF_16), ISO_8859_1)),
                arguments("DOCTYPE", "<!DOCTYPE VTKFile [<!ENTITY e 'a.vti'>]><VTKFile type=\"Collection\"/>"),
                arguments(
                        "beside it",
                        "<VTKFile type=\"Collection\"><Collection><DataSet timestep='0' file='../a.vti'/></Collection></VTKFile>"),
                arguments("legacy .vtk", "<VTKFile type=\"UnstructuredGrid\"></VTKFile>"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("unreadable")
    void whatCannotBeReadIsRefusedOnOpeningWithItsCause(String cause, String bytes) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.vtk"), bytes, ISO_8859_1);
        assertThatThrownBy(() -> StateFiles.open(List.of(file), ReadOptions.DEFAULT, Monitor.SILENT))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("bad.vtk", cause);
    }

    @Test
    void ourOwnSeriesReadsBackWholeToTheSameBits() {
        Random random = new Random(3);
        List<String> numbers = List.of("rho", "u", "p", "b2", "db1_dx", "psi", "tracer_dye", "viscosity", "velocity");
        MemoryTable state = new MemoryTable(Stream.concat(
                        Stream.concat(Stream.of("x", "y", "time", "gamma"), numbers.stream())
                                .map(Column::number),
                        Stream.of("boundary", "problem", "heating").map(Column::text))
                .toList());
        Axis x = Axis.spanning(-0.7, Math.E, 7);
        Axis y = Axis.spanning(1e-3 / 3, 0.1, 3);
        for (int row = 0; row < 42; row++) {
            state.number(x.centre(row % 7))
                    .number(y.centre(row / 7 % 3))
                    .number(row < 21 ? 0 : 1 / 3.0)
                    .number(5 / 3.0);
            numbers.forEach(name -> state.number(random.nextDouble()));
            state.text("periodic").text("Stoß <1>").text("exp(-t) * (x < 1)").endRow();
        }
        Path index = folder.resolve("a & b.pvd");
        VtkExport.run(state, new VtkExport.Settings(index, false), RowWriter.DISCARD, Monitor.SILENT);
        Imported read = Imported.of(index);
        assertThat(read.table().columns()).containsExactlyInAnyOrderElementsOf(state.columns());
        read.names()
                .forEach(name -> assertThat(read.table().texts(name)).as(name).isEqualTo(state.texts(name)));
    }

    @Test
    void curvedAndStretchedSeriesReadBackToTheSameBits() {
        for (Grid grid : Meshes.all(5, 4)) {
            State state = Samples.noise(grid, 0.5);
            Path series = folder.resolve("curved.pvd");
            VtkExport.run(
                    Samples.wholeTable(state), new VtkExport.Settings(series, true), RowWriter.DISCARD, Monitor.SILENT);
            Imported read = Imported.of(series);
            Samples.assertSame(Samples.read(read.table()), state);
            assertThat(read.table().columns()).containsExactlyInAnyOrderElementsOf(StateWriter.columns(state));
            assertThat(folder.toFile().list())
                    .containsOnly("curved.pvd", grid.isPlain() ? "curved_0000.vti" : "curved_0000.vts");
        }
    }

    @Test
    void imageOfTheFirstReleaseIsRead() {
        Imported read = Imported.of(TextFilesTest.sample("release-1_0000.vti"));
        assertThat(read.get("x")).startsWith(0.125, 0.375);
        assertThat(read.get("rho")).startsWith(1.125, 1.375);
        assertThat(read.get("v")).containsOnly(0.1);
        assertThat(read.get("b1")).containsOnly(0.5);
    }

    private static LegacyVtk pluto(LegacyVtk start, double u) {
        return start.mesh(X, Y, 0)
                .scalar("rho", RHO)
                .scalar("vx1", u, u, u, u, u, u)
                .scalar("Bx2", RHO)
                .scalar("prs", RHO);
    }
}
