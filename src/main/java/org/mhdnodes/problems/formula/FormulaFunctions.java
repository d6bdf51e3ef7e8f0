package org.mhdnodes.problems.formula;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.core.Refusal;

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

    /** The other functions, with how many values each takes; 0 for any number. */
    private static final Map<String, Integer> OTHERS =
            Map.of("if", 3, "interpolate", 0, "integral_x", 2, "integral_y", 2, "noise", 1, "random_waves", 4);

    private FormulaFunctions() {}

    static Set<String> names() {
        return Stream.of(OF_ONE, OF_TWO, OTHERS)
                .flatMap(each -> each.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** @param fault makes the refusal for a reason */
    static FormulaPart call(
            String name, List<FormulaPart> values, Map<String, FormulaPart> scope, Function<String, Refusal> fault) {
        int needed = OTHERS.getOrDefault(name, OF_ONE.containsKey(name) ? 1 : 2);
        if (needed > 0 && values.size() != needed) {
            throw fault.apply(name + " takes " + needed + (needed == 1 ? " value" : " values") + ", but is given "
                    + values.size());
        }
        DoubleBinaryOperator function = OF_ONE.getOrDefault(name, OF_TWO.get(name));
        if (function != null) {
            return FormulaPart.call(name.equals("pow") ? "^" : name, function, values.get(0), values.get(needed - 1));
        }
        FormulaPart result = switch (name) {
            case "if" -> choose(values.get(0), values.get(1), values.get(2));
            case "interpolate" -> Interpolation.call(values, fault);
            case "noise" -> RandomFields.noise(numbers(name, values, fault)[0]);
            case "random_waves" -> RandomFields.waves(numbers(name, values, fault), domain(scope, fault), fault);
            default -> Integral.call(name.substring(name.length() - 1), values.get(0), values.get(1), fault);
        };
        if (!scope.keySet().containsAll(result.variables())) {
            throw fault.apply(name + " needs x and y, which are not known here");
        }
        return result;
    }

    private static double[] numbers(String name, List<FormulaPart> values, Function<String, Refusal> fault) {
        if (!values.stream().allMatch(value -> Double.isFinite(value.number()))) {
            throw fault.apply(name + " takes finite numbers that are the same everywhere");
        }
        return values.stream().mapToDouble(FormulaPart::number).toArray();
    }

    private static double[] domain(Map<String, FormulaPart> scope, Function<String, Refusal> fault) {
        if (!scope.keySet().containsAll(RandomFields.DOMAIN)) {
            throw fault.apply("random_waves serves only the variables and terms of a problem");
        }
        return RandomFields.DOMAIN.stream()
                .map(scope::get)
                .mapToDouble(FormulaPart::number)
                .toArray();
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
