package org.mhdnodes.scheme.stepper;

import org.mhdnodes.numerics.method.Direction;

/** The stored variables of a whole mesh and of the ghost cells around it. A row holds one variable after the other. */
public final class MeshField {
    private static final int BYTES_OF_AN_ARRAY = 24;

    final int ghostColumns;
    final int ghostRows;
    private final RowLayout layout;
    private final int pitch;
    private final double[][] rows;

    /** Ghost rows come from {@link Edges}, which shares those that are mere copies. */
    MeshField(RowLayout layout, int variables, int ghostColumns, int ghostRows) {
        this.layout = layout;
        this.ghostColumns = ghostColumns;
        this.ghostRows = ghostRows;
        this.pitch = layout.columns() + 2 * ghostColumns;
        this.rows = new double[layout.rows() + 2 * ghostRows][];
        for (int row = 0; row < layout.rows(); row++) {
            rows[ghostRows + row] = new double[Math.multiplyExact(variables, pitch)];
        }
    }

    /** How many ghost cells lie beyond each side across a direction. */
    public int halo(Direction direction) {
        return direction == layout.alongRows() ? ghostColumns : ghostRows;
    }

    public static long bytes(RowLayout layout, int variables, int ghostColumns) {
        long row = (layout.columns() + 2L * ghostColumns) * variables * Double.BYTES;
        return layout.rows() * (row + BYTES_OF_AN_ARRAY);
    }

    public double[] row(int row) {
        return rows[ghostRows + row];
    }

    /** Where a variable of the cell in a column stands in its row. */
    public int place(int variable, int column) {
        return variable * pitch + ghostColumns + column;
    }

    /** For the mesh's cell (i, j), however it is laid out. */
    public double get(int variable, int i, int j) {
        return row(layout.row(i, j))[place(variable, layout.column(i, j))];
    }

    public void set(int variable, int i, int j, double value) {
        row(layout.row(i, j))[place(variable, layout.column(i, j))] = value;
    }

    void setRow(int row, double[] values) {
        rows[ghostRows + row] = values;
    }
}
