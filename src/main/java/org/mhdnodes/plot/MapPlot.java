package org.mhdnodes.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.Groups.Part;
import org.mhdnodes.plot.MapPanel.Window;
import org.mhdnodes.plot.Overlays.Layer;
import org.mhdnodes.plot.PlotSettings.Limits;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.PlotSettings.Scale;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Frame;
import org.mhdnodes.table.Table;

/** Draws colour maps: a row of panels for each column, and in it a panel for each group and for the reference. */
final class MapPlot {
    private static final int MOST_PANELS = 64;

    /** One run's snapshot in a frame. */
    private record Sheet(String label, double time, Frame frame) {}

    private final PlotSettings settings;
    private final Notes notes;
    private final List<String> values;
    private final List<Part> parts;
    private final List<Extent> extents;
    private final List<Reel> reels = new ArrayList<>();
    private final @Nullable Reel reference;
    private final Reel longest;
    private int drawn;

    MapPlot(List<Part> parts, @Nullable Table referenceTable, PlotSettings settings, Monitor monitor) {
        this.settings = settings;
        this.parts = parts;
        this.notes = new Notes(monitor);
        this.values = values(new Columns(parts.get(0).table().columns()), settings);
        this.extents = values.stream().map(name -> new Extent()).toList();
        if (values.size() * parts.size() > MOST_PANELS) {
            throw new Refusal("The settings columns and group_by ask for " + values.size() * parts.size()
                    + " maps, but one picture holds at most " + MOST_PANELS + ".");
        }
        for (int each = 0; each < parts.size(); each++) {
            Monitor share = monitor.part((double) each / parts.size(), (each + 1.0) / parts.size());
            reels.add(read(parts.get(each).table(), parts.size() > 1, share));
        }
        this.reference = referenceTable == null ? null : read(referenceTable, true, monitor.part(1, 1));
        this.longest = reels.stream().max(Comparator.comparingInt(Reel::size)).orElseThrow();
    }

    /** The names of the columns to draw. */
    private static List<String> values(Columns header, PlotSettings settings) {
        List<Integer> columns = settings.columns().isEmpty()
                ? List.of(Stream.concat(header.present("rho").stream(), header.values().stream())
                        .findFirst()
                        .orElseThrow(Columns::nothingToDraw))
                : header.requireNumeric("columns", settings.columns());
        return columns.stream().map(header::name).toList();
    }

    void draw(Consumer<Picture> out, Monitor monitor) {
        int count = longest.size();
        longest.forEach(monitor, frame -> {
            monitor.checkCancelled();
            monitor.progress((double) drawn / count, "Drawing");
            List<Sheet> sheets = sheets(frame);
            double now = longest.time(frame);
            boolean together = sheets.stream().limit(parts.size()).allMatch(sheet -> Times.same(sheet.time(), now));
            double time = together ? now : Double.NaN;
            out.accept(Encoder.picture(figure(sheets, time, monitor), settings, drawn++, count, Times.optional(time)));
        });
    }

    private Reel read(Table table, boolean hold, Monitor monitor) {
        Columns header = new Columns(table.columns());
        values.forEach(header::requireInReference);
        Stream<String> field = settings.overlay() == Overlay.FIELD_LINES
                ? Stream.of("b1", "b2").filter(header::has)
                : Stream.empty();
        List<String> columns = Stream.concat(values.stream(), field).distinct().toList();
        Reel reel = new Reel(table, columns, settings.lastOnly(), monitor.part(0, 0.5));
        reel.look(hold, monitor.part(0.5, 1), this::measure);
        return reel;
    }

    /** Takes a snapshot into the shared ranges, and notes what its maps cannot show. */
    private void measure(Frame frame) {
        Window window = window(frame, 1);
        if (window.isStretched()) {
            notes.add("Not to scale: the mesh is too thin to show at its true aspect.");
        }
        for (int value = 0; value < values.size(); value++) {
            Extent extent = field(frame, values.get(value)).extent(window.x(), window.y());
            extents.get(value).add(extent);
            if (extent.hasMissing()) {
                String sentence =
                        Labels.column(values.get(value)) + ": cells without a finite value are " + blank() + ".";
                notes.add(sentence);
                notes.warn(sentence);
            }
        }
    }

    /** Each group shows its snapshot of the same number, or its last. */
    private List<Sheet> sheets(Frame current) {
        List<Sheet> sheets = new ArrayList<>();
        for (int each = 0; each < parts.size(); each++) {
            Reel reel = reels.get(each);
            Frame frame = parts.size() == 1 ? current : reel.get(Math.min(drawn, reel.size() - 1));
            sheets.add(new Sheet(Labels.join(parts.get(each).label(), reel.run(frame)), reel.time(frame), frame));
        }
        if (reference != null) {
            Reel reel = reference;
            Times.match(reel.times(), longest.times(), drawn, notes)
                    .ifPresent(match ->
                            sheets.add(new Sheet(Labels.REFERENCE, reel.times().get(match), reel.get(match))));
        }
        return sheets;
    }

    private Figure figure(List<Sheet> sheets, double time, Monitor monitor) {
        int count = sheets.size() * values.size();
        List<Window> windows =
                sheets.stream().map(sheet -> window(sheet.frame(), count)).toList();
        List<List<Layer>> fieldLines = IntStream.range(0, sheets.size())
                .mapToObj(each -> fieldLines(sheets.get(each).frame(), windows.get(each)))
                .toList();
        List<MapPanel> panels = new ArrayList<>();
        for (int value = 0; value < values.size(); value++) {
            String name = values.get(value);
            Range colours = colours(name, settings.sameRange() ? extents.get(value) : extent(sheets, name));
            for (int each = 0; each < sheets.size(); each++) {
                monitor.checkCancelled();
                Sheet sheet = sheets.get(each);
                Field field = field(sheet.frame(), name);
                List<Layer> lines = settings.overlay() == Overlay.CONTOURS
                        ? Overlays.contours(field, windows.get(each), colours, settings.palette(), settings.levels())
                        : fieldLines.get(each);
                panels.add(new MapPanel(
                        heading(sheet, time),
                        Labels.column(name),
                        field,
                        windows.get(each),
                        colours,
                        settings.palette(),
                        lines));
            }
        }
        int across = sheets.size() > 1 && values.size() > 1 ? sheets.size() : Figure.across(count);
        return new Figure(
                Labels.title(settings, subject(), time, longest.size()), List.of(), panels, across, notes.foot());
    }

    /** A run's name, and its time if the title does not give that. */
    private static String heading(Sheet sheet, double titleTime) {
        boolean said = Times.same(sheet.time(), titleTime) || sheet.label().contains("time = ");
        return Labels.join(sheet.label(), said ? "" : Labels.time(sheet.time()));
    }

    private String subject() {
        String name = values.size() == 1 ? Labels.column(values.get(0)) : "";
        if (settings.overlay() != Overlay.FIELD_LINES) {
            return name;
        }
        return name.isEmpty() ? "Field lines" : name + " and field lines";
    }

    private List<Layer> fieldLines(Frame frame, Window window) {
        return settings.overlay() == Overlay.FIELD_LINES
                ? Overlays.fieldLines(
                        field(frame, "b1"), field(frame, "b2"), window, settings.palette(), settings.levels(), notes)
                : List.of();
    }

    private Extent extent(List<Sheet> sheets, String name) {
        Extent extent = new Extent();
        for (Sheet sheet : sheets) {
            Window window = window(sheet.frame(), 1);
            extent.add(field(sheet.frame(), name).extent(window.x(), window.y()));
        }
        return extent;
    }

    private Range colours(String name, Extent extent) {
        boolean log = settings.scale() == Scale.LOG && notes.allowsLog(Labels.column(name), extent, true, blank());
        boolean signed = settings.palette() == Palette.BLUE_RED && !log && extent.hasNonPositive();
        return (signed ? extent.mirrored() : extent).range(settings.values(), log, 0);
    }

    private String blank() {
        return settings.palette() == Palette.GREY ? "pink" : "grey";
    }

    private Window window(Frame frame, int panels) {
        Axis x = frame.grid().x();
        Axis y = frame.grid().y();
        Range across = shown("x", x, settings.x());
        Range up = shown("y", y, settings.y());
        return new Window(across, up, panels == 1 ? 540 : 360);
    }

    private static Range shown(String name, Axis axis, Limits limits) {
        double low = Math.max(axis.min(), limits.min().orElse(axis.min()));
        double high = Math.min(axis.max(), limits.max().orElse(axis.max()));
        if (high - low <= 1e-6 * axis.spacing()) {
            throw new Refusal("The settings " + name + "_min and " + name
                    + "_max leave nothing of the mesh, whose cells lie from " + name + " = "
                    + Words.number(axis.first()) + " to " + Words.number(axis.last()) + ".");
        }
        return new Range(low, high, false);
    }

    /** A component of the field that the table lacks is 0. */
    private static Field field(Frame frame, String name) {
        return new Field(
                frame.grid(),
                frame.names().contains(name)
                        ? frame.values(name)
                        : new double[frame.grid().cells()]);
    }
}
