package org.mhdnodes.state;

/** The two measures of the divergence of the magnetic field in a cell. */
public final class Divergence {
    private Divergence() {}

    /** By central differences of the cell values, one-sided at an open edge. The scheme does not hold this one at zero. */
    public static double central(Snapshot state, int i, int j) {
        return Calculus.ACROSS_MIRRORS.divergenceAlongX(state, Variable.B1, i, j)
                + Calculus.ACROSS_MIRRORS.divergenceAlongY(state, Variable.B2, i, j);
    }

    /**
     * The paper's measure: from the values of the field that the scheme reconstructs on the cell's four faces. With
     * the correction it is zero but for round-off.
     */
    public static double local(Snapshot state, int i, int j, double theta, boolean corrected) {
        Axis x = state.grid().x();
        Axis y = state.grid().y();
        double b1 = state.value(Variable.B1, i, j);
        double b2 = state.value(Variable.B2, i, j);
        Grid grid = state.grid();
        Geometry geometry = grid.geometry();
        double alongX = x.cells() == 1
                ? 0
                : slope(state.extended(Variable.B1, i - 1, j), b1, state.extended(Variable.B1, i + 1, j), theta)
                        / (x.distance(i - 1, i + 1, false) / 2);
        double alongY = y.cells() == 1
                ? 0
                : slope(state.extended(Variable.B2, i, j - 1), b2, state.extended(Variable.B2, i, j + 1), theta)
                        / (y.distance(j - 1, j + 1, false) / 2);
        if (geometry.isCurved()) {
            alongX += (geometry.h2Power() + geometry.h3Power()) * b1 / x.centre(i);
            alongY = (alongY + b2 * grid.cotangent(y.centre(j))) / grid.h2(x.centre(i));
        }
        if (corrected) {
            alongX = minmod(state.value(Variable.DB1_DX, i, j), alongX, -alongY);
            alongY = -alongX;
        }
        return acrossFaces(b1, alongX, x.width(i)) + acrossFaces(b2, alongY, y.width(j));
    }

    private static double acrossFaces(double value, double slope, double width) {
        double half = slope * width / 2;
        return ((value + half) - (value - half)) / width;
    }

    private static double slope(double behind, double here, double ahead, double theta) {
        return minmod(theta * (here - behind), (ahead - behind) / 2, theta * (ahead - here));
    }

    private static double minmod(double a, double b, double c) {
        return Math.max(0, Math.min(a, Math.min(b, c))) + Math.min(0, Math.max(a, Math.max(b, c)));
    }
}
