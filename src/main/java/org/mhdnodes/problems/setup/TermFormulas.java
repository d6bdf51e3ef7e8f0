package org.mhdnodes.problems.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.NamedFormulas;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.state.Extras;

/** The terms beyond ideal MHD that a problem has or is given, with the problem's own names written out. */
public final class TermFormulas {
    /** A name, but not that of a function or the exponent of a number. */
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_]*+(?!\\s*\\()");

    private final List<TermFormula> terms;

    /**
     * @param texts the formulas of the terms, and of the names that they may use beside the constants
     * @param given the names that the user has set; such a term has its column even at 0, so that a loop can start there
     * @param own the names that are the user's, although we have them too
     */
    TermFormulas(Map<String, String> texts, Map<String, FormulaPart> constants, Set<String> given, Set<String> own) {
        terms = Stream.concat(Extras.TERMS.stream(), texts.keySet().stream().filter(Extras::isTracer))
                .filter(name -> !own.contains(name))
                .filter(name ->
                        given.contains(name) || !texts.getOrDefault(name, "0").equals("0"))
                .map(name -> writtenOut(name, texts, constants, own))
                .filter(term -> term.isOn() || given.contains(term.name()))
                .toList();
        terms.forEach(term -> term.checkTracers(extras(0)));
    }

    /** Whether a parameter is one of those that every problem takes for a term, or a tracer. */
    public static boolean isTerm(String name) {
        return Extras.TERMS.contains(name) || Extras.isTracer(name);
    }

    /** The formula of a term, which is 0 if the problem lacks it. */
    public String text(String name) {
        return terms.stream()
                .filter(term -> term.name().equals(name))
                .map(TermFormula::text)
                .findFirst()
                .orElse("0");
    }

    /** The terms that follow the run. */
    public Map<String, String> formulas() {
        return terms.stream()
                .filter(TermFormula::staysFormula)
                .collect(Collectors.toMap(TermFormula::name, TermFormula::text));
    }

    /** The numeric columns of the problem's state. After the start, a tracer is known only if its formula uses t. */
    public List<String> extras(double time) {
        return numeric(time).stream().map(TermFormula::name).toList();
    }

    public List<TermFormula> numeric(double time) {
        return terms.stream()
                .filter(term -> !term.staysFormula() && (time == 0 || !Extras.isTracer(term.name()) || term.reads("t")))
                .toList();
    }

    /** Whether any term but these acts on the gas. */
    public boolean actsBeyond(Set<String> names) {
        return !names.containsAll(acting());
    }

    /** The terms that act on the gas: neither a tracer nor 0. */
    public List<String> acting() {
        return terms.stream()
                .filter(TermFormula::isOn)
                .map(TermFormula::name)
                .filter(Extras.TERMS::contains)
                .toList();
    }

    static TermFormula writtenOut(
            String term, Map<String, String> texts, Map<String, FormulaPart> constants, Set<String> own) {
        Predicate<String> kept = name -> TermFormula.names(term, List.of(name)).contains(name) && !own.contains(name);
        Map<String, String> usable = new HashMap<>(texts);
        usable.keySet().removeIf(name -> kept.test(name) && !name.equals(term));
        Map<String, String> whole = new HashMap<>();
        constants.forEach((name, value) -> whole.put(name, Assignments.text(value.number())));
        for (String name : NamedFormulas.inOrder(usable, List.of(term)).keySet()) {
            String text = NAME.matcher(Objects.requireNonNull(texts.get(name))).replaceAll(found -> {
                String used = found.group().toLowerCase(Locale.ROOT);
                return kept.test(used) || !whole.containsKey(used)
                        ? "$0"
                        : Matcher.quoteReplacement("(" + whole.get(used) + ")");
            });
            if (text.length() > Formula.MAX_LENGTH) {
                throw Refusal.naming(
                        "The formula for ",
                        term,
                        ", with the names that it uses written out, is longer than " + Formula.MAX_LENGTH
                                + " characters. Shorten it.");
            }
            whole.put(name, text);
        }
        return new TermFormula(term, whole.getOrDefault(term, "0"));
    }
}
