package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.numerics.kernel.Kernel;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.scheme.stepper.KernelSwitch;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/**
 * A state that a run keeps at rest. Its own rates of change are taken away from all rates, and the sides act on the departure
 * from it. It has the run's terms, but for those that the parameter which is set to 0 changes.
 */
@Internal
public final class Equilibrium {
    private final State state;
    private final Surroundings surroundings;

    Equilibrium(Problem posed, Problem balanced, Snapshot run) {
        State own = balanced.state(run.grid(), 0, Monitor.SILENT);
        Predicate<String> changes =
                term -> Extras.TERMS.contains(term) && !posed.term(term).equals(balanced.term(term));
        Map<String, String> formulas = new HashMap<>(run.formulas());
        formulas.keySet().removeIf(changes);
        own.formulas().forEach((term, text) -> formulas.compute(term, (same, old) -> changes.test(term) ? text : old));
        List<String> extras = Stream.concat(run.extras().stream(), run.formulas().keySet().stream())
                .filter(name -> !formulas.containsKey(name))
                .toList();
        state = new State(run.grid(), 0, run.gamma(), run.boundaries(), "", extras, formulas);
        surroundings = balanced.surroundings(own);
        Variable.ALL.forEach(variable -> System.arraycopy(
                own.values(variable), 0, state.values(variable), 0, run.grid().cells()));
        int nx = run.grid().nx();
        for (String name : extras) {
            Snapshot source = Extras.TERMS.contains(name) && !changes.test(name) ? run : own;
            int position = source.extras().indexOf(name);
            Arrays.setAll(
                    state.extraValues(extras.indexOf(name)),
                    cell -> position < 0 ? 0 : source.extra(position, cell % nx, cell / nx));
        }
    }

    State state() {
        return state;
    }

    /** Its variables in a cell. Beyond an edge they are its formulas', or those of the nearest cell if the formulas give no gas there. */
    double[] at(int i, int j) {
        Grid grid = state.grid();
        int insideI = Math.max(0, Math.min(grid.nx() - 1, i));
        int insideJ = Math.max(0, Math.min(grid.ny() - 1, j));
        double[] values = i == insideI && j == insideJ
                ? new double[0]
                : at(grid.x().centre(i), grid.y().centre(j));
        if (values.length == 0
                || !Arrays.stream(values).allMatch(Double::isFinite)
                || Math.min(values[0], values[Variable.P.ordinal()]) <= 0) {
            values = Variable.ALL.stream()
                    .mapToDouble(variable -> state.value(variable, insideI, insideJ))
                    .toArray();
        }
        return values;
    }

    /** Its formulas' values at a point. */
    double[] at(double x, double y) {
        return surroundings.at(x, y, 0);
    }

    /** The rates that the method gives it, by the names under which a run takes them away. Warns if its forces do not balance. */
    Map<String, CellValues> rates(Method method, Monitor monitor) {
        Forcing forcing = new Forcing(Optional.empty(), Optional.of(surroundings), Optional.of(this));
        Plasma plasma = new Plasma(state, method, forcing, Map.of());
        Map<String, CellValues> rates = new HashMap<>();
        Stepper.Rules rules =
                new Stepper.Rules(method.cfl(), true, 1, new KernelSwitch(Kernel.PLAIN, plasma.diffusion()));
        try (Stepper stepper = new Stepper(plasma, plasma.edges, plasma.start(state, forcing), rules, monitor)) {
            collect(plasma, stepper, plasma.rates(false, false), Discretization.HELD_FLOW, rates);
            collect(plasma, stepper, plasma.diffusion(), Discretization.HELD_DIFFUSION, rates);
            Balance balance = Balance.of(plasma, stepper);
            if (!balance.holds()) {
                monitor.warn("The state that hold_equilibrium keeps at rest is no equilibrium: "
                        + Words.number(Math.ceil(1000 * balance.share()) / 10)
                        + "% of its forces are not balanced, which is more than the mesh explains. The run takes them away, and so"
                        + " solves other equations. Correct the pressure or the field, or hold no equilibrium.");
            }
        }
        return rates;
    }

    private static void collect(
            Plasma plasma, Stepper stepper, Program program, String prefix, Map<String, CellValues> rates) {
        Grid grid = plasma.grid;
        List<String> names = plasma.unknowns().stream()
                .map(Unknown::name)
                .filter(name -> !Extras.isTracer(name) && program.result(name) >= 0)
                .toList();
        Heap.require((long) Double.BYTES * names.size() * grid.cells(), grid.describe());
        double[][] values = new double[names.size()][grid.cells()];
        stepper.read(program, plasma.inEachCell(program, names, (tile, i, j, results) -> {
            for (int k = 0; k < results.length; k++) {
                values[k][grid.index(i, j)] = results[k];
            }
        }));
        IntStream.range(0, names.size())
                .forEach(k -> rates.put(prefix + names.get(k), (i, j) -> values[k][grid.index(i, j)]));
    }
}
