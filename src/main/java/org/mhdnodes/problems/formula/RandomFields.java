package org.mhdnodes.problems.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.mhdnodes.core.Refusal;

/** Seeded random fields. Their numbers come from hashing, so they are the same on every machine and in any order of asking. */
final class RandomFields {
    /** The names under which a scope holds the domain. No formula can spell them. */
    static final List<String> DOMAIN = List.of(" left", " width", " bottom", " height");

    private static final int MOST_WAVES_ACROSS = 128;

    /** Keeps round-off in the domain from deciding whether a wave lies in the band. */
    private static final double SLACK = 1e-9;

    private RandomFields() {}

    /** From -1 to 1, and another at each point. */
    static FormulaPart noise(double seed) {
        return FormulaPart.call(
                "noise", (x, y) -> 2 * uniform(seed, x, y) - 1, FormulaPart.variable("x"), FormulaPart.variable("y"));
    }

    /**
     * random_waves(seed, k_min, k_max, slope): the domain's periodic waves with random phases. k counts wavelengths along
     * the longer side, as a spectrum does, and the energy in a shell of k goes as k to the slope.
     */
    static FormulaPart waves(double[] values, double[] domain, Function<String, Refusal> fault) {
        if (!(values[1] <= values[2] && values[2] <= MOST_WAVES_ACROSS)) {
            throw fault.apply("random_waves needs a k_max from k_min to " + MOST_WAVES_ACROSS);
        }
        double longer = Math.max(domain[1], domain[3]);
        int most = (int) (values[2] + SLACK);
        List<double[]> waves = new ArrayList<>();
        double power = 0;
        for (int m = 0; m <= most; m++) {
            for (int n = m == 0 ? 1 : -most; n <= most; n++) {
                double k = StrictMath.hypot(m * longer / domain[1], n * longer / domain[3]);
                if (k >= values[1] - SLACK && k <= values[2] + SLACK) {
                    double amplitude = StrictMath.pow(k, (values[3] - 1) / 2);
                    double phase = 2 * Math.PI * uniform(values[0], m, n);
                    waves.add(
                            new double[] {m, n, amplitude * StrictMath.cos(phase), amplitude * StrictMath.sin(phase)});
                    power += amplitude * amplitude / 2;
                }
            }
        }
        if (waves.isEmpty()) {
            throw fault.apply("no wave of the domain has a k from k_min to k_max. The longest has k = 1");
        }
        double perRms = 1 / Math.sqrt(power);
        return FormulaPart.call(
                "random_waves",
                (x, y) -> perRms
                        * sum(
                                waves,
                                harmonics((x - domain[0]) / domain[1], most),
                                harmonics((y - domain[2]) / domain[3], most)),
                FormulaPart.variable("x"),
                FormulaPart.variable("y"));
    }

    private static double sum(List<double[]> waves, double[][] alongX, double[][] alongY) {
        double sum = 0;
        for (double[] wave : waves) {
            int m = (int) wave[0];
            int n = (int) Math.abs(wave[1]);
            double sine = Math.signum(wave[1]) * alongY[1][n];
            sum += wave[2] * (alongX[0][m] * alongY[0][n] - alongX[1][m] * sine)
                    - wave[3] * (alongX[1][m] * alongY[0][n] + alongX[0][m] * sine);
        }
        return sum;
    }

    /** The cosines and sines of the multiples of a share of a turn. */
    private static double[][] harmonics(double turns, int most) {
        double cos = StrictMath.cos(2 * Math.PI * turns);
        double sin = StrictMath.sin(2 * Math.PI * turns);
        double[][] all = new double[2][most + 1];
        all[0][0] = 1;
        for (int k = 1; k <= most; k++) {
            all[0][k] = all[0][k - 1] * cos - all[1][k - 1] * sin;
            all[1][k] = all[1][k - 1] * cos + all[0][k - 1] * sin;
        }
        return all;
    }

    /** From 0 to 1, by the mixing function of SplitMix64 (Steele, Lea and Flood 2014). */
    private static double uniform(double... keys) {
        long hash = 0;
        for (double key : keys) {
            hash += Double.doubleToLongBits(key + 0.0) + 0x9e3779b97f4a7c15L;
            hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
            hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
            hash ^= hash >>> 31;
        }
        return (hash >>> 11) * 0x1.0p-53;
    }
}
