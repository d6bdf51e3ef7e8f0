package org.mhdnodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.plot.PlotSamples.mesh;
import static org.mhdnodes.plot.PlotSamples.of;
import static org.mhdnodes.plot.PlotSamples.row;
import static org.mhdnodes.plot.PlotSamples.table;
import static org.mhdnodes.plot.PlotSamples.unitSquare;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mhdnodes.cli.Mhd;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.plot.PlotSettings.Kind;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.plot.PlotSettings.Style;
import org.mhdnodes.table.MemoryTable;

/** Time-distance maps, formulas, labels, and settings that a picture has no use for. */
class FiguresTest {
    /** A front that moves at speed 1 along a line of the given slope, at uneven times. */
    private static MemoryTable slices(double slope) {
        MemoryTable table = table("x y time rho");
        for (double time : new double[] {0, 0.1, 0.5, 0.6, 1}) {
            for (int point = 0; point < 20; point++) {
                double x = (point + 0.5) / 20;
                row(table, x, 2 + slope * (x - 0.025), time, x < time ? 2 : 1);
            }
        }
        return table;
    }

    @Test
    void mapAgainstTimeShowsTheFrontMove() {
        Drawn drawn = Drawn.of(slices(0), of().kind(Kind.MAP).against("time"));
        assertThat(drawn.frames()).hasSize(1);
        assertThat(drawn.texts()).contains("Time t", "x", "Density ρ, y = 2");
        assertThat(new double[] {drawn.shade(0, 0.25, 0.3), drawn.shade(0, 0.35, 0.3), drawn.shade(0, 0.35, 0.7)})
                .containsExactly(0, 1, 0);
        assertThat(drawn.warnings()).isEmpty();
        assertThat(Drawn.of(slices(0), of().kind(Kind.MAP).against("x")).shade(0, 0.3, 0.35))
                .isEqualTo(1);
    }

    @Test
    void mapAgainstTimeNeedsOneLineAtSeveralTimes() {
        MemoryTable state = PlotSamples.addMesh(table("x y rho time"), unitSquare(8, 8), (x, y) -> 1, 0.5);
        assertThatThrownBy(() -> Drawn.of(state, of().kind(Kind.MAP).against("time")))
                .hasMessageContaining("MHD Slice");
        MemoryTable once = PlotSamples.addMesh(table("x y rho time"), unitSquare(8, 1), (x, y) -> 1, 0.5);
        assertThatThrownBy(() -> Drawn.of(once, of().kind(Kind.MAP).against("time")))
                .hasMessageContaining("snapshot_every");
    }

    @Test
    void sliceBetweenTwoPointsIsNamedAndDrawnAgainstItsLength() {
        Drawn drawn = Drawn.of(slices(4.0 / 3), of().lastOnly(true));
        assertThat(drawn.texts())
                .contains("from (0.025, 2) to (0.975, 3.26667), t = 1", "Distance along the line", "1.4");
        assertThat(Drawn.of(slices(4.0 / 3), of().against("x")).texts())
                .contains("x")
                .doesNotContain("Distance along the line");
        assertThat(Drawn.of(slices(1), of().kind(Kind.MAP).against("time")).texts())
                .contains("Distance along the line");
    }

    /** As a name, "v / x" would be vx, which is u. */
    @Test
    void formulaIsDrawnUnderItsOwnText() {
        MemoryTable table = table("x y u v");
        for (int cell = 0; cell < 64; cell++) {
            double x = 1 + cell % 8;
            double y = cell / 8;
            row(table, x, y, x, x * y);
        }
        Drawn drawn = Drawn.of(table, table, of().formulas("v / x"));
        assertThat(drawn.texts()).contains("v / x", "Reference");
        for (int map = 0; map < 2; map++) {
            assertThat(drawn.shade(map, 0.1, 0.95)).isEqualTo(1);
            assertThat(drawn.shade(map, 0.95, 0.45)).isCloseTo(3 / 7.0, within(0.01));
        }
        assertThatThrownBy(() -> Drawn.of(table, of("v / rho"))).hasMessageContaining("\"rho\", but the table has no");
        assertThatThrownBy(() -> Drawn.of(table, of("v * (x"))).hasMessageContaining("formula");
    }

    @Test
    void commandPartsColumnsAtCommasOutsideFunctions(@TempDir Path folder) {
        MemoryTable slices = slices(0);
        CsvWriter.write(folder.resolve("a.csv"), slices.columns(), rows -> rows.copyAll(slices));
        Mhd.succeed(
                "plot",
                folder.resolve("a.csv"),
                "--columns",
                "rho,hypot(x, rho*t)",
                "--last-only",
                "--x-label",
                "s <km>",
                "--out",
                folder.resolve("a.svg"));
        assertThat(folder.resolve("a.svg")).content().contains("Density", ">hypot(x, rho*t)<", "s &lt;km&gt;");
    }

    @Test
    void usersLabelsReplaceOurs() {
        assertThat(Drawn.of(
                                mesh(unitSquare(8, 8), (x, y) -> x),
                                of().xLabel("a").yLabel("b").valueLabel("c"))
                        .texts())
                .contains("a", "b", "c")
                .doesNotContain("x", "y");
        assertThat(Drawn.of(slices(0), of().xLabel("a").yLabel("b")).texts())
                .contains("a", "b")
                .doesNotContain("x", "Density ρ");
    }

    @Test
    void densityThatSpansDecadesGetsALogarithmicScale() {
        MemoryTable steep = mesh(unitSquare(9, 9), (x, y) -> Math.pow(10, 4 * x));
        assertThat(Drawn.of(steep, of()).shade(0, 0.5, 0.5)).isCloseTo(0.5, within(0.01));
        assertThat(Drawn.of(steep, of().scale(Scale.LINEAR)).shade(0, 0.5, 0.5)).isLessThan(0.05);
        assertThat(Drawn.of(mesh(unitSquare(9, 9), (x, y) -> Math.pow(10, 2 * x)), of())
                        .shade(0, 0.5, 0.5))
                .isLessThan(0.2);
        assertThat(Drawn.of(steep, of().kind(Kind.LINES)).texts()).contains("10", "100", "1000");
    }

    @Test
    void measureKeepsTheNameThatItWasGiven() {
        MemoryTable measures = table("time energy kinetic");
        row(measures, 0, 1, 2);
        row(measures, 1, 2, 3);
        assertThat(Drawn.of(measures, of()).texts())
                .contains("energy", "kinetic", "Time t")
                .doesNotContain("Total energy");
    }

    @Test
    void settingThatThePictureCannotUseDrawsAWarning() {
        MemoryTable map = mesh(unitSquare(8, 8), (x, y) -> x);
        assertThat(Drawn.of(map, of().kind(Kind.MAP).against("rho").style(Style.LINES))
                        .warnings())
                .containsExactly("The table is drawn as a map, so against and style have no effect.");
        assertThat(Drawn.of(map, of().levels(5).mirror(true)).warnings())
                .hasSize(2)
                .allMatch(warning -> warning.contains("no effect"));
        assertThat(Drawn.of(map, of().levels(5).overlay(Overlay.CONTOURS)).warnings())
                .isEmpty();
        assertThat(Drawn.of(slices(0), of().palette(Palette.GREY)).warnings())
                .containsExactly("The table is drawn as lines, so palette has no effect.");
    }
}
