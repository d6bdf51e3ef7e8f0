package org.mhdnodes.problems.setup;

import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.MeshColumns;

/**
 * A problem's geometry, and the widths of its cells relative to each other.
 *
 * @param usual whether the geometry is the one that the problem was written for
 */
public record MeshShape(Geometry geometry, CellWidths alongX, CellWidths alongY, boolean usual) {
    public MeshColumns columns() {
        return new MeshColumns(geometry.isCurved(), alongX.varies(), alongY.varies());
    }
}
