package org.mhdnodes.ops;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.PictureFiles;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.Plotter;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateTable;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.IndexedCursor;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

/** The pictures that a user wants of any run, before knowing what to look for. */
public final class StandardPictures {
    private static final String MAGNETIC_PRESSURE = Quantity.MAGNETIC_PRESSURE.column();
    private static final List<String> FIELD = List.of("b1", "b2", "b3");
    private static final double NEGLIGIBLE = 1e-9;
    private static final String CURRENT = Quantity.CURRENT_Z.column();

    /** The pictures that a run may get, without the ending .png. */
    @Internal
    public static final List<String> NAMES =
            List.of("density", "pressure", "field", "slice", "history", "divergence", "tracers", "current", "measures");

    private static final int MOST_PANELS = 16;

    private final Path folder;
    private final Monitor monitor;

    private StandardPictures(Path folder, Monitor monitor) {
        this.folder = folder;
        this.monitor = monitor;
    }

    /**
     * Writes density.png, pressure.png, field.png and slice.png of the last snapshot, and history.png and
     * divergence.png; tracers.png, current.png and measures.png for a run that has tracers, resistivity or measures.
     * If there are several snapshots, the folder "frames" gets the density of each.
     */
    public static void write(Table states, Table history, Path folder, Monitor monitor) {
        Reading reading = KnownProblems.ONE_RUN.using(Reading.StatePart.EXTRAS);
        StateTable snapshots = new StateTable(states, reading, monitor.part(0, 0.4));
        State state = snapshots.last();
        List<String> tracers = state.extras().stream()
                .filter(Extras::isTracer)
                .limit(MOST_PANELS)
                .toList();
        Table last = new SnapshotTable(state, tracers);
        StandardPictures pictures = new StandardPictures(folder, monitor.part(0.4, 1));
        pictures.draw("density", snapshots.size() > 1 ? states : last, of("rho"));
        pictures.draw("pressure", last, of("p"));
        pictures.draw("field", last, field(state));
        MemoryTable slice = new MemoryTable(Slice.columns(last.columns()));
        Slice.run(last, Slice.Settings.automatic(), slice, monitor.cancelOnly());
        pictures.draw("slice", slice, PlotSettings.builder().columns(worthSeeing(slice)));
        pictures.draw("history", history, PlotSettings.builder());
        pictures.draw("divergence", history, of("div_l1", "div_linf"));
        if (!tracers.isEmpty()) {
            pictures.draw("tracers", last, PlotSettings.builder().columns(tracers));
        }
        if (Extras.find(states.columns(), Extras.RESISTIVITY) >= 0) {
            Overlay lines = field(state).build().overlay();
            pictures.draw("current", last, of(CURRENT).palette(Palette.BLUE_RED).overlay(lines));
        }
        List<String> measures = history.columns().stream()
                .filter(column -> column.isNumeric() && !HistoryTable.isReserved(column))
                .map(Column::name)
                .limit(MOST_PANELS)
                .toList();
        if (!measures.isEmpty()) {
            pictures.draw(
                    "measures",
                    history,
                    PlotSettings.builder().columns(measures).layout(PlotSettings.Layout.PANELS));
        }
    }

    /** A gas without a field gains one of round-off, which is drawn as the nothing that it is beside the pressure. */
    private static PlotSettings.Builder field(State state) {
        PlotSettings.Builder settings = of(MAGNETIC_PRESSURE);
        double pressure = largest(state.values(Variable.P));
        List<String> components = notable(
                FIELD, name -> state.values(Variable.valueOf(name.toUpperCase(Locale.ROOT))), Math.sqrt(pressure));
        if (components.isEmpty()) {
            return settings.min(0).max(pressure);
        }
        boolean inPlane = !components.equals(List.of("b3"));
        boolean isMap = Plotter.isMap(state.grid().nx(), state.grid().ny());
        return settings.overlay(inPlane && isMap ? Overlay.FIELD_LINES : Overlay.NONE);
    }

    private static List<String> worthSeeing(MemoryTable slice) {
        double sound = Math.sqrt(largest(slice.numbers("p")) / largest(slice.numbers("rho")));
        double field = Math.sqrt(largest(slice.numbers("p")));
        List<String> velocity = notable(List.of("u", "v", "w"), slice::numbers, sound);
        return Lists.joined(List.of("rho", "p"), velocity, notable(FIELD, slice::numbers, field));
    }

    /** The components of a vector that are more than round-off of the others, and of the gas's own scale for it. */
    private static List<String> notable(List<String> vector, Function<String, double[]> values, double scale) {
        double size = scale
                + vector.stream()
                        .mapToDouble(name -> largest(values.apply(name)))
                        .sum();
        return vector.stream()
                .filter(name -> largest(values.apply(name)) > NEGLIGIBLE * size)
                .toList();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    private static PlotSettings.Builder of(String... columns) {
        return PlotSettings.builder().columns(List.of(columns));
    }

    private void draw(String name, Table table, PlotSettings.Builder settings) {
        Monitor share =
                monitor.part((double) NAMES.indexOf(name) / NAMES.size(), (NAMES.indexOf(name) + 1.0) / NAMES.size());
        String file = name + ".png";
        PictureFiles files =
                new PictureFiles(folder.resolve(file), folder.resolve("frames").resolve(file), share);
        Plot.run(table, null, settings.build(), files, share);
    }

    /** What is drawn of a snapshot in memory, as a table: far quicker to read again than the file. */
    private record SnapshotTable(Grid grid, List<Column> columns, List<CellValues> numbers) implements Table {
        SnapshotTable(State state, List<String> tracers) {
            this(state.grid(), new ArrayList<>(List.of(Column.text(MeshColumns.GEOMETRY))), new ArrayList<>());
            add("x", (i, j) -> grid.x().centre(i));
            add("y", (i, j) -> grid.y().centre(j));
            add("time", (i, j) -> state.time());
            add(MeshColumns.WIDTH_X, (i, j) -> grid.x().width(i));
            add(MeshColumns.WIDTH_Y, (i, j) -> grid.y().width(j));
            Variable.PRIMITIVE.forEach(variable -> add(variable.column(), CellValues.of(state, variable)));
            tracers.forEach(name -> add(name, CellValues.of(state, name)));
            for (Quantity quantity : List.of(Quantity.MAGNETIC_PRESSURE, Quantity.CURRENT_Z)) {
                add(quantity.column(), (i, j) -> quantity.of(state, i, j));
            }
        }

        private void add(String name, CellValues values) {
            columns.add(Column.number(name));
            numbers.add(values);
        }

        @Override
        public long estimatedRows() {
            return grid.cells();
        }

        @Override
        public Cursor rows() {
            IntFunction<IndexedCursor.RowCells> cells = cell -> column -> column == 0
                    ? grid.geometry().label()
                    : numbers.get(column - 1).at(grid, cell);
            return new IndexedCursor(columns, "Row", grid.cells(), cells);
        }
    }
}
