package org.mhdnodes.numerics.kernel;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.numerics.kernel.RowPlan.Step;

/**
 * Finds where rows should start, so that no vector straddles two cache lines. Java neither aligns an array nor tells where
 * it lies, and may move it, so this times one loop from each place now and then. It changes no result.
 */
final class Alignment {
    private static final int CALLS_BETWEEN_TRIALS = 32;
    private static final int ROUNDS = 3;

    private final int length;
    private final long[] nanos = new long[RowMachine.WIDEST_VECTOR];
    private @Nullable Step probe;
    private int calls;
    private int best;

    /** The probe is the loop that stores most for its cost. */
    Alignment(List<Step> steps, int length) {
        this.length = length;
        double most = 0;
        for (Step step : steps) {
            LoopShape shape = step.shape();
            if (shape != null && shape.function == null && shape.storesInBlock() > most * shape.cost()) {
                most = (double) shape.storesInBlock() / shape.cost();
                probe = step;
            }
        }
    }

    /** Spoils the rows. */
    int firstPlace(Kernel kernel, double[][] rows, double[] uniforms) {
        Step step = probe;
        LoopShape shape = step == null ? null : step.shape();
        if (step != null && shape != null && ++calls % CALLS_BETWEEN_TRIALS == 0) {
            Arrays.fill(nanos, Long.MAX_VALUE);
            for (int trial = 0; trial < ROUNDS * nanos.length; trial++) {
                int from = trial % nanos.length;
                long start = System.nanoTime();
                shape.loop(kernel).run(rows, uniforms, step.slots(), 1 + from, 1 + from + length);
                shape.loop(kernel).run(rows, uniforms, step.slots(), 1 + from, 1 + from + length);
                nanos[from] = Math.min(nanos[from], System.nanoTime() - start);
            }
            for (int from = 0; from < nanos.length; from++) {
                best = nanos[from] < nanos[best] ? from : best;
            }
        }
        return 1 + best;
    }
}
