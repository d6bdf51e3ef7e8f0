package org.mhdnodes.scheme;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mhdnodes.scheme.Rows.FIRST;
import static org.mhdnodes.scheme.VectorKernel.LANES;
import static org.mhdnodes.scheme.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** {@link PlainKernelCells} on vectors. */
final class VectorKernelCells implements CellPasses {
    private final int pitch;
    private final int end;
    private final double gamma;
    private final double theta;

    VectorKernelCells(Rows rows, double gamma, double theta) {
        this.pitch = rows.pitch();
        this.end = rows.end();
        this.gamma = gamma;
        this.theta = theta;
    }

    @Override
    public void toPrimitive(double[] stored, Primitive out) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector rho = fromArray(SPECIES, stored, i);
            DoubleVector mx = fromArray(SPECIES, stored, pitch + i);
            DoubleVector my = fromArray(SPECIES, stored, 2 * pitch + i);
            DoubleVector mz = fromArray(SPECIES, stored, 3 * pitch + i);
            DoubleVector energy = fromArray(SPECIES, stored, 4 * pitch + i);
            DoubleVector b1 = fromArray(SPECIES, stored, 5 * pitch + i);
            DoubleVector b2 = fromArray(SPECIES, stored, 6 * pitch + i);
            DoubleVector b3 = fromArray(SPECIES, stored, 7 * pitch + i);
            DoubleVector a = fromArray(SPECIES, stored, 8 * pitch + i);
            DoubleVector perRho = broadcast(SPECIES, 1.0).div(rho);
            DoubleVector flow = mx.mul(mx).add(my.mul(my)).add(mz.mul(mz)).mul(perRho);
            DoubleVector field = b1.mul(b1).add(b2.mul(b2)).add(b3.mul(b3));
            rho.intoArray(out.rho, i);
            mx.mul(perRho).intoArray(out.un, i);
            my.mul(perRho).intoArray(out.ut, i);
            mz.mul(perRho).intoArray(out.w, i);
            energy.sub(flow.add(field).mul(0.5)).mul(gamma - 1).intoArray(out.p, i);
            b1.intoArray(out.bn, i);
            b2.intoArray(out.bt, i);
            b3.intoArray(out.b3, i);
            a.intoArray(out.a, i);
        }
    }

    @Override
    public void difference(double[] values, double[] previous, int shift, double[] out) {
        for (int i = FIRST; i < end; i += LANES) {
            fromArray(SPECIES, values, i)
                    .sub(fromArray(SPECIES, previous, i - shift))
                    .intoArray(out, i);
        }
    }

    @Override
    public void halfSlope(double[] behind, double[] ahead, int shift, double[] out) {
        double halfTheta = theta / 2;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector a = fromArray(SPECIES, behind, i);
            DoubleVector b = fromArray(SPECIES, ahead, i + shift);
            DoubleVector sum = a.add(b);
            DoubleVector agreement = sum.abs().sub(a.sub(b).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(halfTheta);
            sum.add(most).abs().sub(sum.sub(most).abs()).mul(0.125).intoArray(out, i);
        }
    }

    @Override
    public void correct(double[] a, double[] halfB1, double[] halfB2, double dx, double dy) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector alongX = fromArray(SPECIES, halfB1, i).mul(2 / dx);
            DoubleVector alongY = fromArray(SPECIES, halfB2, i).mul(-2 / dy);
            DoubleVector sum = alongX.add(alongY);
            DoubleVector agreement = sum.abs().sub(alongX.sub(alongY).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(0.5);
            DoubleVector slope = sum.add(most).abs().sub(sum.sub(most).abs()).mul(0.25);

            DoubleVector evolved = fromArray(SPECIES, a, i);
            sum = slope.add(evolved);
            agreement = sum.abs().sub(slope.sub(evolved).abs());
            most = agreement.add(agreement.abs()).mul(0.5);
            slope = sum.add(most).abs().sub(sum.sub(most).abs()).mul(0.25);
            slope.mul(dx / 2).intoArray(halfB1, i);
            slope.mul(-dy / 2).intoArray(halfB2, i);
        }
    }

    @Override
    public void extrapolate(double[] values, double[] halves, int shift, double sign, double[] out) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector half = fromArray(SPECIES, halves, i + shift);
            fromArray(SPECIES, values, i + shift).add(half.mul(sign)).intoArray(out, i);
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
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector across = fromArray(SPECIES, lowerAcross, i - shift).add(fromArray(SPECIES, upperAcross, i));
            DoubleVector powell = fromArray(SPECIES, inside, i).add(across.mul(0.5));
            DoubleVector inflow = fromArray(SPECIES, lowerFlux, i - shift).sub(fromArray(SPECIES, upperFlux, i));
            DoubleVector rate = fromArray(SPECIES, stored, offset + i);
            rate.add(inflow.add(powell).mul(perWidth)).intoArray(stored, offset + i);
        }
    }

    /** The last vector overlaps the one before it, so that it ends with the range. */
    @Override
    public boolean allAbove(double bound, double[] values, int from, int to) {
        if (to - from < LANES) {
            return PlainKernelCells.eachAbove(bound, values, from, to);
        }
        for (int i = from; i < to; i += LANES) {
            DoubleVector value = fromArray(SPECIES, values, Math.min(i, to - LANES));
            DoubleVector nanIfInfinite = value.mul(0.0).add(value);
            if (!nanIfInfinite.compare(VectorOperators.GT, bound).allTrue()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double largest(double[] values, int from, int to) {
        return PlainKernelCells.largestOf(values, from, to);
    }
}
