package org.mhdnodes.state;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/**
 * The cells along one direction. They are evenly spaced, unless the axis was made from a list of them.
 *
 * <p>An axis is held as its outermost centres, not as its edges, because a table holds the centres exactly: the axis
 * that is read back from a table is the one that was written, to the last bit.
 *
 * @param stretch null for a uniform axis
 */
public record Axis(
        int cells,
        double first,
        double last,
        @Internal @Nullable Stretch stretch) {
    /** Widths that differ by less than this share are equal but for round-off. */
    private static final double SAME_WIDTH = 1e-9;

    public Axis {
        boolean ordered = cells == 1 ? first == last : first < last;
        if (cells < 1 || !ordered || !Double.isFinite(last - first)) {
            throw new IllegalArgumentException(cells + " cells from " + first + " to " + last);
        }
    }

    /** A uniform axis. */
    public Axis(int cells, double first, double last) {
        this(cells, first, last, null);
    }

    /** The axis whose cells fill the interval between two edges. */
    public static Axis spanning(double min, double max, int cells) {
        if (cells == 1) {
            return new Axis(1, (min + max) / 2, (min + max) / 2);
        }
        double half = (max - min) / cells / 2;
        return new Axis(cells, min + half, max - half);
    }

    /** The axis of cells that adjoin. It is uniform if their widths are equal. */
    @Internal
    public static Axis of(double[] centres, double[] widths) {
        boolean uniform = Arrays.stream(widths).allMatch(width -> Math.abs(width / widths[0] - 1) < SAME_WIDTH);
        return new Axis(
                centres.length, centres[0], centres[centres.length - 1], uniform ? null : new Stretch(centres, widths));
    }

    /** The axis whose cells lie between rising faces. */
    @Internal
    public static Axis between(double[] faces) {
        double[] centres = new double[faces.length - 1];
        double[] widths = new double[centres.length];
        Arrays.setAll(centres, k -> (faces[k] + faces[k + 1]) / 2);
        Arrays.setAll(widths, k -> faces[k + 1] - faces[k]);
        Axis axis = of(centres, widths);
        return axis.isUniform() ? spanning(faces[0], faces[centres.length], centres.length) : axis;
    }

    @Internal
    public boolean isUniform() {
        return stretch == null;
    }

    /**
     * The width of every cell. A lone cell has width 1, so that sums over a 1-D mesh are per unit of its thickness. A
     * stretched axis is refused.
     */
    public double spacing() {
        if (stretch != null) {
            throw new Refusal("The mesh is stretched, but this takes evenly spaced cells.");
        }
        return cells == 1 ? 1 : (last - first) / (cells - 1);
    }

    /** The cells beyond an edge are mirror images of those inside. */
    @Internal
    public double width(int index) {
        return stretch == null ? spacing() : stretch.widths[inside(index)];
    }

    @Internal
    public double narrowest() {
        return stretch == null ? spacing() : Arrays.stream(stretch.widths).min().orElseThrow();
    }

    /** The largest ratio between the widths of two neighbours; 1 on a uniform axis. */
    @Internal
    public double steepestGrowth() {
        return IntStream.range(1, stretch == null ? 1 : cells)
                .mapToDouble(k -> Math.max(width(k) / width(k - 1), width(k - 1) / width(k)))
                .max()
                .orElse(1);
    }

    /**
     * Counted from the nearer end, so that an axis about 0 is symmetric to the last bit. The cells beyond an edge are
     * mirror images of those inside.
     */
    public double centre(int index) {
        int fromEnd = cells - 1 - index;
        if (stretch != null) {
            return index < 0
                    ? 2 * min() - centre(-1 - index)
                    : fromEnd < 0 ? 2 * max() - centre(cells + fromEnd) : stretch.centres[index];
        }
        if (index == fromEnd) {
            return (first + last) / 2;
        }
        return index < fromEnd ? first + index * spacing() : last - fromEnd * spacing();
    }

    /** The lower face of a cell. That of the cell after the last is the upper edge. */
    @Internal
    public double face(int index) {
        if (stretch != null && index >= 0 && index <= cells) {
            return stretch.faces[index];
        }
        return index == cells ? last + spacing() / 2 : centre(index) - width(index) / 2;
    }

    /** The way from one centre to another. Either may be the first beyond an edge, which is wrapped round if periodic. */
    @Internal
    public double distance(int from, int to, boolean periodic) {
        return stretch == null ? (to - from) * spacing() : centre(to, periodic) - centre(from, periodic);
    }

    /** Where a coordinate lies among the centres: 2.5 is half way between those of cells 2 and 3. */
    @Internal
    public double amongCentres(double coordinate) {
        return stretch == null ? (coordinate - first) / spacing() : Stretch.placeAmong(stretch.centres, coordinate);
    }

    /** Where it lies among the faces: 2.5 is the middle of cell 2. */
    @Internal
    public double amongFaces(double coordinate) {
        return stretch == null ? (coordinate - min()) / spacing() : Stretch.placeAmong(stretch.faces, coordinate);
    }

    /** The cell whose centre is nearest. */
    @Internal
    public int nearest(double coordinate) {
        return Math.max(0, Math.min(cells - 1, (int) (amongCentres(coordinate) + 0.5)));
    }

    /** The lower edge of the first cell. */
    public double min() {
        return first - width(0) / 2;
    }

    /** The upper edge of the last cell. */
    public double max() {
        return last + width(cells - 1) / 2;
    }

    /** The edges for a message: "0 to 6.28319". */
    public String describe() {
        return edge(min(), width(0)) + " to " + edge(max(), width(cells - 1));
    }

    private double centre(int index, boolean periodic) {
        return periodic
                ? centre(Math.floorMod(index, cells)) + Math.floorDiv(index, cells) * (max() - min())
                : centre(index);
    }

    private int inside(int index) {
        int folded = Math.floorMod(index, 2 * cells);
        return Math.min(folded, 2 * cells - 1 - folded);
    }

    /** An edge at 0 comes out of the centres as 1e-17 or so. */
    private static String edge(double value, double width) {
        return Words.number(Math.abs(value) < 1e-9 * width ? 0 : value);
    }
}
