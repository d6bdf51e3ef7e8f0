package org.mhdnodes.scheme;

import static org.mhdnodes.core.Words.number;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.scheme.stepper.Evolution;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** Judges whether a simulation can go on, finds the cell at which it cannot, and says what the user can do about it. */
final class Diagnosis {
    /** Below this share of the total energy, the heat has too few digits left to stay positive. */
    private static final double LOST_HEAT = 1e-11;

    /** Below this share of the greatest density, a cell is lost in the round-off of its neighbours' fluxes. */
    private static final double VACUUM = 1e-16;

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
        while (isAdmissible(result, cell % grid.nx(), cell / grid.nx())) {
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
            MeshField gas = stepper.readLastStage(formulas, into(values, formulas, term));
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

    private Stepper.RowReader into(double[] cells, Program program, String result) {
        return plasma.inEachCell(
                program, List.of(result), (tile, i, j, results) -> cells[grid.index(i, j)] = results[0]);
    }

    private boolean isAdmissible(MeshField field, int i, int j) {
        return plasma.isAdmissible(
                field, plasma.layout.row(i, j), plasma.layout.column(i, j), plasma.layout.column(i, j) + 1);
    }

    /** Whether the end, which is so many steps away, is out of reach. */
    boolean isStalled(Stepper stepper, Snapshot state, double steps) {
        if (steps < MANY_STEPS || steps > Simulation.MAX_STEPS) {
            return steps > Simulation.MAX_STEPS;
        }
        Totals totals = Sums.of(plasma, stepper, state);
        double bulkSpeed = Math.sqrt(totals.energy() / totals.mass());
        return stepper.crossingRate() * leastWidth() > OUTLIER * bulkSpeed || hasTinyCell();
    }

    /** Whether a curved or stretched mesh has a cell that is far narrower than its cells are on average. */
    private boolean hasTinyCell() {
        double mean = plasma.traits.directions().stream()
                .mapToDouble(direction -> {
                    Axis axis = MeshSide.axis(grid, direction);
                    return (axis.max() - axis.min())
                            / axis.cells()
                            * (direction == Direction.X ? 1 : grid.h2(grid.x().last()));
                })
                .min()
                .orElse(0);
        return mean > TraitsOfState.THIN * leastWidth();
    }

    /** For a time step so short that the end is out of reach. */
    Breakdown collapsed(Stepper stepper, double dt, double stepsLeft) {
        String limit = stepper.tightestLimit();
        String cause = plasma.resolvedStep(stepper.clock().time, 4 * dt) < 4 * dt
                ? "A formula in t changes that quickly. Slow it down, or choose an earlier end time."
                : limit.equals(Evolution.WAVES) ? fastSignal(stepper.state()) : stiffTerm(stepper, limit);
        return new Breakdown(stoppedAt(stepper.clock().time) + "the time step is " + number(dt) + ", so the end is "
                + number(Math.ceil(stepsLeft)) + " steps away. " + cause);
    }

    static String cell(Grid grid, int i, int j) {
        return "cell " + (i + 1) + ", " + (j + 1) + " (" + grid.describe(i, j) + ")";
    }

    static String stoppedAt(double time) {
        return "The run stopped at time " + number(time) + ": ";
    }

    private String remedy(MeshField good, int cell) {
        double heat = value(good, Variable.P, cell) / (plasma.gamma - 1);
        int energy = plasma.codec.number(Variable.P);
        if (energy >= 0 && !(heat > LOST_HEAT * good.get(energy, cell % grid.nx(), cell / grid.nx()))) {
            return "The pressure there is so small beside the kinetic and magnetic energy that round-off swallows it."
                    + " Raise the pressure, or lower the speed or the field."
                    + (plasma.traits.columns().contains(Extras.HEATING)
                            ? " Cooling must fade as the pressure falls."
                            : "");
        }
        double densest = IntStream.range(0, grid.cells())
                .mapToDouble(any -> value(good, Variable.RHO, any))
                .max()
                .orElse(0);
        if (value(good, Variable.RHO, cell) < VACUUM * densest) {
            return "The gas has left a vacuum there. Let gas flow in, or keep the mesh away from that place.";
        }
        String theta = plasma.method.scheme().usesTheta() ? ", theta 1" : "";
        return plasma.method.safeguards()
                ? "Try a lower cfl" + theta + " or the scheme pccu, or soften the jumps in the initial state."
                : "Turn the safeguards on, or try" + (theta.isEmpty() ? "" : " theta 1 or") + " the scheme pccu.";
    }

    private String fastSignal(MeshField state) {
        if (hasTinyCell()) {
            return "The narrowest cell is only " + number(leastWidth())
                    + " wide, and sets the step. Stretch the mesh less, or keep" + " it further from r = 0.";
        }
        double dx = MeshMetric.leastWidth(grid, Direction.X);
        double dy = MeshMetric.leastWidth(grid, Direction.Y);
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

    private String stiffTerm(Stepper stepper, String limit) {
        double[] inverseSteps = new double[grid.cells()];
        stepper.read(plasma.limits(), into(inverseSteps, plasma.limits(), limit));
        int cell = cellOfMost(candidate -> inverseSteps[candidate]);
        if (limit.equals(Evolution.DIFFUSION)) {
            return "Diffusion is too fast in " + cell(cell)
                    + ". Lower the viscosity, resistivity or conductivity, use fewer cells, or choose an earlier end time.";
        }
        boolean cools = plasma.traits.columns().contains(Extras.HEATING);
        return "The pressure is " + number(value(stepper.state(), Variable.P, cell)) + " in " + cell(cell)
                + (cools
                        ? ", and the heating changes it too fast. Cooling must fade as the pressure falls, as in"
                                + " heating = -(p - 0.01) / 0.1."
                        : ", and a force or the flow there is too strong for it. Raise the pressure, or weaken the force.");
    }

    private int cellOfMost(IntToDoubleFunction value) {
        int most = 0;
        for (int cell = 1; cell < grid.cells(); cell++) {
            most = value.applyAsDouble(cell) > value.applyAsDouble(most) ? cell : most;
        }
        return most;
    }

    private double signalSpeed(MeshField state, int cell) {
        double field = Stream.of(Variable.B1, Variable.B2, Variable.B3)
                .mapToDouble(part -> Math.pow(value(state, part, cell), 2))
                .sum();
        double stiffness = plasma.soundGamma * value(state, Variable.P, cell) + field;
        return Math.hypot(value(state, Variable.U, cell), value(state, Variable.V, cell))
                + Math.sqrt(stiffness / value(state, Variable.RHO, cell));
    }

    private double leastWidth() {
        return plasma.parameter(Cells.LEAST_WIDTH);
    }

    private double value(MeshField field, Variable variable, int cell) {
        return plasma.value(field, variable, cell);
    }

    private String cell(int cell) {
        return cell(grid, cell % grid.nx(), cell / grid.nx());
    }
}
