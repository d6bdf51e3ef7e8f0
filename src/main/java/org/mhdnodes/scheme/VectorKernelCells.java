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
    public void halfSlope(double[] behind, double[] here, double[] ahead, int shift, double[] out) {
        double halfTheta = theta / 2;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector value = fromArray(SPECIES, here, i);
            DoubleVector a = value.sub(fromArray(SPECIES, behind, i - shift));
            DoubleVector b = fromArray(SPECIES, ahead, i + shift).sub(value);
            DoubleVector sum = a.add(b);
            DoubleVector agreement = sum.abs().sub(a.sub(b).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(halfTheta);
            DoubleVector four = sum.add(most).abs().sub(sum.sub(most).abs());
            four.mul(0.125).intoArray(out, i);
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
            DoubleVector four = sum.add(most).abs().sub(sum.sub(most).abs());
            DoubleVector evolved = fromArray(SPECIES, a, i);
            DoubleVector slope = four.mul(0.25);
            sum = evolved.add(slope);
            agreement = sum.abs().sub(evolved.sub(slope).abs());
            most = agreement.add(agreement.abs()).mul(0.5);
            four = sum.add(most).abs().sub(sum.sub(most).abs());
            four.mul(dx / 8).intoArray(halfB1, i);
            four.mul(-dy / 8).intoArray(halfB2, i);
        }
    }

    @Override
    public void extrapolate(Stencil cells, int slot, Faces out) {
        double[] left = cells.left().value().slots[slot];
        double[] leftHalf = cells.left().half().slots[slot];
        double[] right = cells.right().value().slots[slot];
        double[] rightHalf = cells.right().half().slots[slot];
        double[] east = out.east.slots[slot];
        double[] west = out.west.slots[slot];
        int shift = cells.shift();
        for (int i = FIRST; i < end; i += LANES) {
            int k = i + shift;
            fromArray(SPECIES, left, i).add(fromArray(SPECIES, leftHalf, i)).intoArray(east, i);
            fromArray(SPECIES, right, k).sub(fromArray(SPECIES, rightHalf, k)).intoArray(west, i);
        }
    }

    @Override
    public void gain(Faces lower, Faces upper, Direction direction, double perWidth, double[] rate) {
        Primitive start = lower.west;
        Primitive finish = upper.east;
        int shift = direction.shift;
        int normal = direction.variable(1) * pitch;
        int tangent = direction.variable(2) * pitch;
        for (int i = FIRST; i < end; i += LANES) {
            int k = i - shift;
            // powell, inside the cell
            DoubleVector unStart = fromArray(SPECIES, start.un, k);
            DoubleVector unFinish = fromArray(SPECIES, finish.un, i);
            DoubleVector sumUn = unStart.add(unFinish);
            DoubleVector utStart = fromArray(SPECIES, start.ut, k);
            DoubleVector utFinish = fromArray(SPECIES, finish.ut, i);
            DoubleVector sumUt = utStart.add(utFinish);
            DoubleVector wStart = fromArray(SPECIES, start.w, k);
            DoubleVector wFinish = fromArray(SPECIES, finish.w, i);
            DoubleVector sumW = wStart.add(wFinish);
            DoubleVector bnStart = fromArray(SPECIES, start.bn, k);
            DoubleVector bnFinish = fromArray(SPECIES, finish.bn, i);
            DoubleVector sumBn = bnStart.add(bnFinish);
            DoubleVector btStart = fromArray(SPECIES, start.bt, k);
            DoubleVector btFinish = fromArray(SPECIES, finish.bt, i);
            DoubleVector sumBt = btStart.add(btFinish);
            DoubleVector b3Start = fromArray(SPECIES, start.b3, k);
            DoubleVector b3Finish = fromArray(SPECIES, finish.b3, i);
            DoubleVector sumB3 = b3Start.add(b3Finish);
            DoubleVector rise = bnFinish.sub(bnStart);
            DoubleVector changes = unFinish.sub(unStart).mul(rise).add(utFinish.sub(utStart).mul(btFinish.sub(btStart))).add(wFinish.sub(wStart).mul(b3Finish.sub(b3Start)));
            DoubleVector weight = rise.mul(-0.5);
            DoubleVector qMn = weight.mul(sumBn);
            DoubleVector qMt = weight.mul(sumBt);
            DoubleVector qMw = weight.mul(sumB3);
            DoubleVector qEnergy = weight.mul(sumUn.mul(sumBn).add(sumUt.mul(sumBt)).add(sumW.mul(sumB3)).mul(0.5).add(changes.mul(1.0 / 6)));
            DoubleVector qBn = weight.mul(sumUn);
            DoubleVector qBt = weight.mul(sumUt);
            DoubleVector qB3 = weight.mul(sumW);
            
            // Each variable in turn. Mass and A have no Powell term.
            DoubleVector gain = fromArray(SPECIES, lower.flux.mass, k).sub(fromArray(SPECIES, upper.flux.mass, i));
            fromArray(SPECIES, rate, i).add(gain.mul(perWidth)).intoArray(rate, i);
            gain = fromArray(SPECIES, lower.flux.mn, k).sub(fromArray(SPECIES, upper.flux.mn, i));
            DoubleVector onFaces = fromArray(SPECIES, lower.powell.mn, k).add(fromArray(SPECIES, upper.powell.mn, i));
            gain = gain.add(qMn.add(onFaces.mul(0.5)));
            fromArray(SPECIES, rate, normal + i).add(gain.mul(perWidth)).intoArray(rate, normal + i);
            gain = fromArray(SPECIES, lower.flux.mt, k).sub(fromArray(SPECIES, upper.flux.mt, i));
            onFaces = fromArray(SPECIES, lower.powell.mt, k).add(fromArray(SPECIES, upper.powell.mt, i));
            gain = gain.add(qMt.add(onFaces.mul(0.5)));
            fromArray(SPECIES, rate, tangent + i).add(gain.mul(perWidth)).intoArray(rate, tangent + i);
            gain = fromArray(SPECIES, lower.flux.mw, k).sub(fromArray(SPECIES, upper.flux.mw, i));
            onFaces = fromArray(SPECIES, lower.powell.mw, k).add(fromArray(SPECIES, upper.powell.mw, i));
            gain = gain.add(qMw.add(onFaces.mul(0.5)));
            fromArray(SPECIES, rate, 3 * pitch + i).add(gain.mul(perWidth)).intoArray(rate, 3 * pitch + i);
            gain = fromArray(SPECIES, lower.flux.energy, k).sub(fromArray(SPECIES, upper.flux.energy, i));
            onFaces = fromArray(SPECIES, lower.powell.energy, k).add(fromArray(SPECIES, upper.powell.energy, i));
            gain = gain.add(qEnergy.add(onFaces.mul(0.5)));
            fromArray(SPECIES, rate, 4 * pitch + i).add(gain.mul(perWidth)).intoArray(rate, 4 * pitch + i);
            gain = fromArray(SPECIES, lower.flux.bn, k).sub(fromArray(SPECIES, upper.flux.bn, i));
            onFaces = fromArray(SPECIES, lower.powell.bn, k).add(fromArray(SPECIES, upper.powell.bn, i));
            gain = gain.add(qBn.add(onFaces.mul(0.5)));
            fromArray(SPECIES, rate, 4 * pitch + normal + i).add(gain.mul(perWidth)).intoArray(rate, 4 * pitch + normal + i);
            gain = fromArray(SPECIES, lower.flux.bt, k).sub(fromArray(SPECIES, upper.flux.bt, i));
            onFaces = fromArray(SPECIES, lower.powell.bt, k).add(fromArray(SPECIES, upper.powell.bt, i));
            gain = gain.add(qBt.add(onFaces.mul(0.5)));
            fromArray(SPECIES, rate, 4 * pitch + tangent + i).add(gain.mul(perWidth)).intoArray(rate, 4 * pitch + tangent + i);
            gain = fromArray(SPECIES, lower.flux.b3, k).sub(fromArray(SPECIES, upper.flux.b3, i));
            onFaces = fromArray(SPECIES, lower.powell.b3, k).add(fromArray(SPECIES, upper.powell.b3, i));
            gain = gain.add(qB3.add(onFaces.mul(0.5)));
            fromArray(SPECIES, rate, 7 * pitch + i).add(gain.mul(perWidth)).intoArray(rate, 7 * pitch + i);
            gain = fromArray(SPECIES, lower.flux.a, k).sub(fromArray(SPECIES, upper.flux.a, i));
            fromArray(SPECIES, rate, 8 * pitch + i).add(gain.mul(perWidth)).intoArray(rate, 8 * pitch + i);
        }
    }

    @Override
    public void advance(Stage stage, double[] start, double[] source, double[] rate, double[] target, double[] pressure) {
        double dt = stage.dt;
        double weight = stage.weight;
        for (int i = FIRST; i < end; i += LANES) {
            int at = i;
            DoubleVector rho = fromArray(SPECIES, start, at);
            rho = rho.add(fromArray(SPECIES, source, at).sub(rho).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            rho.intoArray(target, at);
            at += pitch;
            DoubleVector mx = fromArray(SPECIES, start, at);
            mx = mx.add(fromArray(SPECIES, source, at).sub(mx).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            mx.intoArray(target, at);
            at += pitch;
            DoubleVector my = fromArray(SPECIES, start, at);
            my = my.add(fromArray(SPECIES, source, at).sub(my).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            my.intoArray(target, at);
            at += pitch;
            DoubleVector mz = fromArray(SPECIES, start, at);
            mz = mz.add(fromArray(SPECIES, source, at).sub(mz).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            mz.intoArray(target, at);
            at += pitch;
            DoubleVector energy = fromArray(SPECIES, start, at);
            energy = energy.add(fromArray(SPECIES, source, at).sub(energy).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            energy.intoArray(target, at);
            at += pitch;
            DoubleVector b1 = fromArray(SPECIES, start, at);
            b1 = b1.add(fromArray(SPECIES, source, at).sub(b1).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            b1.intoArray(target, at);
            at += pitch;
            DoubleVector b2 = fromArray(SPECIES, start, at);
            b2 = b2.add(fromArray(SPECIES, source, at).sub(b2).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            b2.intoArray(target, at);
            at += pitch;
            DoubleVector b3 = fromArray(SPECIES, start, at);
            b3 = b3.add(fromArray(SPECIES, source, at).sub(b3).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            b3.intoArray(target, at);
            at += pitch;
            DoubleVector a = fromArray(SPECIES, start, at);
            a = a.add(fromArray(SPECIES, source, at).sub(a).add(fromArray(SPECIES, rate, at).mul(dt)).mul(weight));
            a.intoArray(target, at);
            DoubleVector perRho = broadcast(SPECIES, 1.0).div(rho);
            DoubleVector flow = mx.mul(mx).add(my.mul(my)).add(mz.mul(mz)).mul(perRho);
            DoubleVector field = b1.mul(b1).add(b2.mul(b2)).add(b3.mul(b3));
            energy.sub(flow.add(field).mul(0.5)).mul(gamma - 1).add(a.mul(0.0)).intoArray(pressure, i);
        }
    }

    /** The last vector overlaps the one before it, so that it ends with the range. */
    @Override
    public boolean allPositive(double[] values, int from, int to) {
        if (to - from < LANES) {
            return PlainKernelCells.eachPositive(values, from, to);
        }
        for (int i = from; i < to; i += LANES) {
            DoubleVector value = fromArray(SPECIES, values, Math.min(i, to - LANES));
            DoubleVector nanIfInfinite = value.mul(0.0).add(value);
            if (!nanIfInfinite.compare(VectorOperators.GT, 0.0).allTrue()) {
                return false;
            }
        }
        return true;
    }
}
