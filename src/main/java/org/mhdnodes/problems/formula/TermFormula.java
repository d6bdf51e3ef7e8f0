package org.mhdnodes.problems.formula;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Calculus;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** The formula for one term beyond ideal MHD, or for the start of a tracer. It is complete in itself. */
public final class TermFormula {
    /** What a formula may use and still be worked out before the run. */
    private static final List<String> FIXED = List.of("x", "y", "pi");

    private static final List<String> VARIABLES =
            Variable.PRIMITIVE.stream().map(Variable::column).toList();

    /** Stands in for the domain until a state is known. */
    private static final Axis UNIT = Axis.spanning(0, 1, 1);

    private final String name;
    private final String text;
    private final Formula formula;
    private final TermSetting.Range range;
    private final double constant;

    public TermFormula(String name, String text) {
        this.name = name;
        this.text = text.strip().replaceAll("\\s", " ");
        this.formula = new Formula(name, this.text);
        this.range = Extras.range(name);
        if (!Extras.usual(name).equals(Optional.of(name))) {
            throw new Refusal(
                    Words.quoted(name) + " cannot name a tracer. Use letters, digits and single underscores.");
        }
        FormulaPart checked = formula.resolve(scope(formula.names(), UNIT, UNIT));
        this.constant = checked.isNumber()
                ? Require.check(range.holds(checked.number()), name, checked.number(), range.words())
                : Double.NaN;
    }

    /** The one list of the names that a term's formula can take from a state. Of the tracers, it has those that are given. */
    public static Set<String> names(String term, Collection<String> others) {
        Set<String> names = new LinkedHashSet<>(FIXED);
        Optional<TermSetting.Reads> reads = Terms.setting(term).map(TermSetting::reads);
        if (reads.equals(Optional.of(TermSetting.Reads.PLACE))) {
            return names;
        }
        names.add("t");
        names.addAll(VARIABLES);
        if (reads.isPresent()) {
            others.stream().filter(Extras::isTracer).forEach(names::add);
            if (reads.get() == TermSetting.Reads.STATE_AND_CURRENT) {
                names.addAll(Cells.CURRENT);
            } else if (reads.get() == TermSetting.Reads.STATE_AND_TERMS) {
                names.add("gamma");
                names.addAll(Extras.TERMS);
                names.remove(term);
            }
        }
        return names;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** Its value, if it is a mere number; otherwise NaN. */
    public double constant() {
        return constant;
    }

    /** A term that is 0 is off. */
    public boolean isOn() {
        return constant != 0;
    }

    /** Whether it changes during a run, so that a state holds it as text and not as numbers. */
    public boolean staysFormula() {
        return !Extras.isTracer(name) && !FIXED.containsAll(formula.names());
    }

    public boolean reads(String used) {
        return formula.names().contains(used);
    }

    /** Refuses it if it reads a tracer that is not among these columns. */
    public void checkTracers(Collection<String> columns) {
        formula.resolve(scope(columns, UNIT, UNIT));
    }

    /** In x, y, t and the columns of a state. Another term stands for its own formula, or for 0 if the state lacks it. */
    public FormulaPart on(Snapshot state) {
        Map<String, FormulaPart> scope =
                scope(state.extras(), state.grid().x(), state.grid().y());
        scope.replace("gamma", FormulaPart.of(state.gamma()));
        for (String term : Extras.TERMS) {
            if (scope.containsKey(term) && !state.extras().contains(term)) {
                scope.put(term, new TermFormula(term, state.formulas().getOrDefault(term, "0")).on(state));
            }
        }
        return formula.resolve(scope);
    }

    /** Evaluates it in each cell of a state, and refuses the first value that the term cannot have. */
    public void fill(Snapshot state, double[] out, Monitor monitor) {
        if (!Double.isNaN(constant)) {
            Arrays.fill(out, constant);
            return;
        }
        Grid grid = state.grid();
        FormulaPart part = on(state);
        List<String> read = List.copyOf(part.variables());
        List<ValueInCell> readers =
                read.stream().map(used -> reader(state, used)).toList();
        PointProgram program = new PointProgram(List.of(part), read);
        double[] cell = new double[read.size()];
        for (int j = 0; j < grid.ny(); j++) {
            monitor.checkCancelled();
            for (int i = 0; i < grid.nx(); i++) {
                for (int k = 0; k < cell.length; k++) {
                    cell[k] = readers.get(k).at(i, j);
                }
                double value = program.value(cell);
                if (!range.holds(value)) {
                    throw Refusal.naming(
                            "The formula for ",
                            name,
                            ", " + Words.quoted(text) + ", gives " + Words.number(value) + " in cell " + (i + 1) + ", "
                                    + (j + 1) + " (" + grid.describe(i, j) + "), but must be " + range.words() + ".");
                }
                out[grid.index(i, j)] = value + 0.0;
            }
        }
    }

    /** Refuses it unless it has a value in each cell of a state. */
    public void check(Snapshot state, Monitor monitor) {
        fill(state, new double[state.grid().cells()], monitor);
    }

    private Map<String, FormulaPart> scope(Collection<String> columns, Axis x, Axis y) {
        Map<String, FormulaPart> scope = Formula.scope(names(name, columns));
        Formula.addDomain(scope, x.min(), x.max(), y.min(), y.max());
        return scope;
    }

    private interface ValueInCell {
        double at(int i, int j);
    }

    private static ValueInCell reader(Snapshot state, String name) {
        Calculus slopes = Calculus.ACROSS_MIRRORS;
        int variable = VARIABLES.indexOf(name);
        int extra = state.extras().indexOf(name);
        return switch (name) {
            case "x" -> (i, j) -> state.grid().x().centre(i);
            case "y" -> (i, j) -> state.grid().y().centre(j);
            case "t" -> (i, j) -> state.time();
            case "current_x" -> (i, j) -> slopes.curlX(state, Variable.B3, i, j);
            case "current_y" -> (i, j) -> slopes.curlY(state, Variable.B3, i, j);
            case "current_z" -> (i, j) -> slopes.curlZ(state, Variable.B1, Variable.B2, i, j);
            default -> (i, j) -> extra < 0 ? state.value(Variable.ALL.get(variable), i, j) : state.extra(extra, i, j);
        };
    }
}
