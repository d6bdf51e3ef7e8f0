package org.mhdnodes.plot;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.plot.Overlays.Layer;

/**
 * A colour map with its colour bar.
 *
 * @param lines contours or field lines, in fractions of the window
 */
record MapPanel(
        String heading, String label, Field field, Window window, Range colours, Palette palette, List<Layer> lines)
        implements Panel {
    private static final int BAR_GAP = 14;
    private static final int BAR_WIDTH = 16;

    /** The part of the plane that is shown, and the length of its longer side in points. */
    record Window(Range x, Range y, int side) {
        private static final double MOST_ASPECT = 12;
        private static final double STRETCHED_ASPECT = 4;

        /** Whether it is too thin to be seen at its true aspect. */
        boolean isStretched() {
            return x.width() > MOST_ASPECT * y.width() || y.width() > MOST_ASPECT * x.width();
        }

        Dimension size() {
            boolean wide = x.width() >= y.width();
            double aspect = isStretched() ? STRETCHED_ASPECT : wide ? x.width() / y.width() : y.width() / x.width();
            double longer = side * Math.min(1.5, Math.sqrt(aspect));
            int length = (int) Math.round(longer);
            int breadth = (int) Math.round(longer / aspect);
            return wide ? new Dimension(length, breadth) : new Dimension(breadth, length);
        }
    }

    @Override
    public Dimension size() {
        return window.size();
    }

    @Override
    public Insets margins() {
        return new Insets(
                heading.isEmpty() ? 12 : 34,
                yAxis().breadth(),
                2 * Ruler.LINE + 4,
                BAR_GAP + BAR_WIDTH + colourAxis().breadth());
    }

    @Override
    public void draw(Graphics2D g, Rectangle room, double density) {
        Rectangle area = new Rectangle(size());
        area.setLocation(room.x + (room.width - area.width) / 2, room.y + (room.height - area.height) / 2);
        BufferedImage image = field.paint(
                window.x(),
                window.y(),
                (int) Math.ceil(area.width * density),
                (int) Math.ceil(area.height * density),
                colours,
                palette);
        XYPlot map = new Backdrop(image, inside -> drawLines(inside, area));
        map.setDomainAxis(Ruler.horizontal("x", window.x(), area.width));
        map.setRangeAxis(yAxis());
        Panel.draw(g, map, area);
        drawBar(g, new Rectangle(area.x + area.width + BAR_GAP, area.y, BAR_WIDTH, area.height));
        if (!heading.isEmpty()) {
            g.setFont(Theme.LABEL);
            g.setPaint(Theme.INK);
            TextUtils.drawAlignedString(
                    Theme.fit(heading, Theme.LABEL, area.width + 4 * Ruler.LINE),
                    g,
                    (float) area.getCenterX(),
                    area.y - 9f,
                    TextAnchor.BASELINE_CENTER);
        }
    }

    private void drawLines(Graphics2D g, Rectangle area) {
        AffineTransform onto = new AffineTransform(area.width, 0, 0, -area.height, area.x, area.getMaxY());
        for (Layer layer : lines) {
            g.setPaint(layer.colour());
            g.setStroke(Theme.line(layer.width()));
            g.draw(onto.createTransformedShape(layer.lines()));
        }
    }

    private void drawBar(Graphics2D g, Rectangle area) {
        BufferedImage shades = new BufferedImage(1, Palette.SHADES, BufferedImage.TYPE_BYTE_INDEXED, palette.colours());
        for (int shade = 0; shade < Palette.SHADES; shade++) {
            shades.getRaster().setSample(0, Palette.SHADES - 1 - shade, 0, shade);
        }
        XYPlot bar = new Backdrop(shades, inside -> {});
        bar.setDomainAxis(new Ruler("", List.of()));
        bar.setRangeAxis(colourAxis());
        bar.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        Panel.draw(g, bar, area);
    }

    private Ruler yAxis() {
        return Ruler.vertical("y", window.y(), size().height);
    }

    private Ruler colourAxis() {
        Ruler axis = Ruler.vertical(label, colours, size().height);
        axis.setLabelAngle(Math.PI);
        return axis;
    }

    /** A plot whose data are one image: far quicker than a block for each cell, and small in SVG. */
    private static final class Backdrop extends XYPlot {
        private static final long serialVersionUID = 1L;

        private final transient BufferedImage image;
        private final transient Consumer<Graphics2D> overlay;

        Backdrop(BufferedImage image, Consumer<Graphics2D> overlay) {
            this.image = image;
            this.overlay = overlay;
        }

        @Override
        public void drawAnnotations(Graphics2D g, Rectangle2D area, @Nullable PlotRenderingInfo info) {
            Rectangle bounds = area.getBounds();
            g.drawImage(image, bounds.x, bounds.y, bounds.width, bounds.height, null);
            overlay.accept(g);
        }
    }
}
