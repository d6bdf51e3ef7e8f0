package org.mhdnodes.analysis;

import static org.mhdnodes.core.Words.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Table;

/** A table that states are compared with. It needs only x and one variable, and may be on another mesh. */
public final class Reference {
    /** Times that agree to six digits are the same time. */
    private static final double SAME_TIME = 5e-6;

    /** Edges that agree to this share of a cell are the same edge: rounded coordinates can move one so far. */
    private static final double SAME_EDGE = 0.2;

    private final List<Variable> variables;
    private final FrameReader reader;
    private final double[] times;
    private final Monitor monitor;

    /** Snapshots that were read ahead in one pass, from number {@link #firstHeld} on. */
    private final List<Frame> held = new ArrayList<>();

    private int firstHeld;

    public Reference(Table table, Monitor monitor) {
        this.variables = variables(table.columns());
        this.monitor = monitor;
        this.reader = named(() -> FrameReader.open(table, monitor));
        if (reader.isStacked()) {
            throw new Refusal("The reference stacks several runs, but must hold one. Keep the rows of one run, as with"
                    + " a Row Filter.");
        }
        this.times = IntStream.range(0, reader.size()).mapToDouble(reader::time).toArray();
    }

    /** The variables that a reference with these columns has. It is refused if it has none, or no x. */
    public static List<Variable> variables(List<Column> columns) {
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

    /** The snapshot at a time. A reference that has only one gives it for every time. */
    public Optional<Frame> at(double time) {
        int found = Arrays.binarySearch(times, time);
        int above = Math.min(times.length - 1, found < 0 ? -found - 1 : found);
        int nearest = above > 0 && time - times[above - 1] < times[above] - time ? above - 1 : above;
        if (times.length > 1 && !isSameTime(time, times[nearest])) {
            return Optional.empty();
        }
        if (nearest < firstHeld || nearest >= firstHeld + held.size()) {
            readFrom(nearest);
        }
        return Optional.of(held.get(nearest - firstHeld));
    }

    /** Whether the reference's cells are wider than the mesh's in some direction in which it varies. */
    public static boolean isCoarser(Grid reference, Grid mesh) {
        return isCoarser(reference.x(), mesh.x()) || isCoarser(reference.y(), mesh.y());
    }

    /** A variable on another mesh: the mean over each cell where the frame is finer, interpolated where coarser. */
    public static CellValues resample(Frame frame, Variable variable, Grid mesh) {
        Stencil[] x = stencils("x", frame.grid().x(), mesh.x());
        Stencil[] y = stencils("y", frame.grid().y(), mesh.y());
        CellValues values = CellValues.of(frame, variable.column());
        return (i, j) -> {
            double value = Stencil.apply(x[i], y[j], values);
            if (!Double.isFinite(value)) {
                throw new Refusal("The reference has no finite value of " + variable.column() + " near "
                        + mesh.describe(i, j) + ". Fill it in, or remove the column.");
            }
            return value;
        };
    }

    private void readFrom(int first) {
        held.clear();
        firstHeld = first;
        long room = Heap.available() / 4;
        int end = first;
        do {
            room -= (long) Double.BYTES * variables.size() * reader.grid(end++).cells();
        } while (end < times.length && room > 0);
        int[] snapshots = IntStream.range(first, end).toArray();
        List<String> names = variables.stream().map(Variable::column).toList();
        named(() -> {
            reader.forEach(snapshots, names, monitor, held::add);
            return held;
        });
    }

    private static boolean isCoarser(Axis reference, Axis mesh) {
        return reference.cells() > 1 && mesh.cells() > 1 && reference.spacing() > 1.01 * mesh.spacing();
    }

    /** Along a direction in which either mesh has a single cell, the problem is uniform. */
    private static Stencil[] stencils(String name, Axis reference, Axis mesh) {
        Stencil[] stencils = new Stencil[mesh.cells()];
        if (reference.cells() == 1 || mesh.cells() == 1) {
            Arrays.fill(
                    stencils,
                    reference.cells() == 1
                            ? Stencil.of(reference, 0)
                            : Stencil.over(reference, reference.min(), reference.max()));
            return stencils;
        }
        double slack = SAME_EDGE * mesh.spacing();
        if (reference.min() > mesh.min() + slack || reference.max() < mesh.max() - slack) {
            throw new Refusal("The reference covers " + name + " from " + reference.describe()
                    + ", but must cover the state's " + mesh.describe() + ".");
        }
        boolean same = reference.cells() == mesh.cells()
                && reference.max() - reference.min() <= mesh.max() - mesh.min() + slack;
        double half = mesh.spacing() / 2;
        for (int k = 0; k < stencils.length; k++) {
            double centre = mesh.centre(k);
            if (same) {
                stencils[k] = Stencil.of(reference, k);
            } else if (isCoarser(reference, mesh)) {
                stencils[k] = Stencil.at(reference, centre, false);
            } else {
                stencils[k] = Stencil.over(reference, centre - half, centre + half);
            }
        }
        return stencils;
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
