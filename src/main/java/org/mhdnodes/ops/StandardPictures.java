package org.mhdnodes.ops;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.PictureFiles;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.PlotSettings.Overlay;
import org.mhdnodes.plot.Plotter;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.MemoryTable;
import org.mhdnodes.table.Table;

/** The pictures that a user wants of any run, before knowing what to look for. */
public final class StandardPictures {
    private static final String MAGNETIC_PRESSURE = "magnetic_pressure";
    private static final List<String> FIELD = List.of("b1", "b2", "b3");
    private static final double NEGLIGIBLE = 1e-9;
    private static final String CURRENT = Quantity.CURRENT_Z.column();
    private static final int PICTURES = 9;
    private static final int MOST_PANELS = 16;

    private final Path folder;
    private final Monitor monitor;
    private int drawn;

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
        FrameReader reader =
                FrameReader.open(states, Reading.ONE_RUN.knowing(KnownProblems.CATALOGUE), monitor.part(0, 0.2));
        List<String> extras = Extras.in(states.columns());
        List<String> tracers =
                extras.stream().filter(Extras::isTracer).limit(MOST_PANELS).toList();
        List<String> variables = Stream.concat(Variable.PRIMITIVE.stream().map(Variable::column), tracers.stream())
                .toList();
        Frame frame = reader.read(reader.size() - 1, variables, monitor.part(0.2, 0.4));
        Map<String, double[]> values = new LinkedHashMap<>();
        variables.forEach(name -> values.put(name, frame.values(name)));
        values.put(MAGNETIC_PRESSURE, magneticPressure(frame));
        if (extras.contains(Extras.RESISTIVITY)) {
            values.put(CURRENT, current(frame));
        }
        Table last = new SnapshotTable(frame, values);
        StandardPictures pictures = new StandardPictures(folder, monitor.part(0.4, 1));
        pictures.draw("density", reader.size() > 1 ? states : last, of("rho"));
        pictures.draw("pressure", last, of("p"));
        pictures.draw("field", last, field(frame));
        MemoryTable slice = new MemoryTable(Slice.columns(last.columns()));
        Slice.run(last, Slice.Settings.automatic(), slice, monitor.cancelOnly());
        pictures.draw("slice", slice, PlotSettings.builder().columns(worthSeeing(slice)));
        pictures.draw("history", history, PlotSettings.builder());
        pictures.draw("divergence", history, of("div_l1", "div_linf"));
        if (!tracers.isEmpty()) {
            pictures.draw("tracers", last, PlotSettings.builder().columns(tracers));
        }
        if (values.containsKey(CURRENT)) {
            pictures.draw(
                    "current",
                    last,
                    of(CURRENT)
                            .palette(Palette.BLUE_RED)
                            .overlay(field(frame).build().overlay()));
        }
        List<String> measures = history.columns().stream()
                .filter(column -> column.isNumeric() && ColumnNames.find(HistoryTable.RESERVED, column.name()) < 0)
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

    private static double[] magneticPressure(Frame frame) {
        double[] pressure = new double[frame.grid().cells()];
        for (String component : FIELD) {
            double[] b = frame.values(component);
            Arrays.setAll(pressure, cell -> pressure[cell] + b[cell] * b[cell] / 2);
        }
        return pressure;
    }

    private static double[] current(Frame frame) {
        Grid grid = frame.grid();
        State state = new State(
                grid,
                frame.time(),
                StateReader.DEFAULT_GAMMA,
                frame.boundaries().orElse(StateReader.DEFAULT_BOUNDARIES),
                "");
        for (Variable component : List.of(Variable.B1, Variable.B2)) {
            System.arraycopy(frame.values(component.column()), 0, state.values(component), 0, grid.cells());
        }
        return IntStream.range(0, grid.cells())
                .mapToDouble(cell -> Quantity.CURRENT_Z.of(state, cell % grid.nx(), cell / grid.nx()))
                .toArray();
    }

    /** A gas without a field gains one of round-off, which is drawn as the nothing that it is beside the pressure. */
    private static PlotSettings.Builder field(Frame frame) {
        PlotSettings.Builder settings = of(MAGNETIC_PRESSURE);
        double pressure = largest(frame.values("p"));
        List<String> components = notable(FIELD, frame::values, Math.sqrt(pressure));
        if (components.isEmpty()) {
            return settings.min(0).max(pressure);
        }
        boolean inPlane = !components.equals(List.of("b3"));
        boolean isMap = Plotter.isMap(frame.grid().nx(), frame.grid().ny());
        return settings.overlay(inPlane && isMap ? Overlay.FIELD_LINES : Overlay.NONE);
    }

    private static List<String> worthSeeing(MemoryTable slice) {
        double sound = Math.sqrt(largest(slice.numbers("p")) / largest(slice.numbers("rho")));
        double field = Math.sqrt(largest(slice.numbers("p")));
        return Stream.of(
                        List.of("rho", "p"),
                        notable(List.of("u", "v", "w"), slice::numbers, sound),
                        notable(FIELD, slice::numbers, field))
                .flatMap(List::stream)
                .toList();
    }

    /** The components of a vector that are more than round-off of the others, and of the gas's own scale for it. */
    private static List<String> notable(List<String> vector, Function<String, double[]> values, double scale) {
        double size = scale
                + vector.stream()
                        .map(values)
                        .mapToDouble(StandardPictures::largest)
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
        Monitor share = monitor.part((double) drawn / PICTURES, (double) ++drawn / PICTURES);
        String file = name + ".png";
        PictureFiles files =
                new PictureFiles(folder.resolve(file), folder.resolve("frames").resolve(file), share);
        Plot.run(table, null, settings.build(), files, share);
    }

    /** A snapshot in memory as a table: far quicker to read again than the file. */
    private static final class SnapshotTable implements Table {
        private static final List<String> PLACE = List.of("x", "y", "time");

        private final Frame frame;
        private final List<String> names;
        private final double[][] values;

        SnapshotTable(Frame frame, Map<String, double[]> columns) {
            this.frame = frame;
            this.names = List.copyOf(columns.keySet());
            this.values = columns.values().toArray(double[][]::new);
        }

        @Override
        public List<Column> columns() {
            return Stream.of(PLACE, names, List.of(MeshColumns.WIDTH_X, MeshColumns.WIDTH_Y, MeshColumns.GEOMETRY))
                    .flatMap(List::stream)
                    .map(name -> name.equals(MeshColumns.GEOMETRY) ? Column.text(name) : Column.number(name))
                    .toList();
        }

        @Override
        public long estimatedRows() {
            return frame.grid().cells();
        }

        @Override
        public Cursor rows() {
            Grid grid = frame.grid();
            return new Cursor() {
                private int cell = -1;

                @Override
                public boolean next() {
                    return ++cell < grid.cells();
                }

                @Override
                public boolean isMissing(int column) {
                    return Double.isNaN(number(column));
                }

                @Override
                public double number(int column) {
                    return switch (column) {
                        case 0 -> grid.x().centre(cell % grid.nx());
                        case 1 -> grid.y().centre(cell / grid.nx());
                        case 2 -> frame.time();
                        default -> {
                            int value = column - PLACE.size();
                            yield value < values.length
                                    ? values[value][cell]
                                    : value == values.length
                                            ? grid.x().width(cell % grid.nx())
                                            : grid.y().width(cell / grid.nx());
                        }
                    };
                }

                @Override
                public String text(int column) {
                    if (column == PLACE.size() + values.length + 2) {
                        return grid.geometry().label();
                    }
                    return isMissing(column) ? "" : Double.toString(number(column));
                }

                @Override
                public String place() {
                    return "Row " + (cell + 1);
                }

                @Override
                public void close() {}
            };
        }
    }
}
