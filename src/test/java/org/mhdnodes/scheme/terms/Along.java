package org.mhdnodes.scheme.terms;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.ops.Transposed;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;

/** Runs a case as it is written, or with x and y exchanged. Either way its states read as it is written. */
enum Along {
    X,
    Y;

    static final String WITH_EACH_SCHEME = "org.mhdnodes.scheme.terms.Along#withEachScheme";

    /** The default scheme and the fifth-order one. */
    static final String WITH_TWO_SCHEMES = "org.mhdnodes.scheme.terms.Along#withTwoSchemes";

    /** The same, but each scheme along one direction only, unless the long tests are asked for. */
    static final String COSTLY = "org.mhdnodes.scheme.terms.Along#costly";

    /** With -Dmhd.long=true, the cases that take minutes run too. */
    static final String LONG = "mhd.long";

    static Stream<Arguments> costly() {
        return Boolean.getBoolean(LONG)
                ? withTwoSchemes()
                : Stream.of(Arguments.of(Scheme.LCD_PCCU, X), Arguments.of(Scheme.LCD_MP5, Y));
    }

    static Stream<Arguments> withEachScheme() {
        return Stream.of(Scheme.values())
                .flatMap(scheme -> Stream.of(values()).map(along -> Arguments.of(scheme, along)));
    }

    static Stream<Arguments> withTwoSchemes() {
        return withEachScheme().filter(each -> each.get()[0] != Scheme.PCCU);
    }

    Solved solve(Scheme scheme, String problem, int nx, int ny) {
        return solve(problem, nx, ny, settings -> settings.scheme(scheme), Monitor.SILENT);
    }

    /** The problem formula is posed the other way round, so that its sides and its equilibrium are turned too. */
    Solved solve(String problem, int nx, int ny, UnaryOperator<SolverSettings.Builder> settings, Monitor monitor) {
        boolean posedTurned = this == Y && problem.startsWith("formula");
        return run(
                posedTurned ? Solved.pose(Transposed.problem(problem), ny, nx) : turn(Solved.pose(problem, nx, ny)),
                settings,
                monitor);
    }

    Solved solve(State start, UnaryOperator<SolverSettings.Builder> settings) {
        return run(turn(start), settings, Monitor.SILENT);
    }

    /** All that a run warns of. */
    String warnings(Scheme scheme, String problem, int nx, int ny) {
        StringBuilder all = new StringBuilder();
        solve(problem, nx, ny, settings -> settings.scheme(scheme), new Monitor() {
            @Override
            public void warn(String sentence) {
                all.append(sentence);
            }
        });
        return all.toString();
    }

    private Solved run(State start, UnaryOperator<SolverSettings.Builder> settings, Monitor monitor) {
        Solved run = Solved.from(
                start, settings.apply(SolverSettings.builder().threads(1)).build(), monitor);
        return new Solved(run.snapshots().stream().map(this::turn).toList(), run.history(), run.summary());
    }

    private State turn(State state) {
        return this == X ? state : Transposed.state(state);
    }
}
