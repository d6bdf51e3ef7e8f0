package org.mhdnodes.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.state.Divergence;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.RowWriter;

/** Problems on meshes, from their labels. */
final class Posed {
    private Posed() {}

    static State state(String label, int nx, int ny) {
        return state(label, nx, ny, 0);
    }

    static State state(String label, int nx, int ny, double time) {
        Problem problem = Problems.create(label);
        return problem.state(problem.grid(OptionalInt.of(nx), OptionalInt.of(ny)), time, Monitor.SILENT);
    }

    /** At the problem's own end time. */
    static State solved(String label, int nx, int ny) {
        List<State> states = new ArrayList<>();
        Solve.run(
                () -> state(label, nx, ny),
                SolverSettings.builder().threads(1).kernel(KernelChoice.PLAIN).build(),
                state -> states.add(State.copyOf(state)),
                RowWriter.DISCARD,
                Monitor.SILENT);
        return states.get(0);
    }

    /** The mean difference from the exact solution that the state's problem column leads to. */
    static double error(State state, Variable variable) {
        double[] exact = Problems.find(state.problem())
                .orElseThrow()
                .state(state.grid(), state.time(), Monitor.SILENT)
                .values(variable);
        double sum = 0;
        for (int cell = 0; cell < exact.length; cell++) {
            sum += Math.abs(state.values(variable)[cell] - exact[cell]);
        }
        return sum / exact.length;
    }

    static double[] primitives(State state, int i, int j) {
        return Variable.PRIMITIVE.stream()
                .mapToDouble(variable -> state.value(variable, i, j))
                .toArray();
    }

    static double largestDivergence(State state) {
        return largest(state, (i, j) -> Divergence.central(state, i, j));
    }

    /** How far db1_dx is from the central difference of b1. */
    static double largestSlopeMismatch(State state) {
        return largest(state, (i, j) -> state.value(Variable.DB1_DX, i, j) - state.ddx(Variable.B1, i, j));
    }

    private static double largest(State state, ToDoubleBiFunction<Integer, Integer> value) {
        double most = 0;
        for (int cell = 0; cell < state.grid().cells(); cell++) {
            most = Math.max(
                    most,
                    Math.abs(value.applyAsDouble(
                            cell % state.grid().nx(), cell / state.grid().nx())));
        }
        return most;
    }
}
