package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Workspace.HALO;

import java.util.Arrays;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Variable;

/** Supplies the rows of a field with their neighbours: those in other strips, and those beyond the boundaries. */
final class Edges {
    private final Layout layout;
    private final int nx;
    private final int ny;
    private final int pitch;
    private final Side left;
    private final Side right;
    private final Side bottom;
    private final Side top;

    /** One boundary: its factor on each variable and, for an inflow, the values that it holds. */
    private static final class Side {
        final Boundary kind;
        final double[] signs = new double[Rows.SLOTS];

        /** A cell for each row on the left and right; a stored row for each strip at the bottom and top. */
        double[][] held = {};

        Side(Boundary kind, boolean acrossX) {
            this.kind = kind;
            Arrays.setAll(signs, slot -> kind.sign(Variable.ALL.get(slot), acrossX));
        }
    }

    Edges(Layout layout, Boundaries boundaries, Field start) {
        this.layout = layout;
        this.nx = layout.grid().nx();
        this.ny = layout.grid().ny();
        this.pitch = layout.pitch();
        left = new Side(boundaries.left(), true);
        right = new Side(boundaries.right(), true);
        bottom = new Side(boundaries.bottom(), false);
        top = new Side(boundaries.top(), false);
        holdColumn(left, start, 0);
        holdColumn(right, start, nx - 1);
        holdRow(bottom, start, 0);
        holdRow(top, start, ny - 1);
    }

    /** The column whose values stand at an index that may lie beyond the mesh. */
    int column(int i) {
        return i >= 0 && i < nx ? i : (i < 0 ? left : right).kind.source(i, nx);
    }

    /** The row whose values stand at an index that may lie beyond the mesh. */
    int row(int j) {
        return j >= 0 && j < ny ? j : (j < 0 ? bottom : top).kind.source(j, ny);
    }

    /** Whether the faces on the lower edge of the mesh are others than those on its upper edge. */
    boolean hasOwnLowerFaces(Direction direction) {
        return (direction == Direction.X ? left : bottom).kind != Boundary.PERIODIC;
    }

    /**
     * A stored row with its halo filled in.
     *
     * @param j may lie beyond the mesh
     * @param spare takes the row if it has to be made up
     */
    double[] stored(Field field, int strip, int j, double[] spare) {
        if (j >= 0 && j < ny) {
            return withHalo(field, strip, j);
        }
        Side side = j < 0 ? bottom : top;
        if (side.kind == Boundary.INFLOW) {
            return side.held[strip];
        }
        double[] source = withHalo(field, strip, row(j));
        for (int slot = 0; slot < Rows.SLOTS; slot++) {
            double sign = side.signs[slot];
            for (int at = slot * pitch; at < (slot + 1) * pitch; at++) {
                spare[at] = source[at] * sign;
            }
        }
        return spare;
    }

    /** Two threads may fill one row's halo at once. That is harmless, since they write the same values. */
    private double[] withHalo(Field field, int strip, int j) {
        double[] row = field.row(strip, j);
        int first = strip * layout.width();
        int columns = layout.columns(strip);
        for (int depth = 0; depth < HALO; depth++) {
            copyCell(field, first - 1 - depth, j, row, HALO - 1 - depth);
            copyCell(field, first + columns + depth, j, row, HALO + columns + depth);
        }
        return row;
    }

    private void copyCell(Field field, int i, int j, double[] row, int place) {
        boolean inside = i >= 0 && i < nx;
        Side side = i < 0 ? left : right;
        if (!inside && side.kind == Boundary.INFLOW) {
            for (int slot = 0; slot < Rows.SLOTS; slot++) {
                row[slot * pitch + place] = side.held[j][slot];
            }
            return;
        }
        int column = column(i);
        double[] source = field.row(layout.strip(column), j);
        int from = layout.place(column);
        for (int slot = 0; slot < Rows.SLOTS; slot++) {
            row[slot * pitch + place] = source[slot * pitch + from] * (inside ? 1 : side.signs[slot]);
        }
    }

    private void holdColumn(Side side, Field start, int i) {
        if (side.kind == Boundary.INFLOW) {
            side.held = new double[ny][Rows.SLOTS];
            for (int j = 0; j < ny; j++) {
                for (int slot = 0; slot < Rows.SLOTS; slot++) {
                    side.held[j][slot] = start.conserved(slot, i, j);
                }
            }
        }
    }

    private void holdRow(Side side, Field start, int j) {
        if (side.kind == Boundary.INFLOW) {
            side.held = new double[layout.strips()][];
            Arrays.setAll(side.held, strip -> withHalo(start, strip, j).clone());
        }
    }
}
