package org.mhdnodes.plot.maps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.Theme;
import org.mhdnodes.plot.axes.TickedAxis;
import org.mhdnodes.plot.axes.Ticks.Tick;
import org.mhdnodes.plot.axes.ValueExtent;

/** One parameter along the side of a map of cases: a strip for each of its values, or a continuous scale. */
final class ParameterAxis {
    /** The strips into which a continuous scale is cut. */
    private static final int STRIPS = 200;

    /** The room for one label, in points. */
    private static final int LABEL_GAP = 14;

    private final String label;
    private final double[] levels;
    private final @Nullable AxisRange scale;

    /** Values that were drawn evenly in their logarithm get a logarithmic scale. */
    ParameterAxis(String label, double[] values, boolean continuous) {
        this.label = label;
        this.levels = DoubleStream.of(values)
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
        ValueExtent extent = ValueExtent.of(DoubleStream.of(levels));
        double least = levels[0];
        double greatest = levels[levels.length - 1];
        double median = levels[levels.length / 2];
        boolean log = least > 0
                && greatest > 5 * least
                && median < (Math.sqrt(least * greatest) + (least + greatest) / 2) / 2;
        this.scale = continuous ? extent.range(PlotSettings.Limits.NONE, log, 0.03) : null;
    }

    int strips() {
        return scale == null ? levels.length : STRIPS;
    }

    /** From 0 to 1. */
    double fraction(double value) {
        return scale == null ? (Arrays.binarySearch(levels, value + 0.0) + 0.5) / levels.length : scale.fraction(value);
    }

    TickedAxis horizontal(int length) {
        if (scale != null) {
            return TickedAxis.horizontal(label, scale, length);
        }
        return ticked(length, ticked(length, 0).widestLabel() + LABEL_GAP);
    }

    TickedAxis vertical(int length) {
        return scale == null ? ticked(length, 2 * LABEL_GAP) : TickedAxis.vertical(label, scale, length);
    }

    /** Labels as many of the strips as have so much room each. */
    private TickedAxis ticked(int length, int room) {
        int every = Math.max(1, (int) Math.ceil((double) levels.length * room / length));
        List<Tick> ticks = IntStream.range(0, levels.length)
                .mapToObj(level -> new Tick(
                        fraction(levels[level]),
                        level % every == 0 ? Words.number(levels[level]).replace('-', '−') : ""))
                .toList();
        return new TickedAxis(Theme.fit(label, Theme.LABEL, length), ticks);
    }
}
