package org.mhdnodes.analysis;

import org.mhdnodes.state.Frame;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** A number for each cell of a mesh. */
@FunctionalInterface
public interface CellValues {
    double at(int i, int j);

    static CellValues of(Snapshot state, Variable variable) {
        return (i, j) -> state.value(variable, i, j);
    }

    static CellValues of(Frame frame, String name) {
        double[] values = frame.values(name);
        Grid grid = frame.grid();
        return (i, j) -> values[grid.index(i, j)];
    }
}
