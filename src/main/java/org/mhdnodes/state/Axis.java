package org.mhdnodes.state;

import org.mhdnodes.core.Words;

/**
 * Evenly spaced cell centres along one direction.
 *
 * <p>An axis is held as its outermost centres, not as its edges, because a table holds the centres exactly: the axis
 * that is read back from a table is the one that was written, to the last bit.
 */
public record Axis(int cells, double first, double last) {
    public Axis {
        boolean ordered = cells == 1 ? first == last : first < last;
        if (cells < 1 || !ordered || !Double.isFinite(last - first)) {
            throw new IllegalArgumentException(cells + " cells from " + first + " to " + last);
        }
    }

    /** The axis whose cells fill the interval between two edges. */
    public static Axis spanning(double min, double max, int cells) {
        if (cells == 1) {
            return new Axis(1, (min + max) / 2, (min + max) / 2);
        }
        double half = (max - min) / cells / 2;
        return new Axis(cells, min + half, max - half);
    }

    /** The width of a cell. A lone cell has width 1, so that sums over a 1-D mesh are per unit of its thickness. */
    public double spacing() {
        return cells == 1 ? 1 : (last - first) / (cells - 1);
    }

    /** Counted from the nearer end, so that an axis about 0 is symmetric to the last bit. */
    public double centre(int index) {
        int fromEnd = cells - 1 - index;
        if (index == fromEnd) {
            return (first + last) / 2;
        }
        return index < fromEnd ? first + index * spacing() : last - fromEnd * spacing();
    }

    /** The lower edge of the first cell. */
    public double min() {
        return first - spacing() / 2;
    }

    /** The upper edge of the last cell. */
    public double max() {
        return last + spacing() / 2;
    }

    /** The edges for a message: "0 to 6.28319". */
    public String describe() {
        return edge(min()) + " to " + edge(max());
    }

    /** An edge at 0 comes out of the centres as 1e-17 or so. */
    private String edge(double value) {
        return Words.number(Math.abs(value) < 1e-9 * spacing() ? 0 : value);
    }
}
