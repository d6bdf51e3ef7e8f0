package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.scheme.Progress;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.RowWriter;

/** What must hold for any {@link MixedCase}, although nobody knows its solution. */
final class MixedChecks {
    private static final int SHORTER = 8;

    /** Shorter steps may change a cell by this share of the greatest change that the run makes. */
    private static final double STEP_ERROR = 0.05;

    /** The share of its entropy p / rho^gamma that a cell may lose to the errors of so coarse a mesh. */
    private static final double ENTROPY_ERROR = 0.05;

    private static final double ROUND_OFF = 1e-9;

    private final MixedCase drawn;
    private final Scheme scheme;
    private final Monitor monitor;
    private final List<String> faults = new ArrayList<>();

    private record Ending(State state, Progress progress) {}

    private MixedChecks(MixedCase drawn, Scheme scheme, Monitor monitor) {
        this.drawn = drawn;
        this.scheme = scheme;
        this.monitor = monitor;
    }

    static Stress.Outcome of(long seed, Optional<Scheme> chosen, Monitor monitor) {
        MixedCase drawn = new MixedCase(seed);
        MixedChecks checks = new MixedChecks(drawn, chosen.orElse(drawn.scheme), monitor);
        Progress progress = checks.checkFlow();
        checks.checkBalance();
        return new Stress.Outcome(seed, drawn.nx, drawn.ny, checks.scheme, progress, String.join(" ", checks.faults));
    }

    private Progress checkFlow() {
        State start = pose(drawn.flow, drawn.nx, drawn.ny);
        Ending plain = solve(start, drawn.flow, 1);
        State end = plain.state();
        State careful =
                solve(start, drawn.flow, SHORTER * plain.progress().step()).state();
        require(
                "Shorter steps change the result by",
                difference(end, careful) / difference(start, careful),
                STEP_ERROR,
                drawn.flow);
        if (drawn.isCartesian()) {
            State turned = solve(pose(Transposed.problem(drawn.flow), drawn.ny, drawn.nx), drawn.flow, 1)
                    .state();
            require(
                    "Exchanging x and y changes the result by",
                    difference(end, Transposed.state(turned)),
                    ROUND_OFF,
                    drawn.flow);
        }
        if (!drawn.cools) {
            require(
                    "A cell loses entropy, a share of",
                    1 - leastEntropy(end) / leastEntropy(start),
                    ENTROPY_ERROR,
                    drawn.flow);
        }
        return plain.progress();
    }

    private void checkBalance() {
        double coarse = unrest(1);
        if (drawn.held) {
            require("A state that is held moves at", coarse, ROUND_OFF, drawn.balance);
        } else {
            require("On a finer mesh, a state in balance changes by", unrest(2), coarse + ROUND_OFF, drawn.balance);
        }
    }

    private double unrest(int finer) {
        State start = pose(drawn.balance, finer * drawn.nx, drawn.ny > 1 ? finer * drawn.ny : 1);
        return difference(start, solve(start, drawn.balance, 1).state());
    }

    private void require(String what, double value, double most, String values) {
        if (!(value <= most)) {
            faults.add(what + " " + Words.number(value) + ", where " + Words.number(most) + " is allowed, in: " + values
                    + ".");
        }
    }

    private static State pose(String values, int nx, int ny) {
        return InitialCondition.state(InitialCondition.Settings.builder("formula")
                .setAll(values)
                .nx(nx)
                .ny(ny)
                .build());
    }

    /** In at least so many steps. */
    private Ending solve(State start, String values, long steps) {
        SolverSettings settings = SolverSettings.builder()
                .scheme(scheme)
                .threads(1)
                .keepLastGood(true)
                .historyEvery(Integer.MAX_VALUE)
                .snapshotEvery(MixedCase.END_TIME / steps)
                .build();
        State[] last = {start};
        Solve.Summary summary =
                Solve.run(() -> start, settings, state -> last[0] = State.copyOf(state), RowWriter.DISCARD, monitor);
        summary.failure().ifPresent(cause -> faults.add(cause + " That was in: " + values + "."));
        return new Ending(last[0], summary.progress());
    }

    private static double difference(State one, State other) {
        return Variable.PRIMITIVE.stream()
                .flatMapToDouble(variable -> IntStream.range(0, one.grid().cells())
                        .mapToDouble(cell -> Math.abs(one.values(variable)[cell] - other.values(variable)[cell])))
                .max()
                .orElseThrow();
    }

    private static double leastEntropy(State state) {
        return IntStream.range(0, state.grid().cells())
                .mapToDouble(cell ->
                        state.values(Variable.P)[cell] / Math.pow(state.values(Variable.RHO)[cell], state.gamma()))
                .min()
                .orElseThrow();
    }
}
