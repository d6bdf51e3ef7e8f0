package org.mhdnodes.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.StretchFinder;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Values;
import org.mhdnodes.vtk.VtkTable;

/** Gives the files of one snapshot the columns that say what their mesh is: x, y, the geometry and the cells' widths. */
final class Coordinates {
    /** Blocks whose cells differ by less than this share lie on one uniform mesh. */
    private static final double SAME_WIDTH = 1e-3;

    private static final int CENTROID_STEPS = 40;

    private Coordinates() {}

    /** In a state without x, the radius r is x, and the coordinate beside it is y and tells the geometry. */
    static void nameRadial(StateFile file, boolean amrvac) {
        Optional<String> radius = file.matching("r(adius)?( ?[\\[(].*)?");
        if (ColumnNames.find(file.rows.columns(), "x") >= 0 || !file.has("rho") || radius.isEmpty()) {
            return;
        }
        file.rename(radius.get(), "x");
        file.radial = true;
        Optional<String> second = file.has("y") ? Optional.empty() : file.matching("(theta|phi|z)( ?[\\[(].*)?");
        if (second.isPresent() && file.varies(second.get(), "x")) {
            file.rename(second.get(), "y");
            char letter = Character.toLowerCase(second.get().charAt(0));
            file.offer(letter == 'z' ? Geometry.CYLINDRICAL : letter == 'p' ? Geometry.POLAR : Geometry.SPHERICAL);
        } else if (amrvac) {
            file.offer(radius.get().equals("R") ? Geometry.CYLINDRICAL : Geometry.SPHERICAL);
        }
    }

    /** @param chosen the user's word, which counts for more than the files' */
    static void settle(List<StateFile> blocks, @Nullable Geometry chosen, Monitor monitor) {
        StateFile first = blocks.get(0);
        Optional<Geometry> own = first.geometry;
        Geometry geometry = chosen != null ? chosen : own.orElse(Geometry.CARTESIAN);
        if (chosen == Geometry.CYLINDRICAL && first.athena) {
            throw Refusal.ofSetting(
                    MeshColumns.GEOMETRY,
                    "is cylindrical, which has r and z in its plane. Athena++'s cylindrical runs have r and phi"
                            + " there, so choose polar.");
        }
        if (chosen != null && own.isPresent() && own.get() != chosen && !first.radial) {
            monitor.warn("The file " + first.name() + " is " + own.get().label() + ", but is read as " + chosen.label()
                    + ", as the setting geometry asks.");
        }
        if (chosen == null && !first.has(MeshColumns.GEOMETRY)) {
            warnOfGuess(blocks, geometry, monitor);
        }
        // Later nodes would warn of a Cartesian mesh that looks round, unless it says what it is.
        if (geometry.isCurved()
                || chosen != null
                || ((own.isPresent() || first.athena) && first.has("y") && looksCurved(blocks, monitor))) {
            blocks.forEach(file -> file.put(MeshColumns.GEOMETRY, Values.sameText(geometry.label())));
        }
        for (int direction = 0; direction < 2; direction++) {
            if (first.mesh.isPresent()) {
                placeOnMesh(blocks, direction);
            } else if (first.athena && geometry.isCurved()) {
                placeCentroids(blocks, direction, geometry, monitor);
            }
        }
        if (own.filter(Geometry::hasAngle).isPresent()) {
            turnVector(first, own.get(), "Velocity", "u", "v");
            turnVector(first, own.get(), "Magnetic", "b1", "b2");
        }
    }

    /** The blocks of an unrefined mesh have the same cells wherever they lie side by side, and none overlap. */
    static void requireOneMesh(List<StateFile> blocks) {
        for (int k = 1; k < blocks.size() && blocks.get(k).mesh.isPresent(); k++) {
            Grid own = blocks.get(k).mesh.orElseThrow();
            for (StateFile earlier : blocks.subList(0, k)) {
                Grid other = earlier.mesh.orElseThrow();
                boolean alongX = overlap(own.x(), other.x());
                boolean alongY = overlap(own.y(), other.y());
                if ((alongX && differ(own.x(), other.x())) || (alongY && differ(own.y(), other.y()))) {
                    throw blocks.get(k)
                            .refusal("its cells differ in size from those of the block " + earlier.name()
                                    + ". A refined mesh cannot be read");
                }
                if (alongX && alongY) {
                    throw blocks.get(k)
                            .refusal("it overlaps the block " + earlier.name()
                                    + ". Write the files without ghost zones");
                }
            }
        }
    }

    private static boolean overlap(Axis one, Axis other) {
        return one.first() < other.max() && other.first() < one.max();
    }

    private static boolean differ(Axis one, Axis other) {
        return Math.abs((one.max() - one.min()) / (other.max() - other.min()) - 1) > 0.01;
    }

    private static void warnOfGuess(List<StateFile> blocks, Geometry geometry, Monitor monitor) {
        StateFile first = blocks.get(0);
        String remedy = " Give the setting geometry in MHD State Reader, or to mhd read,";
        if (first.radial && !first.simulated) {
            monitor.warn("The file " + first.name() + " has no column x, so its radius is taken for x, on a "
                    + geometry.label() + " mesh." + remedy + " to choose another.");
        } else if (first.athena && first.has("y") && looksCurved(blocks, monitor)) {
            monitor.warn("The file " + first.name() + " is read as Cartesian, but its y looks like an angle, and"
                    + " Athena++ does not record its coordinates." + remedy + " if the run was polar or spherical.");
        }
    }

    /** A radius, and an angle that is centred on a multiple of pi / 4. */
    private static boolean looksCurved(List<StateFile> blocks, Monitor monitor) {
        double[] x = distinct(blocks, 0, monitor);
        return x[0] > 0 && isAngle(distinct(blocks, 1, monitor)) && !isAngle(x);
    }

    private static boolean isAngle(double[] centres) {
        double quarters = 2 * (centres[0] + centres[centres.length - 1]) / Math.PI;
        return quarters > 0.5 && quarters < 4.5 && Math.abs(quarters - Math.rint(quarters)) < 1e-5;
    }

    /** For files that list their faces. */
    private static void placeOnMesh(List<StateFile> blocks, int direction) {
        List<Axis> axes = blocks.stream()
                .map(file -> along(file.mesh.orElseThrow(), direction))
                .toList();
        double width = axes.get(0).width(0);
        boolean stretched =
                axes.stream().anyMatch(axis -> !axis.isUniform() || Math.abs(axis.width(0) / width - 1) > SAME_WIDTH);
        for (int k = 0; k < blocks.size(); k++) {
            place(blocks.get(k), direction, axes.get(k), stretched);
        }
    }

    /** Athena++'s text files give each cell's centre of mass, which lies beside its middle on a curved mesh. */
    private static void placeCentroids(List<StateFile> blocks, int direction, Geometry geometry, Monitor monitor) {
        double[] centroids = distinct(blocks, direction, monitor);
        if (centroids.length < 3) {
            return;
        }
        boolean sphere = geometry == Geometry.SPHERICAL;
        DoubleBinaryOperator offset = direction == 0
                ? (r, w) -> sphere ? 2 * r * w * w / (12 * r * r + w * w) : w * w / (12 * r)
                : (theta, w) -> sphere ? (1 - w / 2 / Math.tan(w / 2)) / Math.tan(theta) : 0;
        double[] centres = centroids.clone();
        for (int step = 0; step < CENTROID_STEPS; step++) {
            double[] widths = StretchFinder.widths(centres);
            Arrays.setAll(centres, k -> centroids[k] - offset.applyAsDouble(centres[k], widths[k]));
        }
        if (IntStream.range(1, centres.length).anyMatch(k -> !(centres[k] > centres[k - 1]))) {
            throw blocks.get(0).refusal("its coordinates are not those of a " + geometry.label() + " mesh");
        }
        Axis even = new Axis(centres.length, centres[0], centres[centres.length - 1]);
        boolean uniform = IntStream.range(0, centres.length)
                .allMatch(k -> Math.abs(centres[k] - even.centre(k)) < 0.01 * even.spacing());
        Axis axis = uniform ? even : Axis.of(centres, StretchFinder.widths(centres));
        blocks.forEach(file -> place(file, direction, axis, !uniform));
    }

    private static void place(StateFile file, int direction, Axis axis, boolean withWidths) {
        String name = direction == 0 ? "x" : "y";
        Values given = file.get(name);
        if (!(file.rows instanceof VtkTable)) {
            file.put(name, Values.computed(row -> {
                double coordinate = given.number(row);
                if (axis.cells() > 1 && !(coordinate > axis.min() && coordinate < axis.max())) {
                    throw file.refusal("it has cells beyond the mesh of the file grid.out beside it");
                }
                return axis.centre(axis.nearest(coordinate));
            }));
        }
        if (withWidths) {
            file.put("cell_width_" + name, Values.computed(row -> axis.width(axis.nearest(given.number(row)))));
        }
    }

    /** PLUTO's whole vectors have their components across and up its picture, not along the mesh. */
    private static void turnVector(StateFile file, Geometry geometry, String word, String first, String second) {
        if (file.rows.columns().stream().noneMatch(column -> column.name().matches("\\dD_" + word + "_Field:0"))) {
            return;
        }
        Values across = file.get(first);
        Values up = file.get(second);
        Values angle = file.get("y");
        for (String name : List.of(first, second)) {
            double turn = name.equals(first) ? 0 : Math.PI / 2;
            file.put(
                    name,
                    Values.computed(row -> across.number(row) * geometry.across(1, angle.number(row) + turn)
                            + up.number(row) * geometry.up(1, angle.number(row) + turn)));
        }
    }

    private static double[] distinct(List<StateFile> blocks, int direction, Monitor monitor) {
        SortedSet<Double> values = new TreeSet<>();
        for (StateFile file : blocks) {
            if (file.mesh.isPresent()) {
                Axis axis = along(file.mesh.get(), direction);
                IntStream.range(0, axis.cells()).forEach(k -> values.add(axis.centre(k)));
                continue;
            }
            Values coordinate = file.get(direction == 0 ? "x" : "y");
            file.rows.forEachRow(monitor, row -> values.add(coordinate.number(row)));
        }
        return values.isEmpty()
                ? new double[1]
                : values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Axis along(Grid grid, int direction) {
        return direction == 0 ? grid.x() : grid.y();
    }
}
