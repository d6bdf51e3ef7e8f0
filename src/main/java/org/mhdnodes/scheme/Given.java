package org.mhdnodes.scheme;

import java.util.Arrays;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Heap;
import org.mhdnodes.scheme.stepper.Evolution;
import org.mhdnodes.scheme.stepper.RowLayout;
import org.mhdnodes.state.Grid;

/** A value that a run is given in each cell, also beyond the edges. It takes memory only along the directions in which it varies. */
final class Given implements Evolution.RowInput {
    /** No formula reaches further beyond an edge. */
    static final int HALO = 4;

    private final RowLayout layout;
    private final boolean alongRows;
    private final boolean acrossRows;
    private final double[][] rows;

    Given(Grid grid, boolean alongX, boolean alongY, CellValues values) {
        this.layout = new RowLayout(grid.nx(), grid.ny());
        this.alongRows = (layout.isTurned() ? alongY : alongX) && layout.columns() > 1;
        this.acrossRows = (layout.isTurned() ? alongX : alongY) && layout.rows() > 1;
        Heap.require(alongRows && acrossRows ? (long) Double.BYTES * grid.cells() : 0, grid.describe());
        this.rows = new double[acrossRows ? layout.rows() + 2 * HALO : 1][alongRows ? layout.columns() + 2 * HALO : 1];
        set(values);
    }

    void set(CellValues values) {
        for (int k = 0; k < rows.length; k++) {
            int row = acrossRows ? k - HALO : 0;
            for (int place = 0; place < rows[k].length; place++) {
                int column = alongRows ? place - HALO : 0;
                rows[k][place] = values.at(layout.column(column, row), layout.row(column, row));
            }
        }
    }

    boolean varies() {
        return alongRows || acrossRows;
    }

    /** In the mesh's cell (i, j). */
    double at(int i, int j) {
        return inRow(layout.row(i, j), layout.column(i, j));
    }

    double inRow(int row, int column) {
        return rows[acrossRows ? row + HALO : 0][alongRows ? column + HALO : 0];
    }

    @Override
    public void load(int row, int column, int count, double[] out, int place) {
        if (alongRows) {
            System.arraycopy(rows[acrossRows ? row + HALO : 0], column + HALO, out, place, count);
        } else {
            Arrays.fill(out, place, place + count, inRow(row, 0));
        }
    }
}
