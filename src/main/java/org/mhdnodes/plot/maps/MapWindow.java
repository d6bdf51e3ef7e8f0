package org.mhdnodes.plot.maps;

import java.awt.Dimension;
import org.mhdnodes.plot.axes.AxisRange;

/**
 * The part of the plane that is shown, and the length of its longer side in points.
 *
 * @param mirror whether a mesh about an axis is shown on both sides of it
 * @param shape its width over its height in the picture
 */
record MapWindow(AxisRange x, AxisRange y, int side, boolean mirror, double shape) {
    private static final double MOST_ASPECT = 12;
    private static final double STRETCHED_ASPECT = 4;

    /** At its true aspect. */
    MapWindow(AxisRange x, AxisRange y, int side) {
        this(x, y, side, false, x.width() / y.width());
    }

    /** Whether it is too thin to be seen at its true aspect. */
    boolean isStretched() {
        return Math.max(shape, 1 / shape) > MOST_ASPECT;
    }

    Dimension size() {
        boolean wide = shape >= 1;
        double aspect = isStretched() ? STRETCHED_ASPECT : wide ? shape : 1 / shape;
        double longer = side * Math.min(1.5, Math.sqrt(aspect));
        int length = (int) Math.round(longer);
        int breadth = (int) Math.round(longer / aspect);
        return wide ? new Dimension(length, breadth) : new Dimension(breadth, length);
    }
}
