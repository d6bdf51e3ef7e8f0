package org.mhdnodes.plot.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.plot.PlotSamples.of;

import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.plot.Drawn;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.PlotSettings.Kind;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Heard;
import org.mhdnodes.state.Meshes;
import org.mhdnodes.state.Samples;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Table;

class TrueShapeTest {
    /** The density is high in the upper half of the picture, beyond r = 1. */
    @ParameterizedTest
    @CsvSource({"polar, false, r cos φ, 1", "spherical, true, r sin θ, 1", "spherical, false, r sin θ, 0.5"})
    void ballIsDrawnRound(String name, boolean mirror, String label, double aspect) {
        Geometry geometry = Geometry.parse(name);
        Table table = state(Meshes.whole(geometry, true, 24, 48), (x, y) -> x > 1 && geometry.up(x, y) > 0 ? 2 : 1);
        Drawn drawn = Drawn.of(table, of().mirror(mirror).width(300));
        BufferedImage map = drawn.maps().get(0);
        assertThat((double) map.getWidth() / map.getHeight()).isCloseTo(aspect, within(0.01));
        assertThat(colour(map, 0.3, 0.85)).isEqualTo(Palette.VIRIDIS.colours().getRGB(Palette.SHADES - 1));
        assertThat(colour(map, 0.3, 0.15))
                .isEqualTo(colour(map, 0.35, 0.55))
                .isEqualTo(Palette.VIRIDIS.colours().getRGB(0));
        assertThat(colour(map, 0.98, 0.98) >>> 24).isZero();
        assertThat(drawn.texts()).contains(label);
        assertThat(drawn.warnings()).isEmpty();
    }

    @Test
    void stretchedCellsLieWhereTheyAre() {
        Grid grid = new Grid(
                Axis.between(new double[] {0, 0.1, 0.3, 0.6, 1}), Axis.spanning(0, 1, 5), Geometry.CYLINDRICAL);
        Drawn drawn = Drawn.of(state(grid, (x, y) -> x > 0.3 ? 2 : 1), of());
        assertThat(new double[] {drawn.shade(0, 0.29, 0.5), drawn.shade(0, 0.31, 0.5)})
                .containsExactly(0, 1);
        assertThat(drawn.texts()).contains("r", "z");
    }

    @Test
    void zoomTakesItsColoursFromWhatItShows() {
        Table table =
                state(Meshes.whole(Geometry.POLAR, false, 16, 32), (x, y) -> 100 + 40 * Math.signum(Math.sin(y)) + x);
        assertThat(Drawn.of(table, of().yMin(0).width(300)).texts())
                .contains("141.0")
                .doesNotContain("100");
    }

    @Test
    void thinCurvedMeshIsDrawnAlongItsRadius() {
        Table table = state(Meshes.whole(Geometry.POLAR, false, 40, 2), (x, y) -> 1 + x);
        assertThat(Drawn.of(table, of().kind(Kind.LINES)).texts()).contains("r", "φ = 3.14159, t = 0");
    }

    /** A uniform field along the picture's upright has straight lines there, whatever the mesh. */
    @ParameterizedTest
    @CsvSource({"cartesian", "cylindrical", "polar", "spherical"})
    void linesOfAUniformFieldAreStraight(String name) {
        Geometry geometry = Geometry.parse(name);
        Grid grid = Meshes.whole(geometry, true, 48, 160);
        Plane plane = Plane.of(grid, true);
        MapWindow window = new MapWindow(plane.whole(true), plane.whole(false), 300, true, 1);
        Heard heard = new Heard();
        PathIterator lines = Overlays.fieldLines(
                        values(grid, (x, y) -> geometry.hasAngle() ? geometry.up(1, y) : 0),
                        values(grid, (x, y) -> geometry.hasAngle() ? geometry.up(1, y + Math.PI / 2) : 1),
                        window,
                        Palette.VIRIDIS,
                        6,
                        new PlotNotes(heard))
                .get(0)
                .lines()
                .getPathIterator(null);
        int count = 0;
        double[] point = new double[6];
        for (double start = 0; !lines.isDone(); lines.next()) {
            if (lines.currentSegment(point) == PathIterator.SEG_MOVETO) {
                start = point[0];
                count++;
            }
            assertThat(point[0]).isCloseTo(start, within(0.002));
        }
        assertThat(count).isGreaterThanOrEqualTo(plane.mirrored() ? 12 : 6);
        assertThat(heard.warnings()).isEmpty();
    }

    private static MeshValues values(Grid grid, DoubleBinaryOperator value) {
        double[] all = new double[grid.cells()];
        Arrays.setAll(
                all,
                cell -> value.applyAsDouble(
                        grid.x().centre(cell % grid.nx()), grid.y().centre(cell / grid.nx())));
        return new MeshValues(grid, all);
    }

    private static Table state(Grid grid, DoubleBinaryOperator rho) {
        return Samples.wholeTable(Samples.with(Samples.gas(grid, 0, "outflow"), Variable.RHO, rho));
    }

    private static int colour(BufferedImage map, double x, double y) {
        return map.getRGB((int) (x * map.getWidth()), (int) ((1 - y) * map.getHeight()));
    }
}
