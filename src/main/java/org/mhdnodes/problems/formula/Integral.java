package org.mhdnodes.problems.formula;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;

/** The integral of a formula along x or y, from a starting place to the point. Any number of threads may use it. */
final class Integral implements DoubleBinaryOperator {
    /** A feature that is narrower than a quarter of one of these may be missed. */
    private static final int PANELS = 64;

    /** The error that is allowed, as a share of the integral of the formula's size. */
    private static final double TOLERANCE = 1e-12;

    /** These two end the halving at a jump, and in a formula that is noise. */
    private static final int MOST_HALVINGS = 40;

    private static final int MOST_SAMPLES = 20_000;

    private static final int MOST_REMEMBERED = 100_000;

    private final PointProgram integrand;
    private final PointProgram start;
    private final boolean alongX;

    /** Most integrals are profiles, which are worked out once for each row or column. */
    private final @Nullable Map<Double, Double> profile;

    private Integral(FormulaPart formula, FormulaPart from, boolean alongX, boolean isProfile) {
        this.integrand = new PointProgram(formula);
        this.start = new PointProgram(from);
        this.alongX = alongX;
        this.profile = isProfile ? new ConcurrentHashMap<>() : null;
    }

    /** integral_x(f, x0), or the same along y. */
    static FormulaPart call(String axis, FormulaPart formula, FormulaPart from, Function<String, Refusal> fault) {
        Set<String> read = new TreeSet<>(formula.variables());
        read.addAll(from.variables());
        read.remove(axis);
        if (!Set.of("x", "y").containsAll(read)) {
            read.removeAll(Set.of("x", "y"));
            throw fault.apply(
                    "an integral may use only x and y, but this one depends on " + String.join(" and ", read));
        }
        if (depth(formula) > 1) {
            throw fault.apply("an integral may hold another, but no third within that");
        }
        Integral integral = new Integral(formula, from, axis.equals("x"), read.isEmpty());
        String name = "integral " + (depth(formula) + 1);
        FormulaPart own = FormulaPart.variable(axis);
        return read.isEmpty()
                ? FormulaPart.call(name, integral, own, own)
                : FormulaPart.call(name, integral, FormulaPart.variable("x"), FormulaPart.variable("y"));
    }

    private static int depth(FormulaPart formula) {
        List<String> names = FormulaPart.inOrder(List.of(formula), any -> true).stream()
                .map(FormulaPart::name)
                .toList();
        return names.contains("integral 2") ? 2 : names.contains("integral 1") ? 1 : 0;
    }

    @Override
    public double applyAsDouble(double x, double y) {
        if (profile == null || profile.size() > MOST_REMEMBERED) {
            return new Quadrature(x, y).sum();
        }
        return profile.computeIfAbsent(x, absent -> new Quadrature(x, y).sum());
    }

    /** Gauss and Lobatto's rules check each other, since only the second sees a jump that lies close to a panel's end. */
    private final class Quadrature {
        private final double x;
        private final double y;
        private double allowed;
        private int samples;

        Quadrature(double x, double y) {
            this.x = x;
            this.y = y;
        }

        double sum() {
            double from = start.value(x, y, 0);
            double width = ((alongX ? x : y) - from) / PANELS;
            for (int k = 0; k < PANELS; k++) {
                allowed += TOLERANCE * Math.abs(width * at(from + (k + 0.5) * width));
            }
            double sum = 0;
            for (int k = 0; k < PANELS && width != 0; k++) {
                sum += panel(from + (k + 0.5) * width, width / 2, MOST_HALVINGS);
            }
            return sum;
        }

        /** Where the formula has no value at an end, as sin(x) / x has none at 0, Gauss's rule stands alone. */
        private double panel(double middle, double half, int halvings) {
            double gauss = half * (8 * at(middle) + 5 * pair(middle, half * Math.sqrt(0.6))) / 9;
            double lobatto = half * (pair(middle, half) + 5 * pair(middle, half * Math.sqrt(0.2))) / 6;
            if (!(Math.abs(gauss - lobatto) > allowed) || halvings == 0 || samples > MOST_SAMPLES) {
                return gauss;
            }
            return panel(middle - half / 2, half / 2, halvings - 1) + panel(middle + half / 2, half / 2, halvings - 1);
        }

        private double pair(double middle, double offset) {
            return at(middle - offset) + at(middle + offset);
        }

        private double at(double place) {
            samples++;
            return alongX ? integrand.value(place, y, 0) : integrand.value(x, place, 0);
        }
    }
}
