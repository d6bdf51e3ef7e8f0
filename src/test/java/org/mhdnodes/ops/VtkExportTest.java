package org.mhdnodes.ops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Meshes;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

class VtkExportTest {
    private static final Path PYTHON = Path.of("/usr/bin/python3");
    private static final String MARKUP = "β <AppendedData \"&'>_";
    private static final int NX = 70;
    private static final int NY = 50;

    @TempDir
    Path folder;

    @Test
    void vtksOwnReaderFindsEveryValueTimeAndPosition() throws Exception {
        MemoryTable table = numbers("time", "x", "y", "Density", "vx", "v", "b3", "velocity", MARKUP);
        for (double time : new double[] {0.1 + 0.2, 1e-7}) {
            for (int cell = NX * NY - 1; cell >= 0; cell--) {
                table.number(time).number(-1 + 0.5 * (cell % NX)).number(10 + 0.25 * Math.floorDiv(cell, NX));
                table.number(cell / 3.0 + time)
                        .number(cell)
                        .number(-cell)
                        .number(7)
                        .number(8);
                (cell == 1 ? table.missing() : table.number(9)).endRow();
            }
        }
        Map<String, double[]> read = readWithVtk(export(table, "a & 'b'", false));
        assertThat(read.get("0/time")).containsExactly(1e-7, 1e-7);
        assertThat(read.get("1/time")).containsExactly(0.1 + 0.2, 0.1 + 0.2);
        assertThat(read.get("1/bounds")).containsExactly(-1.25, 33.75, 9.875, 22.375, 0, 0);
        assertThat(read.get("1/last cell")).containsExactly(33.25, 33.75, 22.125, 22.375, 0, 0);
        assertThat(read.get("0/1/rho"))
                .isEqualTo(IntStream.range(0, NX * NY)
                        .mapToDouble(cell -> cell / 3.0 + 1e-7)
                        .toArray());
        assertThat(read.get("1/3/velocity"))
                .startsWith(0, 0, 0, 1, -1, 0, 2, -2, 0)
                .endsWith(3499, -3499, 0);
        assertThat(read.get("1/3/magnetic_field")).startsWith(0, 0, 7).hasSize(3 * NX * NY);
        assertThat(read.get("1/1/velocity_")).containsOnly(8);
        assertThat(read.get("1/1/" + MARKUP)).startsWith(9, Double.NaN, 9);
    }

    @Test
    void aOneDimensionalStateIsARowOfSquareCellsInAnyUnits() throws Exception {
        MemoryTable table = numbers("x", "rho");
        IntStream.range(0, 4)
                .forEach(i -> table.number((i + 0.5) * 1e-9).number(i).endRow());
        Map<String, double[]> read = readWithVtk(export(table, "tube.pvd", false));
        assertThat(read.get("0/bounds")).containsExactly(new double[] {0, 4e-9, -5e-10, 5e-10, 0, 0}, within(1e-22));
        assertThat(read.get("0/1/rho")).containsExactly(0, 1, 2, 3);
    }

    @Test
    void noFileOfTheSeriesIsReplacedUnlessAsked() throws IOException {
        Path second = Files.writeString(folder.resolve("flow_0001.vti"), "mine");
        assertThatThrownBy(() -> export(twoSnapshots("2"), "flow", false))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("flow_0001.vti", "overwrite");
        assertThat(names()).containsExactly("flow_0001.vti");
        assertThat(second).hasContent("mine");
        export(twoSnapshots("2"), "flow", true);
        assertThat(names()).containsExactly("flow.pvd", "flow_0000.vti", "flow_0001.vti");
        assertThat(Files.size(second)).isGreaterThan(100);
    }

    @Test
    void aShorterSeriesLeavesNoneOfOurOlderImagesAndAllOtherFiles() throws IOException {
        export(twoSnapshots("2"), "flow", false);
        export(twoSnapshots("2"), "flow_0", false);
        Files.writeString(folder.resolve("flow_0002.vti"), "mine");
        MemoryTable one = numbers("x", "rho");
        one.number(0).number(1).endRow();
        export(one, "flow", true);
        assertThat(names())
                .containsExactly(
                        "flow.pvd",
                        "flow_0.pvd",
                        "flow_0000.vti",
                        "flow_0002.vti",
                        "flow_0_0000.vti",
                        "flow_0_0001.vti");
    }

    @Test
    void aBadRowInALateSnapshotLeavesTheOlderSeriesWhole() throws IOException {
        Path first = Files.writeString(folder.resolve("flow_0000.vti"), "older");
        assertThatThrownBy(() -> export(twoSnapshots("dense"), "flow", true))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Row 4");
        assertThat(names()).containsExactly("flow_0000.vti");
        assertThat(first).hasContent("older");
    }

    @Test
    void theFilesAreListedWithTheirTimes() {
        MemoryTable files = new MemoryTable(VtkExport.COLUMNS);
        VtkExport.run(
                twoSnapshots("2"),
                new VtkExport.Settings(folder.resolve("new/flow.pvd"), false),
                files,
                Monitor.SILENT);
        assertThat(files.numbers("time")).containsExactly(0, 1);
        assertThat(files.texts("file")).allMatch(file -> Files.isRegularFile(Path.of(file)));
    }

    @Test
    void stackedRunsAreRefusedAndNotMixedIntoOneSeries() {
        MemoryTable table = numbers("x", "rho", "Iteration");
        IntStream.range(0, 4)
                .forEach(row -> table.number(row % 2)
                        .number(1)
                        .number(Math.floorDiv(row, 2))
                        .endRow());
        assertThatThrownBy(() -> export(table, "flow", false))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("several runs");
    }

    private static MemoryTable numbers(String... names) {
        return new MemoryTable(Stream.of(names).map(Column::number).toList());
    }

    private static Table twoSnapshots(String lastDensity) {
        MemoryTable table = new MemoryTable(List.of(Column.number("time"), Column.number("x"), Column.text("rho")));
        for (int row = 0; row < 4; row++) {
            table.number(Math.floorDiv(row, 2))
                    .number(row % 2)
                    .text(row == 3 ? lastDensity : "1")
                    .endRow();
        }
        return table;
    }

    private Path export(Table table, String name, boolean overwrite) {
        VtkExport.Settings settings = new VtkExport.Settings(folder.resolve(name), overwrite);
        VtkExport.run(table, settings, RowWriter.DISCARD, Monitor.SILENT);
        return settings.file();
    }

    /** The field is uniform, of strength 1 along the picture's upright. The velocity is 1 along the third direction. */
    @ParameterizedTest
    @CsvSource({"cylindrical, 0, -1, -1", "polar, -2, -2, 1", "spherical, 0, -2, -1"})
    void vtkOpensACurvedMeshInItsTrueShape(String name, double left, double bottom, double outward) throws Exception {
        Geometry geometry = Geometry.parse(name);
        State state = Samples.gas(
                new Grid(
                        Meshes.growing(0, 2, 3),
                        Meshes.whole(geometry, false, 3, 4).y(),
                        geometry),
                0,
                "outflow");
        Samples.with(state, Variable.B1, (x, y) -> geometry.hasAngle() ? geometry.up(1, y) : 0);
        Samples.with(state, Variable.B2, (x, y) -> geometry.hasAngle() ? geometry.up(1, y + Math.PI / 2) : 1);
        Samples.with(state, Variable.W, (x, y) -> 1);
        Path index = folder.resolve("round.pvd");
        VtkExport.run(
                Samples.wholeTable(state), new VtkExport.Settings(index, false), RowWriter.DISCARD, Monitor.SILENT);

        Map<String, double[]> found = readWithVtk(index);
        assertThat(found.get("0/bounds")).containsExactly(new double[] {left, 2, bottom, -bottom, 0, 0}, within(1e-12));
        assertThat(found.get("0/3/magnetic_field")).endsWith(new double[] {0, 1, 0, 0, 1, 0}, within(1e-12));
        assertThat(found.get("0/3/velocity")).startsWith(new double[] {0, 0, outward}, within(1e-12));
        assertThat(found.get("0/1/b1")).containsExactly(state.values(Variable.B1));
    }

    @Test
    void nameOfAnotherKindOfVtkFileDrawsAWarning() {
        Heard heard = new Heard();
        VtkExport.run(
                Samples.table("x,rho", 0, 1),
                new VtkExport.Settings(folder.resolve("run.vtk"), false),
                RowWriter.DISCARD,
                heard);
        assertThat(heard.warnings()).singleElement().asString().contains("Open run.vtk.pvd", "such as run.pvd");
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    private static Map<String, double[]> readWithVtk(Path index) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(PYTHON), "Needs Debian's python3-vtk9");
        Process python = new ProcessBuilder(PYTHON.toString(), "-X", "utf8", "-", index.toString())
                .redirectErrorStream(true)
                .start();
        try (InputStream script = Objects.requireNonNull(VtkExportTest.class.getResourceAsStream("read_series.py"));
                OutputStream in = python.getOutputStream()) {
            script.transferTo(in);
        }
        String output = new String(python.getInputStream().readAllBytes(), UTF_8);
        assumeTrue(!output.contains("No module named 'vtkmodules'"), "Needs Debian's python3-vtk9");
        assertThat(python.waitFor()).as(output).isZero();
        assertThat(output).doesNotContain("ERR", "WARN");
        return output.lines()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(
                        pair -> pair[0],
                        pair -> Stream.of(pair[1].replace("nan", "NaN").split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray()));
    }
}
