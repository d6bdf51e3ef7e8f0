package org.mhdnodes.problems.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/**
 * The formula for one term beyond ideal MHD, complete in itself. A coefficient is a formula in x and y. A tracer may also
 * use t and the variables, and the heating any column of the state as well.
 */
public final class TermFormula {
    /** What stands in the slots before a state's variables and extras. */
    private static final List<String> FIRST_SLOTS = List.of("x", "y", "t", "gamma");

    private static final List<String> FIXED = List.of("x", "y", "pi");

    private final String name;
    private final String text;
    private final Formula formula;
    private final double constant;

    /** Gives the value at a place and time, from a cell's variables and extras. One thread may use it. */
    @FunctionalInterface
    public interface AtPoint {
        double value(double x, double y, double time, double[] cell);
    }

    public TermFormula(String name, String text) {
        this.name = name;
        this.text = text.strip().replaceAll("\\s", " ");
        this.formula = new Formula(name, this.text);
        if (!Extras.usual(name).equals(Optional.of(name))) {
            throw new Refusal(
                    Words.quoted(name) + " cannot name a tracer. Use letters, digits and single underscores.");
        }
        Map<String, Formula.Term> scope = new HashMap<>(Map.of("pi", slots -> Math.PI));
        Stream.concat(slotNames(Extras.COEFFICIENTS).stream(), formula.names().stream())
                .filter(used -> mayRead(name, used))
                .forEach(used -> scope.putIfAbsent(used, slots -> Double.NaN));
        formula.names().stream()
                .filter(used -> !scope.containsKey(used) && isLive(used))
                .findFirst()
                .ifPresent(used -> {
                    throw Refusal.naming(
                            "The formula for ",
                            name,
                            ", " + Words.quoted(this.text) + ", uses " + used
                                    + ", but cannot follow the run. Give it in x and y alone.");
                });
        Formula.Term term = formula.compile(scope);
        boolean fixed = Set.of("pi").containsAll(formula.names());
        this.constant = fixed
                ? Require.check(isValid(term.value(new double[0])), name, term.value(new double[0]), range())
                : Double.NaN;
    }

    /** Whether a name stands for something that changes during a run: the time, a variable or a tracer. */
    public static boolean isLive(String used) {
        return used.equals("t")
                || Extras.isTracer(used)
                || Variable.PRIMITIVE.stream()
                        .anyMatch(variable -> variable.column().equals(used));
    }

    /** Whether the formula for a term can take the value of this name from the state. */
    public static boolean mayRead(String term, String used) {
        if (term.equals(Extras.HEATING)) {
            return FIXED.contains(used) || isLive(used) || used.equals("gamma") || Extras.COEFFICIENTS.contains(used);
        }
        return FIXED.contains(used) || (Extras.isTracer(term) && isLive(used) && !Extras.isTracer(used));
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

    /** Whether it is a heating that changes during a run, so that a state holds it as text and not as numbers. */
    public boolean staysFormula() {
        return name.equals(Extras.HEATING) && !FIXED.containsAll(formula.names());
    }

    public boolean reads(String used) {
        return formula.names().contains(used);
    }

    /** For cells that hold the values of {@link Variable#ALL}, and then those of these extras. */
    public AtPoint atPoints(double gamma, List<String> extras) {
        List<String> names = slotNames(extras);
        Map<String, Formula.Term> scope = new HashMap<>(Map.of("pi", slots -> Math.PI));
        Extras.COEFFICIENTS.forEach(absent -> scope.put(absent, slots -> 0));
        IntStream.range(0, names.size()).forEach(slot -> scope.put(names.get(slot), slots -> slots[slot]));
        Formula.Term term = formula.compile(scope);
        double[] slots = new double[names.size()];
        return (x, y, time, cell) -> {
            slots[0] = x;
            slots[1] = y;
            slots[2] = time;
            slots[3] = gamma;
            System.arraycopy(cell, 0, slots, FIRST_SLOTS.size(), cell.length);
            return term.value(slots);
        };
    }

    /** Evaluates it in each cell of a state, and refuses the first value that the term cannot have. */
    public void fill(Snapshot state, double[] out, Monitor monitor) {
        if (!Double.isNaN(constant)) {
            Arrays.fill(out, constant);
            return;
        }
        Grid grid = state.grid();
        AtPoint term = atPoints(state.gamma(), state.extras());
        int variables = Variable.ALL.size();
        double[] cell = new double[variables + state.extras().size()];
        List<String> names = slotNames(state.extras());
        int[] read = IntStream.range(0, cell.length)
                .filter(k -> reads(names.get(FIRST_SLOTS.size() + k)))
                .toArray();
        for (int j = 0; j < grid.ny(); j++) {
            monitor.checkCancelled();
            for (int i = 0; i < grid.nx(); i++) {
                for (int k : read) {
                    cell[k] = k < variables ? state.value(Variable.ALL.get(k), i, j) : state.extra(k - variables, i, j);
                }
                double value = term.value(grid.x().centre(i), grid.y().centre(j), state.time(), cell);
                if (!isValid(value)) {
                    throw Refusal.naming(
                            "The formula for ",
                            name,
                            ", " + Words.quoted(text) + ", gives "
                                    + Words.number(value) + " in cell " + (i + 1) + ", " + (j + 1) + " ("
                                    + grid.describe(i, j)
                                    + "), but must be " + range() + ".");
                }
                out[grid.index(i, j)] = value + 0.0;
            }
        }
    }

    /** Refuses it unless it has a value in each cell of a state. */
    public void check(Snapshot state, Monitor monitor) {
        fill(state, new double[state.grid().cells()], monitor);
    }

    public Formula formula() {
        return formula;
    }

    private boolean isValid(double value) {
        return Double.isFinite(value) && (value >= 0 || !Extras.isDiffusion(name));
    }

    private String range() {
        return Extras.isDiffusion(name) ? "a finite number of at least 0" : "a finite number";
    }

    private static List<String> slotNames(List<String> extras) {
        return Stream.of(FIRST_SLOTS.stream(), Variable.ALL.stream().map(Variable::column), extras.stream())
                .flatMap(names -> names)
                .toList();
    }
}
