package org.mhdnodes.scheme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;

/**
 * What a simulation takes from the problem that its state names. It holds nothing of the state's cells, so that they can be let go.
 *
 * @param inflow the state whose edge cells flow in, if that is not the initial one; the initial state gives what it lacks
 * @param driver gives what lies beyond a driven side
 * @param held the equilibrium that the run keeps at rest
 */
@Internal
public record Forcing(Optional<Supplier<Snapshot>> inflow, Optional<Surroundings> driver, Optional<Equilibrium> held) {
    /** Allows for a table that was saved with four digits. */
    private static final double SAME_SHARE = 5e-4;

    public static Forcing of(Snapshot start, Monitor monitor) {
        Optional<Problem> problem = Problems.find(start.problem()).filter(Problem::knowsItsFlow);
        if (problem.isEmpty() && MeshSide.boundaries(start).isDriven()) {
            throw Refusal.ofSetting(
                    "boundary",
                    "makes a side driven, but the state names no problem with formulas for it."
                            + " Set that boundary in the initial condition and keep the column problem, or choose another boundary.");
        }
        return new Forcing(
                problem.flatMap(found -> inflow(found, start, monitor)),
                problem.filter(any -> MeshSide.boundaries(start).isDriven()).map(found -> found.surroundings(start)),
                problem.flatMap(found -> found.equilibrium().map(balanced -> new Equilibrium(found, balanced, start))));
    }

    /** Whether the result depends on the problem's formulas, and not only on the state. */
    public boolean needsProblem() {
        return inflow.isPresent() || driver.isPresent() || held.isPresent();
    }

    /** A run that is continued must take in what the unbroken one would, so both take in their problem's edge cells at time 0. */
    private static Optional<Supplier<Snapshot>> inflow(Problem problem, Snapshot start, Monitor monitor) {
        if (!MeshSide.boundaries(start).has(Boundary.INFLOW)) {
            return Optional.empty();
        }
        Grid grid = start.grid();
        Supplier<Snapshot> posed = () -> problem.state(grid, 0, monitor.cancelOnly());
        String fact = "The inflow is that of the problem " + problem.name() + " at time 0";
        if (start.time() > 0) {
            monitor.inform(fact + ". Without the column problem, it would be the table's own edge cells.");
            return Optional.of(posed);
        }
        Snapshot own = posed.get();
        Map<String, Double> apart = new LinkedHashMap<>();
        Stream.concat(
                        Conserved.NAMES.stream(),
                        start.extras().stream().filter(Extras::isTracer).filter(own.extras()::contains))
                .forEach(name -> apart.put(
                        name, differenceAtInflow(start, CellValues.of(start, name), CellValues.of(own, name))));
        List<String> edited = apart.keySet().stream()
                .filter(name -> apart.getOrDefault(name, 0.0) > SAME_SHARE)
                .toList();
        if (!edited.isEmpty()) {
            monitor.warn(
                    fact + ", but the table has another " + String.join(" and ", edited) + " at that edge. Change the"
                            + " problem instead, or remove the column problem to let the table's own edge cells flow in.");
        }
        return apart.values().stream().anyMatch(share -> share > 0) ? Optional.of(posed) : Optional.empty();
    }

    /** The largest, as a share of the values. */
    private static double differenceAtInflow(Snapshot start, CellValues one, CellValues other) {
        Boundaries sides = MeshSide.boundaries(start);
        Grid grid = start.grid();
        double largest = 0;
        for (int cell = 0; cell < grid.cells(); cell++) {
            int i = cell % grid.nx();
            int j = cell / grid.nx();
            boolean acrossX = (i == 0 && sides.left() == Boundary.INFLOW)
                    || (i == grid.nx() - 1 && sides.right() == Boundary.INFLOW);
            boolean acrossY = (j == 0 && sides.bottom() == Boundary.INFLOW)
                    || (j == grid.ny() - 1 && sides.top() == Boundary.INFLOW);
            if (((acrossX && grid.nx() > 1) || (acrossY && grid.ny() > 1)) && one.at(i, j) != other.at(i, j)) {
                largest = Math.max(
                        largest,
                        Math.abs(one.at(i, j) - other.at(i, j))
                                / Math.max(Math.abs(one.at(i, j)), Math.abs(other.at(i, j))));
            }
        }
        return largest;
    }
}
