package org.mhdnodes.state;

import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.RowWriter;

/** Which of the columns that describe a curved or stretched mesh a table has. That of a plain mesh has none. */
@Internal
public record MeshColumns(boolean geometry, boolean widthX, boolean widthY) {
    public static final String GEOMETRY = "geometry";
    public static final String WIDTH_X = "cell_width_x";
    public static final String WIDTH_Y = "cell_width_y";
    public static final List<String> NAMES = List.of(GEOMETRY, WIDTH_X, WIDTH_Y);
    public static final MeshColumns NONE = new MeshColumns(false, false, false);

    /** Those that the mesh needs. */
    public static MeshColumns of(Grid grid) {
        return new MeshColumns(
                grid.geometry().isCurved(), !grid.x().isUniform(), !grid.y().isUniform());
    }

    /** Those that a table has. A column geometry of numbers is the user's own. */
    public static MeshColumns in(List<Column> columns) {
        int geometry = ColumnNames.find(columns, GEOMETRY);
        return new MeshColumns(
                geometry >= 0 && !columns.get(geometry).isNumeric(),
                ColumnNames.find(columns, WIDTH_X) >= 0,
                ColumnNames.find(columns, WIDTH_Y) >= 0);
    }

    /** Whether the column is one of these, and so no variable of the gas. */
    public static boolean includes(Column column) {
        return !in(List.of(column)).equals(NONE);
    }

    /** Those of a table that stacks both kinds of mesh. */
    public MeshColumns and(MeshColumns other) {
        return new MeshColumns(geometry || other.geometry, widthX || other.widthX, widthY || other.widthY);
    }

    public List<Column> columns() {
        return Lists.joined(
                geometry ? List.of(Column.text(GEOMETRY)) : List.of(),
                widthX ? List.of(Column.number(WIDTH_X)) : List.of(),
                widthY ? List.of(Column.number(WIDTH_Y)) : List.of());
    }

    /** Writes the {@link #columns} of one cell. */
    public void write(Grid grid, int i, int j, RowWriter out) {
        if (geometry) {
            out.text(grid.geometry().label());
        }
        if (widthX) {
            out.number(grid.x().width(i));
        }
        if (widthY) {
            out.number(grid.y().width(j));
        }
    }
}
