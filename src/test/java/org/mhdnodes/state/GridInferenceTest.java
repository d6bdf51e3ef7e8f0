package org.mhdnodes.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.MemoryTable;

class GridInferenceTest {
    private final Heard heard = new Heard();

    @ParameterizedTest
    @CsvSource({
        "0, 1, 30, 3",
        "0, 1, 30, 2",
        "0, 1, 128, 3",
        "-1, 1, 300, 4",
        "-0.5, 0.5, 12, 6",
        "0, 6.283185307179586, 200, 3",
        "0, 6.283185307179586, 64, 2"
    })
    void roundedCentresGiveTheCleanAxis(double min, double max, int cells, int decimals) {
        Axis clean = Axis.spanning(min, max, cells);
        assertThat(axis(centres(clean)
                        .map(x -> new BigDecimal(x)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .doubleValue())))
                .isEqualTo(clean);
    }

    @Property(tries = 200, seed = "2")
    void centresCutToFourDigitsGiveTheirAxisInAnyUnits(
            @ForAll @IntRange(min = 2, max = 200) int cells,
            @ForAll @IntRange(min = 100, max = 999) int length,
            @ForAll @IntRange(min = -20, max = 20) int exponent) {
        Axis clean = Axis.spanning(0, Math.sqrt(length) * Math.pow(10, exponent), cells);
        Axis found = axis(centres(clean).map(x -> new BigDecimal(x, new MathContext(4)).doubleValue()));
        assertThat(found.cells()).isEqualTo(cells);
        assertThat(found.max()).isCloseTo(clean.max(), within(1e-3 * clean.max()));
        assertThat(found.min()).isCloseTo(0, within(1e-3 * clean.max()));
    }

    @Property(tries = 200, seed = "3")
    void aMissingLineOfCellsIsNeverTakenForRounding(
            @ForAll @IntRange(min = 4, max = 200) int cells,
            @ForAll @IntRange(max = 1000) int pick,
            @ForAll @IntRange(min = 3, max = 17) int decimals) {
        Axis clean = Axis.spanning(0, 1, cells);
        double lost = clean.centre(1 + pick % (cells - 2));
        assertThatThrownBy(() -> axis(centres(clean)
                        .filter(x -> x != lost)
                        .map(x -> new BigDecimal(x)
                                .setScale(decimals, RoundingMode.HALF_UP)
                                .doubleValue())))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void singlePrecisionCentresGiveTheirAxisWithoutAWarning() {
        Axis found = axis(centres(Axis.spanning(0, 1, 1000)).map(x -> (float) x));
        assertThat(found.spacing()).isCloseTo(1e-3, within(1e-11));
        assertThat(heard.warnings()).isEmpty();
    }

    @Test
    void coarseRoundingIsPointedOut() {
        axis(DoubleStream.of(0.08, 0.25, 0.42, 0.58, 0.75, 0.92));
        assertThat(heard.warnings()).singleElement().asString().contains("6 equal cells from 0 to 1");
    }

    @Test
    void roundOffBetweenRowsDoesNotSplitALineOfCells() {
        State state =
                Samples.read(Samples.table("x,y,rho,p", 0.1, 0, 1, 1, 0.3, 0, 2, 1, 0.1f, 1, 3, 1, 0.1 + 0.2, 1, 4, 1));
        assertThat(state.values(Variable.RHO)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aGapIsNamedByItsEnds() {
        assertThatThrownBy(() -> axis(DoubleStream.of(0.1, 0.2, 0.3, 0.5, 0.6)))
                .hasMessageContaining("no cells between x = 0.3 and x = 0.5");
    }

    @ParameterizedTest
    @CsvSource({
        "0.05 0.15 0.26 0.35 0.45, Row 3: x = 0.26",
        "0.05 0.15 0.22 0.35 0.45, Row 3: x = 0.22",
        "0.02 0.15 0.25 0.35 0.45, Row 1: x = 0.02",
        "1 2 3 4 5 6.5, Row 6: x = 6.5",
        "1 1.1 1.25 1.35 1.5, Row 3: x = 1.25"
    })
    void unevenSpacingIsRefusedByRow(String values, String row) {
        assertThatThrownBy(() -> axis(Stream.of(values.split(" ")).mapToDouble(Double::parseDouble)))
                .hasMessageContainingAll(row, "evenly spaced");
    }

    @Property(tries = 100, seed = "4")
    void absentBandsOfCellsLeaveTheAxisAsItWas(
            @ForAll @IntRange(min = 12, max = 200) int cells,
            @ForAll @IntRange(min = 1, max = 70) int percent,
            @ForAll @IntRange(min = 4, max = 17) int decimals) {
        Axis clean = Axis.spanning(0, 2 * Math.PI, cells);
        Axis found = axisWithGaps(IntStream.range(0, cells)
                .filter(k -> k < 2 || k > 2 + cells * percent / 100)
                .mapToDouble(k -> new BigDecimal(clean.centre(k))
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue()));
        assertThat(found.cells()).isEqualTo(cells);
        assertThat(found.spacing()).isCloseTo(clean.spacing(), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"10, 20", "10, 40", "10, 15", "20, 32"})
    void twoMeshesAreNotTakenForOneWithGaps(int coarse, int fine) {
        assertThatThrownBy(() -> axisWithGaps(
                        DoubleStream.concat(centres(Axis.spanning(0, 1, coarse)), centres(Axis.spanning(0, 1, fine)))))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void theSnapshotsOfAFilteredRunShareTheirMesh() {
        FrameReader reader = FrameReader.open(
                Samples.table("time,x,p", 0, 0, 1, 0, 1, 2, 0, 2, 3, 0, 4, 4, 1, 0, 5, 1, 3, 6), heard);
        assertThat(reader.read(1, List.of("p"), heard).values("p"))
                .containsExactly(5, Double.NaN, Double.NaN, 6, Double.NaN);
        assertThat(heard.warnings()).singleElement().asString().contains("4 of the 10 cells");
    }

    private static DoubleStream centres(Axis axis) {
        return IntStream.range(0, axis.cells()).mapToDouble(axis::centre);
    }

    private Axis axis(DoubleStream centres) {
        MemoryTable table = Samples.table("x", centres.toArray());
        return FrameReader.open(table, Reading.ONE_RUN, heard).grid(0).x();
    }

    private Axis axisWithGaps(DoubleStream centres) {
        return FrameReader.open(Samples.table("x", centres.toArray()), heard)
                .grid(0)
                .x();
    }
}
