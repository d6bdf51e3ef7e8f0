package org.mhdnodes.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.state.Variable;

/** The functions that give profiles and random fields. */
class FunctionsTest {
    private static double[] values(String formula, int nx, int ny) {
        return Solved.pose("formula; w=" + formula, nx, ny).values(Variable.W);
    }

    private static double meanSquare(double[] values) {
        return Arrays.stream(values).map(value -> value * value).average().orElseThrow();
    }

    @Test
    void interpolateIsLevelBeyondItsEnds() {
        assertThat(values("interpolate(x, 0.2, 1, 0.6, 5, 0.8, 3)", 5, 1))
                .containsExactly(new double[] {1, 2, 4, 4, 3}, within(1e-14));
    }

    @Test
    void integralsRunFromTheirStartToTheCell() {
        assertThat(values("integral_x(y*exp(x), 0.5) - y*(exp(x)-exp(0.5))", 8, 3))
                .containsOnly(new double[] {0}, within(1e-9));
        assertThat(values("integral_y(x/(1+y), 0) - x*ln(1+y)", 3, 8)).containsOnly(new double[] {0}, within(1e-9));
    }

    @Test
    void noiseIsEvenAndDiffersFromCellToCellAndSeedToSeed() {
        double[] noise = values("noise(1)", 100, 100);

        assertThat(Arrays.stream(noise)).doesNotHaveDuplicates().allMatch(value -> Math.abs(value) <= 1);
        assertThat(meanSquare(noise)).isCloseTo(1.0 / 3, within(0.01));
        assertThat(meanSquare(values("noise(1) - noise(2)", 100, 100))).isCloseTo(2.0 / 3, within(0.02));
    }

    @Test
    void randomWavesHaveAnRmsOfOneAndAreTheSameOnEveryMesh() {
        double[] coarse = values("random_waves(3, 1, 4, -2)", 16, 16);

        assertThat(meanSquare(coarse)).isCloseTo(1, within(1e-12));
        assertThat(values("random_waves(3, 1, 4, -2)", 48, 48)[49]).isCloseTo(coarse[0], within(1e-12));
    }

    /** Saved workflows depend on these numbers. */
    @Test
    void seedGivesTheSameNumbersOnEveryMachine() {
        assertThat(List.of(values("noise(1)", 2, 1)[0], values("random_waves(3, 1, 4, -2)", 2, 2)[0]))
                .containsExactly(0.1286597565678802, -0.9514859177538525);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interpolate(x, 1, 0, 0, 1)  | interpolate
            interpolate(x, 0, 1, 2)     | interpolate
            random_waves(1, 4, 2, -2)   | random_waves
            noise()                     | noise
            integral(x, 0)              | integral_
            """)
    void badCallIsRefusedByName(String formula, String name) {
        assertThatThrownBy(() -> values(formula, 4, 4))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(name);
    }
}
