package org.mhdnodes.measures;

import java.util.Optional;

/**
 * Searches a series for the window in which it grows, or decays, exponentially.
 *
 * <p>A high r2 proves little: a power of t, the flank of a wave and a lucky random walk all have one. So a window is
 * cut into parts, whose means average out sound waves and noise, and the rates from each part to the next must agree.
 * Of the windows that pass, the best has many e-folds and little spread in those rates.
 */
record ExponentialPhase(LogSeries series, int sign, double range) {
    private static final int PARTS = 8;

    /** Of the order of the chance that a random walk passes in one window. It allows eight parts a spread of 10%. */
    private static final double CHANCE = 1e-6;

    /** The rates of t^p spread by about 0.25 / p for each e-fold, so this rules out powers up to 12. */
    private static final double SPREAD_PER_E_FOLD = 0.02;

    /**
     * Where the logarithm of a wave, or of 1 + t^p, turns from convex to concave, its rates spread as the square of
     * the e-folds. A window that is a mere part of its series must be straighter than that.
     */
    private static final double SPREAD_PER_SQUARED_E_FOLD = 0.003;

    private static final double LEAST_E_FOLDS_OF_A_PART = 2;

    /** A window that covers this share of the time is no mere part. */
    private static final double WHOLE = 0.75;

    /** Less change than this could be a drift of round-off. */
    private static final double LEAST_E_FOLDS = 0.01;

    /** Rates that agree this well are as good as equal, so that the longer window wins. */
    private static final double NEGLIGIBLE_SPREAD = 0.002;

    /** Waves in a stable flow fade too, by the scheme's own damping. Only a smooth decay is the flow's. */
    private static final double LEAST_R2_OF_DECAY = 0.999;

    private static final double SHRINK = 0.95;
    private static final int STARTS_PER_LENGTH = 32;

    /** The sign is 1 for growth, and -1 for decay. */
    ExponentialPhase(LogSeries series, int sign) {
        this(series, sign, series.range());
    }

    Optional<GrowthFit> find() {
        Optional<GrowthFit> best = Optional.empty();
        double bestMerit = 0;
        for (int length = series.size(); length >= GrowthFit.LEAST_POINTS; length = (int) (SHRINK * length)) {
            for (int to = series.size(); to >= length; to -= Math.max(1, length / STARTS_PER_LENGTH)) {
                int from = to - length;
                double merit = merit(from, to);
                if (merit > bestMerit && !recurs(from, to)) {
                    GrowthFit fit = series.fit(from, to);
                    if (sign > 0 || fit.r2() >= LEAST_R2_OF_DECAY) {
                        best = Optional.of(fit);
                        bestMerit = merit;
                    }
                }
            }
        }
        return best;
    }

    /** 0 if the window is not exponential. */
    private double merit(int from, int to) {
        int parts = Math.min(PARTS, to - from);
        double sum = 0;
        double squares = 0;
        for (int part = 1; part < parts; part++) {
            int before = from + (int) ((to - from) * (part - 1L) / parts);
            int between = from + (int) ((to - from) * (long) part / parts);
            int after = from + (int) ((to - from) * (part + 1L) / parts);
            double pace =
                    (series.meanTime(between, after) - series.meanTime(before, between)) / series.duration(from, to);
            double eFolds = sign * (series.meanLog(between, after) - series.meanLog(before, between)) / pace;
            if (!(eFolds > 0)) {
                return 0;
            }
            sum += eFolds;
            squares += eFolds * eFolds;
        }
        double eFolds = sum / (parts - 1);
        double spread = Math.sqrt(Math.max(0, squares / (parts - 1) / (eFolds * eFolds) - 1));
        boolean straight = spread <= SPREAD_PER_E_FOLD * eFolds && StrictMath.pow(spread, parts - 2) <= CHANCE;
        boolean whole =
                series.duration(from, to) >= WHOLE * series.duration(0, series.size()) && eFolds >= LEAST_E_FOLDS;
        boolean part = eFolds >= LEAST_E_FOLDS_OF_A_PART && spread <= SPREAD_PER_SQUARED_E_FOLD * eFolds * eFolds;
        boolean dominant = eFolds >= range / 2;
        boolean counts = (part && sign > 0) || ((part || whole) && dominant);
        return straight && counts ? eFolds / (spread + NEGLIGIBLE_SPREAD) : 0;
    }

    /** Whether the series makes the window's change more than once, as a wave does. */
    private boolean recurs(int from, int to) {
        int width = Math.max(1, (to - from) / PARTS);
        double start = sign * series.meanLog(from, from + width);
        double end = sign * series.meanLog(to - width, to);
        double slack = (end - start) / 4;
        int passes = 0;
        boolean behind = false;
        for (int point = 0; point + width <= series.size() && passes < 2; point += width) {
            double level = sign * series.meanLog(point, point + width);
            passes += behind && level >= end - slack ? 1 : 0;
            behind = level <= start + slack || (behind && level < end - slack);
        }
        return passes > 1;
    }
}
