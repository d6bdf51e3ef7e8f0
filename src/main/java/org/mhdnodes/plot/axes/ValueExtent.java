package org.mhdnodes.plot.axes;

import java.util.stream.DoubleStream;
import org.mhdnodes.plot.PlotSettings.Limits;

/** The least and greatest of the values seen so far, from which an axis takes its range. */
public final class ValueExtent {
    /** Values beyond this count as missing, so that no difference of two overflows. */
    public static final double LARGEST = 1e300;

    /** Values that differ by less than this share are one value and its round-off. */
    private static final double ROUND_OFF = 1e-12;

    private static final double DECADES = 100;

    private double least = Double.POSITIVE_INFINITY;
    private double leastPositive = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private boolean missing;

    public static ValueExtent of(DoubleStream values) {
        return values.collect(ValueExtent::new, ValueExtent::add, ValueExtent::add);
    }

    public static boolean isDrawable(double value) {
        return Math.abs(value) <= LARGEST;
    }

    public void add(double value) {
        if (isDrawable(value)) {
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
            if (value > 0 && value < leastPositive) {
                leastPositive = value;
            }
        } else {
            missing = true;
        }
    }

    public void add(ValueExtent other) {
        least = Math.min(least, other.least);
        leastPositive = Math.min(leastPositive, other.leastPositive);
        greatest = Math.max(greatest, other.greatest);
        missing |= other.missing;
    }

    public boolean hasMissing() {
        return missing;
    }

    public boolean isEmpty() {
        return least > greatest;
    }

    public boolean isConstant() {
        return isEmpty() || same(least, greatest);
    }

    public boolean hasPositive() {
        return greatest > 0;
    }

    public boolean hasNonPositive() {
        return least <= 0;
    }

    /** Whether all are above 0, and so far apart that a linear scale would hide the smaller ones. */
    public boolean spansDecades() {
        return least > 0 && !isEmpty() && greatest >= DECADES * least;
    }

    /** From the least to the greatest. */
    public AxisRange exactly() {
        return new AxisRange(least, greatest, false);
    }

    public double width() {
        return isEmpty() ? 0 : greatest - least;
    }

    public double middle() {
        return (least + greatest) / 2;
    }

    /** These values and their negatives. */
    public ValueExtent mirrored() {
        ValueExtent both = new ValueExtent();
        both.add(this);
        both.add(-least);
        both.add(-greatest);
        return both;
    }

    /**
     * A range that holds the values, but for the ends that the user set. It is never empty.
     *
     * @param log needs a positive value, and positive limits
     * @param margin the share of the range that is added at each end that the user left open
     */
    public AxisRange range(Limits limits, boolean log, double margin) {
        double low = AxisRange.place(limits.min().orElse(isEmpty() ? 0 : log ? leastPositive : least), log);
        double high = AxisRange.place(limits.max().orElse(isEmpty() ? 0 : greatest), log);
        boolean openBelow = limits.min().isEmpty();
        boolean openAbove = limits.max().isEmpty();
        double room = margin * (high - low);
        if (high < low || same(AxisRange.value(low, log), AxisRange.value(high, log))) {
            low = openBelow ? high : low;
            high = low;
            room = log ? 0.5 : Math.abs(low) < 1 / LARGEST ? 1 : Math.abs(low) / 10;
            openAbove |= !openBelow;
        }
        return new AxisRange(openBelow ? low - room : low, openAbove ? high + room : high, log);
    }

    private static boolean same(double low, double high) {
        return high - low <= Math.max(ROUND_OFF * Math.abs(high), 1 / LARGEST);
    }
}
