package org.mhdnodes.scheme.stepper;

import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One long step of diffusion by RKL2, the second-order Runge-Kutta-Legendre method of Meyer, Balsara and Aslam (2014).
 * With s stages it is stable over (s^2 + s - 2) / 4 explicit steps.
 */
final class SuperStep extends Stage {
    /** With more, one step would pass over the decay of structures that the mesh resolves well. */
    private static final int MOST_STAGES = 32;

    static final double MOST_EXPLICIT_STEPS = reach(MOST_STAGES);

    private MeshField first;
    private MeshField older;
    private double ofFirst;
    private double ofOlder;
    private boolean last;

    SuperStep(MeshField any) {
        super(any);
        first = older = any;
    }

    /**
     * Steps a field whose ghost cells are filled, and returns the result.
     *
     * @param inverseStep one over the longest explicit step
     * @param free gives three fields, and gets back all but the result
     */
    MeshField run(
            MeshField from, double begin, double length, double inverseStep, Deque<MeshField> free, Passes passes) {
        int stages = 2;
        while (reach(stages) < length * inverseStep) {
            stages++;
        }
        double unit = length / reach(stages);
        first = free.pop();
        older = from;
        set(from, from, first, begin, 0, unit / 3);
        ofFirst = ofOlder = 0;
        last = false;
        passes.diffuse(this);
        for (int j = 2; j <= stages; j++) {
            double mu = (2.0 * j - 1) / j * b(j) / b(j - 1);
            older = source;
            MeshField next = j <= 3 ? free.pop() : older;
            set(from, target, next, begin + unit * (j == 2 ? 1.0 / 3 : reach(j - 1)), mu, mu * unit);
            ofOlder = -(j - 1.0) / j * b(j) / b(j - 2);
            ofFirst = -3 * mu * (1 - b(j - 1)); // The first stage's change stands in for the rates at the start.
            last = j == stages;
            passes.fill(source, time);
            passes.diffuse(this);
        }
        free.push(first);
        if (source != first) {
            free.push(source);
        }
        return target;
    }

    @Override
    boolean givesGas() {
        return last;
    }

    @Override
    void take(double @Nullable [] rates, int firstRate, int j, int from, int to) {
        double[] base = start.row(j);
        double[] out = target.row(j);
        if (rates == null || source == start) {
            System.arraycopy(base, from, out, from, to - from);
        } else {
            mix(older.row(j), base, base, ofOlder, out, from, to);
            mix(source.row(j), base, out, weight, out, from, to);
            mix(first.row(j), base, out, ofFirst, out, from, to);
        }
        for (int k = from; rates != null && k < to; k++) {
            out[k] += rates[firstRate + k - from] * dt;
        }
    }

    private static void mix(
            double[] stage, double[] base, double[] sum, double weight, double[] out, int from, int to) {
        for (int k = from; k < to; k++) {
            out[k] = sum[k] + (stage[k] - base[k]) * weight;
        }
    }

    private static double reach(int stages) {
        return (stages * stages + stages - 2) / 4.0;
    }

    private static double b(int j) {
        return j < 2 ? 1.0 / 3 : 2 * reach(j) / (j * (j + 1.0));
    }
}
