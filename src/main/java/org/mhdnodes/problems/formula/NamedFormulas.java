package org.mhdnodes.problems.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mhdnodes.core.Refusal;

/** Named formulas that use one another in any order. */
public final class NamedFormulas {
    private NamedFormulas() {}

    /** The wanted formulas, in their order. They may use those of the texts and the names of the scope. */
    public static List<FormulaPart> resolve(
            Map<String, String> texts, List<String> wanted, Map<String, FormulaPart> known) {
        Map<String, FormulaPart> scope = new HashMap<>(known);
        texts.keySet()
                .forEach(name -> scope.put(name, FormulaPart.of(Double.NaN))); // So that a fault lists every name.
        inOrder(texts, wanted).forEach((name, formula) -> scope.put(name, formula.resolve(scope)));
        return wanted.stream()
                .map(name -> Objects.requireNonNull(scope.get(name)))
                .toList();
    }

    /** The wanted formulas and those that they use, each after all that it uses. */
    public static Map<String, Formula> inOrder(Map<String, String> texts, Collection<String> wanted) {
        Map<String, Formula> ordered = new LinkedHashMap<>();
        wanted.forEach(name -> visit(name, texts, new ArrayList<>(), ordered));
        return ordered;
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
}
