package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Rows.FIRST_CELL;

import java.util.BitSet;
import org.mhdnodes.state.Grid;

/** The cells that are held to first-order PCCU while a stage is done again. */
final class FlatCells {
    private final Grid grid;
    private final Edges edges;
    private final BitSet cells;

    FlatCells(Setup setup) {
        this.grid = setup.layout().grid();
        this.edges = setup.edges();
        this.cells = new BitSet(grid.cells());
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }

    void clear() {
        cells.clear();
    }

    int count() {
        return cells.cardinality();
    }

    /** Adds a cell and the eight around it. */
    void addAround(int i, int j) {
        for (int row = j - 1; row <= j + 1; row++) {
            for (int column = i - 1; column <= i + 1; column++) {
                cells.set(grid.index(edges.column(column), edges.row(row)));
            }
        }
    }

    /** Marks the flat cells among a tile's own and their neighbours in row j, and tells whether there are any. */
    boolean mark(Tile tile, int j, boolean[] out) {
        boolean any = false;
        for (int k = -1; k <= tile.columns; k++) {
            out[FIRST_CELL + k] = cells.get(grid.index(edges.column(tile.firstColumn + k), edges.row(j)));
            any |= out[FIRST_CELL + k];
        }
        return any;
    }
}
