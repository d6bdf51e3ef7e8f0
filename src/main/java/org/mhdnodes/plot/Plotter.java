package org.mhdnodes.plot;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.analysis.Reference;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.plot.PlotSettings.Kind;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.axes.Theme;
import org.mhdnodes.plot.data.AddedColumns;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.data.RowGroups;
import org.mhdnodes.plot.data.RowGroups.Part;
import org.mhdnodes.plot.data.SliceLine;
import org.mhdnodes.plot.data.SweptParameters;
import org.mhdnodes.plot.lines.LinePlot;
import org.mhdnodes.plot.maps.CaseMapPlot;
import org.mhdnodes.plot.maps.MapPlot;
import org.mhdnodes.plot.maps.TimeDistancePlot;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.RunSplit;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** Chooses between maps and lines, and draws them. */
public final class Plotter {
    /** A mesh with no more cells across than this, and at least this many times as long, is a 1-D problem. */
    private static final int THIN = 4;

    private static final int MOST_RUNS_SIDE_BY_SIDE = 12;
    private static final int MOST_ABSCISSAS_SEEN = 20_000;
    private static final double READING_SHARE = 0.5;

    private Plotter() {}

    /** Refuses settings that cannot suit a table of these columns. */
    public static void check(List<Column> columns, PlotSettings settings) {
        PlotColumns header = new PlotColumns(
                new AddedColumns(columns).withFormulasOf(settings).columns());
        header.requireNumeric("columns", settings.columns());
        settings.against()
                .filter(name -> !(name.equals(SliceLine.DISTANCE) && header.has("x")))
                .ifPresent(name -> header.requireNumeric("against", name));
        settings.groupBy().forEach(name -> header.require("group_by", name));
        if (settings.columns().isEmpty() && header.values().isEmpty() && !header.has("rho")) {
            throw PlotColumns.nothingToDraw();
        }
        if (settings.kind() == Kind.MAP && !header.has("x") && header.numbers().size() < 3) {
            throw Refusal.ofSetting("kind", "is map, but the table has no column x. Draw it as lines.");
        }
        if (settings.overlay() == Overlay.FIELD_LINES && !header.has("b1") && !header.has("b2")) {
            throw new Refusal("Field lines need the columns b1 and b2, but the table has neither.");
        }
    }

    public static void draw(
            Table given, @Nullable Table reference, PlotSettings settings, Consumer<Picture> out, Monitor monitor) {
        check(given.columns(), settings);
        if (reference != null) {
            Reference.requireRows(reference);
        }
        Theme.requireFonts();
        boolean ofCases = SweptParameters.suits(new PlotColumns(given.columns()));
        Optional<SliceLine> line = ofCases ? Optional.empty() : SliceLine.of(given, monitor);
        boolean alongLine = line.filter(SliceLine::isOblique).isPresent() && isLeftOpen(settings, reference, monitor);
        Optional<String> against = alongLine ? Optional.of(SliceLine.DISTANCE) : settings.against();
        AddedColumns added = new AddedColumns(given.columns()).withFormulasOf(settings);
        if (against.filter(SliceLine.DISTANCE::equals).isPresent() || settings.kind() == Kind.MAP) {
            added.addDistance(line);
        }
        Table table = added.to(given);
        Table compared = reference == null ? null : widened(reference, settings, line);
        PlotColumns header = new PlotColumns(table.columns());
        if (!against.map(header::has).orElse(true)) {
            throw Refusal.ofSetting(
                    "against", "is distance, but the rows do not lie on one line. Slice the table first.");
        }
        Monitor reading = monitor.part(0, READING_SHARE);
        Monitor drawing = monitor.part(READING_SHARE, 1);
        boolean cells = header.has("x") && !ofCases;
        if (cells && isTimeDistance(header, line, settings)) {
            UnusedSettings.TIME_DISTANCE.warn(settings, reference != null, monitor);
            List<Integer> labels = Lists.joined(header.texts(), header.runs());
            RowGroups runs = RowGroups.namedOrFound(table, settings.groupBy(), labels, monitor);
            new TimeDistancePlot(runs.parts(monitor), line.orElseThrow(), settings).draw(out, monitor);
            return;
        }
        Optional<CaseMapPlot> cases = cells ? Optional.empty() : CaseMapPlot.of(table, settings, monitor);
        List<Part> maps = cells ? maps(table, settings, monitor) : List.of();
        (cases.isPresent() ? UnusedSettings.CASES : maps.isEmpty() ? UnusedSettings.LINES : UnusedSettings.MAP)
                .warn(settings, reference != null, monitor);
        if (cases.isPresent()) {
            cases.get().draw(out, drawing);
        } else if (maps.isEmpty()) {
            new LinePlot(table, against, compared, line, settings, reading).draw(out, drawing);
        } else {
            new MapPlot(maps, compared, settings, reading).draw(out, drawing);
        }
    }

    /** The reference with the same added columns. Where it lacks what a formula reads, the plot will say so. */
    private static Table widened(Table reference, PlotSettings asked, Optional<SliceLine> line) {
        AddedColumns added = new AddedColumns(reference.columns());
        Stream.concat(asked.columns().stream(), asked.against().stream()).forEach(text -> {
            try {
                added.addIfFormula("columns", text);
            } catch (Refusal lacking) {
                // It is then a column that the reference does not have.
            }
        });
        added.addDistance(line.filter(unused -> ColumnNames.find(reference.columns(), "x") >= 0));
        return added.to(reference);
    }

    /** Whether nothing ties the horizontal axis of lines to a coordinate. */
    private static boolean isLeftOpen(PlotSettings settings, @Nullable Table reference, Monitor monitor) {
        boolean free = settings.against().isEmpty()
                && settings.kind() != Kind.MAP
                && settings.x().equals(PlotSettings.Limits.NONE);
        return free
                && (reference == null
                        || SliceLine.of(reference, monitor)
                                .filter(SliceLine::isOblique)
                                .isPresent());
    }

    private static boolean isTimeDistance(PlotColumns header, Optional<SliceLine> line, PlotSettings settings) {
        int against = settings.against().map(header::find).orElse(-1);
        if (settings.kind() != Kind.MAP || against < 0 || !header.has("time")) {
            return false;
        }
        if (against == header.find("time") && line.isEmpty()) {
            throw Refusal.ofSetting(
                    "against",
                    "is time, which asks for a time-distance map, but the rows do not lie on one line. Cut the state"
                            + " with MHD Slice or mhd slice first.");
        }
        return line.isPresent()
                && header.present("time", "x", "y", SliceLine.DISTANCE).contains(against);
    }

    /** Whether a mesh of so many cells is drawn as a map of its own accord, and not as a 1-D problem. */
    public static boolean isMap(int nx, int ny) {
        int shorter = Math.min(nx, ny);
        return shorter > THIN || (shorter > 1 && Math.max(nx, ny) < THIN * shorter);
    }

    /** The parts of the table that get a map each; none if it is drawn as lines. */
    private static List<Part> maps(Table table, PlotSettings settings, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        List<Integer> plane = header.present("x", "y");
        boolean mayBeMesh = settings.kind() == Kind.AUTO
                && settings.against().isEmpty()
                && plane.size() == 2
                && settings.groupBy().stream().map(header::find).noneMatch(plane::contains);
        if (settings.kind() != Kind.MAP && !mayBeMesh) {
            return List.of();
        }
        List<Integer> candidates = Lists.joined(header.present(Run.CASE_LABEL, "scheme"), header.runs());
        RowGroups groups = RowGroups.namedOrFound(table, settings.groupBy(), candidates, monitor);
        List<Part> parts = groups.parts(monitor);
        if (settings.kind() != Kind.MAP && !fillsPlane(parts.get(0).table(), plane.get(0), plane.get(1), monitor)) {
            return List.of();
        }
        List<Column> labels = RunSplit.labels(table.columns(), List.of());
        if (settings.groupBy().isEmpty()
                && parts.size() == 1
                && labels.size() > header.runs().size()) {
            FrameReader reader = FrameReader.open(table, Reading.ofRuns(List.of()), monitor.cancelOnly());
            List<Part> labelled = new RowGroups(table, reader.partingColumns()).parts(monitor);
            return labelled.size() > MOST_RUNS_SIDE_BY_SIDE ? parts : labelled;
        }
        if (!settings.groupBy().isEmpty() || parts.size() == 1 || header.runs().isEmpty()) {
            return parts;
        }
        // Many runs are better seen as frames, and so is one run that a loop has carried onward.
        boolean frames = parts.size() > MOST_RUNS_SIDE_BY_SIDE
                || (header.runs().containsAll(groups.columns())
                        && !FrameReader.open(table, Reading.ofRuns(List.of()), monitor.cancelOnly())
                                .isStacked());
        return frames ? List.of(new Part("", table)) : parts;
    }

    /** Whether the rows are a 2-D mesh. A few rows of cells are enough to tell of a large one. */
    private static boolean fillsPlane(Table table, int x, int y, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        Map<Double, Set<Double>> ordinates = new HashMap<>();
        int high = 0;
        try (Cursor row = table.rows()) {
            while (Math.min(ordinates.size(), high) <= THIN && row.next()) {
                monitor.checkCancelled();
                Set<Double> column = ordinates.size() < MOST_ABSCISSAS_SEEN
                        ? ordinates.computeIfAbsent(header.number(row, x), key -> new HashSet<>())
                        : ordinates.get(header.number(row, x));
                if (column != null && column.size() <= THIN * THIN) {
                    column.add(header.number(row, y));
                    high = Math.max(high, column.size());
                }
            }
        }
        return isMap(ordinates.size(), high);
    }
}
