package org.mhdnodes.plot.figure;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.mhdnodes.plot.axes.Theme;

/** Lays out a picture: its title, its legend, a grid of panels, and notes at the foot. */
public final class Figure {
    private static final int BORDER = 8;

    private final String title;
    private final List<Panel> panels;
    private final int across;
    private final int down;
    private final Insets margins;
    private final List<Title> head = new ArrayList<>();
    private final List<Title> foot = new ArrayList<>();

    /** The panels come row by row, so many across. */
    public Figure(
            String title, List<LegendItem> legend, List<? extends Panel> panels, int across, Collection<String> notes) {
        this.title = title;
        this.panels = List.copyOf(panels);
        this.across = across;
        this.down = Math.floorDiv(panels.size() + across - 1, across);
        this.margins = new Insets(
                most(panel -> panel.margins().top),
                most(panel -> panel.margins().left),
                most(panel -> panel.margins().bottom),
                most(panel -> panel.margins().right));
        if (!title.isEmpty()) {
            head.add(text(title, Theme.TITLE));
        }
        if (!legend.isEmpty()) {
            head.add(legend(legend));
        }
        notes.forEach(note -> foot.add(text(note, Theme.NOTE)));
    }

    /** The number of panels across that makes a pleasing grid of so many. */
    public static int across(int panels) {
        return panels <= 3 ? panels : (int) Math.ceil(Math.sqrt(panels));
    }

    public String title() {
        return title;
    }

    /** The size that it would like, in points. */
    public Dimension size() {
        int width = 2 * BORDER + across * (most(panel -> panel.size().width) + margins.left + margins.right);
        int height = 2 * BORDER + down * (most(panel -> panel.size().height) + margins.top + margins.bottom);
        return new Dimension(width, height + height(head, width) + height(foot, width));
    }

    /** Draws it at a size that is no less than it would like. */
    public void draw(Graphics2D g, Dimension size, double density) {
        smooth(g);
        g.setPaint(Color.WHITE);
        g.fillRect(0, 0, size.width + 1, size.height + 1);
        int top = BORDER + height(head, size.width);
        int bottom = size.height - BORDER - height(foot, size.width);
        stack(g, head, BORDER, size.width);
        stack(g, foot, bottom, size.width);
        int width = (size.width - 2 * BORDER) / across;
        int height = (bottom - top) / down;
        for (int index = 0; index < panels.size(); index++) {
            Rectangle area = new Rectangle(
                    BORDER + index % across * width + margins.left,
                    top + index / across * height + margins.top,
                    width - margins.left - margins.right,
                    height - margins.top - margins.bottom);
            panels.get(index).draw(g, area, density);
        }
    }

    private int most(ToIntFunction<Panel> measure) {
        return panels.stream().mapToInt(measure).max().orElseThrow();
    }

    private static void stack(Graphics2D g, List<Title> blocks, int top, int width) {
        int y = top;
        for (Title block : blocks) {
            Dimension size = measure(block, width);
            block.draw(g, new Rectangle((width - size.width) / 2, y, size.width, size.height));
            y += size.height;
        }
    }

    private static int height(List<Title> blocks, int width) {
        return blocks.stream().mapToInt(block -> measure(block, width).height).sum();
    }

    private static Dimension measure(Title block, int width) {
        Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        smooth(scratch);
        Range across = new Range(0, width - 2.0 * BORDER);
        Size2D size = block.arrange(scratch, new RectangleConstraint(across, new Range(0, Integer.MAX_VALUE)));
        scratch.dispose();
        return new Dimension((int) Math.ceil(size.width), (int) Math.ceil(size.height));
    }

    private static void smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    private static Title text(String text, Font font) {
        TextTitle block = new TextTitle(text, font);
        block.setPaint(Theme.INK);
        return block;
    }

    private static Title legend(List<LegendItem> items) {
        LegendItemCollection all = new LegendItemCollection();
        items.forEach(all::add);
        LegendTitle block = new LegendTitle(() -> all);
        block.setItemFont(Theme.TICKS);
        block.setItemPaint(Theme.INK);
        block.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
        return block;
    }
}
