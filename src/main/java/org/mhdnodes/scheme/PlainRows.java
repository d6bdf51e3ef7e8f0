package org.mhdnodes.scheme;

import static java.lang.Math.abs;

/**
 * What the parts of the plain kernel share.
 *
 * <p>The JIT compiler vectorises a loop by itself only if it is very short, and its rows lie at constant distances or in
 * arrays of their own. That pays most for roots and divisions, so those stand in small loops, one formula to a loop.
 */
abstract class PlainRows extends Rows {
    PlainRows(Workspace work) {
        super(work);
    }

    /**
     * Four times minmod(theta a, (a + b) / 2, theta b), without a branch: |a + b| - |a - b| is twice the smaller size if a
     * and b agree in sign and negative otherwise, and |s + t| - |s - t| is twice s clipped to [-t, t].
     */
    static double fourMinmod(double a, double b, double halfTheta) {
        double sum = a + b;
        double agreement = abs(sum) - abs(a - b);
        double most = (agreement + abs(agreement)) * halfTheta;
        return abs(sum + most) - abs(sum - most);
    }

    /** The Powell term along the straight path between two states. */
    final void powell(int start, int finish, int out) {
        for (int i = work.first; i < work.end; i++) {
            int j = start + i;
            int k = finish + i;
            double sumUn = d[j + UN] + d[k + UN];
            double sumUt = d[j + UT] + d[k + UT];
            double sumBn = d[j + BN] + d[k + BN];
            double sumBt = d[j + BT] + d[k + BT];
            double rise = d[k + BN] - d[j + BN];
            double weight = rise * -0.5; // The sums are twice the means.
            double sums = sumUn * sumBn + sumUt * sumBt;
            double changes = (d[k + UN] - d[j + UN]) * rise + (d[k + UT] - d[j + UT]) * (d[k + BT] - d[j + BT]);
            if (!work.planar) {
                double sumW = d[j + W] + d[k + W];
                double sumB3 = d[j + B3] + d[k + B3];
                sums += sumW * sumB3;
                changes += (d[k + W] - d[j + W]) * (d[k + B3] - d[j + B3]);
                d[out + i + MW] = weight * sumB3;
                d[out + i + B3] = weight * sumW;
            }
            d[out + i + MN] = weight * sumBn;
            d[out + i + MT] = weight * sumBt;
            d[out + i + ENERGY] = weight * (sums * 0.5 + changes * (1.0 / 6));
            d[out + i + BN] = weight * sumUn;
            d[out + i + BT] = weight * sumUt;
        }
    }

    final double[] spareRow() {
        return new double[work.pitch];
    }

    /** Copies a row to an array of its own. */
    final double[] take(int row, double[] spare) {
        System.arraycopy(d, row + work.first, spare, 0, spare.length);
        return spare;
    }

    final void put(double[] spare, int row) {
        System.arraycopy(spare, 0, d, row + work.first, spare.length);
    }
}
