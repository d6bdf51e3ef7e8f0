package org.mhdnodes.plot.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.plot.PlotSamples.addMesh;
import static org.mhdnodes.plot.PlotSamples.mesh;
import static org.mhdnodes.plot.PlotSamples.of;
import static org.mhdnodes.plot.PlotSamples.row;
import static org.mhdnodes.plot.PlotSamples.table;
import static org.mhdnodes.plot.PlotSamples.unitSquare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.plot.Drawn;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Kind;
import org.mhdnodes.plot.PlotSettings.Layout;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.plot.lines.LineFrames.Series;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

class LinePlotTest {
    private static final Grid ROW = unitSquare(20, 1);

    @Test
    void aThinStateIsDrawnAlongItsLengthInEitherDirection() {
        Axis thin = Axis.spanning(-0.01, 0.01, 2);
        Axis length = Axis.spanning(-1, 1, 40);
        Drawn alongX = Drawn.of(mesh(new Grid(length, thin), (x, y) -> x), of());
        Drawn alongY = Drawn.of(mesh(new Grid(thin, length), (x, y) -> y), of());
        assertThat(alongX.maps()).isEmpty();
        assertThat(alongX.texts()).contains("x", "y = 0", "Density ρ", "−1.0", "1.0");
        assertThat(alongY.texts()).contains("y", "x = 0");
        assertThat(alongX.warnings()).isEmpty();
    }

    @Test
    void aDiagonalSliceIsALineNotAMap() {
        MemoryTable slice = table("x y rho");
        IntStream.range(0, 30).forEach(point -> row(slice, point, point, point % 7));
        assertThat(Drawn.of(slice, of()).maps()).isEmpty();
        assertThatThrownBy(() -> Drawn.of(slice, mesh(unitSquare(8, 8), (x, y) -> x), of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Slice the reference");
    }

    @Test
    void rowsInAnyOrderGiveOneLineFromLeftToRight() {
        MemoryTable slice = table("X Density");
        List.of(2, 0, 3, 1).forEach(x -> row(slice, x, 10 * x));
        assertThat(series(slice, null).get(0).curves().get(0).y()).containsExactly(0, 10, 20, 30);
    }

    @Test
    void numbersThatArriveAsTextAreDrawn() {
        MemoryTable slice = table("$x $y $rho");
        List.of("0.5", "1.5", "2.5").forEach(x -> row(slice, x, "0", x));
        assertThat(Drawn.of(slice, of()).warnings()).isEmpty();
        assertThat(series(slice, null))
                .singleElement()
                .satisfies(only -> assertThat(only.curves().get(0).y()).containsExactly(0.5, 1.5, 2.5));
    }

    @Test
    void aWholeMeshAsReferenceIsCutAlongTheSlice() {
        MemoryTable slice = mesh(new Grid(ROW.x(), new Axis(1, 0.33, 0.33)), (x, y) -> 0);
        Curve reference = series(slice, mesh(unitSquare(10, 10), (x, y) -> x + 2 * y))
                .get(1)
                .curves()
                .get(0);
        assertThat(reference.y())
                .containsExactly(Arrays.stream(reference.x()).map(x -> x + 0.66).toArray(), within(1e-14))
                .hasSize(10);
    }

    @Test
    void stackedSlicesGetALineEachAndTheReferenceAThird() {
        MemoryTable slices = table("x y rho $scheme Iteration");
        addMesh(slices, ROW, (x, y) -> x, "lcd-pccu", 0);
        addMesh(slices, ROW, (x, y) -> 1 - x, "pccu", 1);
        Drawn drawn = Drawn.of(slices, mesh(unitSquare(100, 1), (x, y) -> x), of());
        assertThat(drawn.texts()).containsSubsequence("lcd-pccu", "pccu", "Reference");
        assertThat(drawn.warnings()).isEmpty();
    }

    @Test
    void stackedSlicesThatNothingTellsApartAreNeitherAveragedNorJoined() {
        MemoryTable slices = addMesh(addMesh(table("x y rho theta"), ROW, (x, y) -> 0, 1), ROW, (x, y) -> 1, 2);
        assertThat(series(slices, null).get(0).curves().get(0).y()).hasSize(40).containsOnly(0, 1);
        assertThat(Drawn.of(slices, of().scale(PlotSettings.Scale.LINEAR)).warnings())
                .singleElement()
                .asString()
                .contains("group_by");
        assertThat(Drawn.of(slices, of().groupBy(List.of("theta"))).texts()).contains("theta = 1", "theta = 2");
    }

    @Test
    void eachSnapshotOfASliceIsAFrameWithTheReferenceOfItsTime() {
        MemoryTable slices = addMesh(addMesh(table("x y rho time"), ROW, (x, y) -> x, 0), ROW, (x, y) -> 8 * x, 0.2);
        Drawn drawn = Drawn.of(
                slices, addMesh(table("x y rho time"), ROW, (x, y) -> x, 0.2), of().scale(PlotSettings.Scale.LINEAR));
        assertThat(drawn.frames()).hasSize(2);
        assertThat(drawn.frame(0).texts()).doesNotContain("Reference").contains("8");
        assertThat(drawn.texts()).contains("Reference");
        assertThat(Drawn.of(slices, of().groupBy(List.of("time"))).texts()).contains("time = 0", "time = 0.2");
    }

    @Test
    void aReferenceOfAnotherTimeIsLabelledWithItAndDrawsAWarning() {
        Drawn drawn = Drawn.of(
                addMesh(table("x y rho time"), ROW, (x, y) -> x, 0.2),
                addMesh(table("x y rho time"), ROW, (x, y) -> x, 0.1),
                of());
        assertThat(drawn.texts()).contains("Reference, t = 0.1");
        assertThat(drawn.warnings()).singleElement().asString().contains("t = 0.1", "t = 0.2");
    }

    @Test
    void aZoomFitsItsVerticalAxisToWhatItShows() {
        Drawn drawn = Drawn.of(mesh(unitSquare(100, 1), (x, y) -> x > 0.5 ? 900 : 70 + 10 * x), of().xMax(0.5));
        assertThat(drawn.texts()).contains("72").doesNotContain("800");
    }

    @Test
    void aHistoryShowsItsEnergiesTogetherAndItsDivergenceOnALogScale() {
        MemoryTable history = table("step time kinetic_energy magnetic_energy internal_energy div_l1");
        IntStream.range(0, 9)
                .forEach(step -> row(history, step, step / 4.0, 1, 2, 3, step == 0 ? 0 : Math.pow(10, step - 6)));
        assertThat(Drawn.of(history, of()).texts())
                .containsOnlyOnce("Time t", "Energy", "Kinetic energy", "Internal energy");
        assertThat(Drawn.of(history, of().layout(Layout.PANELS)).texts())
                .filteredOn("Time t"::equals)
                .hasSize(3);
        Drawn divergence = Drawn.of(history, of("div_l1"));
        assertThat(divergence.texts())
                .anyMatch(text -> text.matches("10⁻⁴|1e-4"))
                .anyMatch(text -> text.contains("left out"));
        assertThat(divergence.warnings()).isEmpty();
        assertThat(Drawn.of(history, of("div_l1").scale(Scale.LINEAR)).texts()).contains("60");
    }

    @Test
    void convergenceHasLogAxesATickAtEachMeshAndALineForEachSeries() {
        MemoryTable errors = table("$scheme $variable nx ny error rate Iteration");
        for (int nx = 20; nx <= 320; nx *= 2) {
            for (String scheme : List.of("lcd-pccu", "pccu")) {
                row(errors, scheme, "u", nx, nx, 1.0 / nx / nx, 2, nx);
                row(errors, scheme, "b3", nx, nx, 2.0 / nx / nx, 2, nx);
            }
        }
        assertThat(Drawn.of(errors, of()).texts())
                .contains("20", "40", "80", "160", "320", "lcd-pccu, u", "pccu, b3")
                .anyMatch(text -> text.matches("10⁻⁴|1e-4"));
    }

    @Test
    void cellsThatAFilterRemovedLeaveAGapInTheLine() {
        MemoryTable tube = table("x y rho");
        for (int cell = 0; cell < 80; cell++) {
            if (cell % 40 < 10 || cell % 40 >= 20) {
                row(tube, cell % 40, cell / 40, 1);
            }
        }
        assertThat(series(tube, null).get(0).curves().get(0).missing()).containsExactly(10);
        assertThat(Drawn.of(tube, of()).warnings()).singleElement().asString().contains("gap");
    }

    @Test
    void theSnapshotWhereARunAndItsContinuationMeetIsOneLine() {
        MemoryTable twice = addMesh(mesh(unitSquare(9, 1), (x, y) -> x), unitSquare(9, 1), (x, y) -> x);
        assertThat(series(twice, null).get(0).curves().get(0).x()).hasSize(9).isSorted();
    }

    @Test
    void aRunThatEndsBeforeTheLastSnapshotIsNotLeftOutInSilence() {
        MemoryTable runs = addMesh(table("x y rho time $scheme"), unitSquare(9, 1), (x, y) -> x, 1, "a");
        addMesh(runs, unitSquare(9, 1), (x, y) -> x, 2, "b");
        assertThat(Drawn.of(runs, of().lastOnly(true)).warnings())
                .singleElement()
                .asString()
                .contains("end earlier");
    }

    @Test
    void anyColumnOfAStateCanBeScatteredAgainstAnother() {
        MemoryTable state = addMesh(table("x y rho p"), unitSquare(8, 8), (x, y) -> x + 8 * y, 5);
        Drawn drawn = Drawn.of(state, of("p").against("rho"));
        assertThat(drawn.texts()).containsSubsequence("Density ρ", "Pressure p");
        assertThat(drawn.elements("path"))
                .filteredOn(path -> path.getAttribute("d").contains("C"))
                .hasSize(64);
        assertThat(Drawn.of(state, of().kind(Kind.LINES)).texts()).contains("y = 0.5");
    }

    @Test
    void thinningALongLineKeepsEverySpikeAndGap() {
        double[] x =
                IntStream.range(0, 200_000).mapToDouble(point -> point / 2e5).toArray();
        double[] y = new double[x.length];
        Arrays.fill(y, 0.5);
        y[12_345] = 1;
        y[12_346] = 0;
        y[54_321] = Double.NaN;
        AxisRange unit = new AxisRange(0, 1, false);
        double[] kept = new Curve(x, y, false).fractions(unit, unit, true)[1];
        assertThat(kept).hasSizeLessThan(10_000).contains(0, 1, Double.NaN);
    }

    @Test
    void anEmptyTableAndTooManyGroupsAreRefused() {
        assertThatThrownBy(() -> Drawn.of(table("x y rho"), of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no row");
        assertThatThrownBy(() -> Drawn.of(mesh(unitSquare(99, 1), (x, y) -> x), of().groupBy(List.of("rho"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("group_by", "50");
    }

    private static List<Series> series(Table table, @Nullable Table reference) {
        LineChoice choice = LineChoice.of(table, Optional.empty(), of().build(), Monitor.SILENT);
        return new LineFrames(choice, reference, false, new PlotNotes(Monitor.SILENT), Monitor.SILENT)
                .frames
                .get(0)
                .series();
    }
}
