package org.mhdnodes.scheme;

import java.util.Arrays;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Heap;
import org.mhdnodes.scheme.stepper.Evolution;
import org.mhdnodes.state.Grid;

/** A value that a run is given in each cell, also beyond the edges. It takes memory only along the directions in which it varies. */
final class Given implements Evolution.RowInput {
    /** No formula reaches further beyond an edge. */
    static final int HALO = 4;

    private final boolean alongX;
    private final boolean alongY;
    private final double[][] rows;

    Given(Grid grid, boolean alongX, boolean alongY, CellValues values) {
        this.alongX = alongX && grid.nx() > 1;
        this.alongY = alongY && grid.ny() > 1;
        Heap.require(this.alongX && this.alongY ? (long) Double.BYTES * grid.cells() : 0, grid.describe());
        this.rows = new double[this.alongY ? grid.ny() + 2 * HALO : 1][this.alongX ? grid.nx() + 2 * HALO : 1];
        set(values);
    }

    void set(CellValues values) {
        for (int row = 0; row < rows.length; row++) {
            int j = alongY ? row - HALO : 0;
            Arrays.setAll(rows[row], column -> values.at(alongX ? column - HALO : 0, j));
        }
    }

    boolean varies() {
        return alongX || alongY;
    }

    double at(int i, int j) {
        return rows[alongY ? j + HALO : 0][alongX ? i + HALO : 0];
    }

    @Override
    public void load(int j, int column, int count, double[] row, int place) {
        if (alongX) {
            System.arraycopy(rows[alongY ? j + HALO : 0], column + HALO, row, place, count);
        } else {
            Arrays.fill(row, place, place + count, at(0, j));
        }
    }
}
