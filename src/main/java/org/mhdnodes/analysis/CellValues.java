package org.mhdnodes.analysis;

import java.util.Locale;
import java.util.stream.IntStream;
import org.mhdnodes.core.Internal;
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

    /** A variable or one of the state's extras, by the name of its column. */
    static CellValues of(Snapshot state, String name) {
        int extra = state.extras().indexOf(name);
        return extra >= 0
                ? (i, j) -> state.extra(extra, i, j)
                : of(state, Variable.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    static CellValues of(Frame frame, String name) {
        double[] values = frame.values(name);
        Grid grid = frame.grid();
        return (i, j) -> values[grid.index(i, j)];
    }

    /** Whether it is 0 in every cell of a mesh. */
    @Internal
    default boolean isZero(Grid grid) {
        return IntStream.range(0, grid.cells()).allMatch(cell -> at(grid, cell) == 0);
    }

    /** In the cell at a position of {@link Grid#index}. */
    @Internal
    default double at(Grid grid, int cell) {
        return at(cell % grid.nx(), cell / grid.nx());
    }
}
