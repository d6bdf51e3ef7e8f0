package org.mhdnodes.state;

import java.util.List;
import java.util.Map;
import org.mhdnodes.core.Internal;

/** The gas and its field at one time, read only. */
public interface Snapshot {
    Grid grid();

    double time();

    /** The ratio of specific heats. */
    double gamma();

    Boundaries boundaries();

    /** The name of the problem that the state descends from, or empty. */
    String problem();

    double value(Variable variable, int i, int j);

    /** A variable's values in the j-th row of cells, into the first nx places. */
    @Internal
    default void row(Variable variable, int j, double[] out) {
        for (int i = 0, nx = grid().nx(); i < nx; i++) {
            out[i] = value(variable, i, j);
        }
    }

    /** The names of the numeric columns that this state has beside the {@link Variable}s, such as a tracer. */
    default List<String> extras() {
        return List.of();
    }

    /** A cell's value in the column at this position of {@link #extras}. */
    default double extra(int position, int i, int j) {
        throw new IndexOutOfBoundsException(position);
    }

    /** The heating as a formula in x, y, t and the variables; empty if there is none, or if it is an extra. */
    default String heating() {
        return "";
    }

    /** The terms that follow the time or the state, such as the {@link #heating}, each with its formula. */
    @Internal
    default Map<String, String> formulas() {
        return heating().isEmpty() ? Map.of() : Map.of(Extras.HEATING, heating());
    }

    /** The value in a cell that may lie beyond the edge, as the boundaries give it. Any open side counts as outflow. */
    default double extended(Variable variable, int i, int j) {
        int nx = grid().nx();
        int ny = grid().ny();
        if (i < 0 || i >= nx) {
            Boundary side = i < 0 ? boundaries().left() : boundaries().right();
            return side.sign(variable, true) * extended(variable, side.source(i, nx), j);
        }
        if (j < 0 || j >= ny) {
            Boundary side = j < 0 ? boundaries().bottom() : boundaries().top();
            return side.sign(variable, false) * value(variable, i, side.source(j, ny));
        }
        return value(variable, i, j);
    }

    /**
     * The x-derivative by central differences, and by a one-sided one at an edge that is neither periodic nor a mirror;
     * 0 on a mesh that is one cell wide.
     */
    default double ddx(Variable variable, int i, int j) {
        return Calculus.ACROSS_MIRRORS.ddx(this, variable, i, j);
    }

    /** As {@link #ddx}, along y. */
    default double ddy(Variable variable, int i, int j) {
        return Calculus.ACROSS_MIRRORS.ddy(this, variable, i, j);
    }
}
