package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Gas.square;

import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/**
 * The conserved variables of a whole mesh. Each row of a strip is one array, which holds the variables one after the
 * other in the order of {@link Variable}, with momenta for velocities and the energy for the pressure.
 */
final class Field {
    private final Layout layout;
    private final int pitch;
    private final double[][][] strips;

    Field(Layout layout) {
        this.layout = layout;
        this.pitch = layout.pitch();
        this.strips = new double[layout.strips()][layout.grid().ny()][layout.storedLength()];
    }

    double[] row(int strip, int j) {
        return strips[strip][j];
    }

    double conserved(int slot, int i, int j) {
        return strips[layout.strip(i)][j][slot * pitch + layout.place(i)];
    }

    void setConserved(int slot, int i, int j, double value) {
        strips[layout.strip(i)][j][slot * pitch + layout.place(i)] = value;
    }

    /** To the same bits as the kernels compute it. */
    double primitive(Variable variable, int i, int j, double gamma) {
        double[] row = strips[layout.strip(i)][j];
        int at = layout.place(i);
        double value = row[variable.ordinal() * pitch + at];
        return switch (variable) {
            case RHO, B1, B2, B3, DB1_DX -> value;
            case U, V, W -> value * (1 / row[at]);
            case P ->
                Gas.pressure(
                        gamma, value, squareOf(Variable.U, row, at) * (1 / row[at]), squareOf(Variable.B1, row, at));
        };
    }

    boolean isAdmissible(int i, int j, double gamma) {
        double rho = primitive(Variable.RHO, i, j, gamma);
        double p = primitive(Variable.P, i, j, gamma);
        return rho > 0
                && p > 0
                && Double.isFinite(rho)
                && Double.isFinite(p)
                && Double.isFinite(primitive(Variable.DB1_DX, i, j, gamma));
    }

    boolean isPlanar() {
        for (int j = 0; j < layout.grid().ny(); j++) {
            for (int i = 0; i < layout.grid().nx(); i++) {
                if (conserved(Variable.W.ordinal(), i, j) != 0 || conserved(Variable.B3.ordinal(), i, j) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Takes a state's values. The state may be a view of this field. */
    void load(Snapshot state) {
        double[] cell = new double[Rows.SLOTS];
        for (int j = 0; j < layout.grid().ny(); j++) {
            for (int i = 0; i < layout.grid().nx(); i++) {
                for (int slot = 0; slot < cell.length; slot++) {
                    cell[slot] = state.value(Variable.ALL.get(slot), i, j) + 0.0; // A table holds no -0.0.
                }
                store(cell, strips[layout.strip(i)][j], layout.place(i), state.gamma());
            }
        }
    }

    private void store(double[] primitive, double[] row, int at, double gamma) {
        double rho = primitive[0];
        for (int slot = 0; slot < primitive.length; slot++) {
            boolean velocity = slot >= Variable.U.ordinal() && slot <= Variable.W.ordinal();
            row[slot * pitch + at] = velocity ? rho * primitive[slot] : primitive[slot];
        }
        int energy = Variable.P.ordinal() * pitch + at;
        row[energy] = Gas.energy(
                gamma, row[energy], squareOf(Variable.U, row, at) * (1 / rho), squareOf(Variable.B1, row, at));
    }

    /** The squared length of the stored vector whose first component is given. */
    private double squareOf(Variable first, double[] row, int at) {
        int x = first.ordinal() * pitch + at;
        return square(row[x], row[x + pitch], row[x + 2 * pitch]);
    }
}
