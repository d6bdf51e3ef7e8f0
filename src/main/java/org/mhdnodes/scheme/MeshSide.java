package org.mhdnodes.scheme;

import java.util.List;
import java.util.Optional;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** One side of a mesh. A cell near it is found by its index across the side and its index along it. */
record MeshSide(Grid grid, Direction across, boolean upper, Boundary kind) {
    /** A state's boundaries as they act: a side on the axis is a kind of mirror, whatever it is called. */
    static Boundaries boundaries(Snapshot state) {
        Grid grid = state.grid();
        Boundaries given = state.boundaries();
        if ((grid.geometry().isCurved() && grid.nx() > 1 && given.left() == Boundary.PERIODIC)
                || (grid.geometry() == Geometry.SPHERICAL && grid.ny() > 1 && given.bottom() == Boundary.PERIODIC)) {
            throw Refusal.ofSetting(
                    "boundary",
                    "is periodic along a radius or a latitude, which has no meaning. Name the four sides, as in reflecting/outflow/reflecting/reflecting.");
        }
        return new Boundaries(
                grid.isLeftOnAxis() ? Boundary.REFLECTING : given.left(),
                given.right(),
                grid.isBottomOnAxis() ? Boundary.REFLECTING : given.bottom(),
                grid.isTopOnAxis() ? Boundary.REFLECTING : given.top());
    }

    /** The lower and the upper one. */
    static List<MeshSide> across(Direction direction, Grid grid, Boundaries all) {
        boolean x = direction == Direction.X;
        return List.of(
                new MeshSide(grid, direction, false, x ? all.left() : all.bottom()),
                new MeshSide(grid, direction, true, x ? all.right() : all.top()));
    }

    static Axis axis(Grid grid, Direction direction) {
        return direction == Direction.X ? grid.x() : grid.y();
    }

    /** The axis across the side. */
    Axis axis() {
        return axis(grid, across);
    }

    boolean isOnAxis() {
        return across == Direction.X
                ? !upper && grid.isLeftOnAxis()
                : upper ? grid.isTopOnAxis() : grid.isBottomOnAxis();
    }

    boolean isWall() {
        return kind.isWall() && !isOnAxis();
    }

    /** The index of the ghost cell at a depth from 0 up. At a negative depth lie the cells inside. */
    int index(int depth) {
        return upper ? axis().cells() + depth : -1 - depth;
    }

    /** The coordinate of the side itself. */
    double place() {
        return upper ? axis().max() : axis().min();
    }

    int i(int index, int along) {
        return across == Direction.X ? index : along;
    }

    int j(int index, int along) {
        return across == Direction.X ? along : index;
    }

    /** The x and y of a point that is given by its coordinates across and along the side. */
    double[] point(double place, double along) {
        return across == Direction.X ? new double[] {place, along} : new double[] {along, place};
    }

    /**
     * The factor on a variable in the image of a cell. Psi is reversed or 0 at a side that the field may cross, so that
     * the divergence can leave there.
     */
    int sign(String name) {
        if (name.equals(Extras.PSI)) {
            return kind.isTied() || kind == Boundary.OUTFLOW ? -1 : kind == Boundary.DRIVEN ? 0 : 1;
        }
        Optional<Variable> variable = Variable.PRIMITIVE.stream()
                .filter(each -> each.column().equals(name))
                .findFirst();
        boolean third = name.equals("w") || name.equals("b3");
        boolean sideways = across == Direction.X && (name.equals("v") || name.equals("b2"));
        Geometry geometry = grid.geometry();
        boolean turnsRound = isOnAxis()
                && ((third && geometry.h3Power() > 0) || (sideways && geometry.hasAngle() && !isWholeSphere()));
        return turnsRound
                ? -1
                : variable.map(each -> kind.sign(each, across == Direction.X)).orElse(1);
    }

    /** The index along the side of the cells that lie beyond it. Through the centre of a disc or ball, they are the opposite ones. */
    int opposite(int along) {
        if (!isOnAxis() || across != Direction.X) {
            return along;
        }
        boolean circle = grid.geometry() == Geometry.POLAR
                && grid.ny() > 1
                && grid.y().max() - grid.y().min() > 2 * Math.PI - grid.y().width(0) / 2;
        if (circle && along >= 0 && along < grid.ny()) {
            return grid.y()
                    .nearest(grid.y().centre(along)
                            + (grid.y().centre(along) < grid.y().min() + Math.PI ? Math.PI : -Math.PI));
        }
        return isWholeSphere() ? grid.ny() - 1 - along : along;
    }

    private boolean isWholeSphere() {
        return grid.isBottomOnAxis() && grid.isTopOnAxis();
    }
}
