package org.mhdnodes.scheme;

import static org.mhdnodes.core.Words.number;

import java.util.List;
import java.util.Optional;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Variable;

/** The ghost cells that are more than an image of the mesh: those beyond a driven side, and beyond a wall under gravity. */
final class GhostCells {
    /** A gas whose scale height the mesh does not resolve is continued by at most so many of them. */
    private static final double MOST_SCALE_HEIGHTS = 2;

    private final Grid grid;
    private final CellCodec codec;
    private final List<String> columns;
    private final Optional<Surroundings> driver;
    private final boolean weighs;
    private final boolean wrapsX;
    private final Plasma.ColumnReader gravityX;
    private final Plasma.ColumnReader gravityY;
    private final Plasma.ColumnReader[] readers;
    private final int[] numbers;
    private final double[] values;
    private final double[] cell;

    GhostCells(Plasma plasma, Forcing forcing) {
        if (forcing.driver().isEmpty() && plasma.boundaries.has(Boundary.DRIVEN)) {
            throw Refusal.ofSetting(
                    "boundary",
                    "makes a side driven, but the state names no problem with formulas for it."
                            + " Set that boundary in the initial condition and keep the column problem, or choose another boundary.");
        }
        grid = plasma.grid;
        wrapsX = plasma.boundaries.left() == Boundary.PERIODIC;
        codec = plasma.codec;
        columns = plasma.columns;
        driver = forcing.driver();
        List<String> used = plasma.traits.columns();
        weighs = used.contains(Extras.GRAVITY_X) || used.contains(Extras.GRAVITY_Y);
        gravityX = plasma.reader(Extras.GRAVITY_X);
        gravityY = plasma.reader(Extras.GRAVITY_Y);
        readers = columns.stream().map(plasma::reader).toArray(Plasma.ColumnReader[]::new);
        numbers = columns.stream().mapToInt(codec::number).toArray();
        values = new double[columns.size()];
        cell = new double[plasma.programs.unknowns.size()];
    }

    boolean adjusts(Boundary side) {
        return side == Boundary.DRIVEN || (weighs && TraitsOfState.isWall(side));
    }

    void adjust(Boundary side, MeshField field, double time, int i, int j, int sourceI, int sourceJ) {
        for (int k = 0; k < cell.length; k++) {
            cell[k] = codec.value(field, k, i, j);
        }
        if (side == Boundary.DRIVEN) {
            drive(field, time, i, j);
        } else {
            double work = gravityX.value(field, sourceI, sourceJ)
                            * (i - sourceI)
                            * grid.x().spacing()
                    + gravityY.value(field, sourceI, sourceJ)
                            * (j - sourceJ)
                            * grid.y().spacing();
            weigh(work, codec.kinetic(field, field.row(j), i));
        }
        codec.store(cell, field, i, j);
    }

    /**
     * Goes on hydrostatically at the mirrored temperature, so that no heat is conducted and all stays positive. A denser image
     * also pushes on moving gas, at the cost of its heat. So for a gas far faster than sound, it comes near a plain mirror.
     */
    private void weigh(double work, double kinetic) {
        int p = codec.number(Variable.P);
        double most = MOST_SCALE_HEIGHTS * cell[p] / (cell[p] + kinetic);
        double heights = Math.max(-most, Math.min(most, work * cell[0] / cell[p]));
        double factor = StrictMath.exp(heights);
        cell[0] *= factor;
        cell[p] *= factor;
    }

    /** Psi is 0 out there, so that its waves leave, and do not come back. */
    private void drive(MeshField field, double time, int i, int j) {
        for (int k = 0; k < values.length; k++) {
            values[k] = readers[k].value(field, i, j);
        }
        double x = grid.x().centre(wrapsX ? Math.floorMod(i, grid.nx()) : i);
        double y = grid.y().centre(j);
        driver.orElseThrow().at(x, y, time, values);
        for (int k = 0; k < values.length; k++) {
            boolean positive = k == Variable.RHO.ordinal() || k == Variable.P.ordinal();
            if (!Double.isFinite(values[k]) || (positive && values[k] <= 0)) {
                throw new Breakdown(Diagnosis.stoppedAt(time) + "the driven boundary gives " + columns.get(k) + " = "
                        + number(values[k]) + " at x = " + number(x) + ", y = " + number(y) + ", but it must be "
                        + (positive ? "above 0" : "a finite number") + ". Correct its formula.");
            }
            if (numbers[k] >= 0) {
                cell[numbers[k]] = values[k];
            }
        }
        if (codec.number(Extras.PSI) >= 0) {
            cell[codec.number(Extras.PSI)] = 0;
        }
    }
}
