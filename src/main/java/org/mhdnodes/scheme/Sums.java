package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.mhdnodes.numerics.kernel.RowMachine;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.RowLayout;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.scheme.stepper.Tile;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Divergence;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** The integrals and extremes over the cells of a state, tile by tile. */
final class Sums {
    private static final List<Variable> STORED = List.of(Variable.RHO, Variable.U, Variable.V, Variable.W);

    // The places of the integrals after those of the stored variables.
    private static final int KINETIC = 4;
    private static final int MAGNETIC = 5;
    private static final int PRESSURE = 6;
    private static final int LOCAL = 7;
    private static final int CENTRAL = 8;

    private final Plasma plasma;
    private final MeshField field;
    private final Snapshot state;
    private final double[] integrals = new double[CENTRAL + 1];
    private double rhoMin = Double.POSITIVE_INFINITY;
    private double rhoMax;
    private double pMin = Double.POSITIVE_INFINITY;
    private double pMax;
    private double localMax;
    private double centralMax;

    private Sums(Plasma plasma, MeshField field, Snapshot state) {
        this.plasma = plasma;
        this.field = field;
        this.state = state;
    }

    /** @param state a view of the stepper's */
    static Totals of(Plasma plasma, Stepper stepper, Snapshot state) {
        List<Sums> tiles = Stream.generate(() -> new Sums(plasma, stepper.state(), state))
                .limit(stepper.tilesRead().size())
                .toList();
        stepper.read(
                plasma.programs.divergence,
                (number, tile, row, results) -> tiles.get(number).addRow(tile, row, results));
        Sums whole = new Sums(plasma, stepper.state(), state);
        tiles.forEach(whole::add);
        return whole.totals();
    }

    /** The integral of a stored variable; 0 if there is none of that name. */
    static double integral(Plasma plasma, MeshField field, String name) {
        int number = plasma.codec.number(name);
        Grid grid = plasma.grid;
        double sum = 0;
        for (int j = 0; j < grid.ny() && number >= 0; j++) {
            double ofRow = 0;
            for (int i = 0; i < grid.nx(); i++) {
                ofRow += field.get(number, i, j) * grid.volumeAlongX(i);
            }
            sum += ofRow * grid.volumeAlongY(j);
        }
        return sum;
    }

    private Totals totals() {
        return new Totals(
                integrals[0],
                integrals[1],
                integrals[2],
                integrals[3],
                integrals[KINETIC],
                integrals[MAGNETIC],
                integrals[PRESSURE] / (plasma.gamma - 1),
                rhoMin,
                rhoMax,
                pMin,
                pMax,
                integrals[LOCAL],
                localMax,
                integrals[CENTRAL],
                centralMax);
    }

    /** Each row is summed by itself first, which keeps the round-off small. */
    private void addRow(Tile tile, int row, RowMachine results) {
        Grid grid = plasma.grid;
        RowLayout layout = plasma.layout;
        CellCodec codec = plasma.codec;
        double[] values = field.row(row);
        double[] sums = new double[integrals.length];
        int[] stored = STORED.stream().mapToInt(codec::number).toArray();
        boolean hasLocal = plasma.programs.divergence.result("") >= 0;
        boolean plain = grid.isPlain();
        for (int column = tile.firstColumn(); column < tile.endColumn(); column++) {
            int i = layout.column(column, row);
            int j = layout.row(column, row);
            double weight = plain ? 1 : layout.isTurned() ? grid.volumeAlongY(j) : grid.volumeAlongX(i);
            double rho = values[field.place(0, column)];
            double p = codec.pressure(field, row, column);
            double local =
                    hasLocal ? Math.abs(results.result(0)[results.firstCell() + column - tile.firstColumn()]) : 0;
            double central = codec.number(Variable.B1) < 0
                    ? 0
                    : Math.abs(plain ? central(i, j) : Divergence.central(state, i, j));
            for (int k = 0; k < stored.length; k++) {
                sums[k] += stored[k] < 0 ? 0 : values[field.place(stored[k], column)] * weight;
            }
            sums[KINETIC] += codec.kinetic(field, values, column) * weight;
            sums[MAGNETIC] += codec.magnetic(field, values, column) * weight;
            sums[PRESSURE] += p * weight;
            sums[LOCAL] += local * weight;
            sums[CENTRAL] += central * weight;
            rhoMin = Math.min(rhoMin, rho);
            rhoMax = Math.max(rhoMax, rho);
            pMin = Math.min(pMin, p);
            pMax = Math.max(pMax, p);
            localMax = Math.max(localMax, local);
            centralMax = Math.max(centralMax, central);
        }
        double ofRow = plain ? grid.cellArea() : layout.isTurned() ? grid.volumeAlongX(row) : grid.volumeAlongY(row);
        Arrays.setAll(integrals, k -> integrals[k] + sums[k] * ofRow);
    }

    /** {@link Divergence#central} on a uniform Cartesian mesh, straight from the field, which is several times quicker. */
    private double central(int i, int j) {
        Grid grid = plasma.grid;
        int b1 = plasma.codec.number(Variable.B1);
        int left = neighbour(i, -1, Direction.X, grid.nx(), plasma.sides.left());
        int right = neighbour(i, 1, Direction.X, grid.nx(), plasma.sides.right());
        int below = neighbour(j, -1, Direction.Y, grid.ny(), plasma.sides.bottom());
        int above = neighbour(j, 1, Direction.Y, grid.ny(), plasma.sides.top());
        return (field.get(b1, right, j) - field.get(b1, left, j))
                        / (Math.max(1, right - left) * grid.x().spacing())
                + (field.get(b1 + 1, i, above) - field.get(b1 + 1, i, below))
                        / (Math.max(1, above - below) * grid.y().spacing());
    }

    /** The cell itself stands in where the field beyond the edge is not known, or nothing varies. */
    private int neighbour(int index, int step, Direction direction, int cells, Boundary side) {
        int next = index + step;
        return (next < 0 || next == cells) && (field.halo(direction) == 0 || !side.continuesCells()) ? index : next;
    }

    private void add(Sums other) {
        Arrays.setAll(integrals, k -> integrals[k] + other.integrals[k]);
        rhoMin = Math.min(rhoMin, other.rhoMin);
        rhoMax = Math.max(rhoMax, other.rhoMax);
        pMin = Math.min(pMin, other.pMin);
        pMax = Math.max(pMax, other.pMax);
        localMax = Math.max(localMax, other.localMax);
        centralMax = Math.max(centralMax, other.centralMax);
    }
}
