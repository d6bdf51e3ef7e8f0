package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/** Finds the meshes of the snapshots of a run from their coordinates. */
final class MeshFinder {
    /** A mesh with more cells than this for each row, and more than its square in all, is no mesh but scattered points. */
    private static final int MOST_CELLS_PER_ROW = 1000;

    private final SnapshotRows table;
    private final Monitor monitor;
    private final Set<String> caveats = new LinkedHashSet<>();
    private final Map<String, Geometry> ofProblems = new HashMap<>();

    /** So that the snapshots on a stretched axis share its arrays. */
    private final Map<Axis, Axis> axes = new HashMap<>();

    MeshFinder(SnapshotRows table, Monitor monitor) {
        this.table = table;
        this.monitor = monitor;
    }

    /** What the user should know of the meshes found so far. */
    List<String> caveats() {
        return caveats.stream().limit(3).toList();
    }

    /**
     * A mesh for each snapshot. Those of a filtered run share one, since what is left of a single snapshot may be too
     * little to show it.
     */
    List<Grid> meshes(List<SnapshotTally> run) {
        List<Grid> own = new ArrayList<>();
        boolean filtered = false;
        try {
            for (SnapshotTally tally : run) {
                Grid mesh = mesh(List.of(tally));
                own.add(mesh);
                filtered |= tally.rows() < mesh.cells();
            }
        } catch (Refusal alone) {
            return shared(run).orElseThrow(() -> alone);
        }
        return filtered ? shared(run).orElse(own) : own;
    }

    private Optional<List<Grid>> shared(List<SnapshotTally> run) {
        try {
            return table.gaps() && run.size() > 1
                    ? Optional.of(Collections.nCopies(run.size(), mesh(run)))
                    : Optional.empty();
        } catch (Refusal differentMeshes) {
            return Optional.empty();
        }
    }

    private Grid mesh(List<SnapshotTally> tallies) {
        monitor.checkCancelled();
        Axis x = axis("x", tallies, tally -> tally.xs, SnapshotCursor::x);
        Axis y = axis("y", tallies, tally -> tally.ys, SnapshotCursor::y);
        long cells = (long) x.cells() * y.cells();
        long rows = tallies.stream().mapToLong(SnapshotTally::rows).sum();
        if (cells > Math.min(Grid.MAX_CELLS, MOST_CELLS_PER_ROW * Math.max(rows, MOST_CELLS_PER_ROW))) {
            throw new Refusal("The table has " + x.cells() + " values of x and " + y.cells() + " of y, but only " + rows
                    + " rows. It needs a row for each cell of a rectangular mesh.");
        }
        return new Grid(x, y);
    }

    /** What the table says, or else its problem. */
    Geometry geometry(SnapshotTally tally, Grid axes, ProblemFacts.Catalogue problems) {
        Optional<Geometry> named = Geometry.named(tally.geometry);
        if (named.isPresent()) {
            return named.get();
        }
        Geometry posed = ofProblems.computeIfAbsent(
                tally.problem,
                label -> problems.find(label)
                        .map(facts -> facts.domain().geometry())
                        .orElse(Geometry.CARTESIAN));
        if (!tally.geometry.isEmpty()) {
            caveats.add("The column geometry has " + Words.quoted(tally.geometry) + ", which is none of cartesian,"
                    + " cylindrical, polar and spherical. The mesh is read as " + posed.label() + ".");
        } else if (posed.isCurved()) {
            caveats.add("The table gives no geometry, so that of its problem is taken: " + posed.label() + ".");
        } else if (tally.problem.isEmpty() && !tally.repeatsAlongX && looksRound(axes)) {
            caveats.add("The table gives no geometry, so it is read as cartesian. But y runs from "
                    + axes.y().describe()
                    + ", as an angle would. Add a column geometry: polar, spherical or cartesian.");
        }
        return posed;
    }

    /** A radius, and a quarter, a half or the whole of a circle. */
    private static boolean looksRound(Grid axes) {
        return axes.nx() > 1 && axes.x().first() > 0 && spansQuarters(axes.y()) && !spansQuarters(axes.x());
    }

    private static boolean spansQuarters(Axis axis) {
        double quarters = (axis.max() - axis.min()) / (Math.PI / 2);
        return axis.cells() > 1 && quarters < 4.5 && Math.abs(quarters / Math.rint(quarters) - 1) < 1e-4;
    }

    private Axis axis(
            String name,
            List<SnapshotTally> tallies,
            Function<SnapshotTally, DistinctCoordinates> values,
            ToDoubleFunction<SnapshotCursor> coordinate) {
        DistinctCoordinates all = new DistinctCoordinates(0, 0, null);
        for (SnapshotTally tally : tallies) {
            DistinctCoordinates own = values.apply(tally);
            Arrays.stream(own.sorted()).forEach(value -> all.add(value, own.width(value)));
        }
        AxisFinder dense = new AxisFinder(name, all.sorted());
        double[] centres = StretchFinder.withoutTwins(all.sorted());
        double[] widths = Arrays.stream(centres).map(all::width).toArray();
        Axis axis = withWidths(name, centres, widths)
                .or(() -> uniform(dense))
                .or(() -> fromCentres(name, centres))
                .or(() -> table.gaps() ? uniform(dense.acrossGaps()) : Optional.empty())
                .orElseThrow(() -> dense.uneven(value -> tallies.size() > 1
                        ? "A row"
                        : table.placeOf(
                                tallies.get(0).snapshot, row -> coordinate.applyAsDouble(row) == value, monitor)));
        return axes.computeIfAbsent(axis, Function.identity());
    }

    /** Empty also if the widths are equal: such an axis is found from its centres, as if it had none. */
    private Optional<Axis> withWidths(String name, double[] centres, double[] widths) {
        if (Arrays.stream(widths).distinct().count() == 1 && widths[0] != 0) {
            return Optional.empty();
        }
        Optional<Axis> axis = StretchFinder.withWidths(name, centres, widths, table.gaps());
        if (axis.isEmpty()) {
            caveats.add(
                    "The column cell_width_" + name + " does not fit the values of " + name + ", as after a filter or"
                            + " a change of units. It is not used, and the cells are found from " + name + " alone.");
        }
        return axis;
    }

    private Optional<Axis> uniform(AxisFinder finder) {
        Optional<Axis> axis = finder.find();
        axis.flatMap(finder::caveat).ifPresent(caveats::add);
        return axis;
    }

    private Optional<Axis> fromCentres(String name, double[] centres) {
        Optional<Axis> axis = StretchFinder.fromCentres(centres);
        axis.ifPresent(
                found -> caveats.add("The values of " + name + " are not evenly spaced, and no column cell_width_"
                        + name + " gives the cells' widths. They are taken as the centres of a stretched mesh from "
                        + found.describe() + "."));
        return axis;
    }
}
