package org.mhdnodes.analysis;

import java.util.Arrays;
import org.mhdnodes.core.Internal;
import org.mhdnodes.state.Grid;

/**
 * The volume of cell (i, j), as a unit times a weight for i times a weight for j. Where all cells are alike the weights
 * are 1, so that a weighted sum has the bits of a plain one.
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CellWeights(double[] alongX, double[] alongY, double unit) {
    public CellWeights(Grid grid) {
        this(new double[grid.nx()], new double[grid.ny()], grid.isPlain() ? grid.cellArea() : 1);
        Arrays.setAll(alongX, i -> grid.isPlain() ? 1 : grid.volumeAlongX(i));
        Arrays.setAll(alongY, j -> grid.isPlain() ? 1 : grid.volumeAlongY(j));
    }
}
