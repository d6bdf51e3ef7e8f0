package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.List;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.state.Variable;

/** Turns a cell's stored variables into those of a table, and back. Both are numbered as the unknowns are. */
final class CellCodec {
    private final List<Unknown> unknowns;
    private final List<String> names;
    private final int[] ofVariable;
    private final double gamma;
    private final boolean planar;
    private final int energy;

    CellCodec(List<Unknown> unknowns, double gamma) {
        this.unknowns = unknowns;
        this.names = unknowns.stream().map(Unknown::name).toList();
        this.ofVariable = Variable.ALL.stream()
                .mapToInt(variable -> names.indexOf(variable.column()))
                .toArray();
        this.gamma = gamma;
        this.planar = number(Variable.W) < 0;
        this.energy = number(Variable.P);
    }

    /** -1 if it is not stored. */
    int number(Variable variable) {
        return ofVariable[variable.ordinal()];
    }

    int number(String name) {
        return names.indexOf(name);
    }

    /** 0 for the number -1. */
    double value(MeshField field, int number, int i, int j) {
        if (number < 0) {
            return 0;
        }
        return switch (unknowns.get(number).kind()) {
            case SAME, BUDGET -> field.get(number, i, j);
            case PER_MASS -> field.get(number, i, j) / field.get(0, i, j);
            case ENERGY -> pressure(field, field.row(j), i);
        };
    }

    double value(MeshField field, Variable variable, int i, int j) {
        return value(field, number(variable), i, j);
    }

    /** The same for so many cells of a row. */
    void row(MeshField field, int number, int j, int first, int count, double[] out) {
        double[] row = field.row(j);
        if (number < 0) {
            Arrays.fill(out, 0, count, 0);
        } else if (number == energy) {
            for (int k = 0; k < count; k++) {
                out[k] = pressure(field, row, first + k);
            }
        } else {
            System.arraycopy(row, field.place(number, first), out, 0, count);
            for (int k = unknowns.get(number).kind() == Unknown.Kind.PER_MASS ? 0 : count; k < count; k++) {
                out[k] /= row[field.place(0, first + k)];
            }
        }
    }

    /** Sets a cell from a table's values, and leaves its budget as it is. */
    void store(double[] values, MeshField field, int i, int j) {
        for (int k = 0; k < values.length; k++) {
            Unknown.Kind kind = unknowns.get(k).kind();
            if (kind != Unknown.Kind.BUDGET) {
                field.set(k, i, j, kind == Unknown.Kind.PER_MASS ? values[k] * values[0] : values[k]);
            }
        }
        double[] row = field.row(j);
        field.set(energy, i, j, values[energy] / (gamma - 1) + (kinetic(field, row, i) + magnetic(field, row, i)));
    }

    /** To the same bits as the kernels compute it, so that both agree on its sign. */
    double pressure(MeshField field, double[] row, int i) {
        return (row[field.place(energy, i)] - (kinetic(field, row, i) + magnetic(field, row, i))) * (gamma - 1);
    }

    double kinetic(MeshField field, double[] row, int i) {
        return squared(field, row, 1, i) * (1 / row[field.place(0, i)]) * 0.5;
    }

    double magnetic(MeshField field, double[] row, int i) {
        return squared(field, row, energy + 1, i) * 0.5;
    }

    /** Whether density and pressure are above 0 in these cells of a row, and all their values are finite. */
    boolean isAdmissible(MeshField field, int j, int from, int to) {
        double[] row = field.row(j);
        for (int i = from; i < to; i++) {
            double rho = row[field.place(0, i)];
            double p = pressure(field, row, i);
            if (!(rho > 0 && p > 0 && rho + p < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        for (int k = energy + (planar ? 3 : 4); k < unknowns.size(); k++) {
            for (int at = field.place(k, from), end = field.place(k, to); at < end; at++) {
                if (!(Math.abs(row[at]) < Double.POSITIVE_INFINITY)) {
                    return false;
                }
            }
        }
        return true;
    }

    private double squared(MeshField field, double[] row, int first, int i) {
        double x = row[field.place(first, i)];
        double y = row[field.place(first + 1, i)];
        double z = planar ? 0 : row[field.place(first + 2, i)];
        return x * x + y * y + z * z;
    }
}
