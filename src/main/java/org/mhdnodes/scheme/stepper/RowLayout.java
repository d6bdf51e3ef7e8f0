package org.mhdnodes.scheme.stepper;

import org.mhdnodes.numerics.method.Direction;

/**
 * How the cells of a mesh lie in memory. The loops run along its rows, and short rows are slow, so a narrow, tall mesh is
 * turned: its rows then run along y. That changes no bit of a cell.
 */
public record RowLayout(int nx, int ny) {
    /** From this length on, a row is not much slower than a longer one. */
    private static final int LONG_ROW = 128;

    public boolean isTurned() {
        return nx < ny && nx < LONG_ROW;
    }

    public Direction alongRows() {
        return isTurned() ? Direction.Y : Direction.X;
    }

    public int columns() {
        return isTurned() ? ny : nx;
    }

    public int rows() {
        return isTurned() ? nx : ny;
    }

    public int cells() {
        return nx * ny;
    }

    /** The column of cell (i, j). Since turning twice changes nothing, it is also the i of a column and row. */
    public int column(int i, int j) {
        return isTurned() ? j : i;
    }

    /** The row of cell (i, j), or the j of a column and row. */
    public int row(int i, int j) {
        return isTurned() ? i : j;
    }
}
