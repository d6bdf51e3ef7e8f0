package org.mhdnodes.analysis;

import static org.mhdnodes.state.Calculus.ONE_SIDED_AT_WALLS;
import static org.mhdnodes.state.Variable.B1;
import static org.mhdnodes.state.Variable.B2;
import static org.mhdnodes.state.Variable.B3;
import static org.mhdnodes.state.Variable.P;
import static org.mhdnodes.state.Variable.RHO;
import static org.mhdnodes.state.Variable.U;
import static org.mhdnodes.state.Variable.V;
import static org.mhdnodes.state.Variable.W;

import java.util.List;
import java.util.Locale;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Require;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.state.Divergence;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** What can be derived from a state in each cell. A constant's name, in lower case, is that of its column. */
public enum Quantity {
    SPEED,
    MAGNETIC_PRESSURE,
    TOTAL_PRESSURE,
    PLASMA_BETA,
    /** The speed over the sound speed. */
    MACH,
    ALFVEN_MACH,
    /** The speed over the fast speed across the field, which is the greatest in any direction. */
    FAST_MACH,
    CURRENT_X,
    CURRENT_Y,
    CURRENT_Z,
    /** The component out of the plane. */
    VORTICITY,
    DIV_CENTRAL;

    public static final List<Quantity> ALL = List.of(values());

    public static Quantity parse(String name) {
        return Require.oneOf("quantities", name, ALL, Quantity::column);
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the value in a cell depends on its neighbours, and so on the boundary. */
    @Internal
    public boolean isDerivative() {
        return switch (this) {
            case CURRENT_X, CURRENT_Y, CURRENT_Z, VORTICITY, DIV_CENTRAL -> true;
            case SPEED, MAGNETIC_PRESSURE, TOTAL_PRESSURE, PLASMA_BETA, MACH, ALFVEN_MACH, FAST_MACH -> false;
        };
    }

    /** The value in a cell; infinite or NaN for a ratio to a field of zero, and NaN if it needs a value that is. */
    public double of(Snapshot state, int i, int j) {
        return switch (this) {
            case SPEED -> Math.sqrt(squared(state, U, V, W, i, j));
            case MAGNETIC_PRESSURE -> squared(state, B1, B2, B3, i, j) / 2;
            case TOTAL_PRESSURE -> state.value(P, i, j) + MAGNETIC_PRESSURE.of(state, i, j);
            case PLASMA_BETA -> 2 * state.value(P, i, j) / squared(state, B1, B2, B3, i, j);
            case MACH -> mach(state, stiffness(state, i, j), i, j);
            case ALFVEN_MACH -> mach(state, squared(state, B1, B2, B3, i, j), i, j);
            case FAST_MACH -> mach(state, stiffness(state, i, j) + squared(state, B1, B2, B3, i, j), i, j);
            case CURRENT_X -> ONE_SIDED_AT_WALLS.curlX(state, B3, i, j);
            case CURRENT_Y -> ONE_SIDED_AT_WALLS.curlY(state, B3, i, j);
            case CURRENT_Z -> ONE_SIDED_AT_WALLS.curlZ(state, B1, B2, i, j);
            case VORTICITY -> ONE_SIDED_AT_WALLS.curlZ(state, U, V, i, j);
            case DIV_CENTRAL -> Divergence.central(state, i, j);
        };
    }

    /** The density times the squared sound speed. That is gamma p, but in an isothermal gas it is p itself. */
    private static double stiffness(Snapshot state, int i, int j) {
        int column = state.extras().indexOf(Cells.SOUND_SPEED);
        double isothermal = column < 0 ? 0 : state.extra(column, i, j);
        return isothermal > 0 ? Extras.pressure(state, i, j, isothermal) : state.gamma() * state.value(P, i, j);
    }

    /** For the wave whose squared speed is the stiffness over the density. */
    private static double mach(Snapshot state, double stiffness, int i, int j) {
        return Math.sqrt(state.value(RHO, i, j) * squared(state, U, V, W, i, j) / stiffness);
    }

    private static double squared(Snapshot state, Variable x, Variable y, Variable z, int i, int j) {
        double alongX = state.value(x, i, j);
        double alongY = state.value(y, i, j);
        double alongZ = state.value(z, i, j);
        return alongX * alongX + alongY * alongY + alongZ * alongZ;
    }
}
