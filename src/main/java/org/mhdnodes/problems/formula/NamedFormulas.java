package org.mhdnodes.problems.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.problems.formula.Formula.Term;

/** Named formulas that use one another in any order. At a point each is evaluated once, however often it is used. */
public final class NamedFormulas {
    /** The names in the first slots. */
    public static final List<String> COORDINATES = List.of("x", "y", "t");

    private final Map<String, Term> scope;
    private final List<Term> varying = new ArrayList<>();
    private final Set<String> varyingNames = new LinkedHashSet<>(COORDINATES);

    /** Compiles the wanted formulas and those that they use. */
    public NamedFormulas(Map<String, String> texts, Collection<String> wanted, Map<String, Term> constants) {
        scope = new HashMap<>(constants);
        COORDINATES.forEach(name -> scope.put(name, slot(COORDINATES.indexOf(name))));
        texts.keySet().forEach(name -> scope.put(name, slots -> Double.NaN)); // So that a fault lists every name.
        inOrder(texts, wanted).forEach((name, formula) -> {
            Term term = formula.compile(scope);
            if (formula.names().stream().anyMatch(varyingNames::contains)) {
                scope.put(name, slot(varyingNames.size()));
                varyingNames.add(name);
                varying.add(term);
            } else {
                double value = term.value(new double[0]);
                scope.put(name, slots -> value);
            }
        });
    }

    /** The wanted formulas and those that they use, each after all that it uses. */
    public static Map<String, Formula> inOrder(Map<String, String> texts, Collection<String> wanted) {
        Map<String, Formula> ordered = new LinkedHashMap<>();
        wanted.forEach(name -> visit(name, texts, new ArrayList<>(), ordered));
        return ordered;
    }

    public boolean varies(String name) {
        return varyingNames.contains(name);
    }

    /** Reads a formula's value from the result of {@link #at}. */
    public Term term(String name) {
        return Objects.requireNonNull(scope.get(name));
    }

    public double[] at(double x, double y, double time) {
        double[] slots = new double[varyingNames.size()];
        slots[0] = x;
        slots[1] = y;
        slots[2] = time;
        for (int index = 0; index < varying.size(); index++) {
            slots[COORDINATES.size() + index] = varying.get(index).value(slots);
        }
        return slots;
    }

    private static void visit(String name, Map<String, String> texts, List<String> path, Map<String, Formula> ordered) {
        String text = texts.get(name);
        if (text == null || ordered.containsKey(name)) {
            return;
        }
        if (path.contains(name)) {
            throw Refusal.naming(
                    "The formula for ",
                    name,
                    " depends on itself: " + String.join(" uses ", path.subList(path.indexOf(name), path.size()))
                            + " uses " + name + ".");
        }
        Formula formula = new Formula(name, text);
        path.add(name);
        for (String used : formula.names()) {
            visit(used, texts, path, ordered);
        }
        path.remove(name);
        ordered.put(name, formula);
    }

    private static Term slot(int index) {
        return slots -> slots[index];
    }
}
