package org.mhdnodes.problems.formula;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.mhdnodes.core.Words;

/**
 * One formula of the user's. EvalEx parses it, and its tree becomes a {@link FormulaPart}: EvalEx's own evaluation, in decimals,
 * is too slow for a mesh. A formula reaches nothing but {@link FormulaFunctions} and the names it is given.
 */
public final class Formula {
    public static final int MAX_DEPTH = 200;
    public static final int MAX_LENGTH = FormulaSyntax.MAX_LENGTH;

    private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");

    private final FormulaSyntax syntax;
    private final ASTNode root;
    private final Set<String> names = new LinkedHashSet<>();

    public Formula(String setting, String text) {
        syntax = new FormulaSyntax(setting, text);
        root = syntax.parse();
        collectNames(root, 1);
    }

    /** The names that the formula reads, in lower case. */
    public Set<String> names() {
        return names;
    }

    /** A scope in which these names are variables, and pi is known. */
    public static Map<String, FormulaPart> scope(Collection<String> variables) {
        Map<String, FormulaPart> scope = new HashMap<>();
        variables.forEach(name -> scope.put(name, FormulaPart.variable(name)));
        scope.put("pi", FormulaPart.of(Math.PI));
        return scope;
    }

    /** Lets the formulas of a scope use random_waves, which fit the domain. */
    public static void addDomain(Map<String, FormulaPart> scope, double xMin, double xMax, double yMin, double yMax) {
        double[] domain = {xMin, xMax - xMin, yMin, yMax - yMin};
        IntStream.range(0, domain.length)
                .forEach(k -> scope.put(RandomFields.DOMAIN.get(k), FormulaPart.of(domain[k])));
    }

    /** A space and a question that names the known word nearest to an unknown one; empty if none is near. */
    public static String nearest(String word, Collection<String> known) {
        ToIntFunction<String> slips = other -> Math.min(other.length(), word.length()) > 3
                        && (other.startsWith(word) || word.startsWith(other) || other.endsWith("_" + word))
                ? 2
                : new DamerauLevenshteinDistance().apply(word, other);
        return known.stream()
                .sorted()
                .filter(other -> slips.applyAsInt(other) <= Math.min(2, word.length() / 2))
                .min(Comparator.comparingInt(slips))
                .map(other -> " Did you mean " + other + "?")
                .orElse("");
    }

    /** Refuses a name that the scope lacks, and a function that is given the wrong values. */
    public FormulaPart resolve(Map<String, FormulaPart> scope) {
        return resolve(root, scope);
    }

    private void collectNames(ASTNode node, int depth) {
        Token token = node.getToken();
        if (depth > MAX_DEPTH) {
            throw syntax.fault(
                    token, "it is more than " + MAX_DEPTH + " operations deep. Give a part of it a name of its own");
        }
        if (token.getType() == Token.TokenType.VARIABLE_OR_CONSTANT) {
            names.add(word(token));
        }
        node.getParameters().forEach(child -> collectNames(child, depth + 1));
    }

    private FormulaPart resolve(ASTNode node, Map<String, FormulaPart> scope) {
        Token token = node.getToken();
        String word = word(token);
        List<FormulaPart> operands =
                node.getParameters().stream().map(part -> resolve(part, scope)).toList();
        if (ORDERINGS.contains(word)
                && ORDERINGS.contains(word(node.getParameters().get(0).getToken()))) {
            throw syntax.fault(token, "comparisons cannot be chained. Write a < x and x < b");
        }
        return switch (token.getType()) {
            case NUMBER_LITERAL -> FormulaPart.of(number(token));
            case VARIABLE_OR_CONSTANT -> lookUp(token, scope);
            case PREFIX_OPERATOR -> word.equals("-") ? FormulaFunctions.negate(operands.get(0)) : operands.get(0);
            case INFIX_OPERATOR -> FormulaFunctions.operate(word, operands.get(0), operands.get(1));
            default -> FormulaFunctions.call(word, operands, scope, reason -> syntax.fault(token, reason));
        };
    }

    private double number(Token token) {
        if (!token.getValue().matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw syntax.fault(token, Words.quoted(token.getValue()) + " is not a number");
        }
        return Double.parseDouble(token.getValue());
    }

    private FormulaPart lookUp(Token token, Map<String, FormulaPart> scope) {
        FormulaPart part = scope.get(word(token));
        if (part == null) {
            throw syntax.fault(
                    token,
                    Words.quoted(token.getValue()) + " has no value. "
                            + FormulaSyntax.choices(
                                    word(token),
                                    "names known here",
                                    scope.keySet().stream()
                                            .filter(name -> !RandomFields.DOMAIN.contains(name))
                                            .toList()));
        }
        return part;
    }

    private static String word(Token token) {
        return token.getValue().toLowerCase(Locale.ROOT);
    }
}
