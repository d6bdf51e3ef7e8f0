package org.mhdnodes.state;

import static org.mhdnodes.state.Variable.B1;
import static org.mhdnodes.state.Variable.B2;
import static org.mhdnodes.state.Variable.DB1_DX;

import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;

/**
 * Warns of a magnetic field that a run should not start from. Each test compares the field with itself, so none depends
 * on the units.
 *
 * <p>Differences of cell values say little at a shock: there the solver's own output has a central divergence, and a
 * db1_dx apart from b1's slope, as large as the slopes themselves. So a 2-D state that has evolved is judged only where
 * it is smooth, and draws a warning only if nearly all of that is at fault, as after an edit of a whole column. A state
 * at time 0 is judged everywhere.
 */
public final class FieldCheck {
    /** Slopes that change the field by less than this share of itself across the domain are noise. */
    private static final double NOISE = 0.01;

    /** Two slopes that should be equal are apart if they differ by this share of their sum. */
    private static final double APART = 0.1;

    /** The side of a box, in cells. A jump across the mesh at an angle is a staircase, whose steps cancel in a box. */
    private static final int BOX = 6;

    /** On fewer cells, slopes say too little of a derivative. */
    private static final int LEAST_CELLS = 8;

    /** The share of the field that may cross a reflecting wall. */
    private static final double THROUGH_WALL = 0.05;

    /** A field in the plane that is this small, beside b3 and the root of the pressure, is the solver's round-off. */
    private static final double ROUND_OFF = 1e-13;

    private static final double STEEPEST_GROWTH = 1.15;

    private final Snapshot state;
    private final int nx;
    private final int ny;
    private final Grid grid;
    private final double meanField;
    private final double leastSlope;

    /** Along one row of cells the solver keeps the field's divergence and db1_dx as they were. */
    private final boolean asMade;

    private FieldCheck(Snapshot state) {
        this.state = state;
        this.nx = state.grid().nx();
        this.ny = state.grid().ny();
        this.grid = state.grid();
        double sum = 0;
        double scale = 0;
        for (int j = 0; j < ny; j++) {
            for (int i = 0; i < nx; i++) {
                sum += Math.abs(state.value(B1, i, j)) + Math.abs(state.value(B2, i, j));
                scale += Math.abs(state.value(Variable.B3, i, j)) + Math.sqrt(state.value(Variable.P, i, j));
            }
        }
        this.meanField = sum > ROUND_OFF * scale ? sum / grid.cells() : 0;
        double length = Math.max(
                grid.x().last() - grid.x().first(),
                grid.h2(grid.x().last()) * (grid.y().last() - grid.y().first()));
        this.leastSlope = NOISE * meanField / length;
        this.asMade = state.time() == 0 || nx == 1 || ny == 1;
    }

    /** Gives each warning that the state's field, or its mesh, calls for. */
    public static void warn(Snapshot state, Monitor monitor) {
        warnOfMesh(state, monitor);
        FieldCheck field = new FieldCheck(state);
        if (field.meanField == 0 || state.grid().cells() == 1) {
            return;
        }
        if ((field.asMade && field.leaksFromBoxes()) || field.isFaultyWhereSmooth(true)) {
            monitor.warn("The magnetic field is not free of divergence: the slopes of b1 along x and of b2 along y do"
                    + " not cancel. The result is not physical: lcd-mp5 changes the field to remove the divergence, and the"
                    + " other schemes keep it."
                    + " Correct b1 and b2, or make them from a vector potential.");
        }
        if (field.asMade ? field.hasDb1DxOutsideItsSlopes() : field.isFaultyWhereSmooth(false)) {
            monitor.warn("The column db1_dx disagrees with the slope of b1 along x, as after an edit of b1. Have the"
                    + " solver derive db1_dx afresh (--derive-db1-dx), or remove the column.");
        }
        List<String> walls = field.crossedWalls();
        if (!walls.isEmpty()) {
            monitor.warn("The magnetic field crosses the reflecting boundary (" + String.join(", ", walls) + "). A"
                    + " mirror reverses that part of the field, which makes a divergence at the wall. Use the boundary"
                    + " line-tied there, or a field that runs along the wall.");
        }
    }

    /** Warns of a mesh that is stretched so steeply that the schemes lose accuracy on it. */
    @Internal
    public static void warnOfMesh(Snapshot state, Monitor monitor) {
        warnOfAxis("x", state.grid().x(), state.boundaries().left(), monitor);
        warnOfAxis("y", state.grid().y(), state.boundaries().bottom(), monitor);
    }

    private static void warnOfAxis(String name, Axis axis, Boundary side, Monitor monitor) {
        double ends = side == Boundary.PERIODIC ? axis.width(0) / axis.width(axis.cells() - 1) : 1;
        double growth = Math.max(axis.steepestGrowth(), Math.max(ends, 1 / ends));
        if (growth > STEEPEST_GROWTH) {
            String remedy = growth > axis.steepestGrowth()
                    ? "They meet at the periodic sides, so give both ends the same cell_width_"
                    : "Use more cells, or a gentler cell_width_";
            monitor.warn("Neighbouring cells differ in width by up to " + (int) Math.ceil(100 * (growth - 1))
                    + "% along " + name + ". Above 15% a run loses accuracy there. " + remedy + name + ".");
        }
    }

    /** Sums the slopes over overlapping boxes. It leaves out the edge cells where it can, and so any boundary. */
    private boolean leaksFromBoxes() {
        int rimX = nx > 2 ? 1 : 0;
        int rimY = ny > 2 ? 1 : 0;
        int width = Math.min(BOX, (nx + 1) / 2 - rimX);
        int height = Math.min(BOX, (ny + 1) / 2 - rimY);
        double leak = 0;
        double allowed = 0;
        for (int bottom = rimY; bottom < ny - rimY; bottom += (height + 1) / 2) {
            for (int left = rimX; left < nx - rimX; left += (width + 1) / 2) {
                double alongX = 0;
                double alongY = 0;
                for (int j = bottom; j < Math.min(bottom + height, ny - rimY); j++) {
                    for (int i = left; i < Math.min(left + width, nx - rimX); i++) {
                        alongX += slopeX(B1, i, j);
                        alongY += slopeY(B2, i, j);
                        allowed += NOISE * (Math.abs(slopeY(B1, i, j)) + Math.abs(slopeX(B2, i, j)))
                                + APART * spreading(i, j)
                                + leastSlope;
                    }
                }
                leak += Math.abs(alongX + alongY);
                allowed += APART * (Math.abs(alongX) + Math.abs(alongY));
            }
        }
        return leak > allowed;
    }

    /** What the variable would add to the divergence as a component along x. */
    private double slopeX(Variable variable, int i, int j) {
        return (nx == 2 ? Calculus.ONE_SIDED : Calculus.ACROSS_MIRRORS).divergenceAlongX(state, variable, i, j);
    }

    private double slopeY(Variable variable, int i, int j) {
        return (ny == 2 ? Calculus.ONE_SIDED : Calculus.ACROSS_MIRRORS).divergenceAlongY(state, variable, i, j);
    }

    /** On a curved mesh, a field of 0 divergence has two parts to its slopeX that cancel, each about this large. */
    private double spreading(int i, int j) {
        return grid.geometry().isCurved()
                ? Math.abs(state.value(B1, i, j)) / grid.x().centre(i)
                : 0;
    }

    /** The derivative of b1 may be as far from its central slope as the one-sided slopes are. */
    private boolean hasDb1DxOutsideItsSlopes() {
        double apart = 0;
        double allowed = 0;
        for (int j = 0; j < ny; j++) {
            for (int i = 1; i < nx - 1; i++) {
                double slope = slopeX(B1, i, j);
                double stored = state.value(DB1_DX, i, j);
                apart += Math.abs(stored - slope);
                allowed += bend(B1, i, j, 1, 0) / (2 * grid.x().width(i))
                        + APART * (Math.abs(stored) + Math.abs(slope) + spreading(i, j))
                        + leastSlope;
            }
        }
        return nx >= LEAST_CELLS && apart > allowed;
    }

    /**
     * Compares the slope of b1 with minus that of b2, or with db1_dx, in the cells where they are well above their own
     * uncertainty. It takes 200 such cells, with a fifth of all the slope, and nine tenths of theirs at fault: in a long,
     * coarse run of a shear layer, the solver's own db1_dx drifts nearly that far from b1.
     */
    private boolean isFaultyWhereSmooth(boolean againstB2) {
        double all = 0;
        double smooth = 0;
        double faulty = 0;
        int cells = 0;
        for (int j = 1; j < ny - 1; j++) {
            for (int i = 1; i < nx - 1; i++) {
                double slope = slopeX(B1, i, j);
                double other = againstB2 ? -slopeY(B2, i, j) : state.value(DB1_DX, i, j);
                double size = Math.abs(slope) + Math.abs(other);
                double own = roughness(B1, i, j);
                double doubt =
                        own + (againstB2 ? roughness(B2, i, j) : own + grid.x().width(i) * roughness(DB1_DX, i, j));
                all += size;
                if (size > 1.5 * doubt + leastSlope) {
                    cells++;
                    smooth += size;
                    faulty += Math.abs(slope - other) > 2 * APART * size ? size : 0;
                }
            }
        }
        return cells >= 200 && smooth > 0.2 * all && faulty > 0.9 * smooth;
    }

    /** How much a variable's slopes change from one side of a cell to the other. */
    private double roughness(Variable variable, int i, int j) {
        return bend(variable, i, j, 1, 0) / grid.x().width(i)
                + bend(variable, i, j, 0, 1)
                        / (grid.h2(grid.x().centre(i)) * grid.y().width(j));
    }

    private double bend(Variable variable, int i, int j, int di, int dj) {
        return Math.abs(state.value(variable, i - di, j - dj)
                - 2 * state.value(variable, i, j)
                + state.value(variable, i + di, j + dj));
    }

    private List<String> crossedWalls() {
        Boundaries sides = state.boundaries();
        List<Boolean> crossed = List.of(
                !grid.isLeftOnAxis() && crosses(sides.left(), true, 0, 1),
                crosses(sides.right(), true, nx - 1, -1),
                !grid.isBottomOnAxis() && crosses(sides.bottom(), false, 0, 1),
                !grid.isTopOnAxis() && crosses(sides.top(), false, ny - 1, -1));
        List<String> names = List.of("left", "right", "bottom", "top");
        return names.stream().filter(name -> crossed.get(names.indexOf(name))).toList();
    }

    /** The field across a wall is extrapolated to it, since it may fall to 0 within the last half cell. */
    private boolean crosses(Boundary side, boolean acrossX, int edge, int inward) {
        int depth = acrossX ? nx : ny;
        int length = acrossX ? ny : nx;
        if (side != Boundary.REFLECTING || depth == 1) {
            return false;
        }
        double through = 0;
        for (int along = 0; along < length; along++) {
            double[] normal = new double[3];
            for (int k = 0; k < normal.length; k++) {
                int at = edge + inward * Math.min(k, depth - 1);
                normal[k] = acrossX ? state.value(B1, at, along) : state.value(B2, along, at);
            }
            double atWall = Math.min(Math.abs(normal[0]), Math.abs(1.5 * normal[0] - 0.5 * normal[1]));
            through += Math.max(0, atWall - Math.abs(normal[0] - 2 * normal[1] + normal[2]) / 2);
        }
        return through > THROUGH_WALL * meanField * length;
    }
}
