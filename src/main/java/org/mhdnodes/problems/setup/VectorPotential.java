package org.mhdnodes.problems.setup;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/**
 * The field of a vector potential az out of the mesh's plane. On a Cartesian mesh, b1 = d az / dy and b2 = -d az / dx.
 * On any mesh they are such slopes of the flux function h3 az, over h2 h3 and over h3.
 *
 * <p>These and db1_dx are central differences on the mesh. Such differences commute, so the central divergence is zero
 * and db1_dx agrees with both components, even across a kink in az. The potential is also read one cell beyond each
 * edge, not wrapped around, because that of a periodic field need not be periodic.
 */
public final class VectorPotential {
    private VectorPotential() {}

    public static void addField(State state, DoubleBinaryOperator az, Domain domain, Monitor monitor) {
        Grid grid = state.grid();
        DoubleBinaryOperator flux = flux(az, grid);
        Places xs =
                Places.of(grid.x(), grid.y(), domain.width(), state.boundaries().left());
        Places ys = Places.of(
                grid.y(), grid.x(), domain.height(), state.boundaries().bottom());
        double[] b1 = state.values(Variable.B1);
        double[] b2 = state.values(Variable.B2);
        double[] db1Dx = state.values(Variable.DB1_DX);
        double[] here = row(flux, xs, ys.at(-1));
        double[] above = row(flux, xs, ys.at(0));
        for (int j = 0; j < grid.ny(); j++) {
            monitor.checkCancelled();
            double[] below = here;
            here = above;
            above = row(flux, xs, ys.at(j + 1));
            for (int i = 0; i < grid.nx(); i++) {
                int cell = grid.index(i, j);
                double h3 = grid.h3(xs.at(i), ys.at(j));
                double alongY = ys.across(j) * grid.h2(xs.at(i)) * h3;
                b1[cell] += (above[i + 1] - below[i + 1]) / alongY;
                b2[cell] -= (here[i + 2] - here[i]) / (xs.across(i) * h3);
                db1Dx[cell] += ((above[i + 2] - below[i + 2]) - (above[i] - below[i])) / alongY / xs.across(i);
            }
        }
    }

    /** The same differences around one point. */
    public static void addField(
            PointValues cell, DoubleBinaryOperator az, Domain domain, Grid grid, double x, double y) {
        DoubleBinaryOperator flux = flux(az, grid);
        double dx =
                Places.of(grid.x(), grid.y(), domain.width(), Boundary.OUTFLOW).stepNear(x);
        double dy =
                Places.of(grid.y(), grid.x(), domain.height(), Boundary.OUTFLOW).stepNear(y);
        double h3 = grid.h3(x, y);
        DoubleUnaryOperator b1 =
                at -> (flux.applyAsDouble(at, y + dy) - flux.applyAsDouble(at, y - dy)) / (2 * dy * grid.h2(x) * h3);
        cell.b1 += b1.applyAsDouble(x);
        cell.b2 -= (flux.applyAsDouble(x + dx, y) - flux.applyAsDouble(x - dx, y)) / (2 * dx * h3);
        cell.db1Dx += (b1.applyAsDouble(x + dx) - b1.applyAsDouble(x - dx)) / (2 * dx);
    }

    /** With the mesh's handedness. A point beyond the axis is read where it truly lies, at a radius above 0. */
    private static DoubleBinaryOperator flux(DoubleBinaryOperator az, Grid grid) {
        Geometry geometry = grid.geometry();
        if (!geometry.isCurved()) {
            return az;
        }
        return (x, y) -> {
            double r = Math.abs(x);
            double angle = y;
            if (x < 0 && geometry.hasAngle() && grid.ny() > 1) {
                angle = geometry == Geometry.POLAR ? y + Math.PI : Math.PI - y;
            }
            if (geometry == Geometry.SPHERICAL) {
                angle = Math.min(Math.abs(angle), 2 * Math.PI - angle);
            }
            return geometry.handedness() * grid.h3(r, angle) * az.applyAsDouble(r, angle);
        };
    }

    private static double[] row(DoubleBinaryOperator flux, Places xs, double y) {
        double[] row = new double[xs.axis().cells() + 2];
        for (int i = 0; i < row.length; i++) {
            double x = xs.at(i - 1);
            row[i] = flux.applyAsDouble(x, y);
            if (!Double.isFinite(row[i])) {
                throw new Refusal("At x = " + Words.number(x) + ", y = " + Words.number(y) + " the potential az is "
                        + Words.number(row[i]) + ", but must be a finite number, up to one cell beyond the domain.");
            }
        }
        return row;
    }

    /** The centres of an axis, and one beyond each edge. A lone cell has no width of its own, so it is given a step. */
    private record Places(Axis axis, double loneStep, boolean periodic) {
        static Places of(Axis axis, Axis other, double length, Boundary side) {
            return new Places(
                    axis,
                    axis.cells() == 1 && other.cells() > 1 ? other.narrowest() : length,
                    side == Boundary.PERIODIC);
        }

        double at(int index) {
            int inside = Math.max(0, Math.min(axis.cells() - 1, index));
            return axis.centre(inside) + distance(inside, index);
        }

        /** From the centre before a cell to that after it. */
        double across(int index) {
            return distance(index - 1, index + 1);
        }

        double stepNear(double coordinate) {
            return axis.cells() == 1 ? loneStep : axis.width(axis.nearest(coordinate));
        }

        private double distance(int from, int to) {
            return axis.cells() == 1 ? (to - from) * loneStep : axis.distance(from, to, periodic);
        }
    }
}
