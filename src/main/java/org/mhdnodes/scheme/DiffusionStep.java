package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Variable;

/**
 * Keeps a step of split diffusion accurate. Such a step is stable at any length, but it does not smooth a jump, and it blurs
 * a balance between diffusion and a force. Both show as a rate that is large beside the range of its variable.
 */
final class DiffusionStep {
    /** The share of its range over the mesh by which diffusion may change a variable in a step. */
    private static final double SHARE = 0.05;

    /** A range below this share of the variable's natural size is round-off. */
    private static final double NOISE = 1e-8;

    /** The parts of a vector are judged together, as positions in {@link Conserved#NAMES}: momentum, energy and field. */
    private static final int[][] GROUPS = {{1, 2, 3}, {4}, {5, 6, 7}};

    private DiffusionStep() {}

    /** One over the longest step. */
    static double inverse(Plasma plasma, Stepper stepper) {
        int count = Conserved.NAMES.size();
        int[] numbers = Conserved.NAMES.stream().mapToInt(plasma.codec::number).toArray();
        MeshField gas = stepper.state();
        // For each tile: the greatest value of each variable, of its negative and of its rate, and last the greatest
        // energy.
        double[][] most = new double[stepper.tilesRead().size()][3 * count + 1];
        Stream.of(most).forEach(tile -> Arrays.fill(tile, Double.NEGATIVE_INFINITY));
        stepper.read(plasma.diffusion(), plasma.inEachCell(plasma.diffusion(), Conserved.NAMES, (tile, i, j, rates) -> {
            for (int k = 0; k < count; k++) {
                double value = numbers[k] < 0 ? 0 : gas.get(numbers[k], i, j);
                raise(most[tile], k, value);
                raise(most[tile], count + k, -value);
                raise(most[tile], 2 * count + k, Math.abs(rates[k]));
            }
            raise(
                    most[tile],
                    3 * count,
                    numbers[4] < 0 ? plasma.codec.value(gas, Variable.P, i, j) : gas.get(numbers[4], i, j));
        }));
        IntToDoubleFunction greatest =
                k -> Stream.of(most).mapToDouble(tile -> tile[k]).max().orElseThrow();
        double energy = greatest.applyAsDouble(3 * count);
        double[] natural = {Math.sqrt(energy * greatest.applyAsDouble(0)), energy, Math.sqrt(energy)};
        double inverse = 0;
        for (int group = 0; group < GROUPS.length; group++) {
            double range = IntStream.of(GROUPS[group])
                    .mapToDouble(k -> greatest.applyAsDouble(k) + greatest.applyAsDouble(count + k))
                    .max()
                    .orElseThrow();
            double rate = IntStream.of(GROUPS[group])
                    .mapToDouble(k -> greatest.applyAsDouble(2 * count + k))
                    .max()
                    .orElseThrow();
            inverse = Math.max(inverse, rate / (SHARE * (range + NOISE * natural[group])));
        }
        return inverse;
    }

    private static void raise(double[] most, int k, double value) {
        if (value > most[k]) {
            most[k] = value;
        }
    }
}
