package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static org.mhdnodes.scheme.Rows.FIRST;

/**
 * The passes over cells in plain Java.
 *
 * <p>The JIT compiler vectorises a loop by itself only if it is very short and all its arrays share one index. So a
 * neighbour's row is first copied into line, and some passes are split into several loops.
 */
final class PlainKernelCells implements CellPasses {
    private final int pitch;
    private final int end;
    private final double gamma;
    private final double theta;
    private final double[] moved;

    PlainKernelCells(Rows rows, double gamma, double theta) {
        this.pitch = rows.pitch();
        this.end = rows.end();
        this.gamma = gamma;
        this.theta = theta;
        this.moved = rows.row();
    }

    /**
     * Four times minmod(theta a, (a + b) / 2, theta b), without a branch: |a + b| - |a - b| is twice the smaller size
     * if a and b agree in sign and negative otherwise, and |s + t| - |s - t| is twice s clipped to [-t, t].
     */
    static double fourMinmod(double a, double b, double halfTheta) {
        double sum = a + b;
        double agreement = abs(sum) - abs(a - b);
        double most = (agreement + abs(agreement)) * halfTheta;
        return abs(sum + most) - abs(sum - most);
    }

    @Override
    public void toPrimitive(double[] stored, Primitive out) {
        for (int slot = 0; slot < Primitive.SLOTS; slot++) {
            System.arraycopy(stored, slot * pitch + FIRST, out.slots[slot], FIRST, pitch);
        }
        for (int i = FIRST; i < end; i++) {
            double perRho = 1 / out.rho[i];
            double mx = out.un[i];
            double my = out.ut[i];
            double mz = out.w[i];
            double field = Gas.square(out.bn[i], out.bt[i], out.b3[i]);
            out.un[i] = mx * perRho;
            out.ut[i] = my * perRho;
            out.w[i] = mz * perRho;
            out.p[i] = Gas.pressure(gamma, out.p[i], Gas.square(mx, my, mz) * perRho, field);
        }
    }

    @Override
    public void difference(double[] values, double[] previous, int shift, double[] out) {
        double[] behind = inLine(previous, -shift);
        for (int i = FIRST; i < end; i++) {
            out[i] = values[i] - behind[i];
        }
    }

    @Override
    public void halfSlope(double[] behind, double[] ahead, int shift, double[] out) {
        minmod(behind, inLine(ahead, shift), theta / 2, 0.125, out, end);
    }

    /** Scales {@link #fourMinmod} of two rows. The output may be one of them. */
    static void minmod(double[] a, double[] b, double halfTheta, double scale, double[] out, int end) {
        for (int i = FIRST; i < end; i++) {
            out[i] = fourMinmod(a[i], b[i], halfTheta) * scale;
        }
    }

    @Override
    public void correct(double[] a, double[] halfB1, double[] halfB2, double dx, double dy) {
        scale(halfB1, 2 / dx, halfB1);
        scale(halfB2, -2 / dy, halfB2);
        minmod(halfB1, halfB2, 0.5, 0.25, moved, end);
        minmod(moved, a, 0.5, 0.25, moved, end);
        scale(moved, dx / 2, halfB1);
        scale(moved, -dy / 2, halfB2);
    }

    @Override
    public void extrapolate(double[] values, double[] halves, int shift, double sign, double[] out) {
        double[] sums = shift == 0 ? out : moved;
        for (int i = FIRST; i < end; i++) {
            sums[i] = values[i] + halves[i] * sign;
        }
        if (shift != 0) {
            System.arraycopy(sums, FIRST + shift, out, FIRST, pitch);
        }
    }

    @Override
    public void gain(
            Faces lower, Faces upper, double[] inside, int slot, double perWidth, double[] stored, int offset) {
        double[] lowerFlux = lower.flux.slots[slot];
        double[] upperFlux = upper.flux.slots[slot];
        double[] lowerAcross = lower.across.slots[slot];
        double[] upperAcross = upper.across.slots[slot];
        int shift = upper.shift;
        for (int i = FIRST; i < end; i++) {
            double powell = inside[i] + (lowerAcross[i - shift] + upperAcross[i]) * 0.5;
            stored[offset + i] += (lowerFlux[i - shift] - upperFlux[i] + powell) * perWidth;
        }
    }

    @Override
    public boolean allAbove(double bound, double[] values, int from, int to) {
        return eachAbove(bound, values, from, to);
    }

    static boolean eachAbove(double bound, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(values[i] > bound && values[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double largest(double[] values, int from, int to) {
        return largestOf(values, from, to);
    }

    static double largestOf(double[] values, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            if (values[i] > largest) {
                largest = values[i];
            }
        }
        return largest;
    }

    private void scale(double[] values, double factor, double[] out) {
        for (int i = FIRST; i < end; i++) {
            out[i] = values[i] * factor;
        }
    }

    /** A row whose place i holds what the given one has at i + shift. */
    private double[] inLine(double[] row, int shift) {
        if (shift == 0) {
            return row;
        }
        System.arraycopy(row, FIRST + shift, moved, FIRST, pitch);
        return moved;
    }
}
