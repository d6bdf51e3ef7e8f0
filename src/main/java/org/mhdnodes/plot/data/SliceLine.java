package org.mhdnodes.plot.data;

import java.util.Optional;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** The straight line in x and y on which all of a table's rows lie, from the first row to the one farthest from it. */
public record SliceLine(Geometry geometry, double fromX, double fromY, double toX, double toY) {
    /** The column of the way along the line, which a plot adds to a table that lacks it. */
    public static final String DISTANCE = "distance";

    /** A point that is off by this share of the line's length is on it. */
    private static final double ON_LINE = 1e-5;

    private static final int STEPS = 16;

    /** Empty for a mesh, for several lines and for a single point. */
    public static Optional<SliceLine> of(Table table, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        int xs = header.find("x");
        int ys = header.find("y");
        Geometry geometry = PlotColumns.geometry(table);
        SliceLine line = null;
        try (Cursor row = table.rows()) {
            while (xs >= 0 && row.next()) {
                monitor.checkCancelled();
                double x = header.number(row, xs);
                double y = ys < 0 ? 0 : header.number(row, ys);
                if (!Double.isFinite(x + y)) {
                    continue;
                }
                line = line == null ? new SliceLine(geometry, x, y, x, y) : line;
                double dx = line.toX - line.fromX;
                double dy = line.toY - line.fromY;
                double reach = Math.hypot(x - line.fromX, y - line.fromY);
                double length = Math.hypot(dx, dy);
                if (Math.abs((x - line.fromX) * dy - (y - line.fromY) * dx)
                        > ON_LINE * Math.max(reach, length) * length * STEPS) {
                    return Optional.empty();
                }
                line = reach > length ? new SliceLine(geometry, line.fromX, line.fromY, x, y) : line;
            }
        }
        return Optional.ofNullable(line).filter(found -> found.toX != found.fromX || found.toY != found.fromY);
    }

    /** Whether both coordinates change along it. */
    public boolean isOblique() {
        return fromX != toX && fromY != toY;
    }

    /** The column that tells a place on it. */
    public String along() {
        return isOblique() ? DISTANCE : fromX != toX ? "x" : "y";
    }

    /** "y = 0.5", or "from (0, 0) to (1, 0.5)". */
    public String describe() {
        if (isOblique()) {
            return "from (" + Words.number(fromX) + ", " + Words.number(fromY) + ") to (" + Words.number(toX) + ", "
                    + Words.number(toY) + ")";
        }
        return fromX == toX
                ? geometry.letter(0) + " = " + Words.number(fromX)
                : geometry.letter(1) + " = " + Words.number(fromY);
    }

    /** The true length from its start to a point on it. Where y is an angle, the line is a spiral or an arc. */
    public double distance(double x, double y) {
        double length = 0;
        int steps = geometry.hasAngle() ? STEPS : 1;
        for (int step = 0; step < steps; step++) {
            double r = geometry.hasAngle() ? fromX + (x - fromX) * (step + 0.5) / steps : 1;
            length += Math.hypot(x - fromX, r * (y - fromY)) / steps;
        }
        return (x - fromX) * (toX - fromX) + (y - fromY) * (toY - fromY) < 0 ? -length : length;
    }
}
