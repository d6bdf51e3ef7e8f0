package org.mhdnodes.scheme.stepper;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.Direction;

/** Makes fields, and fills their ghost cells as the sides say. */
public final class Edges {
    /** What lies beyond one side of the mesh. */
    public interface Edge {
        boolean isPeriodic();

        /** The cell that one beyond this side is an image of. Both are counted across the side. */
        int source(int index);

        /** The factor on each variable of an image. */
        double[] signs();

        /** Whether the ghost cells are more than images. */
        boolean adjusts();

        /** Changes the ghost cells at one place along the side, which so far are images. */
        void adjust(MeshField field, double time, int along);
    }

    private final RowLayout layout;
    private final int variables;
    private final int ghostColumns;
    private final int ghostRows;
    private final List<? extends Edge> atColumns;
    private final List<? extends Edge> atRows;
    private final boolean adjusted;
    private final double[] corner;

    /** For the stencil of a program, and the lower and upper side across each direction. */
    public Edges(RowLayout layout, Program widest, Function<Direction, List<? extends Edge>> sides) {
        this.layout = layout;
        this.ghostColumns = widest.haloX();
        this.ghostRows = widest.haloY();
        this.atColumns = sides.apply(layout.alongRows());
        this.atRows = sides.apply(layout.alongRows().other());
        this.variables = atColumns.get(0).signs().length;
        this.adjusted = Stream.concat(atColumns.stream(), atRows.stream()).anyMatch(Edge::adjusts);
        this.corner = new double[2 * ghostColumns * variables];
    }

    public long fieldBytes() {
        return MeshField.bytes(layout, variables, ghostColumns);
    }

    public MeshField newField() {
        MeshField field = new MeshField(layout, variables, ghostColumns, ghostRows);
        for (int ghost = 0; ghost < 2 * ghostRows; ghost++) {
            int row = ghostRow(ghost);
            double[] source = field.row(row(row));
            field.setRow(row, atRows.get(0).isPeriodic() ? source : new double[source.length]);
        }
        return field;
    }

    /**
     * A ghost cell in a corner lies beyond two sides. Where it matters which of them acts first, it gets the mean of both
     * orders, so that x and y are alike.
     */
    public void fill(MeshField field, double time) {
        for (int row = 0; row < layout.rows() && ghostColumns > 0; row++) {
            fillEnds(field, time, row);
        }
        for (int side = 0; side < 2 && ghostRows > 0; side++) {
            fillRows(field, time, side);
        }
        for (int ghost = 0; ghost < 2 * ghostRows && adjusted && ghostColumns > 0 && hasOwnLowerFaces(false); ghost++) {
            double[] values = field.row(ghostRow(ghost));
            for (int k = 0; k < corner.length; k++) {
                corner[k] = values[field.place(k % variables, ghostColumn(k / variables))];
            }
            fillEnds(field, time, ghostRow(ghost));
            for (int k = 0; k < corner.length && hasOwnLowerFaces(true); k++) {
                int place = field.place(k % variables, ghostColumn(k / variables));
                values[place] = (values[place] + corner[k]) / 2;
            }
        }
    }

    RowLayout layout() {
        return layout;
    }

    /** The column whose values stand at an index that may lie beyond the mesh. */
    int column(int index) {
        return index >= 0 && index < layout.columns()
                ? index
                : atColumns.get(index < 0 ? 0 : 1).source(index);
    }

    /** The row whose values stand at an index that may lie beyond the mesh. */
    int row(int index) {
        return index >= 0 && index < layout.rows()
                ? index
                : atRows.get(index < 0 ? 0 : 1).source(index);
    }

    /** Whether the faces before the first column, or else the first row, are others than those on the opposite edge. */
    boolean hasOwnLowerFaces(boolean ofColumns) {
        return !(ofColumns ? atColumns : atRows).get(0).isPeriodic();
    }

    private void fillEnds(MeshField field, double time, int row) {
        double[] values = field.row(row);
        for (int side = 0; side < 2; side++) {
            Edge edge = atColumns.get(side);
            double[] signs = edge.signs();
            for (int ghost = side * ghostColumns; ghost < (side + 1) * ghostColumns; ghost++) {
                int column = ghostColumn(ghost);
                int source = edge.source(column);
                for (int k = 0; k < variables; k++) {
                    values[field.place(k, column)] = values[field.place(k, source)] * signs[k];
                }
            }
            if (edge.adjusts()) {
                edge.adjust(field, time, row);
            }
        }
    }

    private void fillRows(MeshField field, double time, int side) {
        Edge edge = atRows.get(side);
        for (int ghost = side * ghostRows; ghost < (side + 1) * ghostRows && !edge.isPeriodic(); ghost++) {
            double[] values = field.row(ghostRow(ghost));
            double[] source = field.row(row(ghostRow(ghost)));
            for (int k = 0; k < variables; k++) {
                double sign = edge.signs()[k];
                for (int at = field.place(k, -ghostColumns), end = field.place(k + 1, -ghostColumns); at < end; at++) {
                    values[at] = source[at] * sign;
                }
            }
        }
        int beyond = hasOwnLowerFaces(true) ? ghostColumns : 0;
        for (int column = -beyond; column < layout.columns() + beyond && edge.adjusts(); column++) {
            edge.adjust(field, time, column);
        }
    }

    /** The ghost columns are numbered from the lowest up. */
    private int ghostColumn(int number) {
        return number - ghostColumns + (number < ghostColumns ? 0 : layout.columns());
    }

    private int ghostRow(int number) {
        return number - ghostRows + (number < ghostRows ? 0 : layout.rows());
    }
}
