package org.mhdnodes.plot.axes;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.mhdnodes.plot.axes.Ticks.Tick;

/**
 * An axis from 0 to 1 with given ticks. Data reach JFreeChart as fractions of their range, since its own axes have
 * absolute limits on a range's size and follow the locale.
 */
public final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    /** The room for a line of tick labels or for the axis's label. */
    public static final int LINE = 26;

    private final transient List<Tick> ticks;

    public TickedAxis(String label, List<Tick> ticks) {
        super(label);
        this.ticks = ticks;
        setRange(0, 1);
        setAxisLineVisible(false);
        setLabelFont(Theme.LABEL);
        setLabelPaint(Theme.INK);
        setTickLabelFont(Theme.TICKS);
        setTickLabelPaint(Theme.INK);
        setTickLabelInsets(new RectangleInsets(5, 7, 3, 7));
        setTickMarkPaint(Theme.INK);
        setTickMarkStroke(Theme.THIN);
        setTickMarkOutsideLength(4);
        setMinorTickMarksVisible(true);
    }

    /** A horizontal axis, with as many labels as fit side by side. */
    public static TickedAxis horizontal(String label, AxisRange range, int length) {
        int intervals = intervals(length, 50);
        TickedAxis ruler = new TickedAxis(label, Ticks.of(range, intervals));
        while (intervals > 2 && ruler.labels() * (ruler.widestLabel() + 12) > length) {
            ruler = new TickedAxis(label, Ticks.of(range, --intervals));
        }
        return ruler;
    }

    public static TickedAxis vertical(String label, AxisRange range, int length) {
        return new TickedAxis(Theme.fit(label, Theme.LABEL, length + 2 * LINE), Ticks.of(range, intervals(length, 40)));
    }

    private static int intervals(int length, int shortest) {
        return Math.max(2, Math.min(12, length / shortest));
    }

    public int widestLabel() {
        return ticks.stream()
                .mapToInt(tick -> Theme.width(tick.label(), Theme.TICKS))
                .max()
                .orElse(0);
    }

    /** The room that the axis takes beside a panel. */
    public int breadth() {
        return widestLabel() + 16 + (getLabel().isEmpty() ? 0 : LINE);
    }

    private long labels() {
        return ticks.stream().filter(tick -> !tick.label().isEmpty()).count();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        TextAnchor anchor = RectangleEdge.isTopOrBottom(edge)
                ? TextAnchor.TOP_CENTER
                : RectangleEdge.LEFT.equals(edge) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        Function<Tick, TickType> type = tick -> tick.label().isEmpty() ? TickType.MINOR : TickType.MAJOR;
        return ticks.stream()
                .map(tick -> new NumberTick(type.apply(tick), tick.fraction(), tick.label(), anchor, anchor, 0))
                .toList();
    }
}
