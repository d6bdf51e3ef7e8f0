package org.mhdnodes.scheme.stepper;

import java.util.BitSet;

/** The cells that are held to first-order PCCU while a stage is done again. As an input, it is 1 in those. */
final class FlatCells implements Evolution.RowInput {
    private final RowLayout layout;
    private final Edges edges;
    private final BitSet cells;

    FlatCells(Edges edges) {
        this.layout = edges.layout();
        this.edges = edges;
        this.cells = new BitSet(layout.cells());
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
                cells.set(index(column, row));
            }
        }
    }

    /** Whether any flat cell lies in a tile or in the halo that it has in a field. */
    boolean touch(Tile tile, MeshField field) {
        for (int j = tile.firstRow() - field.ghostRows; j < tile.endRow() + field.ghostRows; j++) {
            for (int i = tile.firstColumn() - field.ghostColumns; i < tile.endColumn() + field.ghostColumns; i++) {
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
        return cells.get(index(i, j));
    }

    private int index(int column, int row) {
        return edges.row(row) * layout.columns() + edges.column(column);
    }
}
