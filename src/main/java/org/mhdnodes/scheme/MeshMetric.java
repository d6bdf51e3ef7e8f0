package org.mhdnodes.scheme;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Metric;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;

/** Gives the method the numbers of a mesh and of its walls along one direction. Nothing else in the solver asks for the geometry. */
final class MeshMetric {
    private final Grid grid;
    private final Direction direction;
    private final List<MeshSide> sides;
    private final RunInputs inputs;

    MeshMetric(Grid grid, Boundaries boundaries, Direction direction, RunInputs inputs) {
        this.grid = grid;
        this.direction = direction;
        this.sides = MeshSide.across(direction, grid, boundaries);
        this.inputs = inputs;
    }

    /** The length of the narrowest cell along a direction. */
    static double leastWidth(Grid grid, Direction direction) {
        return direction == Direction.X
                ? grid.x().narrowest()
                : grid.y().narrowest() * grid.h2(grid.x().centre(0));
    }

    /** What does not belong to one direction. */
    static void giveWhole(Grid grid, List<Direction> directions, RunInputs inputs) {
        Geometry geometry = grid.geometry();
        inputs.put(
                Cells.LEAST_WIDTH,
                directions.stream()
                        .mapToDouble(each -> leastWidth(grid, each))
                        .min()
                        .orElse(1));
        if (geometry.isCurved()) {
            inputs.put(Cells.HANDEDNESS, geometry.handedness());
            inputs.put(Rates.ANGULAR + (geometry.h3Power() > 0 ? "w" : "v"), 1);
        }
    }

    void giveCells() {
        Axis axis = sides.get(0).axis();
        Geometry geometry = grid.geometry();
        boolean periodic = sides.get(0).kind() == Boundary.PERIODIC;
        boolean angle = direction == Direction.Y && geometry.hasAngle();
        IntToDoubleFunction scale = i -> angle ? radius(grid.x().centre(i)) : 1;
        IntToDoubleFunction width = k -> axis.width(periodic ? Math.floorMod(k, axis.cells()) : k);
        give(Metric.WIDTH, !axis.isUniform(), width, angle, scale);
        if (!axis.isUniform()) {
            give(Metric.DISTANCE, true, k -> (width.applyAsDouble(k) + width.applyAsDouble(k + 1)) / 2, angle, scale);
        }
        if (direction == Direction.X && geometry.isCurved()) {
            giveRadius(geometry.h2Power() > 0, geometry.h3Power() > 0);
        } else if (angle && geometry.h3Power() > 0) {
            giveLatitude();
        }
    }

    /**
     * @param reflectingToo whether a reflecting wall needs closing, because terms act at it
     * @param slippery whether what lies beyond such a wall would exert a stress on the gas
     */
    void giveWalls(boolean reflectingToo, boolean slippery) {
        Predicate<Boundary> closed = kind -> kind.isTied() || reflectingToo || slippery;
        mark(Metric.OPEN, closed, 0);
        mark(Metric.TIED, Boundary::isTied, 1);
        mark(Metric.DRIVEN, kind -> kind == Boundary.DRIVEN_WALL, 1);
        mark(Metric.SLIPPERY, kind -> slippery && kind == Boundary.REFLECTING, 1);
    }

    private void mark(Metric metric, Predicate<Boundary> kinds, int value) {
        List<Integer> faces = sides.stream()
                .filter(side -> side.isWall() && kinds.test(side.kind()))
                .map(side -> side.upper() ? side.index(-1) : -1)
                .toList();
        if (!faces.isEmpty()) {
            give(metric, face -> faces.contains(face) ? value : 1 - value);
        }
    }

    private void giveRadius(boolean across, boolean third) {
        Axis x = grid.x();
        IntToDoubleFunction face = i -> i == -1 && grid.isLeftOnAxis() ? 0 : radius(x.face(i + 1));
        IntToDoubleFunction perRadius = i -> 1 / radius(x.centre(i));
        if (across) {
            give(Metric.SCALE_ACROSS_AT_FACE, face);
            give(Metric.PER_SCALE_ACROSS, perRadius);
            give(Metric.CURVATURE_ACROSS, perRadius);
        }
        if (third) {
            give(Metric.SCALE_THIRD_AT_FACE, face);
            give(Metric.PER_SCALE_THIRD, perRadius);
            give(Metric.CURVATURE_THIRD, perRadius);
        }
        int power = across && third ? 2 : 1;
        IntToDoubleFunction perArea = i -> power == 1
                ? perRadius.applyAsDouble(i)
                : 1 / (Math.pow(radius(x.centre(i)), 2) + x.width(i) * x.width(i) / 12);
        IntToDoubleFunction area = i -> power == 1 ? face.applyAsDouble(i) : Math.pow(face.applyAsDouble(i), 2);
        give(Metric.PER_AREA, perArea);
        give(
                Metric.CURVATURE_WEIGHT,
                i -> (area.applyAsDouble(i) - area.applyAsDouble(i - 1))
                        * perArea.applyAsDouble(i)
                        / (x.width(i) * power * perRadius.applyAsDouble(i)));
    }

    private void giveLatitude() {
        Axis y = grid.y();
        IntToDoubleFunction face = j -> (j == -1 && grid.isBottomOnAxis()) || (j == grid.ny() - 1 && grid.isTopOnAxis())
                ? 0
                : grid.sine(latitude(y.face(j + 1)));
        IntToDoubleFunction perSine = j -> 1 / grid.sine(latitude(y.centre(j)));
        IntToDoubleFunction perArea = j -> perSine.applyAsDouble(j) * y.width(j) / (2 * StrictMath.sin(y.width(j) / 2));
        give(Metric.SCALE_THIRD_AT_FACE, face);
        give(Metric.PER_SCALE_THIRD, perSine);
        give(Metric.PER_AREA, perArea);
        // This is cot(theta) / r. Taken from the faces, it balances the pressure where the mesh ends just short of the
        // axis too.
        give(
                Metric.CURVATURE_THIRD,
                true,
                j -> (face.applyAsDouble(j) - face.applyAsDouble(j - 1)) * perArea.applyAsDouble(j) / y.width(j),
                true,
                i -> 1 / radius(grid.x().centre(i)));
    }

    /** It is negative beyond the axis. Beyond a side that is only near the axis, it stays above 0. */
    private double radius(double x) {
        return grid.isLeftOnAxis() || grid.nx() == 1 ? x : Math.max(x, grid.x().min() / 2);
    }

    private double latitude(double y) {
        double above = grid.isBottomOnAxis() ? y : Math.max(y, grid.y().min() / 2);
        return grid.isTopOnAxis() ? above : Math.min(above, (grid.y().max() + Math.PI) / 2);
    }

    private void give(Metric metric, IntToDoubleFunction along) {
        give(metric, true, along, false, i -> 1);
    }

    /** The product of a factor along the direction and, for a direction along y, one along x. */
    private void give(
            Metric metric, boolean varies, IntToDoubleFunction along, boolean byRadius, IntToDoubleFunction ofRadius) {
        boolean x = direction == Direction.X;
        inputs.put(
                metric.key(direction),
                x ? varies : byRadius,
                !x && varies,
                (i, j) -> along.applyAsDouble(x ? i : j) * ofRadius.applyAsDouble(i));
    }
}
