package org.mhdnodes.measures;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Lists;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.RowProgram;
import org.mhdnodes.problems.formula.RowProgram.Operand;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** Runs formulas over the rows of a snapshot, and gives them its coordinates, variables, extras and derived quantities. */
final class SnapshotOperands {
    private static final List<String> ALWAYS_KNOWN = Lists.joined(
            List.of("x", "y", "t", "pi", "gamma"),
            Variable.ALL.stream().map(Variable::column).toList(),
            Quantity.ALL.stream().map(Quantity::column).toList());

    /** Stands in for the domain until a state is known. */
    private static final Grid ANY_MESH = new Grid(Axis.spanning(0, 1, 1), Axis.spanning(0, 1, 1));

    private final Grid grid;

    /** The terms that change during a run, of those that are read. */
    private final Map<String, FormulaPart> terms = new HashMap<>();

    private final RowProgram program;
    private final Map<String, Operand> scope = new HashMap<>();
    private final RowCache state;
    private int j;

    /**
     * For snapshots with the mesh and the terms of the given one.
     *
     * @param read the names that the formulas will read
     * @param fixed the user's columns that the snapshots lack, with a value for each cell
     */
    SnapshotOperands(Snapshot like, Set<String> read, Map<String, double[]> fixed) {
        this.grid = like.grid();
        like.formulas().forEach((name, text) -> {
            if (read.contains(name)) {
                terms.put(name, new TermFormula(name, text).on(like));
            }
        });
        this.state = new RowCache(grid);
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
        List<String> zeros = formula.names().stream()
                .filter(name -> Extras.usual(name).isPresent() && !Extras.isTracer(name))
                .toList();
        formula.resolve(scope(Lists.joined(ALWAYS_KNOWN, extras, zeros), ANY_MESH));
    }

    /** Adds a formula that has passed {@link #check}. Its values are there for each row of {@link #forEachRow}. */
    Operand add(Formula formula) {
        return add(formula.resolve(scope(formula.names(), grid)));
    }

    private static Map<String, FormulaPart> scope(Collection<String> names, Grid grid) {
        Map<String, FormulaPart> scope = Formula.scope(Lists.joined(List.of("x", "y"), names));
        Formula.addDomain(
                scope, grid.x().min(), grid.x().max(), grid.y().min(), grid.y().max());
        return scope;
    }

    private Operand add(FormulaPart formula) {
        for (String name : formula.variables()) {
            if (!scope.containsKey(name)) {
                scope.put(name, named(name));
            }
        }
        return program.add(formula, scope);
    }

    void forEachRow(Snapshot snapshot, int from, int to, IntConsumer action) {
        state.show(snapshot);
        for (j = from; j < to; j++) {
            state.moveTo(j);
            program.run(j == from);
            action.accept(j);
        }
        state.show(null);
    }

    private Operand named(String name) {
        FormulaPart term = terms.get(name);
        if (term != null) {
            return add(term);
        }
        for (Variable variable : Variable.ALL) {
            if (variable.column().equals(name)) {
                return cells(out -> System.arraycopy(state.row(variable, j), 0, out, 0, out.length));
            }
        }
        for (Quantity quantity : Quantity.ALL) {
            if (quantity.column().equals(name)) {
                return cells(out -> Arrays.setAll(out, i -> quantity.of(state, i, j)));
            }
        }
        return switch (name) {
            case "x" -> program.input(true, false, out -> Arrays.setAll(out, grid.x()::centre));
            case "y" -> program.input(false, true, out -> out[0] = grid.y().centre(j));
            case "t" -> program.input(false, false, out -> out[0] = state.time());
            case "gamma" -> program.input(false, false, out -> out[0] = state.gamma());

            default ->
                cells(out -> {
                    int extra = state.extras().indexOf(name);
                    Arrays.setAll(out, i -> extra < 0 ? 0 : state.extra(extra, i, j) + 0.0);
                });
        };
    }

    private Operand cells(Consumer<double[]> fill) {
        return program.input(true, true, fill);
    }
}
