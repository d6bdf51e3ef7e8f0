package org.mhdnodes.plot.maps;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.Picture;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Kind;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.data.PlotColumns;
import org.mhdnodes.plot.data.RowGroups;
import org.mhdnodes.plot.data.SweptParameters;
import org.mhdnodes.plot.data.SweptParameters.Design;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.Table;

/**
 * Draws results over two parameters. On a grid each case is a cell. Elsewhere each case is a dot, and colours the
 * places that are nearer to it than to any other.
 */
public record CaseMapPlot(
        PlotSettings settings,
        PlotColumns header,
        List<Integer> plane,
        List<Integer> values,
        List<RowGroups.Part> parts,
        boolean grid) {
    private static final int WIDTH = 4;
    private static final int HEIGHT = 3;
    private static final int MOST_GROUPS_UNASKED = 12;
    private static final double DOT = 0.004;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record CaseResults(double x, double y, double[] results) {}

    /** Empty if the cases are better drawn as lines, and the user has not asked for a map. */
    public static Optional<CaseMapPlot> of(Table table, PlotSettings settings, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        boolean asked = settings.kind() == Kind.MAP;
        if (!asked
                && (settings.kind() == Kind.LINES
                        || settings.against().isPresent()
                        || !SweptParameters.suits(header))) {
            return Optional.empty();
        }
        List<Integer> values = results(table, header, settings, monitor);
        RowGroups named = RowGroups.named(table, settings.groupBy());
        SweptParameters swept = SweptParameters.of(table, Lists.joined(values, named.columns()), monitor);
        List<Integer> numbers = Stream.concat(settings.against().map(header::find).stream(), swept.numbers().stream())
                .distinct()
                .toList();
        if (numbers.size() < 2 && asked) {
            throw Refusal.ofSetting(
                    "kind",
                    "is map, but the table has neither the column x nor two numeric"
                            + " parameters that vary. Draw it as lines.");
        }
        if (!asked
                && (swept.firstTwo() == Design.LIST || numbers.stream().limit(2).anyMatch(header::isMesh))) {
            return Optional.empty();
        }
        List<Integer> plane = numbers.subList(0, 2);
        RowGroups groups = named.columns().isEmpty()
                ? RowGroups.found(table, swept.choices(), monitor)
                        .untangled(numbers.subList(2, numbers.size()), plane, monitor)
                : named;
        List<RowGroups.Part> parts = groups.parts(monitor);
        boolean hidesParameters = numbers.size() > 2 && swept.firstTwo() != Design.GRID;
        if (!asked && (parts.size() > MOST_GROUPS_UNASKED || hidesParameters)) {
            return Optional.empty();
        }
        MapSheet.requireFew(parts.size() * values.size());
        return Optional.of(new CaseMapPlot(settings, header, plane, values, parts, swept.firstTwo() == Design.GRID));
    }

    private static List<Integer> results(Table table, PlotColumns header, PlotSettings settings, Monitor monitor) {
        if (!settings.columns().isEmpty()) {
            return header.requireNumeric("columns", settings.columns());
        }
        return SweptParameters.suits(header)
                ? SweptParameters.results(table, monitor)
                : List.of(header.values().get(header.values().size() - 1));
    }

    public void draw(Consumer<Picture> out, Monitor monitor) {
        PlotNotes notes = new PlotNotes(monitor);
        List<List<CaseResults>> samples =
                parts.stream().map(part -> read(part.table(), notes, monitor)).toList();
        List<CaseResults> all = samples.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            throw new Refusal(
                    "No case has values of both " + name(0) + " and " + name(1) + " in the part that is shown.");
        }
        if (!grid) {
            notes.add("Each dot is a case, and gives its colour to the places nearest to it.");
        }
        ParameterAxis x = new ParameterAxis(
                settings.wording().ofX(label(plane.get(0))),
                all.stream().mapToDouble(CaseResults::x).toArray(),
                !grid);
        ParameterAxis y = new ParameterAxis(
                settings.wording().ofY(label(plane.get(1))),
                all.stream().mapToDouble(CaseResults::y).toArray(),
                !grid);
        Grid cells = new Grid(Axis.spanning(0, WIDTH, x.strips()), Axis.spanning(0, HEIGHT, y.strips()));
        int count = parts.size() * values.size();
        MapWindow window =
                new MapWindow(new AxisRange(0, WIDTH, false), new AxisRange(0, HEIGHT, false), count == 1 ? 480 : 330);
        List<int[]> owners = samples.stream()
                .map(group -> owners(group, x, y, notes, monitor))
                .toList();

        MapSheet sheet = new MapSheet(settings, notes, parts.size());
        for (int value = 0; value < values.size(); value++) {
            List<MeshValues> fields = new ArrayList<>();
            ValueExtent extent = new ValueExtent();
            for (int part = 0; part < parts.size(); part++) {
                fields.add(new MeshValues(cells, spread(samples.get(part), owners.get(part), value)));
                DoubleStream.of(fields.get(part).values()).forEach(extent::add);
            }
            int column = values.get(value);
            sheet.noteMissing(header.name(column), extent, "cases");
            AxisRange colours = sheet.colours(header.name(column), extent, header.isNorm(column));
            for (int part = 0; part < parts.size(); part++) {
                List<OverlayLayer> lines = grid ? List.of() : dots(samples.get(part), x, y);
                MapAxes axes = new MapAxes(x.horizontal(window.size().width), y.vertical(window.size().height));
                sheet.add(parts.get(part).label(), label(column), fields.get(part), window, axes, colours, lines);
            }
        }
        out.accept(sheet.picture(values.size() == 1 ? label(values.get(0)) : "", Double.NaN, 0, 1));
    }

    private List<CaseResults> read(Table table, PlotNotes notes, Monitor monitor) {
        List<CaseResults> samples = new ArrayList<>();
        table.forEachRow(monitor, row -> {
            double x = header.number(row, plane.get(0));
            double y = header.number(row, plane.get(1));
            if (!ValueExtent.isDrawable(x) || !ValueExtent.isDrawable(y)) {
                notes.warn("Cases without a value of " + name(0) + " or " + name(1) + " are left out.");
            } else if (settings.x().admits(x) && settings.y().admits(y)) {
                double[] results = values.stream()
                        .mapToDouble(column -> header.number(row, column))
                        .toArray();
                samples.add(new CaseResults(x, y, results));
            }
        });
        return samples;
    }

    /** For each cell of the map, the case that colours it, or -1. */
    private int[] owners(
            List<CaseResults> samples, ParameterAxis x, ParameterAxis y, PlotNotes notes, Monitor monitor) {
        if (samples.stream()
                        .map(sample -> List.of(sample.x(), sample.y()))
                        .distinct()
                        .count()
                < samples.size()) {
            notes.warn("Several cases have the same " + name(0) + " and " + name(1) + ", and only the first is drawn."
                    + " Name the column that tells them apart in the setting group_by.");
        }
        int nx = x.strips();
        int ny = y.strips();
        int[] owners = new int[nx * ny];
        double[] distances = new double[owners.length];
        Arrays.fill(owners, -1);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int sample = 0; sample < samples.size(); sample++) {
            monitor.checkCancelled();
            double i = x.fraction(samples.get(sample).x()) * nx - 0.5;
            double j = y.fraction(samples.get(sample).y()) * ny - 0.5;
            int own = (int) (Math.round(j) * nx + Math.round(i));
            for (int cell = grid ? own : 0; cell < (grid ? own + 1 : owners.length); cell++) {
                int row = cell / nx;
                double distance = Math.pow((cell % nx - i) * WIDTH, 2) + Math.pow((row - j) * HEIGHT, 2);
                if (distance < distances[cell]) {
                    distances[cell] = distance;
                    owners[cell] = sample;
                }
            }
        }
        return owners;
    }

    private static double[] spread(List<CaseResults> samples, int[] owners, int value) {
        return IntStream.of(owners)
                .mapToDouble(
                        owner -> owner < 0 ? Double.NaN : samples.get(owner).results()[value])
                .toArray();
    }

    private static List<OverlayLayer> dots(List<CaseResults> samples, ParameterAxis x, ParameterAxis y) {
        Path2D dots = new Path2D.Float();
        double high = DOT * WIDTH / HEIGHT;
        for (CaseResults sample : samples) {
            dots.append(
                    new Ellipse2D.Double(
                            x.fraction(sample.x()) - DOT / 2, y.fraction(sample.y()) - high / 2, DOT, high),
                    false);
        }
        return List.of(new OverlayLayer(dots, Color.WHITE, 4), new OverlayLayer(dots, Color.BLACK, 2.2f));
    }

    private String name(int axis) {
        return Words.quoted(header.name(plane.get(axis)));
    }

    private String label(int column) {
        return Labels.column(header.name(column));
    }
}
