package org.mhdnodes.scheme.stepper;

import java.util.BitSet;
import org.mhdnodes.state.Grid;

/** The cells that are held to first-order PCCU while a stage is done again. As an input, it is 1 in those. */
final class FlatCells implements Evolution.RowInput {
    private final Grid grid;
    private final Edges edges;
    private final BitSet cells;

    FlatCells(Edges edges) {
        this.grid = edges.grid();
        this.edges = edges;
        this.cells = new BitSet(grid.cells());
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

    /** Whether any flat cell lies in a tile or in the halo that it has in a field. */
    boolean touch(Tile tile, MeshField field) {
        for (int j = tile.firstRow() - field.haloY; j < tile.endRow() + field.haloY; j++) {
            for (int i = tile.firstColumn() - field.haloX; i < tile.endColumn() + field.haloX; i++) {
                if (has(i, j)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void load(int j, int column, int count, double[] row, int place) {
        for (int k = 0; k < count; k++) {
            row[place + k] = has(column + k, j) ? 1 : 0;
        }
    }

    private boolean has(int i, int j) {
        return cells.get(grid.index(edges.column(i), edges.row(j)));
    }
}
