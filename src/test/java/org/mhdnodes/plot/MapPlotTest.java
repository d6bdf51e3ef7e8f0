package org.mhdnodes.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.plot.PlotSamples.addMesh;
import static org.mhdnodes.plot.PlotSamples.mesh;
import static org.mhdnodes.plot.PlotSamples.of;
import static org.mhdnodes.plot.PlotSamples.table;
import static org.mhdnodes.plot.PlotSamples.unitSquare;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.Plot;
import org.mhdnodes.plot.PlotSettings.Kind;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.MemoryTable;

class MapPlotTest {
    private static final Grid GRID = unitSquare(10, 10);
    private static final Offset<Double> A_SHADE = within(0.01);

    @Test
    void xRunsRightAndYRunsUp() {
        Drawn drawn = Drawn.of(mesh(GRID, (x, y) -> x + 3 * y), of());
        assertThat(drawn.shade(0, 0, 0)).isZero();
        assertThat(drawn.shade(0, 1, 0)).isCloseTo(0.25, A_SHADE);
        assertThat(drawn.shade(0, 0, 1)).isCloseTo(0.75, A_SHADE);
        assertThat(drawn.shade(0, 1, 1)).isOne();
        assertThat(drawn.texts()).contains("Density ρ", "x", "y");
        assertThat(drawn.warnings()).isEmpty();
    }

    @Test
    void theAspectIsThatOfTheDomainNotOfTheCellsOrThePicture() {
        Grid grid = new Grid(Axis.spanning(0, 1, 20), Axis.spanning(0, 2, 8));
        Rectangle area =
                Drawn.of(mesh(grid, (x, y) -> x), of().width(900).height(400)).mapArea();
        assertThat(area.getHeight() / area.getWidth()).isCloseTo(2, within(0.01));
    }

    @Test
    void aPngHasTheSizeAskedForAndTheColoursOfItsValues() {
        List<Picture> frames = new ArrayList<>();
        Plot.run(
                mesh(GRID, (x, y) -> y > 0.5 ? 2 : 1),
                null,
                of().width(300).height(280).build(),
                frames::add,
                Monitor.SILENT);
        BufferedImage image = Drawn.decode(frames.get(0).bytes());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(300, 280);
        assertThat(image.getRGB(140, 70)).isEqualTo(0xfffde725);
        assertThat(image.getRGB(140, 200)).isEqualTo(0xff440154);
    }

    @Test
    void framesShareOneColourRangeUnlessToldOtherwise() {
        MemoryTable table = table("x y rho time");
        addMesh(table, GRID, (x, y) -> x > 0.5 ? 4 : 0, 0.5);
        addMesh(table, GRID, (x, y) -> x > 0.5 ? 1 : 0, 0);
        Drawn shared = Drawn.of(table, of());
        assertThat(shared.frames())
                .extracting(Picture::title)
                .containsExactly("Density ρ, t = 0", "Density ρ, t = 0.5");
        assertThat(shared.frame(0).shade(0, 1, 0)).isCloseTo(0.25, A_SHADE);
        assertThat(Drawn.of(table, of().sameRange(false)).frame(0).shade(0, 1, 0))
                .isOne();
        assertThat(Drawn.of(table, of().lastOnly(true)).frames())
                .extracting(frame -> frame.time().orElseThrow())
                .containsExactly(0.5);
    }

    @Test
    void stackedRunsAndAReferenceStandSideBySideInOneRange() {
        MemoryTable table = table("x y rho $scheme");
        addMesh(table, GRID, (x, y) -> 0, "lcd-pccu");
        addMesh(table, unitSquare(6, 6), (x, y) -> 1, "pccu");
        Drawn drawn = Drawn.of(table, mesh(GRID, (x, y) -> 4), of());
        assertThat(drawn.texts()).containsSubsequence("lcd-pccu", "pccu", "Reference");
        assertThat(drawn.shade(1, 0.5, 0.5)).isCloseTo(0.25, A_SHADE);
        assertThat(drawn.shade(2, 0.5, 0.5)).isOne();
    }

    @Test
    void aLoopThatCarriesOneRunOnwardGivesFramesAndOneOfSeveralRunsGivesPanels() {
        MemoryTable onward = table("x y rho time Iteration");
        MemoryTable several = table("x y rho time Iteration");
        for (int iteration = 0; iteration < 2; iteration++) {
            addMesh(onward, GRID, (x, y) -> x, iteration + 1, iteration);
            addMesh(several, GRID, (x, y) -> x, 1, iteration);
        }
        assertThat(Drawn.of(onward, of()).frames()).hasSize(2);
        assertThat(Drawn.of(several, of()).texts()).contains("Iteration = 0", "Iteration = 1");
    }

    @Test
    void aSweepOfManyCasesGivesAFrameForEach() {
        MemoryTable cases = table("x y rho case");
        for (int number = 1; number <= 13; number++) {
            addMesh(cases, GRID, (x, y) -> x, number);
        }
        Drawn drawn = Drawn.of(cases, of().width(100));
        assertThat(drawn.frames()).hasSize(13);
        assertThat(drawn.texts()).contains("case 13");
    }

    @Test
    void aReferenceWithoutTimesGoesWithAnySnapshot() {
        Drawn drawn = Drawn.of(addMesh(table("x y rho time"), GRID, (x, y) -> x, 4), mesh(GRID, (x, y) -> y), of());
        assertThat(drawn.texts()).contains("Density ρ, t = 4", "Reference");
        assertThat(drawn.warnings()).isEmpty();
    }

    @Test
    void aZoomTakesItsColoursFromWhatItShows() {
        Drawn drawn =
                Drawn.of(mesh(GRID, (x, y) -> x > 0.5 ? 100 : x), of().xMax(0.5).yMin(-7));
        assertThat(drawn.shade(0, 0.5, 0)).isCloseTo(0.5, A_SHADE);
        assertThat(drawn.mapArea().getHeight() / drawn.mapArea().getWidth()).isCloseTo(2, within(0.01));
        assertThatThrownBy(() -> Drawn.of(mesh(GRID, (x, y) -> x), of().xMin(3)))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("x_min", "from x = 0 to 1");
    }

    @Test
    void aLogScaleSpacesDecadesEvenlyAndGreysWhatHasNoLogarithm() {
        Drawn drawn = Drawn.of(
                mesh(GRID, (x, y) -> y > 0.8 ? -1 : x < 0.3 ? 1e-8 : x < 0.7 ? 1e-6 : 1), of().scale(Scale.LOG));
        assertThat(drawn.shade(0, 0.5, 0)).isCloseTo(0.25, A_SHADE);
        assertThat(drawn.shade(0, 0.5, 1)).isNaN();
        assertThat(drawn.warnings()).singleElement().asString().contains("at or below 0");
    }

    @Test
    void withoutAPositiveValueTheScaleStaysLinearAndSaysSo() {
        Drawn drawn = Drawn.of(mesh(GRID, (x, y) -> -x), of().scale(Scale.LOG));
        assertThat(drawn.shade(0, 0, 0)).isOne();
        assertThat(drawn.warnings()).singleElement().asString().contains("linear");
    }

    @Test
    void missingAndInfiniteCellsAreGreyAndDoNotSpoilTheRange() {
        Drawn drawn = Drawn.of(
                mesh(GRID, (x, y) -> y > 0.9 ? Double.NaN : y < 0.1 ? Double.POSITIVE_INFINITY : x),
                of().overlay(Overlay.CONTOURS));
        assertThat(drawn.shade(0, 0.5, 1)).isNaN();
        assertThat(drawn.shade(0, 0.5, 0)).isNaN();
        assertThat(drawn.shade(0, 1, 0.5)).isOne();
        assertThat(drawn.warnings()).singleElement().asString().contains("without a finite value");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.75, -3e-20})
    void aConstantAndItsRoundOffAreOneColourWithoutContours(double value) {
        MemoryTable table = mesh(GRID, (x, y) -> value * (1 + 1e-15 * x));
        Drawn drawn = Drawn.of(table, of().overlay(Overlay.CONTOURS).levels(21));
        assertThat(drawn.shade(0, 0, 0)).isEqualTo(drawn.shade(0, 1, 1)).isCloseTo(0.5, A_SHADE);
        assertThat(drawn.frames().get(0).bytes())
                .isEqualTo(Drawn.of(table, of()).frames().get(0).bytes());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e30})
    void theMapDoesNotDependOnTheUnits(double unit) {
        Grid grid = new Grid(Axis.spanning(0, unit, 10), Axis.spanning(0, unit, 10));
        Drawn drawn = Drawn.of(mesh(grid, (x, y) -> x + 3 * y), of());
        assertThat(drawn.shade(0, 1, 0)).isCloseTo(0.25, A_SHADE);
        assertThat(drawn.texts()).anyMatch(text -> text.matches("4(×10.+|e-?29|e-31)"));
    }

    @Test
    void blueRedPutsWhiteAtZero() {
        Drawn drawn = Drawn.of(mesh(GRID, (x, y) -> x < 0.3 ? -1 : x < 0.7 ? 0 : 4), of().palette(Palette.BLUE_RED));
        assertThat(drawn.shade(0, 0.5, 0)).isEqualTo(0.5);
    }

    @Test
    void aOneDimensionalStateForcedIntoAMapIsMarkedAsNotToScale() {
        Grid thin = new Grid(Axis.spanning(-1, 1, 50), Axis.spanning(-0.01, 0.01, 2));
        Drawn drawn = Drawn.of(mesh(thin, (x, y) -> x), of().kind(Kind.MAP));
        assertThat(drawn.mapArea().height).isGreaterThan(100);
        assertThat(drawn.texts()).anyMatch(text -> text.startsWith("Not to scale"));
    }

    @Test
    void anSvgDoesNotGrowWithTheMesh() {
        Drawn coarse = Drawn.of(mesh(GRID, (x, y) -> x), of());
        Drawn fine = Drawn.of(mesh(unitSquare(200, 200), (x, y) -> x), of());
        assertThat(fine.frames().get(0).size())
                .isLessThan(2 * coarse.frames().get(0).size());
    }

    @Test
    void aGermanLocaleGivesTheSamePicture() {
        MemoryTable table = addMesh(table("x y rho time"), GRID, (x, y) -> 5000 * x * y, 0.25);
        byte[] usual =
                Drawn.of(table, of().overlay(Overlay.CONTOURS)).frames().get(0).bytes();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertThat(Drawn.of(table, of().overlay(Overlay.CONTOURS))
                            .frames()
                            .get(0)
                            .bytes())
                    .isEqualTo(usual);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void cancellingStopsBeforeTheNextFrame() {
        MemoryTable table = addMesh(addMesh(table("x y rho time"), GRID, (x, y) -> x, 0), GRID, (x, y) -> x, 1);
        List<Picture> frames = new ArrayList<>();
        Monitor afterOne = new Monitor() {
            @Override
            public boolean isCancelled() {
                return !frames.isEmpty();
            }
        };
        assertThatThrownBy(() -> Plot.run(table, null, of().width(100).build(), frames::add, afterOne))
                .isInstanceOf(CancellationException.class);
        assertThat(frames).hasSize(1);
    }
}
