package org.mhdnodes.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mhdnodes.checkpoint.Identity;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class MeshTest {
    private static final Grid SHELL = Meshes.whole(Geometry.SPHERICAL, true, 24, 12);

    private final Heard heard = new Heard();

    static List<Grid> meshes() {
        return Meshes.all(12, 10);
    }

    @ParameterizedTest
    @CsvSource({
        "cartesian, 10, 4",
        "cylindrical, 10, 25.132741228718345",
        "polar, 10, 12.566370614359172",
        "polar, 1, 12.566370614359172",
        "spherical, 10, 33.510321638291124",
        "spherical, 1, 33.510321638291124"
    })
    void cellsFillTheWholeCylinderDiscOrBall(String geometry, int ny, double volume) {
        for (boolean stretched : List.of(false, true)) {
            Grid grid = Meshes.whole(Geometry.parse(geometry), stretched, 12, ny);
            assertThat(IntStream.range(0, grid.cells())
                            .mapToDouble(cell -> grid.volume(cell % 12, cell / 12))
                            .sum())
                    .isCloseTo(volume, within(1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void meshComesBackFromAFileWithItsBits(Grid grid, @TempDir Path folder) {
        MemoryTable table = Samples.shuffled(Samples.wholeTable(Samples.noise(grid, 0.5)), 1);
        CsvWriter.write(folder.resolve("a.csv"), table.columns(), rows -> rows.copyAll(table));
        assertThat(read(CsvTable.open(folder.resolve("a.csv")))).isEqualTo(grid);
        assertThat(heard.warnings()).isEmpty();
        assertThat(table.columns().equals(StateWriter.COLUMNS)).isEqualTo(grid.isPlain());
        assertThat(FrameReader.variables(table.columns())).hasSize(Variable.ALL.size());
    }

    @Test
    void stackedRunsKeepTheirOwnMeshes() {
        List<Grid> meshes = meshes();
        Table stacked = TableEdits.concatenated(IntStream.range(0, meshes.size())
                .mapToObj(k -> TableEdits.with(table(meshes.get(k)), "case", k))
                .toArray(Table[]::new));
        FrameReader reader = FrameReader.open(stacked, heard);
        assertThat(IntStream.range(0, reader.size()).mapToObj(reader::grid)).isEqualTo(meshes);
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void checkpointOfOneMeshServesNoOther() {
        Axis one = Axis.of(new double[] {1, 2, 3}, new double[] {0.9, 1.1, 0.9});
        Axis other = Axis.of(new double[] {1, 2, 3}, new double[] {1.1, 0.9, 1.1});
        assertThat(List.of(new Grid(one, one), new Grid(other, one), new Grid(one, one, Geometry.POLAR)))
                .extracting(grid -> Identity.of(Samples.gas(grid, 0, "outflow"), Map.of()))
                .doesNotHaveDuplicates();
    }

    @Test
    void lostWidthsAreFoundFromTheCentresWithAWarning() {
        Grid found = read(TableEdits.without(table(SHELL), "cell_width_x", "cell_width_y"));
        assertThat(found.x().width(7)).isCloseTo(SHELL.x().width(7), within(1e-12));
        assertThat(found.isLeftOnAxis() && found.isBottomOnAxis() && found.isTopOnAxis())
                .isTrue();
        assertThat(heard.warnings()).hasSize(2).allMatch(warning -> warning.contains("stretched mesh"));
    }

    @Test
    void lostGeometryComesFromTheProblemWithAWarning() {
        Reading reading = Reading.ONE_RUN.knowing(
                label -> Optional.of(new ProblemFacts(1.4, StateReader.DEFAULT_BOUNDARIES, SHELL)));
        assertThat(FrameReader.open(TableEdits.without(table(SHELL), "geometry"), reading, heard)
                        .grid(0))
                .isEqualTo(SHELL);
        assertThat(heard.warnings()).singleElement().asString().contains("no geometry", "spherical");
    }

    @Test
    void angleWithNeitherGeometryNorProblemIsWarnedOf() {
        read(TableEdits.without(table(SHELL), "geometry", "problem"));
        assertThat(heard.warnings()).singleElement().asString().contains("read as cartesian", "as an angle would");
    }

    @Test
    void geometryThatIsNotOursIsWarnedOf() {
        assertThat(read(TableEdits.with(table(Samples.unitSquare(3, 2)), "Geometry", "slab"))
                        .isPlain())
                .isTrue();
        assertThat(heard.warnings()).singleElement().asString().contains("\"slab\"", "read as cartesian");
    }

    @Test
    void missingLineOfCellsIsNeverTakenForAStretch() {
        for (Axis x : List.of(SHELL.x(), Axis.spanning(0, 2, 24))) {
            for (int lost = 1; lost < 23; lost++) {
                double centre = x.centre(lost);
                Table holed = TableEdits.where(table(new Grid(x, SHELL.y())), "x", value -> value != centre);
                assertThatThrownBy(() -> Samples.read(holed)).hasMessageContaining("no cells between x");
                assertThatThrownBy(() -> Samples.read(TableEdits.without(holed, "cell_width_x")))
                        .isInstanceOf(Refusal.class);
                assertThat(read(holed).x().width(lost)).isCloseTo(x.width(lost), within(1e-12));
            }
        }
    }

    @Test
    void widthsInOtherUnitsThanTheCentresAreNotUsed() {
        MemoryTable table = Samples.table("x,cell_width_x", 1, 1.1, 2, 1.11, 3, 1.12, 4, 1.13);
        assertThat(read(table).x()).isEqualTo(new Axis(4, 1, 4));
        assertThat(heard.warnings()).singleElement().asString().contains("cell_width_x does not fit");
        assertThatThrownBy(() -> read(Samples.table("x,cell_width_x", 1, 1, 2, -1)))
                .hasMessage("Row 2: cell_width_x is -1, but must be above 0.");
    }

    @Test
    void meshOverManyDecadesKeepsItsSmallestCells() {
        Axis x = Axis.between(IntStream.rangeClosed(0, 200)
                .mapToDouble(k -> Math.pow(10, k / 20.0))
                .toArray());
        Grid grid = new Grid(x, new Axis(1, 0, 0), Geometry.SPHERICAL);
        assertThat(read(table(grid))).isEqualTo(grid);
        assertThat(read(TableEdits.without(table(grid), "cell_width_x")).nx()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"cylindrical, -1, 1, cannot be negative", "spherical, 0, 180, 0 to pi", "polar, 0, 360, at most 2 pi"})
    void coordinatesThatTheGeometryCannotHaveAreRefused(String geometry, double xMin, double yMax, String cause) {
        assertThatThrownBy(
                        () -> new Grid(Axis.spanning(xMin, 1, 8), Axis.spanning(0, yMax, 8), Geometry.parse(geometry)))
                .hasMessageContaining(cause);
    }

    /** A rigid rotation about the axis, or about z, has the curl 2 along it; a uniform field has none. */
    @ParameterizedTest
    @MethodSource("meshes")
    void curlHasItsTrueSizeAndSign(Grid coarse) {
        Geometry geometry = coarse.geometry();
        Grid grid = Meshes.whole(geometry, !coarse.x().isUniform(), 40, 120);
        State state = Samples.gas(grid, 0, "outflow");
        Samples.with(
                state,
                geometry.h3Power() > 0 ? Variable.W : Variable.V,
                (x, y) -> x * grid.sine(y) * (geometry.isCurved() ? 1 : 2));
        Samples.with(state, Variable.B1, (x, y) -> geometry.hasAngle() ? Math.cos(y) : 0);
        Samples.with(state, Variable.B2, (x, y) -> geometry.hasAngle() ? -Math.sin(y) : 1);
        Calculus calculus = Calculus.ONE_SIDED_AT_WALLS;
        for (int j : new int[] {0, 1, 50, 119}) {
            double y = grid.y().centre(j);
            double[] along = switch (geometry) {
                case CARTESIAN, POLAR -> new double[] {0, 0, 2};
                case CYLINDRICAL -> new double[] {0, 2, 0};
                case SPHERICAL -> new double[] {2 * Math.cos(y), -2 * Math.sin(y), 0};
            };
            for (int i : new int[] {0, 1, 20, 39}) {
                assertThat(new double[] {
                            calculus.curlX(state, Variable.W, i, j),
                            calculus.curlY(state, Variable.W, i, j),
                            calculus.curlZ(state, Variable.U, Variable.V, i, j)
                        })
                        .containsExactly(along, within(0.05));
            }
            assertThat(calculus.curlZ(state, Variable.B1, Variable.B2, 30, j)).isCloseTo(0, within(0.05));
            assertThat(Divergence.central(state, 30, j)).isCloseTo(0, within(0.05));
        }
    }

    private static MemoryTable table(Grid grid) {
        return Samples.wholeTable(Samples.gas(grid, 0, "outflow"));
    }

    private Grid read(Table table) {
        return FrameReader.open(table, heard).grid(0);
    }
}
