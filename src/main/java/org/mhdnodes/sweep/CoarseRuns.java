package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.state.Grid;

/**
 * Runs a case again on two coarser meshes. In two dimensions each has cells twice as wide as the one before, which
 * adds a seventh to the work. In one dimension that would add a third, so the factor is larger there.
 */
record CoarseRuns(Problem problem, Grid grid, SolverSettings.Builder builder, double refinement, int historyEvery) {
    /** A mesh with fewer cells along its longer side says nothing of a finer one. */
    private static final int LEAST_CELLS = 8;

    /** The builder holds the settings of the case, and is changed. */
    CoarseRuns(Problem problem, Grid grid, SolverSettings.Builder builder) {
        this(
                problem,
                grid,
                builder,
                Math.min(grid.nx(), grid.ny()) > 2 ? 2 : 2.5,
                builder.build().historyEvery());
    }

    /** The histories of those that finish. If there is none, a warning says why. */
    List<MeasureHistory> histories(Monitor monitor) {
        int longer = Math.max(grid.nx(), grid.ny());
        List<MeasureHistory> histories = new ArrayList<>();
        String fault = "The mesh needs " + Words.number(refinement * LEAST_CELLS)
                + " cells or more along one side, so that it can be coarsened.";
        try {
            for (double factor : new double[] {refinement, refinement * refinement}) {
                if (longer >= factor * LEAST_CELLS) {
                    histories.add(run(factor, monitor.cancelOnly()));
                }
            }
        } catch (Heap.Shortage shortage) {
            throw shortage;
        } catch (Refusal failed) {
            fault = "The run on coarser cells failed. " + failed.getMessage();
        }
        if (histories.isEmpty()) {
            monitor.warn("No error is estimated. " + fault);
        }
        return histories;
    }

    private MeasureHistory run(double factor, Monitor monitor) {
        Grid coarse = problem.grid(fewer(grid.nx(), factor), fewer(grid.ny(), factor));
        SolverSettings own = builder.historyEvery(Math.max(1, (int) (historyEvery / factor)))
                .keepLastGood(false)
                .build();
        MeasureHistory history = new MeasureHistory(problem, own);
        Solve.run(() -> problem.state(coarse, 0, monitor), own, state -> {}, history.writer(cells -> {}), monitor);
        // A tube two cells across has become one, whose thickness counts as 1.
        if ((coarse.nx() == 1) != (grid.nx() == 1) || (coarse.ny() == 1) != (grid.ny() == 1)) {
            own.measures().integrals().forEach(name -> history.scale(name, volume(grid) / volume(coarse)));
        }
        return history;
    }

    private static OptionalInt fewer(int cells, double factor) {
        return OptionalInt.of(cells <= 2 ? 1 : Math.max(2, (int) Math.round(cells / factor)));
    }

    private static double volume(Grid mesh) {
        return IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> mesh.volume(cell % mesh.nx(), cell / mesh.nx()))
                .sum();
    }
}
