package org.mhdnodes.scheme.stepper;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One Runge-Kutta stage: target = start + weight (source - start + dt rate(source)). */
class Stage {
    MeshField start;
    MeshField source;
    MeshField target;

    /** The source's. */
    double time;

    double weight;

    /** NaN while the first stage has yet to find the speeds. It then leaves its rates in the target. */
    double dt;

    /** Whether the speeds at the faces are wanted. */
    boolean findsSpeeds;

    Stage(MeshField any) {
        start = source = target = any;
    }

    final void set(
            MeshField newStart,
            MeshField newSource,
            MeshField newTarget,
            double newTime,
            double newWeight,
            double newDt) {
        start = newStart;
        source = newSource;
        target = newTarget;
        time = newTime;
        weight = newWeight;
        dt = newDt;
    }

    /** Whether the target holds a gas once it has taken the rates. */
    boolean givesGas() {
        return !Double.isNaN(dt);
    }

    /** Takes the rates of the places from one to before another in row j. They are null if they are all 0. */
    void take(double @Nullable [] rates, int first, int j, int from, int to) {
        if (rates == null) {
            Arrays.fill(target.row(j), from, to, 0);
        } else {
            System.arraycopy(rates, first, target.row(j), from, to - from);
        }
        if (givesGas()) {
            advance(j, from, to);
        }
    }

    /** As a change to the start, so that weights which do not sum to 1 exactly cannot make the mass drift. */
    final void advance(int j, int from, int to) {
        advance(start.row(j), source.row(j), target.row(j), dt, weight, from, to);
    }

    private static void advance(
            double[] start, double[] source, double[] target, double dt, double weight, int from, int to) {
        for (int k = from; k < to; k++) {
            target[k] = start[k] + (source[k] - start[k] + target[k] * dt) * weight;
        }
    }
}
