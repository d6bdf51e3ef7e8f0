package org.mhdnodes.scheme.stepper;

import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Grid;

/** Makes fields, and fills their ghost cells as the boundaries say. */
public final class Edges {
    private final Grid grid;
    private final Evolution evolution;
    private final int haloX;
    private final int haloY;
    private final Side left;
    private final Side right;
    private final Side bottom;
    private final Side top;

    /** One boundary: its factor on each variable and, for an inflow, the values that it holds. */
    private static final class Side {
        final Boundary kind;
        final double[] signs;

        /** A cell for each row on the left and right; one whole row at the bottom and top. */
        double[][] held = {};

        Side(Boundary kind, boolean acrossX, Evolution evolution) {
            this.kind = kind;
            this.signs = evolution.unknowns().stream()
                    .mapToDouble(unknown -> evolution.sign(kind, acrossX, unknown.name()))
                    .toArray();
        }
    }

    public Edges(Grid grid, Boundaries boundaries, Evolution evolution, int haloX, int haloY) {
        this.grid = grid;
        this.evolution = evolution;
        this.haloX = haloX;
        this.haloY = haloY;
        left = new Side(boundaries.left(), true, evolution);
        right = new Side(boundaries.right(), true, evolution);
        bottom = new Side(boundaries.bottom(), false, evolution);
        top = new Side(boundaries.top(), false, evolution);
    }

    public long fieldBytes() {
        return MeshField.bytes(grid, left.signs.length, haloX);
    }

    public MeshField newField() {
        MeshField field = new MeshField(grid, left.signs.length, haloX, haloY);
        for (int depth = 0; depth < haloY; depth++) {
            for (int j : new int[] {-1 - depth, grid.ny() + depth}) {
                double[] source = field.row(row(j));
                field.setRow(j, isCopy(j < 0 ? bottom : top) ? source : new double[source.length]);
            }
        }
        return field;
    }

    /** Takes the edge cells of a field as those that flow in from now on. */
    public void holdInflow(MeshField field, double time) {
        holdColumn(left, field, 0);
        holdColumn(right, field, grid.nx() - 1);
        fillColumns(field, time);
        bottom.held = new double[][] {field.row(0).clone()};
        top.held = new double[][] {field.row(grid.ny() - 1).clone()};
    }

    Grid grid() {
        return grid;
    }

    /** The column whose values stand at an index that may lie beyond the mesh. */
    int column(int i) {
        return i >= 0 && i < grid.nx() ? i : (i < 0 ? left : right).kind.source(i, grid.nx());
    }

    /** The row whose values stand at an index that may lie beyond the mesh. */
    int row(int j) {
        return j >= 0 && j < grid.ny() ? j : (j < 0 ? bottom : top).kind.source(j, grid.ny());
    }

    /** Whether the faces on the left edge, or else the bottom one, are others than those on the opposite edge. */
    boolean hasOwnLowerFaces(boolean alongX) {
        return (alongX ? left : bottom).kind != Boundary.PERIODIC;
    }

    void fill(MeshField field, double time) {
        fillColumns(field, time);
        for (int depth = 0; depth < haloY; depth++) {
            fillRow(bottom, field, time, -1 - depth);
            fillRow(top, field, time, grid.ny() + depth);
        }
    }

    private void fillColumns(MeshField field, double time) {
        for (int j = 0; j < grid.ny(); j++) {
            for (int depth = 0; depth < haloX; depth++) {
                fillCell(left, field, time, -1 - depth, j);
                fillCell(right, field, time, grid.nx() + depth, j);
            }
        }
    }

    private void fillCell(Side side, MeshField field, double time, int i, int j) {
        double[] row = field.row(j);
        int source = column(i);
        for (int k = 0; k < side.signs.length; k++) {
            row[field.place(k, i)] =
                    side.kind == Boundary.INFLOW ? side.held[j][k] : row[field.place(k, source)] * side.signs[k];
        }
        if (evolution.adjusts(side.kind)) {
            evolution.adjust(side.kind, field, time, i, j, source, j);
        }
    }

    private void fillRow(Side side, MeshField field, double time, int j) {
        if (isCopy(side)) {
            return;
        }
        double[] row = field.row(j);
        double[] source = side.kind == Boundary.INFLOW ? side.held[0] : field.row(row(j));
        for (int k = 0; k < side.signs.length; k++) {
            double sign = side.signs[k];
            for (int at = field.place(k, -haloX), end = field.place(k + 1, -haloX); at < end; at++) {
                row[at] = source[at] * sign;
            }
        }
        for (int i = -haloX; i < grid.nx() + haloX && evolution.adjusts(side.kind); i++) {
            evolution.adjust(side.kind, field, time, i, j, i, row(j));
        }
    }

    private static boolean isCopy(Side side) {
        return side.kind == Boundary.PERIODIC || side.kind == Boundary.OUTFLOW;
    }

    private void holdColumn(Side side, MeshField field, int i) {
        side.held = new double[side.kind == Boundary.INFLOW ? grid.ny() : 0][side.signs.length];
        for (int j = 0; j < side.held.length; j++) {
            for (int k = 0; k < side.signs.length; k++) {
                side.held[j][k] = field.get(k, i, j);
            }
        }
    }
}
