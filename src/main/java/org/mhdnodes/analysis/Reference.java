package org.mhdnodes.analysis;

import static org.mhdnodes.core.Words.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Table;

/**
 * A table that states are compared with. It needs only x and one variable, and may be on another mesh. In one dimension
 * it may also be the corners of a line.
 */
public final class Reference {
    /** Times that agree to six digits are the same time. */
    private static final double SAME_TIME = 5e-6;

    /** Edges that agree to this share of a cell are the same edge: rounded coordinates can move one so far. */
    private static final double SAME_EDGE = 0.2;

    private final List<Variable> variables;

    /** The columns that are read: those of the variables, and then of the extras. */
    private final Map<String, Column> columns = new LinkedHashMap<>();

    private final Monitor monitor;
    private final double[] times;

    /** Null if the reference is lines. */
    private final @Nullable FrameReader reader;

    private final List<Polyline> lines;

    /** Snapshots that were read ahead in one pass, from number {@link #firstHeld} on. */
    private final List<Frame> held = new ArrayList<>();

    private int firstHeld;

    public Reference(Table table, Monitor monitor) {
        this(table, List.of(), monitor);
    }

    /** A reference that also gives those of the named {@link Extras} that it has. */
    @Internal
    public Reference(Table table, List<String> extras, Monitor monitor) {
        List<Column> all = table.columns();
        this.variables = variables(all);
        this.monitor = monitor;
        requireRows(table);
        variables.forEach(
                variable -> columns.put(variable.column(), all.get(ColumnNames.find(all, variable.column()))));
        named(() -> Extras.in(all)).stream()
                .filter(extras::contains)
                .forEach(name -> columns.put(name, all.get(named(() -> Extras.find(all, name)))));
        List<String> caveats = new ArrayList<>();
        Monitor aside = monitor.cancelOnly().telling(caveats::add, note -> {});
        FrameReader mesh = null;
        Refusal noMesh = null;
        try {
            mesh = named(() -> FrameReader.open(table, KnownProblems.ONE_RUN.withGaps(), aside));
        } catch (Refusal refusal) {
            noMesh = refusal;
        }
        if (mesh != null && mesh.isStacked()) {
            throw new Refusal("The reference stacks several runs, but must hold one. Keep the rows of one run, as with"
                    + " a Row Filter.");
        }
        // Without widths, uneven points are more likely those of an exact solution than the centres of cells.
        boolean uneven = mesh != null
                && !mesh.grid(0).x().isUniform()
                && !MeshColumns.in(all).widthX();
        int[] positions = columns.values().stream().mapToInt(all::indexOf).toArray();
        Optional<SortedMap<Double, Polyline>> corners = mesh == null || mesh.hasGaps() || uneven
                ? named(() -> Polyline.read(table, positions, monitor))
                : Optional.empty();
        if (corners.isPresent()) {
            Consumer<String> tell = mesh == null || uneven ? monitor::inform : monitor::warn;
            tell.accept("The reference's x is not evenly spaced, so it is taken as straight lines between its points.");
            this.reader = null;
            this.lines = List.copyOf(corners.get().values());
            this.times = corners.get().keySet().stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        } else if (mesh != null) {
            caveats.forEach(caveat -> monitor.warn("In the reference: " + caveat));
            this.reader = mesh;
            this.lines = List.of();
            this.times = IntStream.range(0, mesh.size()).mapToDouble(mesh::time).toArray();
        } else {
            throw Objects.requireNonNull(noMesh);
        }
    }

    /** Refuses a reference without columns, which is what an empty table at that port is. */
    @Internal
    public static void requireColumns(List<Column> columns) {
        if (columns.isEmpty()) {
            throw empty("columns");
        }
    }

    /** Refuses a reference without columns or without rows. */
    @Internal
    public static void requireRows(Table table) {
        requireColumns(table.columns());
        if (table.whileRows(Monitor.SILENT, row -> false)) {
            throw empty("rows");
        }
    }

    /** The variables that a reference with these columns has. It is refused if it has none, or no x. */
    public static List<Variable> variables(List<Column> columns) {
        requireColumns(columns);
        return named(() -> {
            FrameReader.check(columns);
            List<Variable> present = Variable.PRIMITIVE.stream()
                    .filter(variable -> ColumnNames.find(columns, variable.column()) >= 0)
                    .toList();
            if (present.isEmpty()) {
                throw new Refusal("The table has none of rho, u, v, w, p, b1, b2 and b3. Its columns are "
                        + ColumnNames.list(columns) + ".");
            }
            return present;
        });
    }

    public static boolean isSameTime(double one, double other) {
        return Math.abs(one - other) <= SAME_TIME * Math.max(Math.abs(one), Math.abs(other));
    }

    public List<Variable> variables() {
        return variables;
    }

    /** "time 0.2", or "3 times from 0 to 0.2". */
    public String describeTimes() {
        return times.length == 1
                ? "time " + number(times[0])
                : times.length + " times from " + number(times[0]) + " to " + number(times[times.length - 1]);
    }

    /** The snapshot at a time. A reference that has only one gives it for every time. One that is no mesh is refused. */
    public Optional<Frame> at(double time) {
        return nearest(time).map(this::frame);
    }

    /** The names of the variables and extras that {@link #on} gives. */
    @Internal
    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** The table's columns from which they are read. */
    @Internal
    public List<Column> columns() {
        return List.copyOf(columns.values());
    }

    /** The time of the snapshot that {@link #on} takes for a time, if there is one. */
    @Internal
    public Optional<Double> timeFor(double time) {
        return nearest(time).map(snapshot -> times[snapshot]);
    }

    /** One of the {@link #names} on another mesh, at a time for which {@link #timeFor} has a snapshot. */
    @Internal
    public CellValues on(Grid mesh, double time, String name) {
        int snapshot = nearest(time).orElseThrow();
        if (reader == null) {
            double[] means = means(lines.get(snapshot), names().indexOf(name), mesh.x());
            return finite((i, j) -> means[i], name, mesh);
        }
        Frame frame = frame(snapshot);
        Geometry own = frame.grid().geometry();
        if (own != mesh.geometry() && (own.isCurved() || frame.grid().ny() > 1)) {
            monitor.warn("The state's geometry is " + mesh.geometry().label() + ", but the reference's is "
                    + own.label() + ". They are compared at equal x and y, which may not be the same places.");
        }
        if (isCoarser(frame.grid(), mesh)) {
            monitor.warn("The reference is coarser than the state, so the norms show mostly the reference's error.");
        }
        return resample(frame, readAs(name), mesh);
    }

    /** Whether the reference's cells are wider than the mesh's in some direction in which it varies. */
    public static boolean isCoarser(Grid reference, Grid mesh) {
        return isCoarser(reference.x(), mesh.x()) || isCoarser(reference.y(), mesh.y());
    }

    /** A variable on another mesh: the mean over each cell where the frame is finer, interpolated where coarser. */
    public static CellValues resample(Frame frame, Variable variable, Grid mesh) {
        return resample(frame, variable.column(), mesh);
    }

    private static CellValues resample(Frame frame, String name, Grid mesh) {
        Stencil[] x = stencils("x", frame.grid().x(), mesh.x());
        Stencil[] y = stencils("y", frame.grid().y(), mesh.y());
        CellValues values = CellValues.of(frame, name);
        return finite((i, j) -> Stencil.apply(x[i], y[j], values), name, mesh);
    }

    private static CellValues finite(CellValues values, String name, Grid mesh) {
        return (i, j) -> {
            double value = values.at(i, j);
            if (!Double.isFinite(value)) {
                throw new Refusal("The reference has no finite value of " + name + " near " + mesh.describe(i, j)
                        + ". Fill it in, or remove the column.");
            }
            return value;
        };
    }

    private double[] means(Polyline line, int variable, Axis mesh) {
        if (mesh.cells() == 1) {
            return new double[] {line.mean(variable, line.first(), line.last())};
        }
        double from = mesh.min() + SAME_EDGE * mesh.width(0);
        double to = mesh.max() - SAME_EDGE * mesh.width(mesh.cells() - 1);
        String covered = number(line.first()) + " to " + number(line.last());
        if (!line.mayCover(from, to)) {
            throw uncovered("x", covered, mesh);
        }
        if (line.first() > from || line.last() < to) {
            monitor.warn("The reference's points reach only from x = " + covered
                    + ". Beyond that, its end values are taken.");
        }
        return IntStream.range(0, mesh.cells())
                .mapToDouble(k -> line.mean(variable, mesh.face(k), mesh.centre(k) + mesh.width(k) / 2))
                .toArray();
    }

    private Optional<Integer> nearest(double time) {
        int found = Arrays.binarySearch(times, time);
        int above = Math.min(times.length - 1, found < 0 ? -found - 1 : found);
        int nearest = above > 0 && time - times[above - 1] < times[above] - time ? above - 1 : above;
        return times.length == 1 || isSameTime(time, times[nearest]) ? Optional.of(nearest) : Optional.empty();
    }

    private Frame frame(int snapshot) {
        if (reader == null) {
            throw new Refusal("The reference's x is not evenly spaced, so it has no mesh.");
        }
        if (snapshot < firstHeld || snapshot >= firstHeld + held.size()) {
            readFrom(reader, snapshot);
        }
        return held.get(snapshot - firstHeld);
    }

    /** The reader finds a variable by our name, and an extra by the table's. */
    private String readAs(String name) {
        return Extras.usual(name).isPresent()
                ? Objects.requireNonNull(columns.get(name)).name()
                : name;
    }

    private void readFrom(FrameReader frames, int first) {
        held.clear();
        firstHeld = first;
        long room = Heap.available() / 4;
        int end = first;
        do {
            room -= (long) Double.BYTES * columns.size() * frames.grid(end++).cells();
        } while (end < times.length && room > 0);
        int[] snapshots = IntStream.range(first, end).toArray();
        named(() -> {
            frames.forEach(snapshots, names().stream().map(this::readAs).toList(), monitor, held::add);
            return held;
        });
    }

    private static boolean isCoarser(Axis reference, Axis mesh) {
        return reference.cells() > 1
                && mesh.cells() > 1
                && IntStream.range(0, mesh.cells()).anyMatch(cell -> isCoarserAt(reference, mesh, cell));
    }

    private static boolean isCoarserAt(Axis reference, Axis mesh, int cell) {
        return reference.width(reference.nearest(mesh.centre(cell))) > 1.01 * mesh.width(cell);
    }

    /** Along a direction in which either mesh has a single cell, the problem is uniform. */
    private static Stencil[] stencils(String name, Axis reference, Axis mesh) {
        Stencil[] stencils = new Stencil[mesh.cells()];
        if (reference.cells() == 1 || mesh.cells() == 1) {
            Stencil all = reference.cells() == 1
                    ? Stencil.of(reference, 0)
                    : Stencil.over(reference, reference.min(), reference.max());
            Arrays.fill(stencils, all);
            return stencils;
        }
        if (reference.min() > mesh.min() + SAME_EDGE * mesh.width(0)
                || reference.max() < mesh.max() - SAME_EDGE * mesh.width(mesh.cells() - 1)) {
            throw uncovered(name, reference.describe(), mesh);
        }
        boolean same = reference.cells() == mesh.cells()
                && IntStream.range(0, mesh.cells())
                        .allMatch(k -> Math.abs(reference.centre(k) - mesh.centre(k)) <= SAME_EDGE * mesh.width(k));
        for (int k = 0; k < stencils.length; k++) {
            double centre = mesh.centre(k);
            if (same) {
                stencils[k] = Stencil.of(reference, k);
            } else if (isCoarserAt(reference, mesh, k)) {
                stencils[k] = Stencil.at(reference, centre, false);
            } else {
                stencils[k] = Stencil.over(reference, mesh.face(k), centre + mesh.width(k) / 2);
            }
        }
        return stencils;
    }

    private static Refusal uncovered(String name, String covered, Axis mesh) {
        return new Refusal("The reference covers " + name + " from " + covered + ", but must cover the state's "
                + mesh.describe() + ".");
    }

    private static Refusal empty(String what) {
        return new Refusal("The reference (the table at the port Reference, or --reference) has no " + what
                + ". Give it a table with x and the values to compare, or leave it out.");
    }

    /** With two tables at hand, a refusal must say which one is meant. */
    private static <T> T named(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            throw new Refusal("The reference cannot be used. " + refusal.getMessage(), refusal);
        }
    }
}
