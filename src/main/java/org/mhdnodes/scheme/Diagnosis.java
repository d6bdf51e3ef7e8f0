package org.mhdnodes.scheme;

import static org.mhdnodes.core.Words.number;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.scheme.stepper.Evolution;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Variable;

/** Judges whether a simulation can go on, finds the cell at which it cannot, and says what the user can do about it. */
final class Diagnosis {
    /** Below this share of the total energy, the heat has too few digits left to stay positive. */
    private static final double LOST_HEAT = 1e-11;

    /** A signal this much faster than the bulk of the gas comes from a few nearly empty cells. */
    private static final double OUTLIER = 1e4;

    /** A run with fewer steps to go is left to finish, whatever sets its pace. */
    private static final long MANY_STEPS = 1_000_000;

    private final Plasma plasma;
    private final Grid grid;

    Diagnosis(Plasma plasma) {
        this.plasma = plasma;
        this.grid = plasma.grid;
    }

    /** For a result with an inadmissible cell, and the last good state before it. */
    Breakdown inadmissible(MeshField result, MeshField good, double time) {
        int cell = 0;
        while (plasma.isAdmissible(result, cell / grid.nx(), cell % grid.nx(), cell % grid.nx() + 1)) {
            cell++;
        }
        double rho = value(result, Variable.RHO, cell);
        double p = value(result, Variable.P, cell);
        String fault = rho <= 0
                ? "the density fell to " + number(rho)
                : p <= 0 ? "the pressure fell to " + number(p) : "the density or pressure stopped being positive";
        return new Breakdown(stoppedAt(time) + fault + " in " + cell(cell) + ". " + remedy(good, cell));
    }

    /** If a step has failed because a term's formula had a value that it must not have, the fault in the first such cell. */
    Optional<Breakdown> badFormula(Stepper stepper) {
        Program formulas = plasma.programs.formulas();
        double[] values = new double[plasma.formulas.isEmpty() ? 0 : grid.cells()];
        for (String term : plasma.formulas.keySet()) {
            MeshField gas = stepper.readLastStage(formulas, into(values, formulas.result(term)));
            for (int cell = 0; cell < values.length; cell++) {
                boolean isGas = value(gas, Variable.RHO, cell) > 0 && value(gas, Variable.P, cell) > 0;
                if (isGas && !Extras.range(term).holds(values[cell])) {
                    return Optional.of(new Breakdown(
                            stoppedAt(stepper.clock().time) + term + " is " + number(values[cell]) + " in " + cell(cell)
                                    + ", but must be " + Extras.range(term).words() + ". Correct its formula."));
                }
            }
        }
        return Optional.empty();
    }

    /** Collects one result of a program, which is 0 if it has the number -1. */
    private Stepper.RowReader into(double[] cells, int result) {
        return (number, tile, j, rows) -> {
            for (int k = 0; k < tile.columns(); k++) {
                cells[grid.index(tile.firstColumn() + k, j)] =
                        result < 0 ? 0 : rows.result(result)[rows.firstCell() + k];
            }
        };
    }

    /** Whether the end, which is so many steps away, is out of reach. */
    static boolean isStalled(Plasma plasma, Stepper stepper, double steps) {
        if (steps < MANY_STEPS || steps > Simulation.MAX_STEPS) {
            return steps > Simulation.MAX_STEPS;
        }
        Totals totals = Sums.of(plasma, stepper).totals();
        double bulkSpeed = Math.sqrt(totals.energy() / totals.mass());
        return stepper.waveFrequency() * new Diagnosis(plasma).leastWidth() > OUTLIER * bulkSpeed;
    }

    /** For a time step so short that the end is out of reach. */
    Breakdown collapsed(Stepper stepper, double stepsLeft) {
        String pacemaker = stepper.pacemaker();
        String cause = pacemaker.equals(Evolution.WAVES) ? fastSignal(stepper.state()) : stiffTerm(stepper, pacemaker);
        return new Breakdown(stoppedAt(stepper.clock().time) + "the time step is " + number(stepper.clock().dt)
                + ", so the end is " + number(Math.ceil(stepsLeft)) + " steps away. " + cause);
    }

    static String cell(Grid grid, int i, int j) {
        return "cell " + (i + 1) + ", " + (j + 1) + " (" + grid.describe(i, j) + ")";
    }

    static String stoppedAt(double time) {
        return "The run stopped at time " + number(time) + ": ";
    }

    private String remedy(MeshField good, int cell) {
        double heat = value(good, Variable.P, cell) / (plasma.gamma - 1);
        if (!(heat > LOST_HEAT * good.get(plasma.codec.number(Variable.P), cell % grid.nx(), cell / grid.nx()))) {
            return "The pressure there is so small beside the kinetic and magnetic energy that round-off swallows it."
                    + " Raise the pressure, or lower the speed or the field."
                    + (plasma.traits.columns().contains(Extras.HEATING)
                            ? " Cooling must fade as the pressure falls."
                            : "");
        }
        String theta = plasma.method.scheme().usesTheta() ? ", theta 1" : "";
        return plasma.method.safeguards()
                ? "Try a lower cfl" + theta + " or the scheme pccu, or soften the jumps in the initial state."
                : "Turn the safeguards on, or try" + (theta.isEmpty() ? "" : " theta 1 or") + " the scheme pccu.";
    }

    private String fastSignal(MeshField state) {
        double dx = grid.x().spacing();
        double dy = grid.y().spacing();
        if (Math.max(dx, dy) > TraitsOfState.THIN * leastWidth()
                && plasma.traits.directions().size() > 1) {
            return "The cells are thin: " + number(dx) + " along x by " + number(dy)
                    + " along y, and the shorter side sets" + " the step. Widen the domain along "
                    + (dx < dy ? "x" : "y") + ", or give it fewer cells there.";
        }
        int cell = cellOfMost(candidate -> signalSpeed(state, candidate));
        return "The fastest signal, at speed " + number(signalSpeed(state, cell)) + ", is in " + cell(cell)
                + ", where the density is " + number(value(state, Variable.RHO, cell))
                + ". Raise the density there, lower the field or the pressure, or choose an earlier end time.";
    }

    private String stiffTerm(Stepper stepper, String pacemaker) {
        int result = plasma.frequencies().result(pacemaker);
        double[] frequency = new double[grid.cells()];
        stepper.read(plasma.frequencies(), into(frequency, result));
        int cell = cellOfMost(candidate -> frequency[candidate]);
        if (pacemaker.equals(Evolution.DIFFUSION)) {
            return "Diffusion is too fast in " + cell(cell)
                    + ". Lower the viscosity, resistivity or conductivity, use fewer cells, or choose an earlier end time.";
        }
        boolean cools = plasma.traits.columns().contains(Extras.HEATING);
        return "The pressure is " + number(value(stepper.state(), Variable.P, cell)) + " in " + cell(cell)
                + (cools
                        ? ", and the heating changes it too fast. Cooling must fade as the pressure falls, as in"
                                + " heating = -(p - 0.01) / 0.1."
                        : ", which is too cold for the gravity or the flow there. Raise the pressure.");
    }

    private int cellOfMost(IntToDoubleFunction value) {
        int most = 0;
        for (int cell = 1; cell < grid.cells(); cell++) {
            most = value.applyAsDouble(cell) > value.applyAsDouble(most) ? cell : most;
        }
        return most;
    }

    private double signalSpeed(MeshField state, int cell) {
        double magnetic = plasma.codec.magnetic(state, state.row(cell / grid.nx()), cell % grid.nx());
        double stiffness = plasma.gamma * value(state, Variable.P, cell) + 2 * magnetic;
        return Math.hypot(value(state, Variable.U, cell), value(state, Variable.V, cell))
                + Math.sqrt(stiffness / value(state, Variable.RHO, cell));
    }

    private double leastWidth() {
        return plasma.traits.directions().stream()
                .mapToDouble(direction -> (direction == Direction.X ? grid.x() : grid.y()).spacing())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private double value(MeshField field, Variable variable, int cell) {
        return plasma.codec.value(field, variable, cell % grid.nx(), cell / grid.nx());
    }

    private String cell(int cell) {
        return cell(grid, cell % grid.nx(), cell / grid.nx());
    }
}
