package org.mhdnodes.plot.maps;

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
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.Theme;
import org.mhdnodes.plot.axes.TickedAxis;
import org.mhdnodes.plot.figure.Panel;

/**
 * A colour map with its colour bar.
 *
 * @param axes along the window
 * @param lines contours or field lines, in fractions of the window
 */
record MapPanel(
        String heading,
        String label,
        MeshValues field,
        MapWindow window,
        MapAxes axes,
        AxisRange colours,
        Palette palette,
        List<OverlayLayer> lines)
        implements Panel {
    private static final int BAR_GAP = 14;
    private static final int BAR_WIDTH = 16;

    @Override
    public Dimension size() {
        return window.size();
    }

    @Override
    public Insets margins() {
        return new Insets(
                heading.isEmpty() ? 12 : 34,
                axes.vertical().breadth(),
                2 * TickedAxis.LINE + 4,
                BAR_GAP + BAR_WIDTH + colourAxis().breadth());
    }

    @Override
    public void draw(Graphics2D g, Rectangle room, double density) {
        Rectangle area = new Rectangle(size());
        area.setLocation(room.x + (room.width - area.width) / 2, room.y + (room.height - area.height) / 2);
        int width = (int) Math.ceil(area.width * density);
        BufferedImage image = field.paint(window, width, (int) Math.ceil(area.height * density), colours, palette);
        XYPlot map = new Backdrop(image, inside -> drawLines(inside, area));
        map.setDomainAxis(axes.horizontal());
        map.setRangeAxis(axes.vertical());
        Panel.draw(g, map, area);
        drawBar(g, new Rectangle(area.x + area.width + BAR_GAP, area.y, BAR_WIDTH, area.height));
        if (!heading.isEmpty()) {
            g.setFont(Theme.LABEL);
            g.setPaint(Theme.INK);
            String shown = Theme.fit(heading, Theme.LABEL, area.width + 4 * TickedAxis.LINE);
            TextUtils.drawAlignedString(shown, g, (float) area.getCenterX(), area.y - 9f, TextAnchor.BASELINE_CENTER);
        }
    }

    private void drawLines(Graphics2D g, Rectangle area) {
        AffineTransform onto = new AffineTransform(area.width, 0, 0, -area.height, area.x, area.getMaxY());
        for (OverlayLayer layer : lines) {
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
        bar.setDomainAxis(new TickedAxis("", List.of()));
        bar.setRangeAxis(colourAxis());
        bar.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        Panel.draw(g, bar, area);
    }

    private TickedAxis colourAxis() {
        TickedAxis axis = TickedAxis.vertical(label, colours, size().height);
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
