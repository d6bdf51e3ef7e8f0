package org.mhdnodes.ops;

import java.util.Optional;
import java.util.function.Supplier;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.scheme.Forcing;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;

/** Finds what acts on a run from outside its cells: what its problem has beyond the edges. */
final class RunForcing {
    private RunForcing() {}

    /** The result holds nothing of the state's cells, so that they can be let go. */
    static Forcing of(Snapshot start, Monitor monitor) {
        Optional<Problem> problem = Problems.find(start.problem()).filter(Problem::knowsItsFlow);
        start.formulas().forEach((name, text) -> new TermFormula(name, text).check(start, monitor));
        return new Forcing(
                problem.flatMap(found -> inflow(found, start, monitor)),
                problem.filter(any -> start.boundaries().has(Boundary.DRIVEN)).map(found -> found.surroundings(start)));
    }

    /** A run that is continued takes in what the unbroken one would: its problem's edge cells at time 0. */
    private static Optional<Supplier<Snapshot>> inflow(Problem problem, Snapshot start, Monitor monitor) {
        if (start.time() <= 0 || !start.boundaries().has(Boundary.INFLOW)) {
            return Optional.empty();
        }
        monitor.inform("The inflow is that of the problem " + problem.name()
                + " at time 0. Without the column problem, it would be the table's own edge cells.");
        Grid grid = start.grid();
        return Optional.of(() -> problem.state(grid, 0, monitor.cancelOnly()));
    }
}
