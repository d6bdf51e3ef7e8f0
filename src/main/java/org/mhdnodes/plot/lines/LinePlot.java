package org.mhdnodes.plot.lines;

import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Limits;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.plot.PlotSettings.Style;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.Theme;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.FrameTimes;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.data.SliceLine;
import org.mhdnodes.plot.figure.Figure;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.plot.figure.PictureEncoder;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.plot.lines.LineChoice.Subject;
import org.mhdnodes.plot.lines.LineFrames.LineFrame;
import org.mhdnodes.plot.lines.LineFrames.Series;
import org.mhdnodes.plot.lines.LinePanel.Abscissa;
import org.mhdnodes.plot.lines.LinePanel.Trace;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.table.Table;

/** Draws columns against another as lines and markers. */
public final class LinePlot {
    /** A curve gets markers of its own accord if it shows no more points than this. */
    private static final int MOST_MARKED = 60;

    /** Against a column that is no place or time, a line would only scribble over more points than this. */
    private static final int MOST_SAMPLES_JOINED = 25;

    private static final int MOST_MESH_TICKS = 8;
    private static final double MARGIN = 0.05;
    private static final double CROSS_HEIGHT = 0.018;

    private final PlotSettings settings;
    private final LineChoice choice;
    private final PlotNotes notes;
    private final LineFrames data;
    private final List<List<Integer>> panels;
    private final Abscissa abscissa;
    private final Geometry geometry;

    /** Where the curves lie, for the title. */
    private final String where;

    /**
     * @param against the horizontal axis, unless it is left to the table
     * @param line the one on which all rows lie, if there is one
     */
    public LinePlot(
            Table table,
            Optional<String> against,
            @Nullable Table reference,
            Optional<SliceLine> line,
            PlotSettings settings,
            Monitor monitor) {
        this.geometry = PlotColumns.geometry(table);
        this.settings = settings;
        this.notes = new PlotNotes(monitor);
        this.choice = LineChoice.of(table, against, settings, monitor);
        this.data = new LineFrames(choice, reference, settings.lastOnly(), notes, monitor);
        this.where = line.filter(SliceLine::isOblique).map(SliceLine::describe).orElse(data.place(geometry));
        this.panels = choice.panels(settings.layout());
        this.abscissa = abscissa();
        if (settings.overlay() != PlotSettings.Overlay.NONE) {
            notes.warn("The table is drawn as lines, which have no contours or field lines.");
        }
        if (choice.time() < 0 && choice.header().has("time") && (settings.lastOnly() || !settings.sameRange())) {
            notes.warn("The lines are one picture and not frames, so last_only and same_range have no effect.");
        }
        warnOfMissingValues();
        boolean ordered = choice.beside() >= 0 || choice.isAgainstSequence() || choice.subject() == Subject.CASES;
        if (ordered && own(0).anyMatch(Curve::isScatter)) {
            notes.warn("Several rows lie at the same place, so they are drawn as markers. If they come from several"
                    + " runs, name the column that tells them apart in the setting group_by.");
        }
    }

    private void warnOfMissingValues() {
        boolean cases = choice.subject() == Subject.CASES;
        for (int value = 0; value < choice.values().size(); value++) {
            long missing = missing(value);
            if (!choice.errors().isEmpty() && choice.errors().get(value) >= 0) {
                notes.add("The bars are estimated errors.");
                if (missing(choice.values().size() + value) > missing) {
                    notes.add("Where a point has no bar, its error is not known.");
                }
            }
            if (missing > 0 && cases) {
                notes.add("A cross on the horizontal axis marks a case without a value.");
                notes.warn(label(value) + " has no value in " + missing + (missing == 1 ? " case" : " cases")
                        + ". A cross on the horizontal axis marks each.");
            } else if (missing > 0 && choice.subject() != Subject.NORMS) {
                notes.warn(label(value) + ": where there is no finite value, the line has a gap.");
            }
        }
    }

    private long missing(int value) {
        return own(value).mapToLong(curve -> curve.missing().length).sum();
    }

    public void draw(Consumer<Picture> out, Monitor monitor) {
        List<LineFrame> frames = data.frames;
        List<AxisRange> shared = ranges(frames);
        for (int index = 0; index < frames.size(); index++) {
            monitor.checkCancelled();
            monitor.progress((double) index / frames.size(), "Drawing");
            LineFrame frame = frames.get(index);
            Figure figure = figure(frame, settings.sameRange() ? shared : ranges(List.of(frame)));
            out.accept(
                    PictureEncoder.picture(figure, settings, index, frames.size(), FrameTimes.optional(frame.time())));
        }
    }

    private Figure figure(LineFrame frame, List<AxisRange> ranges) {
        Dimension size = panels.size() == 1 ? new Dimension(600, 400) : new Dimension(400, 300);
        Map<String, LegendItem> legend = new LinkedHashMap<>();
        List<LinePanel> drawn = new ArrayList<>();
        for (int index = 0; index < panels.size(); index++) {
            List<Integer> panel = panels.get(index);
            AxisRange range = ranges.get(index);
            List<Trace> traces = new ArrayList<>();
            for (Series series : frame.series()) {
                for (int place = 0; place < panel.size(); place++) {
                    Curve curve = series.curves().get(panel.get(place));
                    Pen pen = pen(series, place, curve);
                    String label = Labels.join(series.label(), panel.size() > 1 ? label(panel.get(place)) : "");
                    if (!label.isEmpty() || frame.series().size() > 1) {
                        legend.computeIfAbsent(
                                label, key -> pen.key(Theme.fit(key.isEmpty() ? "Result" : key, Theme.TICKS, 560)));
                    }
                    traces.add(new Trace(curve, pen));
                    double floor = range.log() ? Double.MIN_NORMAL : Double.NEGATIVE_INFINITY;
                    bars(series, panel.get(place), floor).forEach(bars -> traces.add(new Trace(bars, pen.bars())));
                    if (choice.subject() == Subject.CASES && !series.isReference()) {
                        traces.add(new Trace(crosses(curve, range), pen.crosses()));
                    }
                }
            }
            String subject = Labels.shared(panel.stream().map(this::label).toList());
            String label = settings.wording().ofY(settings.wording().ofValues(subject));
            drawn.add(new LinePanel(traces, abscissa, label, range, size));
        }
        String title = Labels.title(settings, where, frame.time(), data.frames.size());
        return new Figure(title, List.copyOf(legend.values()), drawn, Figure.across(drawn.size()), notes.foot());
    }

    /** The error bars of one of a series' curves, if the table has its errors. */
    private Stream<Curve> bars(Series series, int value, double floor) {
        int error = choice.values().size() + value;
        return error < series.curves().size()
                ? Stream.of(series.curves().get(value).bars(series.curves().get(error), floor))
                : Stream.empty();
    }

    /** The places of a curve's missing values, just above the horizontal axis. */
    private static Curve crosses(Curve curve, AxisRange range) {
        double[] x = curve.missing();
        double[] y = new double[x.length];
        Arrays.fill(y, AxisRange.value(range.low() + CROSS_HEIGHT * range.width(), range.log()));
        return new Curve(x, y, true);
    }

    /** Groups differ in colour, and the columns of one panel in dash; without groups, the columns take the colours. */
    private Pen pen(Series series, int place, Curve curve) {
        if (series.isReference()) {
            return Pen.reference(place, !curve.isScatter());
        }
        Style style = curve.isScatter() ? Style.MARKERS : settings.style();
        if (style == Style.AUTO) {
            long shown = Arrays.stream(curve.x()).filter(settings.x()::admits).count();
            boolean sample = !choice.isAgainstSequence() && curve.x().length > MOST_SAMPLES_JOINED;
            boolean marked =
                    shown <= MOST_MARKED && choice.subject() != Subject.HISTORY && choice.subject() != Subject.SPECTRUM;
            style = sample ? Style.MARKERS : marked ? Style.BOTH : Style.LINES;
        }
        boolean grouped = !choice.groups().columns().isEmpty();
        return Pen.of(
                grouped ? series.group() : place, grouped ? place : 0, style != Style.MARKERS, style != Style.LINES);
    }

    private Abscissa abscissa() {
        ValueExtent extent = ValueExtent.of(own(0).flatMapToDouble(curve -> Arrays.stream(curve.x())));
        String label = settings.wording().ofX(choice.label(choice.against(), geometry));
        boolean log = choice.wantsLogX(settings.xScale())
                && settings.x().allPositive()
                && notes.allowsLog(label, extent, settings.xScale() == Scale.LOG, "left out");
        AxisRange range = extent.range(settings.x(), log, margin());
        List<Double> meshes = !choice.isAgainstMesh() || !log
                ? List.of()
                : own(0).flatMap(curve -> Arrays.stream(curve.x()).boxed())
                        .filter(settings.x()::admits)
                        .distinct()
                        .limit(MOST_MESH_TICKS + 1)
                        .toList();
        return new Abscissa(label, range, meshes.size() > MOST_MESH_TICKS ? List.of() : meshes);
    }

    /** The room at each end of the horizontal axis. Beside cells it is half a cell, which is the mesh's edge. */
    private double margin() {
        if (choice.subject() == Subject.HISTORY && choice.isAgainstTime()) {
            return 0;
        }
        int points = own(0).mapToInt(curve -> curve.x().length).min().orElseThrow();
        boolean cells = choice.against() == choice.header().find("x") || choice.beside() >= 0;
        return cells && points > 1 ? 0.5 / (points - 1) : MARGIN;
    }

    /** The vertical range of each panel, from the points that the horizontal axis shows. */
    private List<AxisRange> ranges(List<LineFrame> frames) {
        Limits limits = settings.values().or(settings.y());
        List<Series> all =
                frames.stream().flatMap(frame -> frame.series().stream()).toList();
        List<AxisRange> ranges = new ArrayList<>();
        for (List<Integer> panel : panels) {
            ValueExtent extent = new ValueExtent();
            all.forEach(
                    series -> panel.forEach(value -> addShown(series.curves().get(value), extent)));
            String name = panel.stream().map(this::label).collect(Collectors.joining(", "));
            if (extent.isEmpty()) {
                notes.warn("There is no value of " + Words.quoted(name) + " in the part that is shown.");
            }
            boolean asked = settings.scale() == Scale.LOG;
            if (asked && !limits.allPositive()) {
                notes.warn("The scale is linear, since y_min or y_max is not above 0.");
            }
            boolean density = panel.stream()
                    .map(choice.values()::get)
                    .map(choice.header()::name)
                    .allMatch(Labels::isDensity);
            boolean decades = settings.scale() == Scale.AUTO
                    && choice.subject() == Subject.PROFILE
                    && density
                    && extent.spansDecades();
            boolean log = (decades || choice.wantsLog(settings.scale(), panel))
                    && limits.allPositive()
                    && notes.allowsLog(name, extent, asked, "left out");
            all.stream()
                    .flatMap(series -> panel.stream().flatMap(value -> bars(series, value, Double.NEGATIVE_INFINITY)))
                    .forEach(bars -> addShown(bars, extent));
            ranges.add(extent.range(limits, log, MARGIN));
        }
        return ranges;
    }

    private void addShown(Curve curve, ValueExtent extent) {
        for (int point = 0; point < curve.x().length; point++) {
            if (Math.abs(abscissa.range().fraction(curve.x()[point]) - 0.5) <= 0.5 + 1e-9) {
                extent.add(curve.y()[point]);
            }
        }
    }

    /** That curve of each of the table's own series. All curves of a series have the same abscissas. */
    private Stream<Curve> own(int value) {
        return data.frames.stream()
                .flatMap(frame -> frame.series().stream())
                .filter(series -> !series.isReference())
                .map(series -> series.curves().get(value));
    }

    private String label(int value) {
        return choice.label(choice.values().get(value), geometry);
    }
}
