package org.mhdnodes.state;

import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Words;

/** What lies beyond one side of the mesh. */
public enum Boundary {
    /** The opposite side. */
    PERIODIC,
    /** Copies of the edge cell. */
    OUTFLOW,
    /** A mirror: the velocity and the field across the wall change sign. For a field that runs along the wall. */
    REFLECTING,
    /** The edge cell as it was at the start of the run. */
    INFLOW,
    /** A conducting wall that holds the field lines which cross it: the whole velocity changes sign. */
    LINE_TIED,
    /** What the formulas of the state's problem give there, at each time. */
    DRIVEN,
    /** A wall like {@link #LINE_TIED}, whose velocity along itself and whose p / rho follow those formulas. */
    DRIVEN_WALL;

    private final String label = Words.key(name());

    public String label() {
        return label;
    }

    /** Whether the gas can cross this side, so that the cells do not tell what lies beyond it. */
    public boolean isOpen() {
        return this == OUTFLOW || this == INFLOW || this == DRIVEN;
    }

    /** Whether no gas crosses this side. */
    @Internal
    public boolean isWall() {
        return this == REFLECTING || isTied();
    }

    /** Whether this side is a wall that holds the field lines. */
    @Internal
    public boolean isTied() {
        return this == LINE_TIED || this == DRIVEN_WALL;
    }

    /** Whether the values beyond this side go on from those inside, so that a difference may reach across it. */
    @Internal
    public boolean continuesCells() {
        return this == PERIODIC || this == REFLECTING;
    }

    /** The cell whose values stand at an index, which may lie beyond this side of an axis of so many cells. */
    public int source(int index, int cells) {
        int inside = switch (this) {
            case PERIODIC -> Math.floorMod(index, cells);
            case OUTFLOW, INFLOW, DRIVEN -> index;
            case REFLECTING, LINE_TIED, DRIVEN_WALL -> index < 0 ? -1 - index : Math.min(index, 2 * cells - 1 - index);
        };
        return Math.max(0, Math.min(cells - 1, inside));
    }

    /** The factor, 1 or -1, on a variable beyond this side. The side is the left or right one if acrossX holds. */
    public int sign(Variable variable, boolean acrossX) {
        boolean flips = switch (this) {
            case PERIODIC, OUTFLOW, INFLOW, DRIVEN -> false;
            case REFLECTING ->
                acrossX
                        ? variable == Variable.U || variable == Variable.B1
                        : variable == Variable.V || variable == Variable.B2;
            case LINE_TIED, DRIVEN_WALL ->
                switch (variable) {
                    case U, V, W, DB1_DX -> true;
                    case RHO, P, B1, B2, B3 -> false;
                };
        };
        return flips ? -1 : 1;
    }
}
