package org.mhdnodes.numerics.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mhdnodes.numerics.method.EigensystemTest.gas;
import static org.mhdnodes.numerics.method.EigensystemTest.values;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mhdnodes.numerics.kernel.AtOneCell;
import org.mhdnodes.numerics.kernel.Real;

/** The method's forms without branches, against the formulas as they are printed. */
class FormulasTest {
    private static final int SAMPLES = 300;

    private final Random random = new Random(3);

    /** Simpson's rule is exact here, since the integrand is quadratic along the path. */
    @Test
    void powellsTermIsItsIntegralAlongTheStraightPath() {
        double[] from = {1, 0.3, -2, 1, 1, 0.5, 1.5, -1};
        double[] to = {2, -1, 1, 4, 3, 2.5, -2, 0.7};
        double[] integral = new double[8];
        for (int node = 0; node < 3; node++) {
            double[] s = new double[8];
            double share = node / 2.0;
            Arrays.setAll(s, k -> from[k] + share * (to[k] - from[k]));
            double[] terms = {0, s[5], s[6], s[7], s[1] * s[5] + s[2] * s[6] + s[3] * s[7], s[1], s[2], s[3]};
            double weight = (node == 1 ? 4 : 1) / 6.0 * (to[5] - from[5]);
            Arrays.setAll(integral, k -> integral[k] - weight * terms[k]);
        }

        assertThat(values(Equations.powell(gas(from), gas(to)))).containsExactly(integral, within(1e-14));
    }

    @Test
    void minmodIsTheGeneralizedOne() {
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] d = random.doubles(3, -1, 2).toArray();
            Sides<Real> steps = new Minmod().steps(offset -> Real.of(d[offset + 1]));

            assertThat(AtOneCell.values(List.of(steps.east(), steps.west()), Map.of(Minmod.THETA, 1.3)))
                    .containsExactly(
                            new double[] {
                                minmod(1.3 * d[0], (d[0] + d[1]) / 2, 1.3 * d[1]) / 2,
                                -minmod(1.3 * d[1], (d[1] + d[2]) / 2, 1.3 * d[2]) / 2
                            },
                            within(1e-15));
        }
    }

    @Test
    void mp5KeepsTheBoundsOfSureshAndHuynh() {
        for (int sample = 0; sample < 10 * SAMPLES; sample++) {
            double bend = random.nextDouble(-1, 1);
            double[] d =
                    random.doubles(5, -1, 1).map(jump -> jump * jump * jump).toArray();
            Arrays.setAll(d, k -> d[k] + bend * (k - 2));
            Sides<Real> steps = new Mp5().steps(offset -> Real.of(d[offset + 2]));

            assertThat(AtOneCell.values(List.of(steps.east(), steps.west()), Map.of()))
                    .containsExactly(
                            new double[] {mp5(d[0], d[1], d[2], d[3]), mp5(-d[4], -d[3], -d[2], -d[1])}, within(1e-14));
        }
    }

    @Test
    void oneSidedSpeedsAreThePapers() {
        for (int sample = 0; sample < SAMPLES; sample++) {
            double[] east = randomGas();
            double[] west = randomGas();
            double roots = Math.sqrt(east[0]) + Math.sqrt(west[0]);
            double roe = (Math.sqrt(east[0]) * east[1] + Math.sqrt(west[0]) * west[1]) / roots;
            double beta = Math.hypot(west[5] - east[5], Math.hypot(west[6] - east[6], west[7] - east[7])) / roots;
            double plus = Math.max(Math.max(east[1], roe) + fast(east), Math.max(west[1], roe) + fast(west)) + beta;
            double minus = Math.min(Math.min(east[1], roe) - fast(east), Math.min(west[1], roe) - fast(west)) - beta;
            Fan fan = Fan.ofAllWaves(new Sides<>(gas(east), gas(west)));

            assertThat(AtOneCell.values(List.of(fan.plus(), fan.minus()), Map.of(Equations.GAMMA_NAME, 1.4)))
                    .containsExactly(new double[] {Math.max(plus, 0), Math.min(minus, 0)}, within(1e-12));
        }
    }

    private double[] randomGas() {
        double[] s = random.doubles(8, -2, 2).toArray();
        s[0] = Math.exp(s[0]);
        s[1] *= 4;
        s[4] = Math.exp(s[4]);
        return s;
    }

    private static double fast(double[] s) {
        double sum = 1.4 * s[4] + s[5] * s[5] + s[6] * s[6] + s[7] * s[7];
        return Math.sqrt((sum + Math.sqrt(sum * sum - 4 * 1.4 * s[4] * s[5] * s[5])) / (2 * s[0]));
    }

    private static double mp5(double a, double b, double c, double d) {
        double k = c - b;
        double median = (c - minmod(4 * k - (d - c), 4 * (d - c) - k, k, d - c)) / 2;
        double curved = b / 2 + 4 * minmod(4 * k - (b - a), 4 * (b - a) - k, k, b - a) / 3;
        double least = Math.max(least(0, c, median), least(0, 4 * b, curved));
        double most = -Math.max(least(0, -c, -median), least(0, -4 * b, -curved));
        return Math.max(least, Math.min(most, (-3 * a + 17 * b + 55 * c - 5 * d) / 128));
    }

    private static double minmod(double... values) {
        return Math.max(0, least(values))
                + Math.min(0, Arrays.stream(values).max().orElseThrow());
    }

    private static double least(double... values) {
        return Arrays.stream(values).min().orElseThrow();
    }
}
