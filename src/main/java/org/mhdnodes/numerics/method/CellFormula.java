package org.mhdnodes.numerics.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.numerics.kernel.Real;

/**
 * The part of a user's formula that is worked out anew in each cell. Its other parts, down to its numbers, are given by
 * name, so formulas that differ only in those are equal and share their loops.
 */
public record CellFormula(List<FormulaStep> steps) {
    /** The greatest power that is worked out by multiplying. */
    private static final int MOST_FACTORS = 8;

    @SuppressWarnings("UnnecessaryLambda") // Calls of the same object share a loop.
    private static final DoubleBinaryOperator LOG = (a, same) -> StrictMath.log(a);

    @SuppressWarnings("UnnecessaryLambda")
    private static final DoubleBinaryOperator EXP = (a, same) -> StrictMath.exp(a);

    /**
     * Reads a name if it has no function, and otherwise applies that to the results of two earlier steps.
     *
     * @param exponent that of a power, if it is a mere number; otherwise NaN
     */
    public record FormulaStep(
            String name, @Nullable DoubleBinaryOperator function, int left, int right, double exponent) {}

    boolean reads(String name) {
        return steps.stream()
                .anyMatch(each -> each.function() == null && each.name().equals(name));
    }

    Real of(Function<String, Real> names) {
        List<Real> results = new ArrayList<>();
        for (FormulaStep each : steps) {
            DoubleBinaryOperator function = each.function();
            results.add(
                    function == null
                            ? names.apply(each.name())
                            : apply(each, function, results.get(each.left()), results.get(each.right())));
        }
        return results.get(results.size() - 1);
    }

    /** Arithmetic is vectorised with the scheme, and so is a size, a root, and a power such as 3 or -2.5. */
    private static Real apply(FormulaStep step, DoubleBinaryOperator function, Real a, Real b) {
        double halves = 2 * step.exponent();
        boolean simple = halves == Math.rint(halves) && Math.abs(halves) <= 2 * MOST_FACTORS && !a.isZero();
        return switch (step.name()) {
            case "+" -> a.plus(b);
            case "-" -> a.minus(b);
            case "*" -> a.times(b);
            case "/" -> b.isZero() ? Real.call(function, a, b) : a.over(b);
            case "negate" -> a.negate();
            case "abs" -> a.abs();
            case "sqrt" -> a.sqrt();
            default -> {
                if (simple) {
                    yield power(a, (int) halves);
                }
                // StrictMath.pow takes twice as long as these two, for the sake of its last digit.
                boolean fraction = Math.abs(step.exponent() % 1) > 0;
                Real logarithm = Real.call(LOG, a, a).times(b);
                yield fraction ? Real.call(EXP, logarithm, logarithm) : Real.call(function, a, b);
            }
        };
    }

    private static Real power(Real base, int halves) {
        if (halves < 0) {
            return power(base, -halves).inverse();
        }
        return halves == 0 ? Real.ONE : halves == 1 ? base.sqrt() : base.times(power(base, halves - 2));
    }
}
