package org.mhdnodes.problems.setup;

import java.util.List;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** A problem's gas and field, at any point. */
@FunctionalInterface
public interface Flow {
    int CELLS_BETWEEN_REPORTS = 4096;

    void at(double x, double y, double time, PointValues cell);

    /** The same with what {@link #fill} finds by differences on a mesh, for a point beyond its edge. */
    default void onMesh(Grid grid, double x, double y, double time, PointValues cell) {
        at(x, y, time, cell);
        cell.addSpreading(grid, x);
    }

    /** True if a variable is known to be 0 everywhere and always, which spares a driven run its cost. */
    default boolean isZero(Variable variable) {
        return false;
    }

    /** The user's formulas that it is made of, which a driven run watches for quick changes in time. */
    default List<FormulaPart> formulas() {
        return List.of();
    }

    /** False if it only stands in for formulas that a label has left out. */
    default boolean isKnown() {
        return true;
    }

    /** Sets the point values at the cell centres, at the state's time. */
    default void fill(State state, Monitor monitor) {
        Grid grid = state.grid();
        for (int index = 0; index < grid.cells(); index++) {
            if (index % CELLS_BETWEEN_REPORTS == 0) {
                monitor.checkCancelled();
                monitor.progress((double) index / grid.cells(), "Setting up the problem");
            }
            int i = index % grid.nx();
            int j = index / grid.nx();
            PointValues cell = new PointValues();
            at(grid.x().centre(i), grid.y().centre(j), state.time(), cell);
            cell.addSpreading(grid, grid.x().centre(i));
            cell.storeIn(state, i, j);
        }
    }
}
