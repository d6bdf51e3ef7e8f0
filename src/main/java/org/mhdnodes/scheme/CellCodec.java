package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.RowLayout;
import org.mhdnodes.state.Variable;

/**
 * Turns a cell's stored variables into those of a table, and back. A table's are in the order of {@link #names}, which begins
 * with {@link Variable#ALL}. One that is not stored is 0.
 */
final class CellCodec {
    final List<String> names = new ArrayList<>();

    private final List<Unknown> unknowns;
    private final RowLayout layout;
    private final double gamma;
    private final @Nullable Given soundSpeed;

    /** For each of the names, its number among the unknowns, or -1. */
    private final int[] numbers;

    private final boolean[] perMass;
    private final int[] momentum;
    private final int[] field;
    private final int energy;

    /** The number of the first unknown that the pressure does not depend on. */
    private final int further;

    /** @param soundSpeed that of an isothermal gas */
    CellCodec(List<Unknown> unknowns, RowLayout layout, double gamma, @Nullable Given soundSpeed) {
        this.unknowns = unknowns;
        this.layout = layout;
        this.gamma = gamma;
        this.soundSpeed = soundSpeed;
        Stream.concat(
                        Variable.ALL.stream().map(Variable::column),
                        unknowns.stream()
                                .filter(unknown -> unknown.kind() != Unknown.Kind.BUDGET)
                                .map(Unknown::name))
                .distinct()
                .forEach(names::add);
        this.numbers = names.stream().mapToInt(this::number).toArray();
        this.perMass = new boolean[numbers.length];
        for (int k = 0; k < numbers.length; k++) {
            perMass[k] = numbers[k] >= 0 && unknowns.get(numbers[k]).kind() == Unknown.Kind.PER_MASS;
        }
        this.momentum = stored("u", "v", "w");
        this.field = stored("b1", "b2", "b3");
        this.energy = number(Variable.P);
        this.further = energy < 0 ? 1 : 2 + momentum.length + field.length;
    }

    /** -1 if it is not stored. */
    int number(Variable variable) {
        return numbers[variable.ordinal()];
    }

    int number(String name) {
        return unknowns.stream().map(Unknown::name).toList().indexOf(name);
    }

    /** The value at a position of the names. */
    double value(MeshField gas, int position, int i, int j) {
        int number = numbers[position];
        if (position == Variable.P.ordinal()) {
            return pressure(gas, layout.row(i, j), layout.column(i, j));
        }
        if (number < 0) {
            return 0;
        }
        return perMass[position] ? gas.get(number, i, j) / gas.get(0, i, j) : gas.get(number, i, j);
    }

    double value(MeshField gas, Variable variable, int i, int j) {
        return value(gas, variable.ordinal(), i, j);
    }

    void read(MeshField gas, int i, int j, double[] values) {
        double[] row = gas.row(layout.row(i, j));
        int column = layout.column(i, j);
        for (int k = 0; k < values.length; k++) {
            double stored = numbers[k] < 0 ? 0 : row[gas.place(numbers[k], column)];
            values[k] = perMass[k] ? stored / values[0] : stored;
        }
        values[Variable.P.ordinal()] = pressure(gas, layout.row(i, j), column);
    }

    /** Sets a cell from a table's values, and leaves its budget as it is. */
    void store(double[] values, MeshField gas, int i, int j) {
        double[] row = gas.row(layout.row(i, j));
        int column = layout.column(i, j);
        for (int k = 0; k < values.length; k++) {
            if (numbers[k] >= 0) {
                row[gas.place(numbers[k], column)] = perMass[k] ? values[k] * values[0] : values[k];
            }
        }
        if (energy >= 0) {
            row[gas.place(energy, column)] = values[Variable.P.ordinal()] / (gamma - 1)
                    + (kinetic(gas, row, column) + magnetic(gas, row, column));
        }
    }

    /** To the same bits as the kernels compute it, so that both agree on its sign. */
    double pressure(MeshField gas, int row, int column) {
        double[] values = gas.row(row);
        Given isothermal = soundSpeed;
        if (isothermal != null) {
            double c = isothermal.inRow(row, column);
            return values[gas.place(0, column)] * (c * c);
        }
        return (values[gas.place(energy, column)] - (kinetic(gas, values, column) + magnetic(gas, values, column)))
                * (gamma - 1);
    }

    double kinetic(MeshField gas, double[] row, int column) {
        return squared(gas, row, momentum, column) * (1 / row[gas.place(0, column)]) * 0.5;
    }

    double magnetic(MeshField gas, double[] row, int column) {
        return squared(gas, row, field, column) * 0.5;
    }

    /** Whether density and pressure are above 0 in these cells of a row, and all their values are finite. */
    boolean isAdmissible(MeshField gas, int row, int from, int to) {
        double[] values = gas.row(row);
        for (int column = from; column < to; column++) {
            double rho = values[gas.place(0, column)];
            double p = pressure(gas, row, column);
            if (!(rho > 0 && p > 0 && rho + p < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        for (int k = further; k < unknowns.size(); k++) {
            for (int at = gas.place(k, from), end = gas.place(k, to); at < end; at++) {
                if (!(Math.abs(values[at]) < Double.POSITIVE_INFINITY)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int[] stored(String... parts) {
        return Stream.of(parts)
                .mapToInt(this::number)
                .filter(number -> number >= 0)
                .toArray();
    }

    /** A vector has no parts, or those in the plane, or all three. */
    private static double squared(MeshField gas, double[] row, int[] parts, int column) {
        if (parts.length == 0) {
            return 0;
        }
        double x = row[gas.place(parts[0], column)];
        double y = row[gas.place(parts[0] + 1, column)];
        double z = parts.length > 2 ? row[gas.place(parts[0] + 2, column)] : 0;
        return x * x + y * y + z * z;
    }
}
