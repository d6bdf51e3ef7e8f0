package org.mhdnodes.measures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a sweep reports of one measure's history: its last value, its peak, and its rate and frequency. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SeriesSummary(double[] times, double[] values, Optional<WaveFit> wave, Optional<GrowthFit> growth) {
    /** Sums over a mesh and over many steps are not known more closely than this. */
    private static final double ROUND_OFF = 1e-14;

    /** A number that sums up a series. */
    public enum Result {
        LAST,
        PEAK,
        PEAK_TIME,
        RATE,
        FREQUENCY
    }

    private int peak() {
        int highest = 0;
        for (int row = 1; row < values.length; row++) {
            highest = values[row] > values[highest] || Double.isNaN(values[highest]) ? row : highest;
        }
        return highest;
    }

    /** If a wave is looked for and found, the rate is that of its amplitude. */
    public static SeriesSummary of(double[] times, double[] values, boolean oscillation) {
        Optional<WaveFit> wave = oscillation ? WaveFit.find(times, values) : Optional.empty();
        return new SeriesSummary(
                times, values, wave, wave.map(WaveFit::envelope).or(() -> GrowthFit.find(times, values)));
    }

    /** The summary of the same measure on another mesh, with the same kind of fit over the same times. */
    public SeriesSummary onAnotherMesh(double[] otherTimes, double[] otherValues) {
        Optional<WaveFit> otherWave = wave.flatMap(found -> WaveFit.find(otherTimes, otherValues));
        Optional<GrowthFit> otherGrowth = wave.isPresent()
                ? otherWave.map(WaveFit::envelope)
                : growth.flatMap(phase -> fit(otherTimes, otherValues, phase.from(), phase.to()));
        return new SeriesSummary(otherTimes, otherValues, otherWave, otherGrowth);
    }

    /** NaN if the series has none. */
    public double get(Result result) {
        return switch (result) {
            case LAST -> values[values.length - 1];
            case PEAK -> values[peak()];
            case PEAK_TIME -> Double.isNaN(values[peak()]) ? Double.NaN : times[peak()];
            case RATE -> growth.map(GrowthFit::rate).orElse(Double.NaN);
            case FREQUENCY -> wave.map(WaveFit::frequency).orElse(Double.NaN);
        };
    }

    /**
     * The error that comes from the mesh, and that of reading the result off the series. NaN if the coarser runs tell
     * nothing.
     *
     * @param coarser one or two, the finer first
     */
    public double error(Result result, List<SeriesSummary> coarser, ErrorBar bar) {
        double[] meshes = Stream.concat(Stream.of(this), coarser.stream())
                .mapToDouble(each -> each.get(result) + (result == Result.PEAK ? each.missedPeak() : 0))
                .toArray();
        double scale = result == Result.LAST || result == Result.PEAK
                ? Arrays.stream(values)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0)
                : Math.hypot(get(Result.RATE), wave.map(WaveFit::frequency).orElse(0.0));
        double ofReading = switch (result) {
            case LAST, PEAK_TIME -> 0;
            case PEAK -> missedPeak();
            case RATE, FREQUENCY -> growth.map(this::doubtOfFit).orElse(0.0);
        };
        return bar.of(meshes, scale) + ofReading + ROUND_OFF * scale;
    }

    /** How far the parabola through the highest row and its neighbours rises above that row. */
    private double missedPeak() {
        int peak = peak();
        if (peak == 0 || peak == values.length - 1) {
            return 0;
        }
        double before = times[peak] - times[peak - 1];
        double after = times[peak + 1] - times[peak];
        double rise = (values[peak] - values[peak - 1]) / before;
        double fall = (values[peak] - values[peak + 1]) / after;
        double slope = (rise * after - fall * before) / (before + after);
        return rise + fall > 0 ? slope * slope * (before + after) / (4 * (rise + fall)) : 0;
    }

    /** What a wave leaves unexplained could shift its phase; an exponential phase may differ between its halves. */
    private double doubtOfFit(GrowthFit fit) {
        double span = fit.to() - fit.from();
        if (wave.isPresent()) {
            return Math.sqrt(Math.max(0, 1 - fit.r2())) / span;
        }
        double middle = fit.from() + span / 2;
        return fit(times, values, fit.from(), middle)
                .flatMap(early ->
                        fit(times, values, middle, fit.to()).map(late -> Math.abs(late.rate() - early.rate()) / 2))
                .orElse(0.0);
    }

    private static Optional<GrowthFit> fit(double[] times, double[] values, double from, double to) {
        double[] inside = new double[times.length];
        Arrays.setAll(inside, row -> times[row] >= from && times[row] <= to ? values[row] : Double.NaN);
        return GrowthFit.ofAll(times, inside);
    }
}
