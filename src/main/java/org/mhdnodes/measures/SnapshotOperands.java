package org.mhdnodes.measures;

import static org.mhdnodes.state.Variable.B1;
import static org.mhdnodes.state.Variable.B2;
import static org.mhdnodes.state.Variable.B3;
import static org.mhdnodes.state.Variable.U;
import static org.mhdnodes.state.Variable.V;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.RowProgram;
import org.mhdnodes.problems.formula.RowProgram.Operand;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** Runs formulas over the rows of a snapshot, and gives them its coordinates, variables, extras and derived quantities. */
final class SnapshotOperands {
    private static final List<String> ALWAYS_KNOWN = Stream.of(
                    Stream.of("x", "y", "t", "pi", "gamma"),
                    Variable.ALL.stream().map(Variable::column),
                    Quantity.ALL.stream().map(Quantity::column))
            .flatMap(names -> names)
            .toList();

    private final Grid grid;
    private final List<String> extras;

    /** The formulas of the terms that change during a run, until a measure asks for them. */
    private final Map<String, String> terms;

    private final RowProgram program;
    private final Map<String, Operand> scope = new HashMap<>();

    /** The last three rows of each variable, so that a row is read once although derivatives need it thrice. */
    private final double[][][] rows = new double[Variable.ALL.size()][3][];

    private final int[] rowsHeld = new int[3 * Variable.ALL.size()];
    private @Nullable Snapshot state;
    private int j;

    /**
     * For snapshots with the mesh and the terms of the given one.
     *
     * @param fixed the user's columns that the snapshots lack, with a value for each cell
     */
    SnapshotOperands(Snapshot like, Map<String, double[]> fixed) {
        this.grid = like.grid();
        this.extras = like.extras();
        this.terms = new HashMap<>(like.formulas());
        this.program = new RowProgram(grid.nx());
        fixed.forEach((name, values) ->
                scope.put(name, cells(out -> System.arraycopy(values, grid.index(0, j), out, 0, out.length))));
    }

    /** Whether a name is none of a state's, and so can only be a column of the user's or a number of the problem. */
    static boolean isOwn(String name) {
        return !ALWAYS_KNOWN.contains(name) && Extras.usual(name).isEmpty();
    }

    /** A state may lack a term where that is 0, so that a sweep of the resistivity can start from 0. */
    static void check(Formula formula, List<String> extras) {
        Stream<String> zeros =
                formula.names().stream().filter(name -> Extras.usual(name).isPresent() && !Extras.isTracer(name));
        formula.resolve(Formula.scope(Stream.of(ALWAYS_KNOWN.stream(), extras.stream(), zeros)
                .flatMap(each -> each)
                .toList()));
    }

    /** Adds a formula that has passed {@link #check}. Its values are there for each row of {@link #forEachRow}. */
    Operand add(Formula formula) {
        for (String name : formula.names()) {
            if (!scope.containsKey(name)) {
                Operand operand = named(name);
                scope.put(name, operand);
            }
        }
        return program.add(formula, scope);
    }

    void forEachRow(Snapshot snapshot, int from, int to, IntConsumer action) {
        state = snapshot;
        Arrays.fill(rowsHeld, -1);
        for (j = from; j < to; j++) {
            program.run(j == from);
            action.accept(j);
        }
        state = null;
    }

    private Snapshot state() {
        return Objects.requireNonNull(state);
    }

    private Operand named(String name) {
        String term = terms.remove(name);
        if (term != null) {
            new TermFormula(name, term).checkTracers(extras);
            return add(new Formula(name, term));
        }
        for (Variable variable : Variable.ALL) {
            if (variable.column().equals(name)) {
                return cells(out -> System.arraycopy(row(variable, j), 0, out, 0, out.length));
            }
        }
        for (Quantity quantity : Quantity.ALL) {
            if (quantity.column().equals(name)) {
                return derived(quantity);
            }
        }
        return switch (name) {
            case "x" -> program.input(true, false, out -> Arrays.setAll(out, grid.x()::centre));
            case "y" -> program.input(false, true, out -> out[0] = grid.y().centre(j));
            case "t" -> program.input(false, false, out -> out[0] = state().time());
            case "gamma" -> program.input(false, false, out -> out[0] = state().gamma());
            case "pi" -> program.input(false, false, out -> out[0] = Math.PI);
            default ->
                cells(out -> {
                    int extra = state().extras().indexOf(name);
                    Arrays.setAll(out, i -> extra < 0 ? 0 : state().extra(extra, i, j) + 0.0);
                });
        };
    }

    private Operand cells(Consumer<double[]> fill) {
        return program.input(true, true, fill);
    }

    /** {@link Quantity#of} for a whole row, where it would read every variable anew for each cell. */
    private Operand derived(Quantity quantity) {
        String speed = "(u*u + v*v + w*w)";
        String field = "(b1*b1 + b2*b2 + b3*b3)";
        Function<String, Operand> formula = text -> add(new Formula(quantity.column(), text));
        return switch (quantity) {
            case SPEED -> formula.apply("sqrt" + speed);
            case MAGNETIC_PRESSURE -> formula.apply(field + " / 2");
            case TOTAL_PRESSURE -> formula.apply("p + magnetic_pressure");
            case PLASMA_BETA -> formula.apply("2 * p / " + field);
            case MACH -> formula.apply("sqrt(rho * " + speed + " / (gamma * p))");
            case ALFVEN_MACH -> formula.apply("sqrt(rho * " + speed + " / " + field + ")");
            case FAST_MACH -> formula.apply("sqrt(rho * " + speed + " / (gamma * p + " + field + "))");
            case CURRENT_X -> derivatives(quantity, 0, B3, 1, B3);
            case CURRENT_Y -> derivatives(quantity, -1, B3, 0, B3);
            case CURRENT_Z -> derivatives(quantity, 1, B2, -1, B1);
            case VORTICITY -> derivatives(quantity, 1, V, -1, U);
            case DIV_CENTRAL -> derivatives(quantity, 1, B1, 1, B2);
        };
    }

    /** The sum of a multiple of da/dx and one of db/dy. The cells at the edges are left to the quantity itself. */
    private Operand derivatives(Quantity quantity, int timesX, Variable a, int timesY, Variable b) {
        double twoDx = 2 * grid.x().spacing();
        double twoDy = 2 * grid.y().spacing();
        return cells(out -> {
            int last = out.length - 1;
            if (grid.ny() > 1 && (j == 0 || j == grid.ny() - 1)) {
                Arrays.setAll(out, i -> quantity.of(state(), i, j));
                return;
            }
            double[] here = row(a, j);
            double[] below = row(b, Math.max(0, j - 1));
            double[] above = row(b, Math.min(grid.ny() - 1, j + 1));
            for (int i = 1; i < last; i++) {
                out[i] = timesX * ((here[i + 1] - here[i - 1]) / twoDx) + timesY * ((above[i] - below[i]) / twoDy);
            }
            out[0] = quantity.of(state(), 0, j);
            out[last] = quantity.of(state(), last, j);
        });
    }

    private double[] row(Variable variable, int index) {
        double[][] three = rows[variable.ordinal()];
        int slot = index % 3;
        if (three[slot] == null) {
            three[slot] = new double[grid.nx()];
        }
        double[] row = three[slot];
        if (rowsHeld[3 * variable.ordinal() + slot] != index) {
            rowsHeld[3 * variable.ordinal() + slot] = index;
            state().row(variable, index, row);
            for (int i = 0; i < row.length; i++) {
                row[i] += 0.0; // A table holds no -0.0, which atan2 or a division would tell from 0.0.
            }
        }
        return row;
    }
}
