package org.mhdnodes.problems.formula;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/**
 * All that a formula can do. StrictMath gives the same bits on every machine. A truth is 1 or 0, and is NaN where its
 * operands are, so that a faulty value cannot hide in a condition.
 */
final class FormulaFunctions {
    private static final Map<String, DoubleBinaryOperator> OF_ONE = Map.ofEntries(
            entry("sin", (a, same) -> StrictMath.sin(a)),
            entry("cos", (a, same) -> StrictMath.cos(a)),
            entry("tan", (a, same) -> StrictMath.tan(a)),
            entry("asin", (a, same) -> StrictMath.asin(a)),
            entry("acos", (a, same) -> StrictMath.acos(a)),
            entry("atan", (a, same) -> StrictMath.atan(a)),
            entry("sinh", (a, same) -> StrictMath.sinh(a)),
            entry("cosh", (a, same) -> StrictMath.cosh(a)),
            entry("tanh", (a, same) -> StrictMath.tanh(a)),
            entry("exp", (a, same) -> StrictMath.exp(a)),
            entry("ln", (a, same) -> StrictMath.log(a)),
            entry("log", (a, same) -> StrictMath.log(a)),
            entry("log10", (a, same) -> StrictMath.log10(a)),
            entry("sqrt", (a, same) -> Math.sqrt(a)),
            entry("abs", (a, same) -> Math.abs(a)),
            entry("sign", (a, same) -> Math.signum(a)),
            entry("floor", (a, same) -> Math.floor(a)),
            entry("ceil", (a, same) -> Math.ceil(a)),
            entry("not", (a, same) -> truth(a == 0, a, a)));

    private static final Map<String, DoubleBinaryOperator> OF_TWO = Map.of(
            "min", Math::min,
            "max", Math::max,
            "pow", FormulaFunctions::power,
            "atan2", StrictMath::atan2,
            "hypot", StrictMath::hypot,
            "mod", (value, period) -> value - period * Math.floor(value / period));

    private FormulaFunctions() {}

    /** @param fault makes the refusal for a reason */
    static FormulaPart call(String name, List<FormulaPart> values, Function<String, Refusal> fault) {
        DoubleBinaryOperator function = OF_ONE.getOrDefault(name, OF_TWO.get(name));
        if (function == null && !name.equals("if")) {
            Set<String> names = new TreeSet<>(OF_ONE.keySet());
            names.addAll(OF_TWO.keySet());
            names.add("if");
            throw fault.apply(Words.quoted(name) + " is not a function. The functions are " + String.join(", ", names));
        }
        int needed = function == null ? 3 : OF_ONE.containsKey(name) ? 1 : 2;
        if (values.size() != needed) {
            throw fault.apply(name + " takes " + needed + (needed == 1 ? " value" : " values") + ", but is given "
                    + values.size());
        }
        return function == null
                ? choose(values.get(0), values.get(1), values.get(2))
                : FormulaPart.call(name.equals("pow") ? "^" : name, function, values.get(0), values.get(needed - 1));
    }

    static FormulaPart negate(FormulaPart value) {
        return FormulaPart.call("negate", (a, same) -> -a, value, value);
    }

    static FormulaPart operate(String symbol, FormulaPart left, FormulaPart right) {
        return FormulaPart.call(symbol.replace("**", "^"), operator(symbol), left, right);
    }

    /** The branch that is not taken gives -0.0, whose sum with any number is that number. */
    private static FormulaPart choose(FormulaPart condition, FormulaPart then, FormulaPart otherwise) {
        return operate(
                "+",
                FormulaPart.call(
                        "then",
                        (holds, value) -> holds == 0 ? -0.0 : Double.isNaN(holds) ? holds : value,
                        condition,
                        then),
                FormulaPart.call("else", (holds, value) -> holds == 0 ? value : -0.0, condition, otherwise));
    }

    private static DoubleBinaryOperator operator(String symbol) {
        return switch (symbol) {
            case "+" -> (a, b) -> a + b;
            case "-" -> (a, b) -> a - b;
            case "*" -> (a, b) -> a * b;
            case "/" -> (a, b) -> a / b;
            case "^", "**" -> FormulaFunctions::power;
            case "<" -> (a, b) -> truth(a < b, a, b);
            case "<=" -> (a, b) -> truth(a <= b, a, b);
            case ">" -> (a, b) -> truth(a > b, a, b);
            case ">=" -> (a, b) -> truth(a >= b, a, b);
            case "==", "=" -> (a, b) -> truth(a == b, a, b);
            case "!=", "<>" -> (a, b) -> truth(a != b, a, b);
            case "and", "&&" -> (a, b) -> a == 0 ? 0 : truth(b != 0, a, b);
            case "or", "||" -> (a, b) -> Math.abs(a) > 0 ? 1 : truth(b != 0, a, b);
            default -> throw new IllegalArgumentException(symbol);
        };
    }

    private static double power(double base, double exponent) {
        return exponent == 2 ? base * base : StrictMath.pow(base, exponent);
    }

    private static double truth(boolean holds, double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return holds ? 1 : 0;
    }
}
