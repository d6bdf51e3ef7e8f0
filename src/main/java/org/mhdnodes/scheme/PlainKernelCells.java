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
    private final double[] first;
    private final double[] second;
    private final Conserved inside;

    PlainKernelCells(Rows rows, double gamma, double theta) {
        this.pitch = rows.pitch();
        this.end = rows.end();
        this.gamma = gamma;
        this.theta = theta;
        this.first = rows.row();
        this.second = rows.row();
        this.inside = new Conserved(rows);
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

    /** {@link #fourMinmod} of two rows, of which the second is given a sign. The output may be one of them. */
    static void fourMinmod(double[] a, double[] b, double sign, double halfTheta, double[] out, int end) {
        for (int i = FIRST; i < end; i++) {
            out[i] = fourMinmod(a[i], b[i] * sign, halfTheta);
        }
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
    public void halfSlope(double[] behind, double[] here, double[] ahead, int shift, double[] out) {
        double[] back = inLine(behind, -shift, first);
        double[] on = inLine(ahead, shift, second);
        double halfTheta = theta / 2;
        for (int i = FIRST; i < end; i++) {
            out[i] = fourMinmod(here[i] - back[i], on[i] - here[i], halfTheta) * 0.125;
        }
    }

    /** The slope of b1 becomes minmod(A, its own, minus that of b2), and the slope of b2 its negative. */
    @Override
    public void correct(double[] a, double[] halfB1, double[] halfB2, double dx, double dy) {
        scale(halfB1, 2 / dx, halfB1);
        fourMinmod(halfB1, halfB2, -2 / dy, 0.5, first, end);
        fourMinmod(a, first, 0.25, 0.5, first, end);
        scale(first, dx / 8, halfB1);
        scale(first, -dy / 8, halfB2);
    }

    @Override
    public void extrapolate(Stencil cells, int slot, Faces out) {
        add(cells.left().value().slots[slot], cells.left().half().slots[slot], 1, out.east.slots[slot]);
        add(cells.right().value().slots[slot], cells.right().half().slots[slot], -1, first);
        System.arraycopy(first, FIRST + cells.shift(), out.west.slots[slot], FIRST, pitch);
    }

    @Override
    public void gain(Faces lower, Faces upper, Direction direction, double perWidth, double[] rate) {
        int shift = direction.shift;
        PlainKernelFluxes.powell(lower.west, shift, upper.east, inside, end);
        for (int slot = 0; slot < Primitive.SLOTS; slot++) {
            double[] lowerFlux = lower.flux.slots[slot];
            double[] upperFlux = upper.flux.slots[slot];
            double[] lowerPowell = lower.powell.slots[slot];
            double[] upperPowell = upper.powell.slots[slot];
            double[] innerPowell = inside.slots[slot];
            int offset = direction.variable(slot) * pitch;
            for (int i = FIRST; i < end; i++) {
                double powell = innerPowell[i] + (lowerPowell[i - shift] + upperPowell[i]) * 0.5;
                rate[offset + i] += (lowerFlux[i - shift] - upperFlux[i] + powell) * perWidth;
            }
        }
    }

    /** As a change to the start, so that weights which do not sum to 1 exactly cannot make the mass drift. */
    @Override
    public void advance(Stage stage, double[] start, double[] source, double[] rate, double[] target, double[] pressure) {
        double dt = stage.dt;
        double weight = stage.weight;
        for (int i = FIRST; i < target.length; i++) {
            target[i] = start[i] + (source[i] - start[i] + rate[i] * dt) * weight;
        }
        for (int i = FIRST; i < end; i++) {
            double flow = Gas.square(target[pitch + i], target[2 * pitch + i], target[3 * pitch + i]) * (1 / target[i]);
            double field = Gas.square(target[5 * pitch + i], target[6 * pitch + i], target[7 * pitch + i]);
            pressure[i] = Gas.pressure(gamma, target[4 * pitch + i], flow, field) + target[8 * pitch + i] * 0;
        }
    }

    @Override
    public boolean allPositive(double[] values, int from, int to) {
        return eachPositive(values, from, to);
    }

    static boolean eachPositive(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(values[i] > 0 && values[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
        }
        return true;
    }

    private void scale(double[] values, double factor, double[] out) {
        for (int i = FIRST; i < end; i++) {
            out[i] = values[i] * factor;
        }
    }

    private void add(double[] values, double[] changes, double sign, double[] out) {
        for (int i = FIRST; i < end; i++) {
            out[i] = values[i] + changes[i] * sign;
        }
    }

    /** A row whose place i holds what the given one has at i + shift. */
    private double[] inLine(double[] row, int shift, double[] spare) {
        if (shift == 0) {
            return row;
        }
        System.arraycopy(row, FIRST + shift, spare, FIRST, pitch);
        return spare;
    }
}
