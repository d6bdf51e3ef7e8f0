package org.mhdnodes.problems.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/** Bounds on a formula at one place over a span of time, by interval arithmetic. One thread may use it. */
final class Bounds {
    private static final Set<String> PERIODIC = Set.of("sin", "cos", "tan");

    private final List<FormulaPart> parts;
    private final int[] left;
    private final int[] right;
    private final double[] low;
    private final double[] high;

    Bounds(FormulaPart formula, double x, double y) {
        parts = FormulaPart.inOrder(List.of(formula), Bounds::varies);
        left = new int[parts.size()];
        right = new int[parts.size()];
        low = new double[parts.size()];
        for (int k = 0; k < low.length; k++) {
            FormulaPart part = parts.get(k);
            boolean opened = varies(part) && part.function() != null;
            left[k] = opened ? parts.indexOf(part.left()) : -1;
            right[k] = opened ? parts.indexOf(part.right()) : -1;
            low[k] = varies(part) ? 0 : new PointProgram(part).value(x, y, 0);
        }
        high = low.clone();
    }

    double at(double time) {
        range(time, time);
        return low[low.length - 1];
    }

    /** At least the greatest value less the least. */
    double range(double from, double to) {
        for (int k = 0; k < low.length; k++) {
            DoubleBinaryOperator function = parts.get(k).function();
            if (function == null && parts.get(k).name().equals("t")) {
                low[k] = from;
                high[k] = to;
            } else if (function != null && left[k] >= 0 && from == to) {
                low[k] = function.applyAsDouble(low[left[k]], low[right[k]]);
            } else if (function != null && left[k] >= 0) {
                bound(k, function);
            }
        }
        return high[high.length - 1] - low[low.length - 1];
    }

    /** Every function is monotonic between the points that are tried. */
    private void bound(int k, DoubleBinaryOperator function) {
        int a = left[k];
        int b = right[k];
        low[k] = Double.POSITIVE_INFINITY;
        high[k] = Double.NEGATIVE_INFINITY;
        for (double first : turningPoints(parts.get(k), low[a], high[a])) {
            for (double second : a == b ? new double[] {first} : turningPoints(parts.get(k), low[b], high[b])) {
                include(k, function.applyAsDouble(first, second));
            }
        }
        if (parts.get(k).name().equals("mod") && Math.floor(low[a] / low[b]) != Math.floor(high[a] / high[b])) {
            include(k, 0);
            include(k, high[b]);
        }
    }

    private void include(int k, double value) {
        low[k] = value < low[k] ? value : low[k];
        high[k] = value > high[k] ? value : high[k];
    }

    private static double[] turningPoints(FormulaPart part, double from, double to) {
        double[] inside = {0};
        if (PERIODIC.contains(part.name())) {
            inside = new double[4];
            Arrays.setAll(inside, k -> (Math.ceil(from / (Math.PI / 2)) + k) * (Math.PI / 2));
        } else if (part.function() instanceof Interpolation line) {
            inside = line.places();
        }
        double[] points = Arrays.copyOf(inside, inside.length + 2);
        int count = 0;
        for (double point : inside) {
            if (point > from && point < to) {
                points[count++] = point;
            }
        }
        points[count++] = from;
        points[count] = to;
        return Arrays.copyOf(points, from == to ? count : count + 1);
    }

    private static boolean varies(FormulaPart part) {
        return part.variables().contains("t");
    }
}
