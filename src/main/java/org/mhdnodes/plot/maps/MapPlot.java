package org.mhdnodes.plot.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Limits;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.FrameTimes;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.data.RowGroups.Part;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.Table;

/** Draws colour maps: a row of panels for each column, and in it a panel for each group and for the reference. */
public final class MapPlot {

    /** One run's snapshot in a frame. */
    private record RunSnapshot(String label, double time, Frame frame) {}

    private final PlotSettings settings;
    private final PlotNotes notes;

    private final List<String> values;
    private final List<Part> parts;
    private final List<ValueExtent> extents;
    private final List<SnapshotSeries> runs = new ArrayList<>();
    private final @Nullable SnapshotSeries reference;
    private final SnapshotSeries longest;
    private int drawn;

    public MapPlot(List<Part> parts, @Nullable Table referenceTable, PlotSettings settings, Monitor monitor) {
        this.settings = settings;
        this.parts = parts;
        this.notes = new PlotNotes(monitor);

        this.values = values(new PlotColumns(parts.get(0).table().columns()), settings);
        this.extents = values.stream().map(name -> new ValueExtent()).toList();
        MapSheet.requireFew(values.size() * parts.size());
        for (int each = 0; each < parts.size(); each++) {
            Monitor share = monitor.part((double) each / parts.size(), (each + 1.0) / parts.size());
            runs.add(read(parts.get(each).table(), parts.size() > 1, share));
        }
        this.reference = referenceTable == null ? null : read(referenceTable, true, monitor.part(1, 1));
        this.longest =
                runs.stream().max(Comparator.comparingInt(SnapshotSeries::size)).orElseThrow();
    }

    /** The names of the columns to draw. */
    static List<String> values(PlotColumns header, PlotSettings settings) {
        List<Integer> columns = settings.columns().isEmpty()
                ? List.of(Stream.concat(header.present("rho").stream(), header.values().stream())
                        .findFirst()
                        .orElseThrow(PlotColumns::nothingToDraw))
                : header.requireNumeric("columns", settings.columns());
        return columns.stream().map(header::name).toList();
    }

    public void draw(Consumer<Picture> out, Monitor monitor) {
        int count = longest.size();
        longest.forEach(monitor, frame -> {
            monitor.checkCancelled();
            monitor.progress((double) drawn / count, "Drawing");
            List<RunSnapshot> shots = shots(frame);
            double now = longest.time(frame);
            boolean together = shots.stream().limit(parts.size()).allMatch(shot -> FrameTimes.same(shot.time(), now));
            String subject = subject(shots.get(0).frame().grid().geometry());
            double time = together ? now : Double.NaN;
            out.accept(sheet(shots, time, monitor).picture(subject, time, drawn++, count));
        });
    }

    private SnapshotSeries read(Table table, boolean hold, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        values.forEach(header::requireInReference);
        Stream<String> field = settings.overlay() == Overlay.FIELD_LINES
                ? Stream.of("b1", "b2").filter(header::has)
                : Stream.empty();
        if (settings.overlay() == Overlay.FIELD_LINES
                && header.present("b1", "b2").size() < 2) {
            notes.warn("A table lacks the column " + (header.has("b1") ? "b2" : "b1")
                    + ", so its field lines take that as 0.");
        }
        List<String> columns = Stream.concat(values.stream(), field).distinct().toList();
        SnapshotSeries series = new SnapshotSeries(table, columns, settings.lastOnly(), monitor.part(0, 0.5));
        if (settings.lastOnly() && series.isStacked()) {
            notes.warn("The table stacks several runs, but only the last snapshot of the last is drawn."
                    + " Name the column that tells them apart in the setting group_by.");
        }
        series.look(hold, monitor.part(0.5, 1), this::measure);
        return series;
    }

    /** Takes a snapshot into the shared ranges, and notes what its maps cannot show. */
    private void measure(Frame frame) {
        MapWindow window = window(frame, 1);
        if (settings.mirror() && !Plane.of(frame.grid(), true).mirrored()) {
            notes.warn(
                    "The mesh is " + frame.grid().kind() + " and has no axis in its plane, so mirror has no effect.");
        }
        if (window.isStretched()) {
            notes.add("Not to scale: the mesh is too thin to show at its true aspect.");
        }
        for (int value = 0; value < values.size(); value++) {
            extents.get(value).add(field(frame, values.get(value)).extent(window));
        }
    }

    /** Each group shows its snapshot of the same number, or its last. */
    private List<RunSnapshot> shots(Frame current) {
        List<RunSnapshot> shots = new ArrayList<>();
        for (int each = 0; each < parts.size(); each++) {
            SnapshotSeries series = runs.get(each);
            Frame frame = parts.size() == 1 ? current : series.get(Math.min(drawn, series.size() - 1));
            shots.add(new RunSnapshot(
                    Labels.join(parts.get(each).label(), series.run(frame)), series.time(frame), frame));
        }
        if (reference != null) {
            SnapshotSeries series = reference;
            FrameTimes.match(series.times(), longest.times(), drawn, notes)
                    .ifPresent(match -> shots.add(
                            new RunSnapshot(Labels.REFERENCE, series.times().get(match), series.get(match))));
        }
        return shots;
    }

    private MapSheet sheet(List<RunSnapshot> shots, double time, Monitor monitor) {
        int count = shots.size() * values.size();
        List<MapWindow> windows =
                shots.stream().map(shot -> window(shot.frame(), count)).toList();
        List<List<OverlayLayer>> fieldLines = IntStream.range(0, shots.size())
                .mapToObj(each -> fieldLines(shots.get(each).frame(), windows.get(each)))
                .toList();
        MapSheet sheet = new MapSheet(settings, notes, shots.size());
        for (int value = 0; value < values.size(); value++) {
            String name = values.get(value);
            ValueExtent all = extents.get(value);
            sheet.noteMissing(name, all, "cells");
            boolean decades = Labels.isDensity(name) && all.spansDecades();
            AxisRange colours = sheet.colours(name, settings.sameRange() ? all : extent(shots, name), decades);
            for (int each = 0; each < shots.size(); each++) {
                monitor.checkCancelled();
                RunSnapshot shot = shots.get(each);
                MeshValues field = field(shot.frame(), name);
                Plane plane = Plane.of(field.grid(), settings.mirror());
                MapAxes axes = MapAxes.of(windows.get(each), settings, plane.horizontalName(), plane.verticalName());
                String label = Labels.column(name, field.grid().geometry());
                sheet.add(heading(shot, time), label, field, windows.get(each), axes, colours, fieldLines.get(each));
            }
        }
        return sheet;
    }

    /** A run's name, and its time if the title does not give that. */
    private static String heading(RunSnapshot shot, double titleTime) {
        boolean said = FrameTimes.same(shot.time(), titleTime) || shot.label().contains("time = ");
        return Labels.join(shot.label(), said ? "" : Labels.time(shot.time()));
    }

    private String subject(Geometry geometry) {
        String name = values.size() == 1 ? Labels.column(values.get(0), geometry) : "";
        if (settings.overlay() != Overlay.FIELD_LINES) {
            return name;
        }
        return name.isEmpty() ? "Field lines" : name + " and field lines";
    }

    private List<OverlayLayer> fieldLines(Frame frame, MapWindow window) {
        return settings.overlay() == Overlay.FIELD_LINES
                ? Overlays.fieldLines(
                        field(frame, "b1"), field(frame, "b2"), window, settings.palette(), settings.levels(), notes)
                : List.of();
    }

    private ValueExtent extent(List<RunSnapshot> shots, String name) {
        ValueExtent extent = new ValueExtent();
        shots.forEach(shot -> extent.add(field(shot.frame(), name).extent(window(shot.frame(), 1))));
        return extent;
    }

    private MapWindow window(Frame frame, int panels) {
        Plane plane = Plane.of(frame.grid(), settings.mirror());
        AxisRange across = shown("x", plane.whole(true), settings.x());
        AxisRange up = shown("y", plane.whole(false), settings.y());
        return new MapWindow(across, up, panels == 1 ? 540 : 360, settings.mirror(), across.width() / up.width());
    }

    /** The part of a whole map that the user's limits leave along one axis. */
    static AxisRange shown(String name, AxisRange whole, Limits limits) {
        double low = Math.max(whole.low(), limits.min().orElse(whole.low()));
        double high = Math.min(whole.high(), limits.max().orElse(whole.high()));
        if (high - low <= 1e-12 * whole.width()) {
            throw new Refusal("The settings " + name + "_min and " + name + "_max leave nothing of the mesh, which lies"
                            + " from " + name + " = "
                            + Axis.spanning(whole.low(), whole.high(), 2).describe() + ".")
                    .at(name + (limits.min().isPresent() ? "_min" : "_max"));
        }
        return new AxisRange(low, high, false);
    }

    /** A component of the field that the table lacks is 0. */
    private static MeshValues field(Frame frame, String name) {
        Grid grid = frame.grid();
        return new MeshValues(grid, frame.names().contains(name) ? frame.values(name) : new double[grid.cells()]);
    }
}
