package org.mhdnodes.state;

import static org.mhdnodes.core.Words.number;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mhdnodes.core.Refusal;

/** Finds the evenly spaced axis behind a coordinate's values, which may have been rounded. */
final class AxisFinder {
    /** A centre that is off by this share of a cell is in place, whatever the cause. */
    private static final double NEGLIGIBLE = 0.01;

    /** With fewer steps of the last digit to a cell, rounding cannot be told from missing cells. */
    private static final double LEAST_STEPS_PER_CELL = 3;

    /** So many lone lines that are absent at equal intervals are no filter's work. */
    private static final int LEAST_REGULAR_GAPS = 3;

    private final String name;
    private final double[] centres;

    /** The cell at each of the centres. */
    private final int[] places;

    private final int cells;

    private AxisFinder(String name, double[] centres, int[] places) {
        this.name = name;
        this.centres = centres;
        this.places = places;
        this.cells = places[places.length - 1] + 1;
    }

    /** Looks for an axis with a cell for each value. The values are distinct and ascending. */
    AxisFinder(String name, double[] values) {
        this.name = name;
        this.centres = withoutTwins(values);
        this.cells = centres.length;
        this.places = IntStream.range(0, cells).toArray();
        boolean tooLarge = !Double.isFinite(8 * values[0]) || !Double.isFinite(8 * values[values.length - 1]);
        if (tooLarge || (cells > 1 && (centres[cells - 1] - centres[0]) / cells < Double.MIN_NORMAL)) {
            throw new Refusal("The values of " + name + " are too " + (tooLarge ? "large" : "close together")
                    + " to compute with. Use other units.");
        }
    }

    /**
     * Looks for an axis of which some cells are absent, and whose spacing is the usual one among the values. The
     * centres of a mesh and of one twice as fine also lie on such an axis, but are known by their regular gaps.
     */
    AxisFinder acrossGaps() {
        double[] gaps = gaps(centres);
        double usual = median(gaps);
        double spacing =
                Arrays.stream(gaps).filter(gap -> gap < 1.5 * usual).average().orElse(usual);
        if ((centres[cells - 1] - centres[0]) / spacing > Grid.MAX_CELLS) {
            return this;
        }
        int[] spread = new int[cells];
        for (int k = 1; k < cells; k++) {
            spread[k] = spread[k - 1] + (int) Math.max(1, Math.round(gaps[k - 1] / spacing));
        }
        int[] after = IntStream.range(1, cells)
                .filter(k -> spread[k] > spread[k - 1] + 1)
                .toArray();
        boolean regular = after.length >= LEAST_REGULAR_GAPS
                && spread[cells - 1] + 1 == cells + after.length
                && IntStream.range(1, after.length).allMatch(k -> after[k] - after[k - 1] == after[1] - after[0]);
        return regular ? this : new AxisFinder(name, centres, spread);
    }

    /** The axis, unless the values are uneven. For a table that we wrote it is the one that was written, to the last bit. */
    Optional<Axis> find() {
        Axis endToEnd = new Axis(cells, centres[0], centres[centres.length - 1]);
        double offset = largestOffset(endToEnd);
        if (offset <= 1e-9 * endToEnd.spacing()) {
            return Optional.of(endToEnd);
        }
        double step = lastDigit();
        boolean rounded =
                offset <= 1.001 * step && LEAST_STEPS_PER_CELL * step <= endToEnd.spacing() && !hasLoneStray(endToEnd);
        if (!rounded && offset > NEGLIGIBLE * endToEnd.spacing()) {
            return Optional.empty();
        }
        Axis fitted = leastSquares(endToEnd);
        return Optional.of(withRoundEdges(fitted, step).orElse(fitted));
    }

    /** What the user should know if the axis moves a centre by a visible share of a cell. */
    Optional<String> caveat(Axis axis) {
        return largestOffset(axis) <= NEGLIGIBLE * axis.spacing()
                ? Optional.empty()
                : Optional.of("The values of " + name + " are not quite evenly spaced. They are taken as the rounded"
                        + " centres of " + cells + " equal cells from " + axis.describe() + ".");
    }

    /** Drops values that differ from the one before by round-off, as 0.1 + 0.2 does from 0.3, or a float's 0.3. */
    private static double[] withoutTwins(double[] values) {
        double size = Math.max(Math.abs(values[0]), Math.abs(values[values.length - 1]));
        double widestGap = Arrays.stream(gaps(values)).max().orElse(0);
        double twin = Math.min(1e-6 * size, 1e-3 * widestGap);
        return IntStream.range(0, values.length)
                .filter(k -> k == 0 || values[k] - values[k - 1] > twin)
                .mapToDouble(k -> values[k])
                .toArray();
    }

    static double[] gaps(double[] values) {
        double[] gaps = new double[values.length - 1];
        Arrays.setAll(gaps, k -> values[k + 1] - values[k]);
        return gaps;
    }

    private static double median(double[] gaps) {
        return Arrays.stream(gaps).sorted().toArray()[(gaps.length - 1) / 2];
    }

    private DoubleStream offsets(Axis axis) {
        return IntStream.range(0, centres.length).mapToDouble(k -> Math.abs(centres[k] - axis.centre(places[k])));
    }

    private double largestOffset(Axis axis) {
        return offsets(axis).max().orElse(0);
    }

    /** Rounding moves many centres. One alone that is out of line was typed so. */
    private boolean hasLoneStray(Axis axis) {
        return cells > 3
                && offsets(axis)
                                .filter(offset -> offset > 1e-6 * axis.spacing())
                                .count()
                        == 1;
    }

    /** The worth of the last digit, whether the values were cut to so many decimals or so many significant digits. */
    private double lastDigit() {
        int decimals = Integer.MIN_VALUE;
        int digits = 0;
        int magnitude = Integer.MIN_VALUE;
        for (double centre : centres) {
            if (centre != 0) {
                BigDecimal written = new BigDecimal(NumberOutput.toString(centre, true)).stripTrailingZeros();
                decimals = Math.max(decimals, written.scale());
                digits = Math.max(digits, written.precision());
                magnitude = Math.max(magnitude, written.precision() - written.scale());
            }
        }
        return Math.pow(10, Math.max(-decimals, magnitude - digits));
    }

    /** Rounding errors average out over all centres; in the two outermost they would stay. */
    private Axis leastSquares(Axis guess) {
        double middle = Arrays.stream(places).average().orElse(0);
        double shift = 0;
        double moment = 0;
        double spread = 0;
        for (int k = 0; k < centres.length; k++) {
            double offset = centres[k] - guess.centre(places[k]);
            double arm = (places[k] - middle) / cells;
            shift += offset / centres.length;
            moment += offset * arm;
            spread += arm * arm;
        }
        double slope = moment / spread / cells;
        return new Axis(
                cells, guess.first() + shift - slope * middle, guess.last() + shift + slope * (cells - 1 - middle));
    }

    /** Domains mostly end at round numbers or round multiples of pi. If such a one rounds to the values, it is meant. */
    private Optional<Axis> withRoundEdges(Axis fitted, double step) {
        double length = fitted.max() - fitted.min();
        int coarsest = (int) -Math.floor(Math.log10(length));
        for (int decimals = coarsest; decimals <= coarsest + 2; decimals++) {
            for (double unit : new double[] {1, Math.PI}) {
                double min = unit * round(fitted.min() / unit, decimals);
                double max = unit * round(fitted.max() / unit, decimals);
                if (Math.abs(min - fitted.min()) + Math.abs(max - fitted.max()) <= fitted.spacing() / 2) {
                    Axis round = Axis.spanning(min, max, cells);
                    if (largestOffset(round) <= 0.501 * step) {
                        return Optional.of(round);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static double round(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }

    /** Says why no axis is found. It is given a way to name a row that has a value. */
    Refusal uneven(DoubleFunction<String> placeOf) {
        double[] gaps = gaps(centres);
        double usual = median(gaps);
        double[] faults = Arrays.stream(gaps).map(gap -> Math.abs(gap - usual)).toArray();
        int worst = 0;
        for (int k = 1; k < faults.length; k++) {
            worst = faults[k] > 1.001 * faults[worst] ? k : worst;
        }
        double missing = gaps[worst] / usual - 1;
        if (missing > 0.5 && Math.abs(missing - Math.rint(missing)) < 0.05) {
            return new MeshClash(
                    "The table has no cells between " + name + " = " + number(centres[worst]) + " and "
                            + name + " = " + number(centres[worst + 1]) + ", though they are " + number(usual)
                            + " apart elsewhere.",
                    " Add the missing rows or, if " + name + " is rounded, keep more digits.");
        }
        // Of the gap's two ends, the stray one also spoils the gap on its other side.
        double before = worst == 0 ? NEGLIGIBLE * usual : faults[worst - 1];
        double after = worst == faults.length - 1 ? NEGLIGIBLE * usual : faults[worst + 1];
        double stray = centres[before > after ? worst : worst + 1];
        return new MeshClash(
                placeOf.apply(stray) + ": " + name + " = " + number(stray) + " is " + number(gaps[worst])
                        + " from the nearest " + name + (before > after ? " above" : " below") + " it, but cells are "
                        + number(usual) + " apart elsewhere.",
                " Cells must be evenly spaced, or smoothly stretched, and all of one mesh.");
    }
}
