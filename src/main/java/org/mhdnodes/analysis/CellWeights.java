package org.mhdnodes.analysis;

import java.util.Arrays;
import org.mhdnodes.core.Internal;
import org.mhdnodes.state.Grid;

/**
 * The volume of cell (i, j), as a unit times a weight for i times a weight for j. Where all cells are alike the weights
 * are 1, so that a weighted sum has the bits of a plain one.
 */
@Internal
public final class CellWeights {
    private final double[] alongX;
    private final double[] alongY;
    private final double unit;

    public CellWeights(Grid grid) {
        boolean plain = grid.isPlain();
        this.alongX = new double[grid.nx()];
        this.alongY = new double[grid.ny()];
        this.unit = plain ? grid.cellArea() : 1;
        Arrays.setAll(alongX, i -> plain ? 1 : grid.volumeAlongX(i));
        Arrays.setAll(alongY, j -> plain ? 1 : grid.volumeAlongY(j));
    }

    /** The own array, not a copy. */
    public double[] alongX() {
        return alongX;
    }

    public double[] alongY() {
        return alongY;
    }

    public double unit() {
        return unit;
    }
}
