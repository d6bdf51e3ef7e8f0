package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.analysis.Stencil;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.RunSplit;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** The values along a straight line, in every snapshot, interpolated bilinearly between the cell centres. */
public final class Slice {
    public static final int MAX_POINTS = 1_000_000;

    /** An edge that is typed as 6.2832 is still the edge at 2 pi. This is a share of a cell. */
    private static final double EDGE_SLACK = 0.05;

    private static final int MOST_POINTS_PER_CELL = 10;

    private static final List<String> PLACE = List.of("x", "y", "time");

    /** The ways to give the line. */
    public enum Line {
        /** Along x through the middle, or along y if the mesh is one cell wide. */
        AUTOMATIC,
        ALONG_X,
        ALONG_Y,
        BETWEEN_POINTS
    }

    /**
     * Make these with the static methods.
     *
     * @param x where a line along y lies, or where one between points starts; if absent, the middle of the mesh
     * @param y the same for a line along x
     * @param points how many; if absent, one for each cell that the line runs through
     */
    public record Settings(
            Line line, OptionalDouble x, OptionalDouble y, OptionalDouble toX, OptionalDouble toY, OptionalInt points) {
        private static final OptionalDouble NONE = OptionalDouble.empty();

        public Settings {
            String start = line == Line.BETWEEN_POINTS ? "from_" : "";
            x.ifPresent(value -> Require.finite(start + "x", value));
            y.ifPresent(value -> Require.finite(start + "y", value));
            toX.ifPresent(value -> Require.finite("to_x", value));
            toY.ifPresent(value -> Require.finite("to_y", value));
            points.ifPresent(value -> Require.whole("points", value, 2, MAX_POINTS));
            if (line == Line.BETWEEN_POINTS && x.equals(toX) && y.equals(toY)) {
                throw new Refusal("The settings from and to are the same point, but must be the two ends of a line.");
            }
        }

        public static Settings automatic() {
            return new Settings(Line.AUTOMATIC, NONE, NONE, NONE, NONE, OptionalInt.empty());
        }

        public static Settings alongX(double y) {
            return alongX(OptionalDouble.of(y));
        }

        public static Settings alongX(OptionalDouble y) {
            return new Settings(Line.ALONG_X, NONE, y, NONE, NONE, OptionalInt.empty());
        }

        public static Settings alongY(double x) {
            return alongY(OptionalDouble.of(x));
        }

        public static Settings alongY(OptionalDouble x) {
            return new Settings(Line.ALONG_Y, x, NONE, NONE, NONE, OptionalInt.empty());
        }

        public static Settings between(double fromX, double fromY, double toX, double toY) {
            return new Settings(
                    Line.BETWEEN_POINTS,
                    OptionalDouble.of(fromX),
                    OptionalDouble.of(fromY),
                    OptionalDouble.of(toX),
                    OptionalDouble.of(toY),
                    OptionalInt.empty());
        }

        /** The count may arrive as a double, since loops give doubles. */
        public Settings withPoints(double count) {
            return new Settings(line, x, y, toX, toY, OptionalInt.of(Require.whole("points", count, 2, MAX_POINTS)));
        }
    }

    /**
     * One coordinate of the line's points.
     *
     * @param cells the stretched axis whose cells the points follow; null if they are evenly spaced
     */
    private record Course(double from, double to, @Nullable Axis cells) {
        Course(double from, double to) {
            this(from, to, null);
        }

        static Course along(Axis axis) {
            return new Course(axis.first(), axis.last(), axis.isUniform() ? null : axis);
        }

        /** The same sums as the mesh's, so that points on the centres have the centres' own coordinates. */
        double at(int point, int points) {
            if (cells != null) {
                double place = (double) point * (cells.cells() - 1) / (points - 1);
                int below = (int) place;
                return cells.centre(below) + (place - below) * cells.distance(below, below + 1, false);
            }
            if (from == to) {
                return from;
            }
            return from < to ? new Axis(points, from, to).centre(point) : -new Axis(points, -from, -to).centre(point);
        }

        boolean passesOuterCentres(Axis axis) {
            return axis.cells() > 1
                    && (axis.amongCentres(Math.min(from, to)) < -EDGE_SLACK
                            || axis.amongCentres(Math.max(from, to)) > axis.cells() - 1 + EDGE_SLACK);
        }

        /** On a stretched axis, enough for the narrowest cells, within reason. */
        double cellsCrossed(Axis axis) {
            return axis.cells() == 1
                    ? 0
                    : Math.min(Math.abs(to - from) / axis.narrowest(), MOST_POINTS_PER_CELL * (double) axis.cells());
        }
    }

    /** The line on one mesh. */
    private record Path(Grid grid, Course x, Course y, int points) {
        boolean passesOuterCentres() {
            return x.passesOuterCentres(grid.x()) || y.passesOuterCentres(grid.y());
        }

        /** A row for each point, of which the caller writes the last cells. */
        void write(Optional<Boundaries> sides, double time, List<CellValues> variables, RowWriter out, Runnable rest) {
            boolean periodicX =
                    sides.filter(all -> all.left() == Boundary.PERIODIC).isPresent();
            boolean periodicY =
                    sides.filter(all -> all.top() == Boundary.PERIODIC).isPresent();
            for (int point = 0; point < points; point++) {
                double atX = x.at(point, points) + 0.0;
                double atY = y.at(point, points) + 0.0;
                Stencil acrossX = Stencil.at(grid.x(), atX, periodicX);
                Stencil acrossY = Stencil.at(grid.y(), atY, periodicY);
                out.number(atX).number(atY).number(time);
                for (CellValues variable : variables) {
                    double value = Stencil.apply(acrossX, acrossY, variable);
                    if (Double.isNaN(value)) {
                        out.missing();
                    } else {
                        out.number(value);
                    }
                }
                rest.run();
                out.endRow();
            }
        }
    }

    private Slice() {}

    /** The output's columns: x, y, time, the input's variables, its geometry if it has one, and its columns that tell runs apart. */
    public static List<Column> columns(List<Column> input) {
        return columns(input, List.of());
    }

    /** For a table whose runs are told apart by the named columns. */
    public static List<Column> columns(List<Column> input, List<String> groupBy) {
        FrameReader.check(input);
        List<Column> numbers = Column.numbers(Lists.joined(PLACE, FrameReader.variables(input, groupBy)));
        return RunSplit.withLabels(
                Lists.joined(numbers, geometry(input, groupBy).columns()), input, groupBy);
    }

    /** A slice's points have no widths. A geometry that tells runs apart is among their labels. */
    private static MeshColumns geometry(List<Column> input, List<String> groupBy) {
        boolean label = MeshColumns.in(Run.columns(input, groupBy)).geometry();
        return new MeshColumns(MeshColumns.in(input).geometry() && !label, false, false);
    }

    public static void run(Table input, Settings settings, RowWriter out, Monitor monitor) {
        run(input, List.of(), settings, out, monitor);
    }

    /** For a table whose runs are told apart by the named columns. */
    public static void run(Table input, List<String> groupBy, Settings settings, RowWriter out, Monitor monitor) {
        Reading reading = KnownProblems.ofRuns(groupBy).using(Reading.StatePart.BOUNDARY);
        FrameReader reader = FrameReader.open(input, reading, monitor.part(0, 0.3));
        for (int snapshot = 0; snapshot < reader.size(); snapshot++) {
            check(reader.grid(snapshot), settings);
        }
        List<String> names = FrameReader.variables(input.columns(), groupBy);
        MeshColumns mesh = geometry(input.columns(), groupBy);
        AtomicBoolean guessed = new AtomicBoolean();
        reader.forEach(names, monitor.part(0.3, 1), frame -> {
            Path path = path(frame.grid(), settings);
            if (frame.boundaries().isEmpty() && path.passesOuterCentres() && !guessed.getAndSet(true)) {
                monitor.warn("The table gives no boundary, so in the outer half of an edge cell the line takes that"
                        + " cell's values. For a periodic mesh, add a column boundary.");
            }
            List<CellValues> variables =
                    names.stream().map(name -> CellValues.of(frame, name)).toList();
            path.write(frame.boundaries(), frame.time(), variables, out, () -> {
                mesh.write(frame.grid(), 0, 0, out);
                frame.run().writeTo(out);
            });
        });
    }

    /** Refuses a line that leaves the mesh. */
    public static void check(Grid grid, Settings settings) {
        path(grid, settings);
    }

    /** Slices a state that is in memory. The columns are those for a table with {@link StateWriter#COLUMNS}. */
    public static void write(Snapshot state, Settings settings, RowWriter out) {
        write(state, List.of(), MeshColumns.NONE, settings, out);
    }

    /** The same for a table that also has these extras, and the geometry of a curved state. An extra that the state lacks is 0. */
    @Internal
    public static void write(Snapshot state, List<String> extras, Settings settings, RowWriter out) {
        write(state, extras, new MeshColumns(state.grid().geometry().isCurved(), false, false), settings, out);
    }

    private static void write(Snapshot state, List<String> extras, MeshColumns mesh, Settings settings, RowWriter out) {
        List<CellValues> variables = new ArrayList<>();
        Variable.ALL.forEach(variable -> variables.add(CellValues.of(state, variable)));
        extras.forEach(name -> variables.add(state.extras().contains(name) ? CellValues.of(state, name) : (i, j) -> 0));
        Path path = path(state.grid(), settings);
        path.write(
                Optional.of(state.boundaries()), state.time(), variables, out, () -> mesh.write(path.grid, 0, 0, out));
    }

    private static Path path(Grid grid, Settings settings) {
        if (settings.line() == Line.BETWEEN_POINTS) {
            Course x = new Course(inside("from_x", settings.x(), grid.x()), inside("to_x", settings.toX(), grid.x()));
            Course y = new Course(inside("from_y", settings.y(), grid.y()), inside("to_y", settings.toY(), grid.y()));
            if (!Double.isFinite(x.to() - x.from()) || !Double.isFinite(y.to() - y.from())) {
                throw new Refusal("The settings from and to are further apart than a number can hold.");
            }
            long cells = Math.round(Math.max(x.cellsCrossed(grid.x()), y.cellsCrossed(grid.y())));
            return new Path(grid, x, y, settings.points().orElse((int) Math.max(1, cells) + 1));
        }
        OptionalInt points = settings.points();
        if (settings.line() == Line.ALONG_Y || (settings.line() == Line.AUTOMATIC && grid.nx() == 1)) {
            double x = inside("x", settings.x(), grid.x());
            return new Path(grid, new Course(x, x), Course.along(grid.y()), points.orElse(grid.ny()));
        }
        double y = inside("y", settings.y(), grid.y());
        return new Path(grid, Course.along(grid.x()), new Course(y, y), points.orElse(grid.nx()));
    }

    /** A mesh of one cell along a direction is uniform along it, and has no edge there. */
    private static double inside(String setting, OptionalDouble coordinate, Axis axis) {
        double value = coordinate.orElse((axis.first() + axis.last()) / 2);
        double slack = EDGE_SLACK * axis.width(axis.nearest(value));
        return Require.check(
                axis.cells() == 1 || (value >= axis.min() - slack && value <= axis.max() + slack),
                setting,
                value,
                "on the mesh, from " + axis.describe());
    }
}
