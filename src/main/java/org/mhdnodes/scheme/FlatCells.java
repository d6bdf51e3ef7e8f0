package org.mhdnodes.scheme;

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

    /** Whether a cell is flat. It may lie beyond the mesh. */
    boolean has(int i, int j) {
        return cells.get(grid.index(edges.column(i), edges.row(j)));
    }

    /** Whether a tile's result depends on any flat cell. */
    boolean touch(Tile tile) {
        for (int j = tile.firstRow - 1; j <= tile.endRow; j++) {
            for (int i = tile.firstColumn - 1; i <= tile.firstColumn + tile.columns; i++) {
                if (has(i, j)) {
                    return true;
                }
            }
        }
        return false;
    }
}
