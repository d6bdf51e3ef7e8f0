package org.mhdnodes.plot.maps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.data.RowGroups.Part;
import org.mhdnodes.plot.data.SliceLine;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.Table;

/** Draws the values along one line at all times as a map. Each value colours the times and places nearest to it. */
public final class TimeDistancePlot {
    private static final double ASPECT = 1.5;

    private final PlotSettings settings;
    private final List<Part> parts;
    private final SliceLine line;
    private final PlotColumns header;
    private final List<String> values;

    /** The columns along the horizontal and the vertical axis. */
    private final List<Integer> plane;

    /** The setting against names the horizontal axis: the time, or the place along the line. */
    public TimeDistancePlot(List<Part> parts, SliceLine line, PlotSettings settings) {
        this.settings = settings;
        this.parts = parts;
        this.line = line;
        this.header = new PlotColumns(parts.get(0).table().columns());
        this.values = MapPlot.values(header, settings);
        int time = header.requireNumeric("against", "time");
        int against = header.find(settings.against().orElseThrow());
        this.plane = against == time ? List.of(time, header.find(line.along())) : List.of(against, time);
        MapSheet.requireFew(parts.size() * values.size());
    }

    public void draw(Consumer<Picture> out, Monitor monitor) {
        PlotNotes notes = new PlotNotes(monitor);

        List<List<MeshValues>> fields =
                parts.stream().map(part -> read(part.table(), monitor)).toList();
        int count = parts.size() * values.size();
        MapSheet sheet = new MapSheet(settings, notes, parts.size());
        for (int value = 0; value < values.size(); value++) {
            String name = values.get(value);
            ValueExtent extent = new ValueExtent();
            for (List<MeshValues> run : fields) {
                extent.add(run.get(value).extent(window(run.get(value).grid(), count)));
            }
            sheet.noteMissing(name, extent, "points");
            AxisRange colours = sheet.colours(name, extent, Labels.isDensity(name) && extent.spansDecades());
            for (int part = 0; part < parts.size(); part++) {
                MeshValues field = fields.get(part).get(value);
                MapWindow window = window(field.grid(), count);
                MapAxes axes = MapAxes.of(
                        window, settings, label(header.name(plane.get(0))), label(header.name(plane.get(1))));
                sheet.add(parts.get(part).label(), label(name), field, window, axes, colours, List.of());
            }
        }
        String subject = Labels.join(values.size() == 1 ? label(values.get(0)) : "", line.describe());
        out.accept(sheet.picture(subject, Double.NaN, 0, 1));
    }

    private String label(String column) {
        return Labels.column(column, line.geometry());
    }

    /** The axis of time ends at the first and the last snapshot. */
    private MapWindow window(Grid grid, int panels) {
        boolean timeAcross = plane.get(0) == header.find("time");
        AxisRange across = MapPlot.shown("x", whole(grid.x(), timeAcross), settings.x());
        AxisRange up = MapPlot.shown("y", whole(grid.y(), !timeAcross), settings.y());
        return new MapWindow(across, up, panels == 1 ? 500 : 340, false, ASPECT);
    }

    private static AxisRange whole(Axis axis, boolean time) {
        return new AxisRange(time ? axis.first() : axis.min(), time ? axis.last() : axis.max(), false);
    }

    /** A field for each value. */
    private List<MeshValues> read(Table table, Monitor monitor) {
        double[] xs = distinct(table, plane.get(0), monitor);
        double[] ys = distinct(table, plane.get(1), monitor);
        Grid grid = new Grid(around(xs), around(ys));
        Heap.require((long) Double.BYTES * values.size() * grid.cells(), "A map of " + grid.cells() + " points");
        double[][] fields = new double[values.size()][grid.cells()];
        Arrays.stream(fields).forEach(field -> Arrays.fill(field, Double.NaN));
        int[] columns = values.stream().mapToInt(header::find).toArray();
        BitSet filled = new BitSet();
        table.forEachRow(monitor, row -> {
            int i = Arrays.binarySearch(xs, header.number(row, plane.get(0)) + 0.0);
            int j = Arrays.binarySearch(ys, header.number(row, plane.get(1)) + 0.0);
            if (i < 0 || j < 0) {
                return;
            }
            for (int value = 0; value < columns.length; value++) {
                double number = header.number(row, columns[value]);
                if (filled.get(grid.index(i, j)) && Double.compare(fields[value][grid.index(i, j)], number) != 0) {
                    throw new Refusal(row.place() + " has the time and the place of an earlier row, but other"
                                    + " values. Name the column that tells the runs apart in the setting group_by.")
                            .at("group_by");
                }
                fields[value][grid.index(i, j)] = number;
            }
            filled.set(grid.index(i, j));
        });
        return Arrays.stream(fields).map(field -> new MeshValues(grid, field)).toList();
    }

    private double[] distinct(Table table, int column, Monitor monitor) {
        SortedSet<Double> found = new TreeSet<>();
        table.forEachRow(monitor, row -> found.add(header.number(row, column) + 0.0));
        found.removeIf(value -> !ValueExtent.isDrawable(value));
        if (found.size() < 2) {
            String advice = column == header.find("time") ? " Have the solver write snapshots (snapshot_every)." : "";
            throw new Refusal("A time-distance map needs several values of " + Words.quoted(header.name(column))
                            + ", but the table has " + found.size() + "." + advice)
                    .at("against");
        }
        return found.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Cells that meet half way between the points. */
    private static Axis around(double[] points) {
        int last = points.length - 1;
        double[] faces = new double[points.length + 1];
        Arrays.setAll(faces, k -> k == 0 || k > last ? 0 : (points[k - 1] + points[k]) / 2);
        faces[0] = 2 * points[0] - faces[1];
        faces[last + 1] = 2 * points[last] - faces[last];
        return Axis.between(faces);
    }
}
