package org.mhdnodes.ops;

import static org.mhdnodes.core.Words.number;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.analysis.CellWeights;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.analysis.Reference;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Divergence;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Reading.StatePart;
import org.mhdnodes.state.RunSplit;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.StateTable;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/**
 * The L1, L2 and Linf norms in each snapshot: of the variables, both divergences and the extras, or of the variables' difference
 * from the exact solution or a reference table.
 */
public final class Norms {
    private static final List<Column> COLUMNS = Lists.joined(
            List.of(Column.number("time"), Column.integer("nx"), Column.integer("ny"), Column.text("variable")),
            Column.numbers(Convergence.NORMS));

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

    /** L1 is the sum of |e| dV, and L2 the root of the sum of e^2 dV. Neither is divided by the whole volume. */
    public record Norm(String variable, double l1, double l2, double linf) {
        /** Squares are summed relative to the largest value so far, so that none overflows or vanishes in any units. Cells whose value is NaN are left out, and the norms are NaN if all are. */
        static Norm of(String variable, Grid grid, CellValues values) {
            CellWeights weights = new CellWeights(grid);
            double sum = 0;
            double squares = 0;
            double largest = 0;
            boolean any = false;
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    double size = Math.abs(values.at(i, j));
                    any |= !Double.isNaN(size);
                    double weight = weights.alongX()[i] * weights.alongY()[j];
                    sum += Double.isNaN(size) ? 0 : weight * size;
                    if (size > largest) {
                        squares = weight + squares * (largest / size) * (largest / size);
                        largest = size;
                    } else if (size > 0) {
                        squares += weight * (size / largest) * (size / largest);
                    }
                }
            }
            if (!any) {
                return new Norm(variable, Double.NaN, Double.NaN, Double.NaN);
            }
            return new Norm(variable, sum * weights.unit(), largest * Math.sqrt(squares * weights.unit()), largest);
        }
    }

    private Norms() {}

    /** The output's columns, which end with those of the input that tell runs apart. Unfit input is refused. */
    public static List<Column> columns(List<Column> state) {
        return columns(state, List.of());
    }

    /** For a table whose runs are told apart by the named columns. One with a name of ours is numbered, as in KNIME. */
    public static List<Column> columns(List<Column> state, List<String> groupBy) {
        StateReader.check(state);
        return RunSplit.withLabels(COLUMNS, state, groupBy);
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
        run(state, List.of(), reference, settings, out, monitor);
    }

    /** For a table whose runs are told apart by the named columns. */
    public static void run(
            Table state,
            List<String> groupBy,
            @Nullable Table reference,
            Settings settings,
            RowWriter out,
            Monitor monitor) {
        check(state.columns(), reference == null ? null : reference.columns(), settings);
        Reading reading = KnownProblems.ofRuns(groupBy).using(StatePart.EXTRAS);
        Monitor aside = monitor.onceFor(sentence -> sentence);
        if (reference != null) {
            ReferenceErrors errors = new ReferenceErrors(state.columns(), reference, aside);
            write(new StateTable(state, reading, monitor), errors::of, out);
            errors.finish();
            return;
        }
        StatePart needed = settings.exact() ? StatePart.TIME : StatePart.BOUNDARY;
        StateTable table = new StateTable(state, reading.using(StatePart.VARIABLES, needed, StatePart.EXTRAS), monitor);
        write(table, each -> settings.exact() ? fromExact(each, aside) : of(each, settings), out);
    }

    /** The norms of each variable's difference from the exact solution at the cell centres. */
    public static List<Norm> fromExact(Snapshot state, Monitor monitor) {
        Problem problem = Problems.find(state.problem())
                .filter(Problem::hasExactSolution)
                .orElseThrow(() ->
                        new Refusal("No exact solution of the problem " + Words.quoted(state.problem()) + " is known."
                                + Problems.find(state.problem())
                                        .map(Problem::whyNotExact)
                                        .orElse("")
                                + " Compare the state with a reference table instead, such as a finer run."));
        if (Math.abs(state.gamma() - problem.gamma()) > SAME_GAMMA) {
            throw new Refusal("The state has gamma " + number(state.gamma()) + ", but the exact solution of "
                    + Words.quoted(problem.label()) + " is for " + number(problem.gamma())
                    + ". Set gamma in the initial condition, not in the solver.");
        }
        if (state.grid().geometry() != problem.geometry()) {
            throw new Refusal("The state's geometry is "
                    + state.grid().geometry().label() + ", but the exact solution of " + Words.quoted(problem.label())
                    + " is for " + problem.geometry().label() + ".");
        }
        if (!state.boundaries().equals(problem.boundaries())) {
            monitor.warn("The state's boundary is " + state.boundaries().label() + ", but the exact solution is for "
                    + problem.boundaries().label() + ". It holds only until a wave meets the edge.");
        }
        State exact = problem.state(state.grid(), state.time(), monitor);
        TermWarnings.ofExact(state, exact, monitor);
        return Variable.PRIMITIVE.stream()
                .map(variable -> difference(state, variable.column(), CellValues.of(exact, variable)))
                .toList();
    }

    private static List<Norm> of(Snapshot state, Settings settings) {
        Grid grid = state.grid();
        double theta = settings.theta()
                .orElseGet(
                        () -> Problems.find(state.problem()).map(Problem::theta).orElse(SolverSettings.DEFAULT_THETA));
        List<Norm> norms = new ArrayList<>();
        Variable.PRIMITIVE.forEach(each -> norms.add(Norm.of(each.column(), grid, CellValues.of(state, each))));
        norms.add(Norm.of("div", grid, (i, j) -> Divergence.local(state, i, j, theta, settings.correction())));
        norms.add(Norm.of("div_central", grid, (i, j) -> Divergence.central(state, i, j)));
        state.extras().forEach(name -> norms.add(Norm.of(name, grid, CellValues.of(state, name))));
        return norms;
    }

    /** The other values are not asked for where the state has none. */
    static Norm difference(Snapshot state, String name, CellValues other) {
        CellValues own = CellValues.of(state, name);
        return Norm.of(
                name, state.grid(), (i, j) -> Double.isNaN(own.at(i, j)) ? Double.NaN : own.at(i, j) - other.at(i, j));
    }

    private static void write(StateTable table, Function<Snapshot, List<Norm>> measure, RowWriter out) {
        table.forEach((snapshot, run, state) -> {
            Grid grid = state.grid();
            for (Norm norm : measure.apply(state)) {
                out.number(state.time()).integer(grid.nx()).integer(grid.ny()).text(norm.variable());
                DoubleStream.of(norm.l1(), norm.l2(), norm.linf()).forEach(out::numberOrMissing);
                run.writeTo(out);
                out.endRow();
            }
        });
    }
}
