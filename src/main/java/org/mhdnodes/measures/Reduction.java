package org.mhdnodes.measures;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mhdnodes.analysis.CellWeights;
import org.mhdnodes.analysis.Stencil;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Grid;

/** How a formula's values in all cells become one number. A constant's name, in lower case, is the user's word. */
enum Reduction {
    MEAN,
    INTEGRAL,
    RMS,
    MIN,
    MAX,
    /** The value at a point, interpolated between the cell centres. */
    AT("X", "Y"),
    /** The amplitude of M waves along x, as an rms over y. */
    MODE("M");

    static final List<Reduction> ALL = List.of(values());

    /** Reduces each row of cells, and then the rows' results, so that no bit depends on which thread took a row. */
    record Stages(ToDoubleFunction<double[]> ofRow, ToDoubleFunction<double[]> ofRows) {}

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> arguments;

    Reduction(String... arguments) {
        this.arguments = List.of(arguments);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The names of the numbers that follow the formula. */
    List<String> arguments() {
        return arguments;
    }

    /** As in "at(FORMULA, X, Y)". */
    String usage() {
        return Stream.concat(Stream.of("FORMULA"), arguments.stream())
                .collect(Collectors.joining(", ", word() + "(", ")"));
    }

    /** For one mesh. A point or a mode that it does not hold is refused in the measure's name. */
    Stages on(Grid grid, Boundaries sides, String measure, List<Double> numbers) {
        CellWeights weights = new CellWeights(grid);
        double[] across = weights.alongX();
        double[] up = weights.alongY();
        double height = DoubleStream.of(up).reduce(0, Double::sum);
        double whole = DoubleStream.of(across).reduce(0, Double::sum) * height;
        return switch (this) {
            case MEAN -> new Stages(row -> dot(row, across), rows -> dot(rows, up) / whole);
            case INTEGRAL -> new Stages(row -> dot(row, across), rows -> dot(rows, up) * weights.unit());
            case RMS -> new Stages(row -> dotOfSquares(row, across), rows -> Math.sqrt(dot(rows, up) / whole));
            case MIN -> extreme(Math::min);
            case MAX -> extreme(Math::max);
            case AT ->
                new Stages(
                        interpolation(measure, "x", grid.x(), numbers.get(0), sides.left()),
                        interpolation(measure, "y", grid.y(), numbers.get(1), sides.bottom()));
            case MODE ->
                new Stages(
                        squaredAmplitude(measure, grid, numbers.get(0).intValue()),
                        rows -> Math.sqrt(dot(rows, up) / height));
        };
    }

    private static ToDoubleFunction<double[]> interpolation(
            String measure, String name, Axis axis, double at, Boundary side) {
        double slack =
                0.05 * axis.width(axis.nearest(at)); // An edge that is typed as 6.2832 is still the edge at 2 pi.
        if (axis.cells() > 1 && (at < axis.min() - slack || at > axis.max() + slack)) {
            throw new Refusal("The measure " + measure + " is taken at " + name + " = " + Words.number(at)
                    + ", but the mesh runs from " + name + " = " + axis.describe() + ".");
        }
        Stencil along = Stencil.at(axis, at, side == Boundary.PERIODIC);
        Stencil lone = Stencil.of(axis, 0);
        return values -> Stencil.apply(along, lone, (i, j) -> values[i]);
    }

    private static ToDoubleFunction<double[]> squaredAmplitude(String measure, Grid grid, int waves) {
        if (grid.geometry().isCurved()) {
            throw new Refusal("The measure " + measure + " asks for waves along x, but on a "
                    + grid.geometry().label()
                    + " mesh x is a radius, which does not repeat. For waves along y, take a mean such as"
                    + " mean(u * cos(2 * y)).");
        }
        Axis x = grid.x();
        int cells = x.cells();
        if (waves > cells / 2) {
            throw new Refusal("The measure " + measure + " asks for " + waves + " waves along x, but a mesh with nx = "
                    + cells + " holds at most " + cells / 2 + ".");
        }
        double weight = (waves == 0 || 2 * waves == cells ? 1.0 : 2.0) / cells;
        double[] cos = new double[cells];
        double[] sin = new double[cells];
        for (int i = 0; i < cells; i++) {
            double phase = x.isUniform()
                    ? 2 * Math.PI * ((long) waves * i % cells) / cells
                    : 2 * Math.PI * waves * x.centre(i) / (x.max() - x.min());
            double share = x.isUniform() ? 1 : cells * x.width(i) / (x.max() - x.min());
            cos[i] = share * weight * StrictMath.cos(phase);
            sin[i] = share * weight * StrictMath.sin(phase);
        }
        return row -> {
            double real = dot(row, cos);
            double imaginary = dot(row, sin);
            return real * real + imaginary * imaginary;
        };
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static double dotOfSquares(double[] values, double[] weights) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * values[i] * weights[i];
        }
        return sum;
    }

    private static Stages extreme(DoubleBinaryOperator choice) {
        ToDoubleFunction<double[]> ofAll = values -> DoubleStream.of(values).reduce(values[0], choice);
        return new Stages(ofAll, ofAll);
    }
}
