package org.mhdnodes.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.figure.Labels;

/**
 * What to draw, and how. Whatever is absent, empty or automatic is chosen from the table. Make the settings with {@link
 * #builder}, which stays compatible as settings are added.
 *
 * @param columns the values to draw: names of columns, or formulas in them
 * @param against the column along the horizontal axis of lines, or of a time-distance map
 * @param groupBy rows that differ in these columns get their own line, or their own map
 * @param levels the number of contours or field lines
 * @param scale of the values: the colours of a map, the vertical axis of lines
 * @param xScale of the horizontal axis of lines
 * @param values the range of the colours of a map, or of the vertical axis of lines
 * @param x the part of the horizontal axis that is shown
 * @param y the part of the vertical axis that is shown
 * @param sameRange whether all frames share one range of values
 * @param lastOnly whether only the last snapshot is drawn
 * @param width in pixels
 * @param height in pixels
 * @param mirror whether a map of a mesh about an axis shows both sides of it
 */
public record PlotSettings(
        Kind kind,
        List<String> columns,
        Optional<String> against,
        List<String> groupBy,
        Layout layout,
        Style style,
        Overlay overlay,
        int levels,
        Palette palette,
        Scale scale,
        Scale xScale,
        Limits values,
        Limits x,
        Limits y,
        boolean sameRange,
        boolean lastOnly,
        Optional<String> title,
        Picture.Format format,
        OptionalInt width,
        OptionalInt height,
        @Internal Wording wording,
        @Internal boolean mirror) {
    public static final int DEFAULT_LEVELS = 20;
    public static final int MAX_LEVELS = 200;
    public static final int MIN_PIXELS = 100;
    public static final int MAX_PIXELS = 10_000;

    /** A colour map over x and y or over two parameters, or lines and markers of columns against another. */
    public enum Kind {
        AUTO,
        MAP,
        LINES
    }

    /** Whether the lines of several columns get a panel each, or share one. */
    public enum Layout {
        AUTO,
        PANELS,
        TOGETHER
    }

    public enum Style {
        AUTO,
        LINES,
        MARKERS,
        BOTH
    }

    /** What is drawn over a map. */
    public enum Overlay {
        NONE,
        CONTOURS,
        FIELD_LINES
    }

    /** Automatic is logarithmic for errors, norms, spectra and what they are drawn against, and for a density that spans decades. */
    public enum Scale {
        AUTO,
        LINEAR,
        LOG
    }

    /** The user's labels for the axes and the colour bar. One that is empty leaves the automatic label. */
    @Internal
    public record Wording(String x, String y, String values) {
        public static final Wording AUTOMATIC = new Wording("", "", "");

        public String ofX(String automatic) {
            return x.isEmpty() ? automatic : x;
        }

        public String ofY(String automatic) {
            return y.isEmpty() ? automatic : y;
        }

        public String ofValues(String automatic) {
            return values.isEmpty() ? automatic : values;
        }
    }

    /** The ends of an axis. One that is absent is taken from the data. */
    public record Limits(OptionalDouble min, OptionalDouble max) {
        @Internal
        public static final Limits NONE = new Limits(OptionalDouble.empty(), OptionalDouble.empty());

        Limits withMin(double value) {
            return new Limits(OptionalDouble.of(value), max);
        }

        Limits withMax(double value) {
            return new Limits(min, OptionalDouble.of(value));
        }

        @Internal
        public Limits or(Limits other) {
            return new Limits(min.isPresent() ? min : other.min, max.isPresent() ? max : other.max);
        }

        @Internal
        public boolean admits(double value) {
            return value >= min.orElse(value) && value <= max.orElse(value);
        }

        @Internal
        public boolean allPositive() {
            return min.orElse(1) > 0 && max.orElse(1) > 0;
        }

        private void check(String prefix, boolean log) {
            check(prefix + "min", min, log);
            check(prefix + "max", max, log);
            if (min.isPresent() && max.isPresent()) {
                Require.above(prefix + "max", max.getAsDouble(), min.getAsDouble());
            }
        }

        private static void check(String setting, OptionalDouble end, boolean log) {
            end.ifPresent(value -> {
                Require.between(setting, value, -ValueExtent.LARGEST, ValueExtent.LARGEST);
                Require.check(!log || value > 0, setting, value, "above 0 on a logarithmic scale");
            });
        }
    }

    public PlotSettings {
        columns = List.copyOf(columns);
        groupBy = List.copyOf(groupBy);
        Require.whole("levels", levels, 1, MAX_LEVELS);
        values.check("", scale == Scale.LOG);
        x.check("x_", xScale == Scale.LOG);
        y.check("y_", false);
        width.ifPresent(value -> Require.whole("width", value, MIN_PIXELS, MAX_PIXELS));
        height.ifPresent(value -> Require.whole("height", value, MIN_PIXELS, MAX_PIXELS));
    }

    /** With automatic labels, and no mirror. */
    public PlotSettings(
            Kind kind,
            List<String> columns,
            Optional<String> against,
            List<String> groupBy,
            Layout layout,
            Style style,
            Overlay overlay,
            int levels,
            Palette palette,
            Scale scale,
            Scale xScale,
            Limits values,
            Limits x,
            Limits y,
            boolean sameRange,
            boolean lastOnly,
            Optional<String> title,
            Picture.Format format,
            OptionalInt width,
            OptionalInt height) {
        this(
                kind,
                columns,
                against,
                groupBy,
                layout,
                style,
                overlay,
                levels,
                palette,
                scale,
                xScale,
                values,
                x,
                y,
                sameRange,
                lastOnly,
                title,
                format,
                width,
                height,
                Wording.AUTOMATIC,
                false);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Reads a choice such as "field-lines" for one of these settings' enums, in any letter case. */
    public static <E extends Enum<E>> E choice(String setting, String text, Class<E> choices) {
        return Require.oneOf(setting, text, List.of(choices.getEnumConstants()), each -> Words.key(each.name()));
    }

    /** Collects settings; {@link #build} checks them. A blank name or title counts as absent. */
    public static final class Builder {
        private Kind kind = Kind.AUTO;
        private List<String> columns = List.of();
        private Optional<String> against = Optional.empty();
        private List<String> groupBy = List.of();
        private Layout layout = Layout.AUTO;
        private Style style = Style.AUTO;
        private Overlay overlay = Overlay.NONE;
        private int levels = DEFAULT_LEVELS;
        private Palette palette = Palette.VIRIDIS;
        private Scale scale = Scale.AUTO;
        private Scale xScale = Scale.AUTO;
        private Limits values = Limits.NONE;
        private Limits x = Limits.NONE;
        private Limits y = Limits.NONE;
        private boolean sameRange = true;
        private boolean lastOnly;
        private Optional<String> title = Optional.empty();
        private Picture.Format format = Picture.Format.PNG;
        private OptionalInt width = OptionalInt.empty();
        private OptionalInt height = OptionalInt.empty();

        private List<String> formulas = List.of();
        private Wording wording = Wording.AUTOMATIC;
        private boolean mirror;

        private Builder() {}

        public Builder kind(Kind value) {
            kind = value;
            return this;
        }

        public Builder columns(List<String> value) {
            columns = names(value);
            return this;
        }

        /** Formulas to draw after the columns, parted by semicolons or line ends. */
        public Builder formulas(String value) {
            formulas = Stream.of(value.split("[;\\r\\n]")).map(String::strip).toList();
            return this;
        }

        public Builder xLabel(String value) {
            wording = new Wording(Labels.shown(value), wording.y(), wording.values());
            return this;
        }

        public Builder yLabel(String value) {
            wording = new Wording(wording.x(), Labels.shown(value), wording.values());
            return this;
        }

        /** For the colour bar of a map, or the vertical axis of lines. */
        public Builder valueLabel(String value) {
            wording = new Wording(wording.x(), wording.y(), Labels.shown(value));
            return this;
        }

        public Builder mirror(boolean value) {
            mirror = value;
            return this;
        }

        public Builder against(String value) {
            against = unlessBlank(value);
            return this;
        }

        public Builder groupBy(List<String> value) {
            groupBy = names(value);
            return this;
        }

        public Builder layout(Layout value) {
            layout = value;
            return this;
        }

        public Builder style(Style value) {
            style = value;
            return this;
        }

        public Builder overlay(Overlay value) {
            overlay = value;
            return this;
        }

        public Builder levels(int value) {
            levels = value;
            return this;
        }

        public Builder palette(Palette value) {
            palette = value;
            return this;
        }

        public Builder scale(Scale value) {
            scale = value;
            return this;
        }

        public Builder xScale(Scale value) {
            xScale = value;
            return this;
        }

        public Builder min(double value) {
            values = values.withMin(value);
            return this;
        }

        public Builder max(double value) {
            values = values.withMax(value);
            return this;
        }

        public Builder xMin(double value) {
            x = x.withMin(value);
            return this;
        }

        public Builder xMax(double value) {
            x = x.withMax(value);
            return this;
        }

        public Builder yMin(double value) {
            y = y.withMin(value);
            return this;
        }

        public Builder yMax(double value) {
            y = y.withMax(value);
            return this;
        }

        public Builder sameRange(boolean value) {
            sameRange = value;
            return this;
        }

        public Builder lastOnly(boolean value) {
            lastOnly = value;
            return this;
        }

        public Builder title(String value) {
            title = unlessBlank(value);
            return this;
        }

        public Builder format(Picture.Format value) {
            format = value;
            return this;
        }

        public Builder width(int value) {
            width = OptionalInt.of(value);
            return this;
        }

        public Builder height(int value) {
            height = OptionalInt.of(value);
            return this;
        }

        public PlotSettings build() {
            List<String> drawn = names(Lists.joined(columns, formulas));
            return new PlotSettings(
                    kind, drawn, against, groupBy, layout, style, overlay, levels, palette, scale, xScale, values, x, y,
                    sameRange, lastOnly, title, format, width, height, wording, mirror);
        }

        private static Optional<String> unlessBlank(String text) {
            return text.isBlank() ? Optional.empty() : Optional.of(text);
        }

        private static List<String> names(List<String> texts) {
            return texts.stream().filter(text -> !text.isBlank()).distinct().toList();
        }
    }
}
