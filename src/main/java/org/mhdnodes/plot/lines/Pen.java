package org.mhdnodes.plot.lines;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.util.ShapeUtils;
import org.mhdnodes.plot.axes.Theme;

/** How one curve is drawn. Curves differ in colour and in marker. */
record Pen(Color colour, Stroke stroke, Shape marker, boolean joined, boolean marked) {
    private static final float[][] DASHES = {{7, 4}, {1, 3}, {9, 3, 1, 3}};
    private static final List<Shape> MARKERS = List.of(
            new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4),
            new Rectangle2D.Double(-2.8, -2.8, 5.6, 5.6),
            ShapeUtils.createUpTriangle(3.5f),
            ShapeUtils.createDiamond(3.9f),
            ShapeUtils.createDownTriangle(3.5f));

    /**
     * @param colour counted from 0; past the last colour they come round again with other dashes
     * @param dash counted from 0, which is a solid line
     */
    static Pen of(int colour, int dash, boolean joined, boolean marked) {
        int count = Theme.LINES.size();
        Shape marker = MARKERS.get((colour + dash) % MARKERS.size());
        return new Pen(Theme.LINES.get(colour % count), stroke(1.6f, dash + colour / count), marker, joined, marked);
    }

    /** A thin black line, or black markers for a scatter. */
    static Pen reference(int dash, boolean joined) {
        return new Pen(Color.BLACK, stroke(1, dash), ShapeUtils.createDiagonalCross(2.5f, 0.3f), joined, !joined);
    }

    /** Crosses of this pen's colour, for values that are missing. */
    Pen crosses() {
        return new Pen(colour, stroke, ShapeUtils.createDiagonalCross(4, 0.6f), false, true);
    }

    /** Thin strokes of this pen's colour with a cap at each end, for error bars. */
    Pen bars() {
        return new Pen(colour, Theme.line(1.2f), new Rectangle2D.Double(-4, -0.6, 8, 1.2), true, true);
    }

    LegendItem key(String label) {
        Shape line = new Line2D.Double(-14, 0, 14, 0);
        return new LegendItem(
                label, "", "", "", marked, marker, true, colour, false, colour, stroke, joined, line, stroke, colour);
    }

    private static Stroke stroke(float width, int dash) {
        int pattern = dash % (DASHES.length + 1);
        return pattern == 0
                ? Theme.line(width)
                : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, DASHES[pattern - 1], 0);
    }
}
