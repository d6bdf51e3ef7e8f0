package org.mhdnodes.measures;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Finds the damped wave that fits a series best. The highest peaks of the periodogram are the first guesses, and
 * Gauss-Newton steps improve their rate and frequency. For each pair of those, the amplitudes follow by linear least
 * squares. Times are scaled to run from 0 to 1.
 */
final class WaveSearch {
    private static final int MOST_POINTS = 20_000;
    private static final int PEAKS_TRIED = 3;
    private static final List<Double> RATES_TRIED = List.of(0.0, -3.0, 3.0, -10.0, 10.0, -30.0);

    /** The periodogram has so many slots for each point, and so many frequencies for each wave that fits the times. */
    private static final int OVERSAMPLING = 4;

    /** Over fewer periods, a drift could not be told from the wave. */
    private static final double LEAST_PERIODS_WITH_DRIFT = 1.75;

    private static final int MOST_STEPS = 40;
    private static final double NUDGE = 1e-6;
    private static final double ROUND_OFF = 1e-12;

    /** A rate and frequency, with the amplitudes that suit them best and the sum of the squares that are left. */
    private record WaveGuess(double rate, double frequency, boolean drifts, DMatrixRMaj amplitudes, double misfit) {}

    private final double from;
    private final double to;
    private final double[] times;
    private final DMatrixRMaj values;
    private final boolean varies;

    WaveSearch(double[] allTimes, double[] allValues) {
        int stride = 1 + allTimes.length / MOST_POINTS;
        int[] points = IntStream.iterate(0, point -> point < allTimes.length, point -> point + stride)
                .toArray();
        DoubleSummaryStatistics all = Arrays.stream(allValues).summaryStatistics();
        double range = all.getMax() - all.getMin();
        from = allTimes[0];
        to = allTimes[points[points.length - 1]];
        varies = range > ROUND_OFF * Math.abs(all.getAverage());
        times = IntStream.of(points)
                .mapToDouble(point -> (allTimes[point] - from) / (to - from))
                .toArray();
        values = new DMatrixRMaj(IntStream.of(points)
                .mapToDouble(point -> (allValues[point] - all.getAverage()) / range)
                .toArray());
    }

    Optional<WaveFit> best() {
        if (!varies) {
            return Optional.empty();
        }
        Comparator<WaveGuess> byMisfit = Comparator.comparingDouble(WaveGuess::misfit);
        return peaks().stream()
                .map(frequency -> RATES_TRIED.stream()
                        .map(rate -> guess(rate, frequency, frequency >= 2 * Math.PI * LEAST_PERIODS_WITH_DRIFT))
                        .min(byMisfit)
                        .orElseThrow())
                .map(this::improved)
                .map(wave -> wave.drifts() && Math.abs(wave.frequency()) < 2 * Math.PI * LEAST_PERIODS_WITH_DRIFT
                        ? improved(guess(wave.rate(), wave.frequency(), false))
                        : wave)
                .min(byMisfit)
                .map(this::unscaled);
    }

    private WaveFit unscaled(WaveGuess wave) {
        DMatrixRMaj shapes = shapes(wave.rate(), wave.frequency(), wave.drifts());
        DMatrixRMaj background = CommonOps_DDRM.extract(shapes, 0, times.length, 2, shapes.numCols);
        double r2 = 1 - wave.misfit() / squares(residual(background, leastSquares(background, values)));
        return new WaveFit(
                Math.abs(wave.frequency()) / (to - from), new GrowthFit(wave.rate() / (to - from), from, to, r2));
    }

    /** Each value goes to the nearest of many slots, which gives the periodogram of uneven times by one transform. */
    private List<Double> peaks() {
        DMatrixRMaj line = CommonOps_DDRM.extract(shapes(0, 0, true), 0, times.length, 2, 4);
        DMatrixRMaj wiggles = residual(line, leastSquares(line, values));
        int slots = 2 * OVERSAMPLING * Integer.highestOneBit(times.length);
        double[] spectrum = new double[OVERSAMPLING * slots];
        for (int point = 0; point < times.length; point++) {
            spectrum[(int) Math.round(times[point] * slots)] += wiggles.get(point);
        }
        EnergySpectrum.transform(spectrum.length).realForward(spectrum);
        IntToDoubleFunction power =
                k -> k == 0 ? 0 : spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
        return IntStream.range(1, OVERSAMPLING * times.length / 2)
                .filter(k -> power.applyAsDouble(k) > Math.max(power.applyAsDouble(k - 1), power.applyAsDouble(k + 1)))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -power.applyAsDouble(k)))
                .limit(PEAKS_TRIED)
                .map(k -> 2 * Math.PI * k / OVERSAMPLING)
                .toList();
    }

    private WaveGuess improved(WaveGuess start) {
        WaveGuess wave = start;
        for (int step = 0; step < MOST_STEPS; step++) {
            WaveGuess better = stepFrom(wave);
            if (!(better.misfit() < (1 - NUDGE) * wave.misfit())) {
                break;
            }
            wave = better;
        }
        return wave;
    }

    /** One Gauss-Newton step, halved until it lowers the misfit. */
    private WaveGuess stepFrom(WaveGuess wave) {
        DMatrixRMaj shapes = shapes(wave.rate(), wave.frequency(), wave.drifts());
        DMatrixRMaj left = residual(shapes, wave.amplitudes());
        DMatrixRMaj byRate = slope(left, shapes(wave.rate() + NUDGE, wave.frequency(), wave.drifts()), wave);
        DMatrixRMaj byFrequency = slope(left, shapes(wave.rate(), wave.frequency() + NUDGE, wave.drifts()), wave);
        DMatrixRMaj change = leastSquares(CommonOps_DDRM.concatColumnsMulti(byRate, byFrequency, shapes), left);
        for (double share = 1; share > 0.01; share /= 2) {
            WaveGuess next =
                    guess(wave.rate() + share * change.get(0), wave.frequency() + share * change.get(1), wave.drifts());
            if (next.misfit() < wave.misfit()) {
                return next;
            }
        }
        return wave;
    }

    private DMatrixRMaj slope(DMatrixRMaj left, DMatrixRMaj nudgedShapes, WaveGuess wave) {
        DMatrixRMaj slope = CommonOps_DDRM.subtract(left, residual(nudgedShapes, wave.amplitudes()), null);
        CommonOps_DDRM.divide(slope, NUDGE);
        return slope;
    }

    private WaveGuess guess(double rate, double frequency, boolean drifts) {
        DMatrixRMaj shapes = shapes(rate, frequency, drifts);
        DMatrixRMaj amplitudes = leastSquares(shapes, values);
        return new WaveGuess(rate, frequency, drifts, amplitudes, squares(residual(shapes, amplitudes)));
    }

    /**
     * The columns are the damped cosine and sine, a constant, and perhaps a drift. The drift relaxes at the wave's own
     * rate, as the mean of a wave's energy does, and is a straight line where that rate is 0.
     */
    private DMatrixRMaj shapes(double rate, double frequency, boolean drifts) {
        DMatrixRMaj shapes = new DMatrixRMaj(times.length, drifts ? 4 : 3);
        for (int point = 0; point < times.length; point++) {
            double time = times[point] - (rate > 1 ? 1 : 0); // So that the exponential cannot overflow.
            double size = StrictMath.exp(rate * time);
            shapes.set(point, 0, size * StrictMath.cos(frequency * time));
            shapes.set(point, 1, size * StrictMath.sin(frequency * time));
            shapes.set(point, 2, 1);
            if (drifts) {
                shapes.set(point, 3, rate == 0 ? time : StrictMath.expm1(rate * time) / rate);
            }
        }
        return shapes;
    }

    private DMatrixRMaj residual(DMatrixRMaj shapes, DMatrixRMaj amplitudes) {
        return CommonOps_DDRM.subtract(values, CommonOps_DDRM.mult(shapes, amplitudes, null), null);
    }

    private static double squares(DMatrixRMaj column) {
        return CommonOps_DDRM.dot(column, column);
    }

    /** With pivots, since the columns become alike as the frequency goes to 0. All 0 if there is no solution. */
    private static DMatrixRMaj leastSquares(DMatrixRMaj shapes, DMatrixRMaj target) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.leastSquaresQrPivot(false, false);
        DMatrixRMaj solution = new DMatrixRMaj(shapes.numCols, 1);
        if (solver.setA(shapes.copy())) {
            solver.solve(target.copy(), solution);
        }
        return solution;
    }
}
