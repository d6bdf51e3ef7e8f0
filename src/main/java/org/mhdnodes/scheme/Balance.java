package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Boundary;

/**
 * How well the forces on a state cancel. Each number is an acceleration, summed over the cells that are not near a side.
 *
 * @param net what is left of the forces, by central differences
 * @param error how much that changes with differences over twice the distance
 * @param forces the sizes of the forces themselves
 */
record Balance(double net, double error, double forces) {
    /** A state with more than this share of its forces left over is not in balance, however coarse its mesh. */
    private static final double GROSS = 0.2;

    private static final double SLIGHT = 1e-3;

    /** The results of {@link Discretization#balance}. */
    static final List<String> PARTS = List.of("net", "error", "forces");

    static Balance of(Plasma plasma, Stepper stepper) {
        Program program = plasma.programs.balance();
        double[][] sums = new double[stepper.tilesRead().size()][PARTS.size()];
        int rimX = plasma.sides.left() == Boundary.PERIODIC || plasma.grid.nx() == 1 ? 0 : 2;
        int rimY = plasma.sides.bottom() == Boundary.PERIODIC || plasma.grid.ny() == 1 ? 0 : 2;
        stepper.read(program, plasma.inEachCell(program, PARTS, (tile, i, j, results) -> {
            if (i >= rimX && i < plasma.grid.nx() - rimX && j >= rimY && j < plasma.grid.ny() - rimY) {
                Arrays.setAll(sums[tile], k -> sums[tile][k] + results[k]);
            }
        }));
        IntToDoubleFunction total =
                k -> Stream.of(sums).mapToDouble(tile -> tile[k]).sum();
        return new Balance(total.applyAsDouble(0), total.applyAsDouble(1), total.applyAsDouble(2));
    }

    /** Whether the mesh explains what is left over. */
    boolean holds() {
        return forces == 0 || share() < SLIGHT || (share() < GROSS && net < 2 * error);
    }

    double share() {
        return net / forces;
    }
}
