package org.mhdnodes.scheme;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mhdnodes.scheme.VectorKernel.LANES;
import static org.mhdnodes.scheme.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** {@link PlainKernelCells} on vectors. */
final class VectorKernelCells extends Rows implements CellPasses {
    private static final int ALIGNMENT_TRIALS = 3;
    private static final int TRIAL_STORES = 200;

    private final double gamma;
    private final double theta;

    VectorKernelCells(Workspace work, double gamma, double theta) {
        super(work);
        this.gamma = gamma;
        this.theta = theta;
    }

    /**
     * A vector that straddles two cache lines takes twice as long to load or store. Java does not tell where an array
     * lies, so each of the possible places is timed. A wrong choice costs only speed.
     */
    @Override
    public void align() {
        long quickest = Long.MAX_VALUE;
        for (int trial = 0; trial < ALIGNMENT_TRIALS * LANES; trial++) {
            int place = 1 + trial % LANES;
            long start = System.nanoTime();
            clearScratch(place);
            long nanos = System.nanoTime() - start;
            if (nanos < quickest) {
                quickest = nanos;
                work.startAt(place);
            }
        }
    }

    private void clearScratch(int place) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int k = 0; k < TRIAL_STORES; k++) {
            zero.intoArray(d, SCRATCH + place + k * LANES);
        }
    }

    @Override
    public void toPrimitive(double[] stored, int cells) {
        int pitch = work.pitch;
        for (int i = work.first; i < work.end; i += LANES) {
            int k = i - work.first;
            DoubleVector rho = fromArray(SPECIES, stored, k);
            DoubleVector mx = fromArray(SPECIES, stored, pitch + k);
            DoubleVector my = fromArray(SPECIES, stored, 2 * pitch + k);
            DoubleVector energy = fromArray(SPECIES, stored, 4 * pitch + k);
            DoubleVector b1 = fromArray(SPECIES, stored, 5 * pitch + k);
            DoubleVector b2 = fromArray(SPECIES, stored, 6 * pitch + k);
            DoubleVector a = fromArray(SPECIES, stored, 8 * pitch + k);
            DoubleVector perRho = broadcast(SPECIES, 1.0).div(rho);
            DoubleVector momentum = mx.mul(mx).add(my.mul(my));
            DoubleVector field = b1.mul(b1).add(b2.mul(b2));
            if (!work.planar) {
                DoubleVector mz = fromArray(SPECIES, stored, 3 * pitch + k);
                DoubleVector b3 = fromArray(SPECIES, stored, 7 * pitch + k);
                momentum = momentum.add(mz.mul(mz));
                field = field.add(b3.mul(b3));
                mz.mul(perRho).intoArray(d, cells + i + W);
                b3.intoArray(d, cells + i + B3);
            }
            DoubleVector p =
                    energy.sub(momentum.mul(perRho).add(field).mul(0.5)).mul(gamma - 1);
            rho.intoArray(d, cells + i + RHO);
            mx.mul(perRho).intoArray(d, cells + i + UN);
            my.mul(perRho).intoArray(d, cells + i + UT);
            p.intoArray(d, cells + i + P);
            b1.intoArray(d, cells + i + BN);
            b2.intoArray(d, cells + i + BT);
            a.intoArray(d, cells + i + A);
        }
    }

    @Override
    public void halfSlope(int behind, int here, int ahead, int out) {
        double halfTheta = theta / 2;
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector value = fromArray(SPECIES, d, here + i);
            DoubleVector a = value.sub(fromArray(SPECIES, d, behind + i));
            DoubleVector b = fromArray(SPECIES, d, ahead + i).sub(value);
            DoubleVector sum = a.add(b);
            DoubleVector agreement = sum.abs().sub(a.sub(b).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(halfTheta);
            DoubleVector fourSlopes = sum.add(most).abs().sub(sum.sub(most).abs());
            fourSlopes.mul(0.125).intoArray(d, out + i);
        }
    }

    @Override
    public void correct(int a, int halfB1, int halfB2, double dx, double dy) {
        double perHalfDx = 2 / dx;
        double perHalfDy = 2 / dy;
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector alongX = fromArray(SPECIES, d, halfB1 + i).mul(perHalfDx);
            DoubleVector alongY = fromArray(SPECIES, d, halfB2 + i).mul(-perHalfDy);
            DoubleVector sum = alongX.add(alongY);
            DoubleVector agreement = sum.abs().sub(alongX.sub(alongY).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(0.5);
            DoubleVector fourSlopes = sum.add(most).abs().sub(sum.sub(most).abs());
            DoubleVector evolved = fromArray(SPECIES, d, a + i);
            DoubleVector slope = fourSlopes.mul(0.25);
            sum = evolved.add(slope);
            agreement = sum.abs().sub(evolved.sub(slope).abs());
            most = agreement.add(agreement.abs()).mul(0.5);
            fourSlopes = sum.add(most).abs().sub(sum.sub(most).abs());
            fourSlopes.mul(dx / 8).intoArray(d, halfB1 + i);
            fourSlopes.mul(-dy / 8).intoArray(d, halfB2 + i);
        }
    }

    @Override
    public void extrapolate(Stencil cells, int slot) {
        int left = cells.left() + cells.direction().slot(slot);
        int right = cells.right() + cells.direction().slot(slot);
        int leftHalf = cells.leftHalves() + slot;
        int rightHalf = cells.rightHalves() + slot;
        for (int i = work.first; i < work.end; i += LANES) {
            fromArray(SPECIES, d, left + i)
                    .add(fromArray(SPECIES, d, leftHalf + i))
                    .intoArray(d, slot + i + EAST);
            fromArray(SPECIES, d, right + i)
                    .sub(fromArray(SPECIES, d, rightHalf + i))
                    .intoArray(d, slot + i + WEST);
        }
    }

    @Override
    public void gain(int lower, double perWidth, int rates) {
        for (int i = work.first; i < work.end; i += LANES) {
            int j = lower + i;
            // powell, inside the cell, and then each slot in turn
            DoubleVector unWest = fromArray(SPECIES, d, j + (WEST + UN));
            DoubleVector unEast = fromArray(SPECIES, d, EAST + UN + i);
            DoubleVector sumUn = unWest.add(unEast);
            DoubleVector utWest = fromArray(SPECIES, d, j + (WEST + UT));
            DoubleVector utEast = fromArray(SPECIES, d, EAST + UT + i);
            DoubleVector sumUt = utWest.add(utEast);
            DoubleVector bnWest = fromArray(SPECIES, d, j + (WEST + BN));
            DoubleVector bnEast = fromArray(SPECIES, d, EAST + BN + i);
            DoubleVector sumBn = bnWest.add(bnEast);
            DoubleVector btWest = fromArray(SPECIES, d, j + (WEST + BT));
            DoubleVector btEast = fromArray(SPECIES, d, EAST + BT + i);
            DoubleVector sumBt = btWest.add(btEast);
            DoubleVector rise = bnEast.sub(bnWest);
            DoubleVector weight = rise.mul(-0.5);
            DoubleVector sums = sumUn.mul(sumBn).add(sumUt.mul(sumBt));
            DoubleVector changes =
                    unEast.sub(unWest).mul(rise).add(utEast.sub(utWest).mul(btEast.sub(btWest)));
            if (!work.planar) {
                DoubleVector wWest = fromArray(SPECIES, d, j + (WEST + W));
                DoubleVector wEast = fromArray(SPECIES, d, EAST + W + i);
                DoubleVector sumW = wWest.add(wEast);
                DoubleVector b3West = fromArray(SPECIES, d, j + (WEST + B3));
                DoubleVector b3East = fromArray(SPECIES, d, EAST + B3 + i);
                DoubleVector sumB3 = b3West.add(b3East);
                sums = sums.add(sumW.mul(sumB3));
                changes = changes.add(wEast.sub(wWest).mul(b3East.sub(b3West)));
                DoubleVector inflow = fromArray(SPECIES, d, j + (FLUX + MW)).sub(fromArray(SPECIES, d, FLUX + MW + i));
                DoubleVector onFaces =
                        fromArray(SPECIES, d, j + (POWELL + MW)).add(fromArray(SPECIES, d, POWELL + MW + i));
                inflow.add(weight.mul(sumB3).add(onFaces.mul(0.5)))
                        .mul(perWidth)
                        .intoArray(d, rates + i + MW);
                inflow = fromArray(SPECIES, d, j + (FLUX + B3)).sub(fromArray(SPECIES, d, FLUX + B3 + i));
                onFaces = fromArray(SPECIES, d, j + (POWELL + B3)).add(fromArray(SPECIES, d, POWELL + B3 + i));
                inflow.add(weight.mul(sumW).add(onFaces.mul(0.5))).mul(perWidth).intoArray(d, rates + i + B3);
            }
            DoubleVector power = weight.mul(sums.mul(0.5).add(changes.mul(1.0 / 6)));
            DoubleVector inflow = fromArray(SPECIES, d, j + (FLUX + MN)).sub(fromArray(SPECIES, d, FLUX + MN + i));
            DoubleVector onFaces = fromArray(SPECIES, d, j + (POWELL + MN)).add(fromArray(SPECIES, d, POWELL + MN + i));
            inflow.add(weight.mul(sumBn).add(onFaces.mul(0.5))).mul(perWidth).intoArray(d, rates + i + MN);
            inflow = fromArray(SPECIES, d, j + (FLUX + MT)).sub(fromArray(SPECIES, d, FLUX + MT + i));
            onFaces = fromArray(SPECIES, d, j + (POWELL + MT)).add(fromArray(SPECIES, d, POWELL + MT + i));
            inflow.add(weight.mul(sumBt).add(onFaces.mul(0.5))).mul(perWidth).intoArray(d, rates + i + MT);
            inflow = fromArray(SPECIES, d, j + (FLUX + ENERGY)).sub(fromArray(SPECIES, d, FLUX + ENERGY + i));
            onFaces = fromArray(SPECIES, d, j + (POWELL + ENERGY)).add(fromArray(SPECIES, d, POWELL + ENERGY + i));
            inflow.add(power.add(onFaces.mul(0.5))).mul(perWidth).intoArray(d, rates + i + ENERGY);
            inflow = fromArray(SPECIES, d, j + (FLUX + BN)).sub(fromArray(SPECIES, d, FLUX + BN + i));
            onFaces = fromArray(SPECIES, d, j + (POWELL + BN)).add(fromArray(SPECIES, d, POWELL + BN + i));
            inflow.add(weight.mul(sumUn).add(onFaces.mul(0.5))).mul(perWidth).intoArray(d, rates + i + BN);
            inflow = fromArray(SPECIES, d, j + (FLUX + BT)).sub(fromArray(SPECIES, d, FLUX + BT + i));
            onFaces = fromArray(SPECIES, d, j + (POWELL + BT)).add(fromArray(SPECIES, d, POWELL + BT + i));
            inflow.add(weight.mul(sumUt).add(onFaces.mul(0.5))).mul(perWidth).intoArray(d, rates + i + BT);
            inflow = fromArray(SPECIES, d, j + (FLUX + MASS)).sub(fromArray(SPECIES, d, FLUX + MASS + i));
            inflow.mul(perWidth).intoArray(d, rates + i + MASS);
            inflow = fromArray(SPECIES, d, j + (FLUX + A)).sub(fromArray(SPECIES, d, FLUX + A + i));
            inflow.mul(perWidth).intoArray(d, rates + i + A);
        }
    }

    @Override
    public void collect(int alongX, int alongY, double[] stored, int offset) {
        int toStored = offset - work.first;
        for (int i = work.first; i < work.end; i += LANES) {
            fromArray(SPECIES, d, alongX + i)
                    .add(fromArray(SPECIES, d, alongY + i))
                    .intoArray(stored, toStored + i);
        }
    }

    @Override
    public void advance(Stage stage, double[] start, double[] source, double[] target) {
        double dt = stage.dt;
        double weight = stage.weight;
        for (int k = 0; k < target.length; k += LANES) {
            DoubleVector before = fromArray(SPECIES, start, k);
            DoubleVector change = fromArray(SPECIES, source, k)
                    .sub(before)
                    .add(fromArray(SPECIES, target, k).mul(dt));
            before.add(change.mul(weight)).intoArray(target, k);
        }
        int pitch = work.pitch;
        for (int i = work.first; i < work.end; i += LANES) {
            int k = i - work.first;
            DoubleVector rho = fromArray(SPECIES, target, k);
            DoubleVector mx = fromArray(SPECIES, target, pitch + k);
            DoubleVector my = fromArray(SPECIES, target, 2 * pitch + k);
            DoubleVector mz = fromArray(SPECIES, target, 3 * pitch + k);
            DoubleVector energy = fromArray(SPECIES, target, 4 * pitch + k);
            DoubleVector b1 = fromArray(SPECIES, target, 5 * pitch + k);
            DoubleVector b2 = fromArray(SPECIES, target, 6 * pitch + k);
            DoubleVector b3 = fromArray(SPECIES, target, 7 * pitch + k);
            DoubleVector a = fromArray(SPECIES, target, 8 * pitch + k);
            DoubleVector perRho = broadcast(SPECIES, 1.0).div(rho);
            DoubleVector flow = mx.mul(mx).add(my.mul(my)).add(mz.mul(mz)).mul(perRho);
            DoubleVector field = b1.mul(b1).add(b2.mul(b2)).add(b3.mul(b3));
            DoubleVector p = energy.sub(flow.add(field).mul(0.5)).mul(gamma - 1);
            p.add(a.mul(0.0)).intoArray(d, NEW_P + i);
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
