package org.mhdnodes.state;

import org.mhdnodes.core.Internal;

/**
 * The slope, divergence and curl of a snapshot's variables, on any mesh. They are central differences, and one-sided ones
 * at an edge that nothing continues. Along a lone cell nothing varies.
 */
@Internal
public enum Calculus {
    /** A difference reaches across no side. */
    ONE_SIDED,

    /** It reaches across a periodic side only. */
    ONE_SIDED_AT_WALLS,

    /** It also reaches across a mirror. */
    ACROSS_MIRRORS;

    public double ddx(Snapshot state, Variable variable, int i, int j) {
        Grid grid = state.grid();
        Boundaries sides = state.boundaries();
        int from = i == 0 && !reaches(sides.left(), grid.isLeftOnAxis()) ? i : i - 1;
        int to = i == grid.nx() - 1 && !reaches(sides.right(), false) ? i : i + 1;
        return grid.nx() == 1
                ? 0
                : (state.extended(variable, to, j) - state.extended(variable, from, j))
                        / grid.x().distance(from, to, sides.left() == Boundary.PERIODIC);
    }

    /** The slope along the coordinate y, which may be an angle. */
    public double ddy(Snapshot state, Variable variable, int i, int j) {
        Grid grid = state.grid();
        Boundaries sides = state.boundaries();
        int from = j == 0 && !reaches(sides.bottom(), grid.isBottomOnAxis()) ? j : j - 1;
        int to = j == grid.ny() - 1 && !reaches(sides.top(), grid.isTopOnAxis()) ? j : j + 1;
        return grid.ny() == 1
                ? 0
                : (state.extended(variable, i, to) - state.extended(variable, i, from))
                        / grid.y().distance(from, to, sides.bottom() == Boundary.PERIODIC);
    }

    /** The part of a vector's divergence that comes from its component along x. */
    public double divergenceAlongX(Snapshot state, Variable first, int i, int j) {
        Geometry geometry = state.grid().geometry();
        return weighedAlongX(state, first, geometry.h2Power() + geometry.h3Power(), i, j);
    }

    /** The part that comes from its component along y. */
    public double divergenceAlongY(Snapshot state, Variable second, int i, int j) {
        Grid grid = state.grid();
        Axis y = grid.y();
        double slope;
        if (grid.geometry() != Geometry.SPHERICAL) {
            slope = ddy(state, second, i, j);
        } else if (j == 0 || j == grid.ny() - 1) {
            slope = ddy(state, second, i, j) + state.value(second, i, j) * grid.cotangent(y.centre(j));
        } else {
            slope = (grid.sine(y.centre(j + 1)) * state.value(second, i, j + 1)
                            - grid.sine(y.centre(j - 1)) * state.value(second, i, j - 1))
                    / (y.distance(j - 1, j + 1, false) * grid.sine(y.centre(j)));
        }
        return perLength(grid, slope, i);
    }

    /** The curl's component along x, from the vector's third. */
    public double curlX(Snapshot state, Variable third, int i, int j) {
        return state.grid().geometry().handedness() * divergenceAlongY(state, third, i, j);
    }

    /** The curl's component along y, from the vector's third. */
    public double curlY(Snapshot state, Variable third, int i, int j) {
        Geometry geometry = state.grid().geometry();
        return -geometry.handedness() * weighedAlongX(state, third, geometry.h3Power(), i, j);
    }

    /** The curl's component out of the mesh's plane. */
    public double curlZ(Snapshot state, Variable first, Variable second, int i, int j) {
        Geometry geometry = state.grid().geometry();
        return geometry.handedness()
                * (weighedAlongX(state, second, geometry.h2Power(), i, j)
                        - perLength(state.grid(), ddy(state, first, i, j), i));
    }

    /**
     * The slope of r^n f, over r^n. Inside, the product is differenced, so that the curl of a potential has no
     * divergence. In an edge cell the product rule is used, since a one-sided difference of r^n is far off near r = 0.
     */
    private double weighedAlongX(Snapshot state, Variable variable, int n, int i, int j) {
        Axis x = state.grid().x();
        if (n == 0) {
            return ddx(state, variable, i, j);
        }
        double r = x.centre(i);
        if (i == 0 || i == x.cells() - 1) {
            return ddx(state, variable, i, j) + n * state.value(variable, i, j) / r;
        }
        double outer = x.centre(i + 1) / r;
        double inner = x.centre(i - 1) / r;
        return ((n == 1 ? outer : outer * outer) * state.value(variable, i + 1, j)
                        - (n == 1 ? inner : inner * inner) * state.value(variable, i - 1, j))
                / x.distance(i - 1, i + 1, false);
    }

    private static double perLength(Grid grid, double slopeAlongY, int i) {
        return grid.geometry().hasAngle() ? slopeAlongY / grid.x().centre(i) : slopeAlongY;
    }

    /** Whatever boundary a side on the axis is given, it is no mirror: a flow may pass through the centre. */
    private boolean reaches(Boundary side, boolean onAxis) {
        return !onAxis
                && this != ONE_SIDED
                && (this == ACROSS_MIRRORS ? side.continuesCells() : side == Boundary.PERIODIC);
    }
}
