package org.mhdnodes.ops;

import static org.mhdnodes.core.Words.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.analysis.Reference;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Divergence;
import org.mhdnodes.state.Frame;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/**
 * The L1, L2 and Linf norms in each snapshot: of the variables and both divergences, or of the variables' difference
 * from the exact solution or a reference table.
 */
public final class Norms {
    private static final List<Column> COLUMNS = List.of(
            Column.number("time"),
            Column.integer("nx"),
            Column.integer("ny"),
            Column.text("variable"),
            Column.number("l1"),
            Column.number("l2"),
            Column.number("linf"));

    /** Allows for a gamma of 5/3 that was saved as 1.667. */
    private static final double SAME_GAMMA = 5e-4;

    /**
     * The paper's divergence belongs to the scheme's reconstruction, so it depends on two of the solver's settings,
     * which a state does not record.
     *
     * @param exact whether the difference from the exact solution of the state's problem is measured
     * @param correction whether the paper's divergence is taken with the correction
     * @param theta the limiter's parameter for it; if absent, as the solver would choose
     */
    public record Settings(boolean exact, boolean correction, OptionalDouble theta) {
        public static final Settings DEFAULT = new Settings(false);

        public Settings {
            theta.ifPresent(value -> Require.between("theta", value, 1, 2));
        }

        public Settings(boolean exact) {
            this(exact, true, OptionalDouble.empty());
        }
    }

    /** L1 is the sum of |e| dx dy, and L2 the root of the sum of e^2 dx dy. Neither is divided by the area. */
    public record Norm(String variable, double l1, double l2, double linf) {
        /** Squares are summed relative to the largest value so far, so that none overflows or vanishes in any units. */
        static Norm of(String variable, Grid grid, CellValues values) {
            double sum = 0;
            double squares = 0;
            double largest = 0;
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    double size = Math.abs(values.at(i, j));
                    sum += size;
                    if (size > largest) {
                        squares = 1 + squares * (largest / size) * (largest / size);
                        largest = size;
                    } else if (size > 0) {
                        squares += (size / largest) * (size / largest);
                    }
                }
            }
            return new Norm(variable, sum * grid.cellArea(), largest * Math.sqrt(squares * grid.cellArea()), largest);
        }
    }

    private Norms() {}

    /** The output's columns, which end with those of the input that tell runs apart. Unfit input is refused. */
    public static List<Column> columns(List<Column> state) {
        StateReader.check(state);
        return Stream.concat(COLUMNS.stream(), Run.columns(state).stream()).toList();
    }

    /** Refuses what can be refused without reading a row. */
    public static void check(List<Column> state, @Nullable List<Column> reference, Settings settings) {
        StateReader.check(state);
        if (settings.exact() && reference != null) {
            throw new Refusal("Both the exact solution and a reference table are asked for. Choose one of them.");
        }
        if (settings.exact() && ColumnNames.find(state, "problem") < 0) {
            throw new Refusal("The table has no column problem, so its exact solution is not known. Compare it with a"
                    + " reference table instead.");
        }
        if (reference != null) {
            Reference.variables(reference);
        }
    }

    public static void run(Table state, @Nullable Table reference, Settings settings, RowWriter out, Monitor monitor) {
        check(state.columns(), reference == null ? null : reference.columns(), settings);
        Monitor aside = aside(monitor);
        if (reference == null) {
            write(state, each -> settings.exact() ? fromExact(each, aside) : of(each, settings), out, monitor);
            return;
        }
        Reference compared = new Reference(reference, aside);
        boolean timed = ColumnNames.find(reference.columns(), "time") >= 0;
        List<Double> skipped = new ArrayList<>();
        Function<Snapshot, List<Norm>> measure = each -> {
            Optional<Frame> frame = compared.at(each.time());
            if (frame.isEmpty()) {
                skipped.add(each.time());
                return List.of();
            }
            if (timed && !Reference.isSameTime(each.time(), frame.get().time())) {
                aside.warn("The reference has only " + compared.describeTimes()
                        + ", and snapshots at other times are compared with that too.");
            }
            return from(each, frame.get(), compared.variables(), aside);
        };
        boolean any = write(state, measure, out, monitor);
        if (!skipped.isEmpty()) {
            String lack = "The reference has " + compared.describeTimes() + ", but not the state's time "
                    + number(skipped.get(0)) + (skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "");
            if (!any) {
                throw new Refusal(lack + ". Give both the same snapshots, or keep a single one in the reference.");
            }
            monitor.warn(lack + ". The norms leave that out.");
        }
    }

    /** The norms of each variable's difference from the exact solution at the cell centres. */
    public static List<Norm> fromExact(Snapshot state, Monitor monitor) {
        Problem problem = Problems.find(state.problem())
                .filter(Problem::hasExactSolution)
                .orElseThrow(() -> new Refusal("No exact solution of the problem " + Words.quoted(state.problem())
                        + " is known. Compare the state with a reference table instead, such as a finer run."));
        if (Math.abs(state.gamma() - problem.gamma()) > SAME_GAMMA) {
            throw new Refusal("The state has gamma " + number(state.gamma()) + ", but the exact solution of "
                    + Words.quoted(problem.label()) + " is for " + number(problem.gamma())
                    + ". Set gamma in the initial condition, not in the solver.");
        }
        if (!state.boundaries().equals(problem.boundaries())) {
            monitor.warn("The state's boundary is " + state.boundaries().label() + ", but the exact solution is for "
                    + problem.boundaries().label() + ". It holds only until a wave meets the edge.");
        }
        State exact = problem.state(state.grid(), state.time(), monitor);
        return Variable.PRIMITIVE.stream()
                .map(variable -> difference(state, variable, CellValues.of(exact, variable)))
                .toList();
    }

    private static List<Norm> of(Snapshot state, Settings settings) {
        Grid grid = state.grid();
        double theta = settings.theta()
                .orElseGet(
                        () -> Problems.find(state.problem()).map(Problem::theta).orElse(SolverSettings.DEFAULT_THETA));
        List<Norm> norms = new ArrayList<>();
        for (Variable variable : Variable.PRIMITIVE) {
            norms.add(Norm.of(variable.column(), grid, CellValues.of(state, variable)));
        }
        norms.add(Norm.of("div", grid, (i, j) -> Divergence.local(state, i, j, theta, settings.correction())));
        norms.add(Norm.of("div_central", grid, (i, j) -> Divergence.central(state, i, j)));
        return norms;
    }

    private static List<Norm> from(Snapshot state, Frame reference, List<Variable> variables, Monitor monitor) {
        if (Reference.isCoarser(reference.grid(), state.grid())) {
            monitor.warn("The reference is coarser than the state, so the norms show mostly the reference's error.");
        }
        return variables.stream()
                .map(variable -> difference(state, variable, Reference.resample(reference, variable, state.grid())))
                .toList();
    }

    private static Norm difference(Snapshot state, Variable variable, CellValues other) {
        return Norm.of(variable.column(), state.grid(), (i, j) -> state.value(variable, i, j) - other.at(i, j));
    }

    /** Tells whether it wrote any row. */
    private static boolean write(Table table, Function<Snapshot, List<Norm>> measure, RowWriter out, Monitor monitor) {
        boolean[] any = {false};
        StateReader.forEachOfRuns(table, StateReader.Options.DEFAULT, monitor, (run, state) -> {
            for (Norm norm : measure.apply(state)) {
                out.number(state.time())
                        .integer(state.grid().nx())
                        .integer(state.grid().ny());
                out.text(norm.variable()).number(norm.l1()).number(norm.l2()).number(norm.linf());
                run.writeTo(out);
                out.endRow();
                any[0] = true;
            }
        });
        return any[0];
    }

    /** For work between the state's snapshots: it leaves the progress alone, and gives each warning once. */
    private static Monitor aside(Monitor monitor) {
        Set<String> given = new HashSet<>();
        return new Monitor() {
            @Override
            public void warn(String sentence) {
                if (given.add(sentence)) {
                    monitor.warn(sentence);
                }
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
    }
}
