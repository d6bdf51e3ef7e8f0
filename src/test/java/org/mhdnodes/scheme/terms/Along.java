package org.mhdnodes.scheme.terms;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** Runs a case as it is written, or with x and y exchanged. Either way the result reads as it is written. */
enum Along {
    X,
    Y;

    static final String WITH_EACH_SCHEME = "org.mhdnodes.scheme.terms.Along#withEachScheme";

    private static final Map<Variable, Variable> EXCHANGED =
            Map.of(Variable.U, Variable.V, Variable.V, Variable.U, Variable.B1, Variable.B2, Variable.B2, Variable.B1);

    static Stream<Arguments> withEachScheme() {
        return Stream.of(Scheme.values())
                .flatMap(scheme -> Stream.of(values()).map(along -> Arguments.of(scheme, along)));
    }

    Solved solve(Scheme scheme, String problem, int nx, int ny) {
        return solve(Solved.pose(problem, nx, ny), settings -> settings.scheme(scheme));
    }

    Solved solve(State start, UnaryOperator<SolverSettings.Builder> settings) {
        Solved run = Solved.from(turn(start), builder -> settings.apply(builder.threads(1)));
        return new Solved(run.snapshots().stream().map(this::turn).toList(), run.history(), run.summary());
    }

    private State turn(State state) {
        if (this == X) {
            return state;
        }
        Boundaries sides = state.boundaries();
        Grid grid = new Grid(state.grid().y(), state.grid().x());
        Map<String, String> names = Map.of(Extras.GRAVITY_X, Extras.GRAVITY_Y, Extras.GRAVITY_Y, Extras.GRAVITY_X);
        State turned = new State(
                grid,
                state.time(),
                state.gamma(),
                new Boundaries(sides.bottom(), sides.top(), sides.left(), sides.right()),
                state.problem(),
                state.extras().stream()
                        .map(name -> names.getOrDefault(name, name))
                        .toList(),
                state.formulas());
        for (int cell = 0; cell < grid.cells(); cell++) {
            int i = cell % grid.nx();
            int j = cell / grid.nx();
            for (Variable variable : Variable.PRIMITIVE) {
                turned.set(variable, i, j, state.value(EXCHANGED.getOrDefault(variable, variable), j, i));
            }
            for (int k = 0; k < state.extras().size(); k++) {
                turned.extraValues(k)[cell] = state.extra(k, j, i);
            }
        }
        turned.deriveDb1Dx();
        return turned;
    }
}
