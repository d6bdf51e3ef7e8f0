package org.mhdnodes.scheme;

import static org.mhdnodes.core.Words.number;

import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Variable;

/** Finds the cell at which a simulation broke down, and says what the user can do about it. */
final class Diagnosis {
    /** Below this share of the total energy, the heat has too few digits left to stay positive. */
    private static final double LOST_HEAT = 1e-11;

    /** A signal this much faster than the bulk of the gas comes from a few nearly empty cells. */
    static final double OUTLIER = 1e4;

    private final Setup setup;
    private final Grid grid;

    Diagnosis(Setup setup) {
        this.setup = setup;
        this.grid = setup.layout().grid();
    }

    /** For a result with an inadmissible cell, and the last good state before it. */
    Breakdown inadmissible(Field result, Field good, double time) {
        int cell = 0;
        while (result.isAdmissible(cell % grid.nx(), cell / grid.nx(), setup.gamma())) {
            cell++;
        }
        int i = cell % grid.nx();
        int j = cell / grid.nx();
        double rho = value(result, Variable.RHO, i, j);
        double p = value(result, Variable.P, i, j);
        String fault = rho <= 0
                ? "the density fell to " + number(rho)
                : p <= 0 ? "the pressure fell to " + number(p) : "the density or pressure stopped being positive";
        return new Breakdown(stoppedAt(time) + fault + " in " + cell(i, j) + ". " + remedy(good, i, j));
    }

    private String remedy(Field good, int i, int j) {
        double heat = value(good, Variable.P, i, j) / (setup.gamma() - 1);
        if (!(heat > LOST_HEAT * good.conserved(Variable.P.ordinal(), i, j))) {
            return "The pressure there is so small beside the kinetic and magnetic energy that round-off swallows it."
                    + " Raise the pressure, or lower the speed or the field.";
        }
        return setup.method().safeguards()
                ? "Try a lower cfl, theta 1 or the scheme pccu, or soften the jumps in the initial state."
                : "Turn the safeguards on, or try theta 1 or the scheme pccu.";
    }

    /** For a time step so short that the end is out of reach. */
    Breakdown collapsed(Field state, double time, double dt, double stepsLeft) {
        int fastest = 0;
        double most = 0;
        for (int cell = 0; cell < grid.cells(); cell++) {
            double speed = signalSpeed(state, cell % grid.nx(), cell / grid.nx());
            if (speed > most) {
                most = speed;
                fastest = cell;
            }
        }
        int i = fastest % grid.nx();
        int j = fastest / grid.nx();
        return new Breakdown(stoppedAt(time) + "the time step is " + number(dt) + ", so the end is "
                + number(Math.ceil(stepsLeft)) + " steps away. The fastest signal, at speed " + number(most)
                + ", is in " + cell(i, j) + ", where the density is " + number(value(state, Variable.RHO, i, j))
                + ". Raise the density there, lower the field or the pressure, or choose an earlier end time.");
    }

    private double signalSpeed(Field state, int i, int j) {
        double field = Gas.square(
                value(state, Variable.B1, i, j), value(state, Variable.B2, i, j), value(state, Variable.B3, i, j));
        double stiffness = setup.gamma() * value(state, Variable.P, i, j) + field;
        return Math.hypot(value(state, Variable.U, i, j), value(state, Variable.V, i, j))
                + Math.sqrt(stiffness / value(state, Variable.RHO, i, j));
    }

    private double value(Field field, Variable variable, int i, int j) {
        return field.primitive(variable, i, j, setup.gamma());
    }

    private String cell(int i, int j) {
        return "cell " + (i + 1) + ", " + (j + 1) + " (" + grid.describe(i, j) + ")";
    }

    private static String stoppedAt(double time) {
        return "The run stopped at time " + number(time) + ": ";
    }
}
