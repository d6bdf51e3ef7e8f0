package org.mhdnodes.plot.lines;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.FrameTimes;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.data.RowGroups;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.table.Table;

/** Reads a table, and its reference, into the curves of each frame of a plot of lines. */
final class LineFrames {

    /**
     * One group's curves in one frame.
     *
     * @param group counted from 0 in the order of the table; -1 for the reference
     * @param curves one for each column that is drawn, and then any of their {@link LineChoice#errors}
     */
    record Series(int group, String label, List<Curve> curves) {
        boolean isReference() {
            return group < 0;
        }
    }

    /** The time is NaN if the table is not parted by time. */
    record LineFrame(double time, List<Series> series) {}

    private final LineChoice choice;
    private final PlotNotes notes;
    private final Monitor monitor;
    private final ValueExtent beside = new ValueExtent();
    final List<LineFrame> frames = new ArrayList<>();
    private boolean straight = true;

    LineFrames(LineChoice choice, @Nullable Table reference, boolean lastOnly, PlotNotes notes, Monitor monitor) {
        this.choice = choice;
        this.notes = notes;
        this.monitor = monitor;
        List<String> labels = new ArrayList<>();
        List<Integer> columns = Lists.joined(choice.values(), choice.errors());
        var byTime = read(choice.groups(), choice.against(), choice.beside(), choice.time(), columns, labels);
        if (byTime.isEmpty()) {
            throw new Refusal("The table has no row with a value of " + Words.quoted(name(choice.against()))
                    + ", so there is nothing to draw.");
        }
        (lastOnly ? byTime.tailMap(byTime.lastKey()) : byTime).forEach((time, groups) -> {
            List<Series> series = new ArrayList<>();
            groups.forEach((group, points) -> series.add(new Series(group, labels.get(group), curves(points))));
            frames.add(new LineFrame(time, series));
        });
        if (lastOnly && frames.get(0).series().size() < labels.size()) {
            notes.warn("Only the last snapshot is drawn, at " + Labels.time(byTime.lastKey())
                    + ". Runs that end earlier are left out.");
        }
        if (reference != null) {
            addReference(reference);
        }
    }

    /** The line that all curves run along, as in "y = 3.14159", or empty. */
    String place(Geometry geometry) {
        return liesOnOneLine() ? choice.label(choice.beside(), geometry) + " = " + Words.number(beside.middle()) : "";
    }

    private boolean liesOnOneLine() {
        return straight && !beside.isEmpty() && beside.isConstant();
    }

    private List<Curve> curves(SeriesRows points) {
        points.dropCopies();
        ValueExtent extent = points.beside();
        boolean mesh = points.isMesh();
        straight &= mesh || extent.isConstant();
        beside.add(extent.middle());
        List<Curve> curves = mesh ? points.curvesAt(extent.middle()) : points.curves();
        boolean cells = choice.subject() == LineChoice.Subject.PROFILE
                && choice.header().present("x", "y").contains(choice.against());
        return cells ? curves.stream().map(Curve::brokenAtGaps).toList() : curves;
    }

    private void addReference(Table reference) {
        PlotColumns header = new PlotColumns(reference.columns());
        List<Integer> values = choice.values().stream()
                .map(column -> header.find(name(column)))
                .toList();
        for (int absent : Lists.positions(values, column -> column < 0)) {
            notes.warn("The reference has no column "
                    + Words.quoted(name(choice.values().get(absent))) + ".");
        }
        int against = header.requireInReference(name(choice.against()));
        int other = choice.beside() < 0 ? -1 : header.find(name(choice.beside()));
        int frameBy =
                choice.subject() == LineChoice.Subject.HISTORY || choice.isAgainstTime() ? -1 : header.find("time");
        var byTime = read(new RowGroups(reference, List.of()), against, other, frameBy, values, new ArrayList<>());
        if (byTime.isEmpty()) {
            throw new Refusal("The reference has no row with a value of " + Words.quoted(name(choice.against())) + ".");
        }
        List<Double> times = List.copyOf(byTime.keySet());
        List<Double> shown = frames.stream().map(LineFrame::time).toList();
        for (int index = 0; index < frames.size(); index++) {
            LineFrame frame = frames.get(index);
            FrameTimes.match(times, shown, index, notes).ifPresent(match -> {
                double time = times.get(match);
                String label =
                        Labels.join(Labels.REFERENCE, FrameTimes.same(time, frame.time()) ? "" : Labels.time(time));
                byTime.getOrDefault(time, Map.of())
                        .values()
                        .forEach(points -> frame.series().add(new Series(-1, label, referenceCurves(points))));
            });
        }
    }

    private List<Curve> referenceCurves(SeriesRows points) {
        if (!points.isMesh()) {
            return points.curves();
        }
        if (!liesOnOneLine()) {
            throw new Refusal("The reference is a whole mesh, but the table does not lie on one line along x or y."
                    + " Slice the reference as the table was sliced.");
        }
        return points.curvesAt(beside.middle());
    }

    /** The points of each group at each time. The groups' labels are added to the list. */
    private NavigableMap<Double, Map<Integer, SeriesRows>> read(
            RowGroups groups, int against, int other, int time, List<Integer> values, List<String> labels) {
        NavigableMap<Double, Map<Integer, SeriesRows>> byTime = new TreeMap<>();
        Map<List<String>, Integer> numbers = new LinkedHashMap<>();
        PlotColumns header = new PlotColumns(groups.table().columns());
        groups.table().forEachRow(monitor, "Reading the table", row -> {
            if (!ValueExtent.isDrawable(header.number(row, against))) {
                notes.warn("Rows without a value of " + Words.quoted(name(choice.against())) + " are left out.");
                return;
            }
            int group = numbers.computeIfAbsent(groups.key(row), key -> labels.size());
            if (group == labels.size()) {
                labels.add(groups.label(row));
                RowGroups.requireFew(labels.size());
            }
            byTime.computeIfAbsent(header.number(row, time) + 0.0, key -> new TreeMap<>())
                    .computeIfAbsent(group, key -> new SeriesRows(against, other, values))
                    .add(row, header);
            FrameTimes.requireFew(byTime.size());
        });
        return byTime;
    }

    private String name(int column) {
        return choice.header().name(column);
    }
}
