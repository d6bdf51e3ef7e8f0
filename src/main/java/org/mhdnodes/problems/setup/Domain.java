package org.mhdnodes.problems.setup;

import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;

/** The ranges of a problem's coordinates, the shape of its mesh, and what lies beyond it. */
public record Domain(double xMin, double xMax, double yMin, double yMax, Boundaries boundaries, MeshShape shape) {
    /** Narrower cells, as a share of their coordinate, are not evenly spaced in double precision. */
    private static final double NARROWEST = 1e-11;

    /** By so much an angle may be rounded up, as pi is to 3.1416. */
    private static final double TYPED = 1e-4;

    public Domain {
        Geometry geometry = shape.geometry();
        String there = " in the geometry " + geometry.label();
        Require.check(
                !geometry.isCurved() || xMin >= 0, "x_min", xMin, "at least 0" + there + ", where x is the radius");
        if (geometry == Geometry.SPHERICAL) {
            Require.check(yMin >= 0, "y_min", yMin, "at least 0" + there + ", where y is the angle from the axis");
            Require.check(yMax < Math.PI + TYPED, "y_max", yMax, "at most pi" + there + ", where y is in radians");
        }
        boolean circle = geometry != Geometry.POLAR || yMax - yMin < 2 * Math.PI + TYPED;
        Require.check(circle, "y_max", yMax, "at most y_min + 2*pi" + there + ", where y is in radians");
        if ((geometry.isCurved() && boundaries.left() == Boundary.PERIODIC)
                || (geometry == Geometry.SPHERICAL && boundaries.bottom() == Boundary.PERIODIC)) {
            throw Refusal.ofSetting(
                    "boundary",
                    "is periodic along " + geometry.letter(boundaries.left() == Boundary.PERIODIC ? 0 : 1) + ", which"
                            + " has no meaning" + there + ". Name the four sides, as in "
                            + usualSides(boundaries, geometry).label() + ".");
        }
    }

    /** The boundaries as far as a curved geometry can have them: a circle closes, and a radius does not. */
    static Boundaries usualSides(Boundaries sides, Geometry geometry) {
        boolean radial = sides.left() == Boundary.PERIODIC;
        Boundary angular = geometry == Geometry.POLAR ? Boundary.PERIODIC : Boundary.REFLECTING;
        return new Boundaries(
                radial ? Boundary.REFLECTING : sides.left(),
                radial ? Boundary.OUTFLOW : sides.right(),
                geometry.hasAngle() ? angular : sides.bottom(),
                geometry.hasAngle() ? angular : sides.top());
    }

    public double width() {
        return xMax - xMin;
    }

    public double height() {
        return yMax - yMin;
    }

    public boolean isPeriodic() {
        return boundaries.equals(Boundaries.all(Boundary.PERIODIC));
    }

    public Grid grid(int nx, int ny) {
        Require.check(nx > 1 || !shape.geometry().isCurved(), "nx", nx, "at least 2 where x is a radius");
        return new Grid(
                axis("x", xMin, xMax, nx, shape.alongX()), axis("y", yMin, yMax, ny, shape.alongY()), shape.geometry());
    }

    private static Axis axis(String name, double min, double max, int cells, CellWidths widths) {
        double spacing = (max - min) / cells;
        double reach = Math.max(Math.abs(min), Math.abs(max));
        if (spacing < Math.max(NARROWEST * reach, Double.MIN_NORMAL) || !Double.isFinite(2 * reach)) {
            throw new Refusal("The settings " + name + "_min and " + name + "_max cannot hold " + cells
                    + " evenly spaced cells in double precision. Move the domain nearer to 0, or change its units.");
        }
        widths.check(min, max);
        if (cells == 1 || !widths.varies()) {
            return Axis.spanning(min, max, cells);
        }
        double[] faces = widths.faces(min, max, cells);
        for (int k = 0; k < cells; k++) {
            if (!(faces[k + 1] - faces[k] > NARROWEST * reach)) {
                throw Refusal.ofSetting(
                        "cell_width_" + name,
                        "makes the cell at " + name + " = " + Words.number(faces[k]) + " so narrow that no run could"
                                + " end. Keep it further from 0, as in hypot(0.05, " + name + ").");
            }
        }
        return Axis.between(faces);
    }
}
