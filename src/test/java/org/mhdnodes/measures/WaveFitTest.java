package org.mhdnodes.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveFitTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @CsvSource({
        "6.283, 0, 1",
        "6.283, -0.3, 1.5",
        "20, -0.5, 3",
        "20, 2, 5",
        "3, -0.7, 30",
        "150, -0.01, 3",
        "1e-6, -1e-8, 3e7"
    })
    void aDampedWaveGivesItsFrequencyAndRateAtUnevenTimes(double frequency, double rate, double end) {
        double[] times = random.doubles(300, 0, end).sorted().toArray();

        WaveFit wave = fit(times, t -> 5 + 1e-4 * Math.exp(rate * t) * Math.sin(frequency * t + 1))
                .orElseThrow();

        assertThat(wave.frequency()).isCloseTo(frequency, within(1e-6 * frequency));
        assertThat(wave.envelope().rate()).isCloseTo(rate, within(1e-6 * frequency));
    }

    @Test
    void noiseADriftAWeakerWaveAndAGapDoNotHideIt() {
        double[] times =
                Arrays.stream(evenly(400, 10)).filter(t -> t < 4 || t > 5.5).toArray();

        WaveFit wave = fit(
                        times,
                        t -> t == 0
                                ? Double.NaN
                                : 0.3 * t
                                        + Math.exp(-0.05 * t) * Math.cos(7 * t)
                                        + 0.2 * Math.sin(11.3 * t)
                                        + 0.1 * random.nextGaussian())
                .orElseThrow();

        assertThat(wave.frequency()).isCloseTo(7, within(0.02));
        assertThat(wave.envelope().rate()).isCloseTo(-0.05, within(0.02));
    }

    @Test
    void theEnergyOfAStandingWaveHasTwiceItsFrequencyAndRate() {
        WaveFit wave = fit(evenly(200, 4), t -> Math.pow(Math.exp(-0.4 * t) * Math.cos(5 * t), 2))
                .orElseThrow();

        assertThat(wave.frequency()).isCloseTo(10, within(1e-6));
        assertThat(wave.envelope().rate()).isCloseTo(-0.8, within(1e-6));
    }

    @Test
    void whatIsNoWaveIsNotTakenForOne() {
        Map<String, DoubleUnaryOperator> shapes = Map.of(
                "constant", t -> 3,
                "round-off", t -> 1 + 1e-15 * Math.sin(5 * t),
                "line", t -> 2 * t,
                "growth", t -> Math.exp(2 * t),
                "decay", t -> Math.exp(-t),
                "saturation", t -> Math.tanh(t - 5),
                "pulse", t -> Math.exp(-(t - 4) * (t - 4)),
                "pulse at the start", t -> Math.exp(-t * t),
                "half a period", t -> Math.sin(0.3 * t),
                "two waves", t -> Math.sin(3 * t) + Math.sin(7.7 * t));

        shapes.forEach((name, shape) ->
                assertThat(fit(evenly(200, 10), shape)).as(name).isEmpty());
        assertThat(fit(evenly(30, 10), t -> Math.sin(8 * t)))
                .as("too few rows in a period")
                .isEmpty();
    }

    @Test
    void noiseAndRandomWalksHaveNoWave() {
        for (int trial = 0; trial < 100; trial++) {
            double[] times = evenly(15 + trial, 1);
            double[] walk = {0};

            assertThat(fit(times, t -> random.nextGaussian())).isEmpty();
            assertThat(fit(times, t -> walk[0] += random.nextGaussian())).isEmpty();
        }
    }

    private static double[] evenly(int points, double end) {
        return IntStream.rangeClosed(0, points)
                .mapToDouble(point -> end * point / points)
                .toArray();
    }

    private static Optional<WaveFit> fit(double[] times, DoubleUnaryOperator shape) {
        return WaveFit.find(times, Arrays.stream(times).map(shape).toArray());
    }
}
