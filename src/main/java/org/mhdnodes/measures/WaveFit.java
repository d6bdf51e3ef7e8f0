package org.mhdnodes.measures;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The fit of a damped wave, c + exp(rate t) (a cos(frequency t) + b sin(frequency t)), to a series at any times.
 *
 * @param frequency angular
 * @param envelope the wave's rate, the times that were fitted, and the share of the variance that the wave explains
 */
public record WaveFit(double frequency, GrowthFit envelope) {
    public static final int LEAST_POINTS = 10;

    /** What a clear wave needs, as the end of a message. */
    public static final String NEEDS =
            "One needs a single frequency that stands out for a whole period or more, " + LEAST_POINTS
                    + " rows, and 3 rows in each period. Measure a signed value at a point, as in at(v, 0.25, 0), and try a longer run or a smaller history_every.";

    private static final double LEAST_POINTS_PER_PERIOD = 3;

    /** A wave that fades or grows counts for only so many e-folds of its amplitude. */
    private static final double E_FOLDS_SEEN = 3;

    /**
     * Empty unless there is a clear wave. A bump or a random walk can pass for a period or two, so the fewer periods
     * are seen, the closer the fit must be.
     *
     * @param times ascending
     * @param values those that are not finite are left out
     */
    public static Optional<WaveFit> find(double[] times, double[] values) {
        int[] kept = IntStream.range(0, values.length)
                .filter(point -> Double.isFinite(values[point]))
                .toArray();
        if (kept.length < LEAST_POINTS) {
            return Optional.empty();
        }
        return new WaveSearch(
                        IntStream.of(kept).mapToDouble(point -> times[point]).toArray(),
                        IntStream.of(kept).mapToDouble(point -> values[point]).toArray())
                .best()
                .filter(wave -> wave.isClear(kept.length));
    }

    private boolean isClear(int points) {
        double span = envelope.to() - envelope.from();
        double seen = Math.min(span, E_FOLDS_SEEN / Math.abs(envelope.rate()));
        double periods = frequency * seen / (2 * Math.PI);
        double leastR2 = periods >= 4 ? 0.8 : periods >= 1.9 ? 0.96 : 0.999;
        return periods >= 0.95
                && envelope.r2() >= leastR2
                && points * seen / span >= Math.max(LEAST_POINTS, LEAST_POINTS_PER_PERIOD * periods);
    }
}
