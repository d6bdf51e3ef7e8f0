package org.mhdnodes.plot.maps;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;

/**
 * How a mesh lies in a picture of its true shape.
 *
 * @param mirrored whether its mirror image lies to the left of its axis
 */
record Plane(Grid grid, Geometry geometry, boolean mirrored) {
    /** A lone row of cells is drawn straight, and only a mesh about an axis is mirrored. */
    static Plane of(Grid grid, boolean mirror) {
        Geometry geometry = grid.ny() == 1 && grid.geometry().hasAngle() ? Geometry.CARTESIAN : grid.geometry();
        return new Plane(grid, geometry, mirror && geometry.h3Power() > 0);
    }

    /** Whether the picture's axes are simply x and y. */
    boolean isFlat() {
        return !mirrored && !geometry.hasAngle();
    }

    String horizontalName() {
        return !geometry.hasAngle() ? grid.geometry().letter(0) : geometry == Geometry.POLAR ? "r cos φ" : "r sin θ";
    }

    String verticalName() {
        return !geometry.hasAngle() ? grid.geometry().letter(1) : geometry == Geometry.POLAR ? "r sin φ" : "r cos θ";
    }

    /** All that the mesh covers along one of the picture's axes. A curve reaches farthest at a quarter turn. */
    AxisRange whole(boolean horizontal) {
        Axis y = grid.y();
        DoubleStream quarters = !geometry.hasAngle()
                ? DoubleStream.empty()
                : IntStream.rangeClosed(0, 4)
                        .mapToDouble(k -> (Math.ceil(2 * y.min() / Math.PI) + k) * Math.PI / 2)
                        .filter(angle -> angle < y.max());
        ValueExtent extent = new ValueExtent();
        DoubleStream.concat(DoubleStream.of(y.min(), y.max()), quarters)
                .flatMap(at -> DoubleStream.of(grid.x().min(), grid.x().max())
                        .map(x -> horizontal ? geometry.across(x, at) : geometry.up(x, at)))
                .forEach(extent::add);
        return (horizontal && mirrored ? extent.mirrored() : extent).exactly();
    }

    /** The position in the mesh of the cell at a place in the picture; -1 if none is there. */
    int cellAt(double across, double up) {
        double right = mirrored ? Math.abs(across) : across;
        double x = geometry.hasAngle() ? Math.sqrt(right * right + up * up) : right;
        double y = up;
        if (geometry == Geometry.SPHERICAL) {
            y = Math.atan2(right, up);
        } else if (geometry == Geometry.POLAR) {
            y = Math.atan2(up, right);
            y -= 2 * Math.PI * Math.floor((y - grid.y().min()) / (2 * Math.PI));
        }
        double i = grid.x().amongFaces(x);
        double j = grid.y().amongFaces(y);
        return i >= 0 && i < grid.nx() && j >= 0 && j < grid.ny() ? grid.index((int) i, (int) j) : -1;
    }

    /** Whether a window holds a cell's centre, or that of its mirror image. */
    boolean shows(MapWindow window, int i, int j) {
        double across = geometry.across(grid.x().centre(i), grid.y().centre(j));
        return holds(window.y(), geometry.up(grid.x().centre(i), grid.y().centre(j)))
                && (holds(window.x(), across) || (mirrored && holds(window.x(), -across)));
    }

    private static boolean holds(AxisRange range, double value) {
        return value >= range.low() && value <= range.high();
    }
}
