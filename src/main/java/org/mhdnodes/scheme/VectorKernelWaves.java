package org.mhdnodes.scheme;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mhdnodes.scheme.Rows.FIRST;
import static org.mhdnodes.scheme.VectorKernel.LANES;
import static org.mhdnodes.scheme.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link PlainKernelWaves} on vectors. */
final class VectorKernelWaves implements WavePasses {
    private final int end;
    private final double gamma;
    private final double theta;

    VectorKernelWaves(Rows rows, double gamma, double theta) {
        this.end = rows.end();
        this.gamma = gamma;
        this.theta = theta;
    }

    @Override
    public void average(Primitive left, Primitive right, int shift, Mean out) {
        double heating = (gamma - 1) / 8;
        for (int i = FIRST; i < end; i += LANES) {
            int k = i + shift;
            DoubleVector rhoLeft = fromArray(SPECIES, left.rho, i);
            DoubleVector rhoRight = fromArray(SPECIES, right.rho, k);
            DoubleVector rho = rhoLeft.add(rhoRight).mul(0.5);
            DoubleVector rootRho = rho.sqrt();
            DoubleVector perRootRho = broadcast(SPECIES, 1.0).div(rootRho);
            DoubleVector perRho = perRootRho.mul(perRootRho);
            DoubleVector halfPerRho = perRho.mul(0.5);
            DoubleVector unRight = fromArray(SPECIES, right.un, k);
            DoubleVector unLeft = fromArray(SPECIES, left.un, i);
            DoubleVector dUn = unRight.sub(unLeft);
            DoubleVector utRight = fromArray(SPECIES, right.ut, k);
            DoubleVector utLeft = fromArray(SPECIES, left.ut, i);
            DoubleVector dUt = utRight.sub(utLeft);
            DoubleVector wRight = fromArray(SPECIES, right.w, k);
            DoubleVector wLeft = fromArray(SPECIES, left.w, i);
            DoubleVector dW = wRight.sub(wLeft);
            DoubleVector bnRight = fromArray(SPECIES, right.bn, k);
            DoubleVector bnLeft = fromArray(SPECIES, left.bn, i);
            DoubleVector dBn = bnRight.sub(bnLeft);
            DoubleVector btRight = fromArray(SPECIES, right.bt, k);
            DoubleVector btLeft = fromArray(SPECIES, left.bt, i);
            DoubleVector dBt = btRight.sub(btLeft);
            DoubleVector b3Right = fromArray(SPECIES, right.b3, k);
            DoubleVector b3Left = fromArray(SPECIES, left.b3, i);
            DoubleVector dB3 = b3Right.sub(b3Left);
            DoubleVector slip = dUn.mul(dUn).add(dUt.mul(dUt)).add(dW.mul(dW));
            DoubleVector kink = dBn.mul(dBn).add(dBt.mul(dBt)).add(dB3.mul(dB3));
            DoubleVector p = fromArray(SPECIES, left.p, i)
                    .add(fromArray(SPECIES, right.p, k))
                    .mul(0.5);
            rho.intoArray(out.rho, i);
            rootRho.intoArray(out.rootRho, i);
            perRootRho.intoArray(out.perRootRho, i);
            rhoLeft.mul(unLeft).add(rhoRight.mul(unRight)).mul(halfPerRho).intoArray(out.un, i);
            rhoLeft.mul(utLeft).add(rhoRight.mul(utRight)).mul(halfPerRho).intoArray(out.ut, i);
            rhoLeft.mul(wLeft).add(rhoRight.mul(wRight)).mul(halfPerRho).intoArray(out.w, i);
            bnLeft.add(bnRight).mul(0.5).intoArray(out.bn, i);
            btLeft.add(btRight).mul(0.5).intoArray(out.bt, i);
            b3Left.add(b3Right).mul(0.5).intoArray(out.b3, i);
            p.intoArray(out.p, i);
            p.add(rhoLeft.mul(rhoRight).mul(perRho).mul(slip).add(kink).mul(heating))
                    .intoArray(out.conservedP, i);
        }
    }

    @Override
    public void orient(Mean mean) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector bn = fromArray(SPECIES, mean.bn, i);
            DoubleVector bt = fromArray(SPECIES, mean.bt, i);
            DoubleVector b3 = fromArray(SPECIES, mean.b3, i);
            DoubleVector squared = bt.mul(bt).add(b3.mul(b3));
            DoubleVector least = bn.mul(bn).add(fromArray(SPECIES, mean.p, i)).mul(Mean.LEAST_TRANSVERSE);
            VectorMask<Double> lost = squared.lt(least);
            DoubleVector transverse = squared.blend(least, lost).sqrt();
            DoubleVector perTransverse = broadcast(SPECIES, 1.0).div(transverse);
            transverse.intoArray(mean.transverse, i);
            bt.mul(perTransverse).blend(1.0, lost).intoArray(mean.cos, i);
            b3.mul(perTransverse).blend(0.0, lost).intoArray(mean.sin, i);
        }
    }

    @Override
    public void decompose(double[] pressure, Basis basis) {
        Mean mean = basis.mean;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector bn = fromArray(SPECIES, mean.bn, i);
            DoubleVector transverse = fromArray(SPECIES, mean.transverse, i);
            DoubleVector thermal = fromArray(SPECIES, pressure, i).mul(gamma);
            DoubleVector magnetic = bn.mul(bn).add(transverse.mul(transverse));
            DoubleVector sound = thermal.sqrt();
            DoubleVector excess = thermal.sub(magnetic);
            DoubleVector coupling = sound.mul(transverse).mul(2.0);
            DoubleVector gap = excess.mul(excess).add(coupling.mul(coupling)).sqrt();
            DoubleVector fast = thermal.add(magnetic).add(gap).mul(0.5).sqrt();
            DoubleVector norm = gap.mul(gap.add(coupling)).sqrt().mul(2.0);
            DoubleVector perAll = broadcast(SPECIES, 1.0).div(sound.mul(fast).mul(norm));
            DoubleVector perNorm = sound.mul(fast).mul(perAll);
            DoubleVector perSound = norm.mul(perAll).mul(fast);
            DoubleVector perFast = norm.mul(perAll).mul(sound);
            DoubleVector alphaFast = gap.add(excess).add(coupling).mul(perNorm);
            DoubleVector alphaSlow = gap.sub(excess).add(coupling).mul(perNorm);
            alphaFast.intoArray(basis.alphaFast, i);
            alphaSlow.intoArray(basis.alphaSlow, i);
            alphaFast.mul(fast).mul(perSound).intoArray(basis.kappaFast, i);
            alphaSlow.mul(bn).mul(perFast).intoArray(basis.kappaSlow, i);
            sound.intoArray(basis.sound, i);
            perSound.intoArray(basis.perSound, i);
        }
    }

    @Override
    public void toWaves(Basis basis, Primitive change, int shift, Waves out) {
        Mean mean = basis.mean;
        for (int i = FIRST; i < end; i += LANES) {
            int k = i + shift;
            DoubleVector cos = fromArray(SPECIES, mean.cos, i);
            DoubleVector sin = fromArray(SPECIES, mean.sin, i);
            DoubleVector rootRho = fromArray(SPECIES, mean.rootRho, i);
            DoubleVector bt = fromArray(SPECIES, change.bt, k);
            DoubleVector b3 = fromArray(SPECIES, change.b3, k);
            DoubleVector fieldAlong = cos.mul(bt).add(sin.mul(b3));
            DoubleVector fieldAcross = cos.mul(b3).sub(sin.mul(bt));
            DoubleVector ut = fromArray(SPECIES, change.ut, k);
            DoubleVector w = fromArray(SPECIES, change.w, k);
            DoubleVector flowAlong = cos.mul(ut).add(sin.mul(w)).mul(rootRho);
            DoubleVector flowAcross = cos.mul(w).sub(sin.mul(ut)).mul(rootRho);
            DoubleVector flowNormal = fromArray(SPECIES, change.un, k).mul(rootRho);
            DoubleVector perSound = fromArray(SPECIES, basis.perSound, i);
            DoubleVector pressure = fromArray(SPECIES, change.p, k).mul(perSound);
            DoubleVector alphaFast = fromArray(SPECIES, basis.alphaFast, i);
            DoubleVector alphaSlow = fromArray(SPECIES, basis.alphaSlow, i);
            DoubleVector fastEven = alphaFast.mul(pressure).add(alphaSlow.mul(fieldAlong));
            DoubleVector slowEven = alphaSlow.mul(pressure).sub(alphaFast.mul(fieldAlong));
            DoubleVector kappaFast = fromArray(SPECIES, basis.kappaFast, i);
            DoubleVector kappaSlow = fromArray(SPECIES, basis.kappaSlow, i);
            DoubleVector fastOdd = kappaFast.mul(flowNormal).sub(kappaSlow.mul(flowAlong));
            DoubleVector slowOdd = kappaSlow.mul(flowNormal).add(kappaFast.mul(flowAlong));
            fromArray(SPECIES, change.rho, k)
                    .sub(pressure.mul(perSound).mul(fromArray(SPECIES, mean.rho, i)))
                    .intoArray(out.entropy, i);
            fastEven.add(fastOdd).intoArray(out.fastPlus, i);
            fastEven.sub(fastOdd).intoArray(out.fastMinus, i);
            fieldAcross.sub(flowAcross).intoArray(out.alfvenPlus, i);
            fieldAcross.add(flowAcross).intoArray(out.alfvenMinus, i);
            slowEven.add(slowOdd).intoArray(out.slowPlus, i);
            slowEven.sub(slowOdd).intoArray(out.slowMinus, i);
        }
    }

    @Override
    public void fromWaves(Basis basis, Waves waves, Primitive origin, int shift, Primitive out) {
        Mean mean = basis.mean;
        for (int i = FIRST; i < end; i += LANES) {
            int k = i + shift;
            DoubleVector cos = fromArray(SPECIES, mean.cos, i);
            DoubleVector sin = fromArray(SPECIES, mean.sin, i);
            DoubleVector toFlow = fromArray(SPECIES, mean.perRootRho, i).mul(0.5);
            DoubleVector fastPlus = fromArray(SPECIES, waves.fastPlus, i);
            DoubleVector fastMinus = fromArray(SPECIES, waves.fastMinus, i);
            DoubleVector fastEven = fastPlus.add(fastMinus);
            DoubleVector fastOdd = fastPlus.sub(fastMinus);
            DoubleVector slowPlus = fromArray(SPECIES, waves.slowPlus, i);
            DoubleVector slowMinus = fromArray(SPECIES, waves.slowMinus, i);
            DoubleVector slowEven = slowPlus.add(slowMinus);
            DoubleVector slowOdd = slowPlus.sub(slowMinus);
            DoubleVector alphaFast = fromArray(SPECIES, basis.alphaFast, i);
            DoubleVector alphaSlow = fromArray(SPECIES, basis.alphaSlow, i);
            DoubleVector pressure =
                    alphaFast.mul(fastEven).add(alphaSlow.mul(slowEven)).mul(0.5);
            DoubleVector fieldAlong =
                    alphaSlow.mul(fastEven).sub(alphaFast.mul(slowEven)).mul(0.5);
            DoubleVector alfvenMinus = fromArray(SPECIES, waves.alfvenMinus, i);
            DoubleVector alfvenPlus = fromArray(SPECIES, waves.alfvenPlus, i);
            DoubleVector fieldAcross = alfvenMinus.add(alfvenPlus).mul(0.5);
            DoubleVector kappaFast = fromArray(SPECIES, basis.kappaFast, i);
            DoubleVector kappaSlow = fromArray(SPECIES, basis.kappaSlow, i);
            DoubleVector flowNormal =
                    kappaFast.mul(fastOdd).add(kappaSlow.mul(slowOdd)).mul(toFlow);
            DoubleVector flowAlong =
                    kappaFast.mul(slowOdd).sub(kappaSlow.mul(fastOdd)).mul(toFlow);
            DoubleVector flowAcross = alfvenMinus.sub(alfvenPlus).mul(toFlow);
            fromArray(SPECIES, origin.rho, k)
                    .add(fromArray(SPECIES, waves.entropy, i)
                            .add(pressure.mul(fromArray(SPECIES, basis.perSound, i))
                                    .mul(fromArray(SPECIES, mean.rho, i))))
                    .intoArray(out.rho, i);
            fromArray(SPECIES, origin.un, k).add(flowNormal).intoArray(out.un, i);
            fromArray(SPECIES, origin.ut, k)
                    .add(cos.mul(flowAlong).sub(sin.mul(flowAcross)))
                    .intoArray(out.ut, i);
            fromArray(SPECIES, origin.w, k)
                    .add(sin.mul(flowAlong).add(cos.mul(flowAcross)))
                    .intoArray(out.w, i);
            fromArray(SPECIES, origin.p, k)
                    .add(pressure.mul(fromArray(SPECIES, basis.sound, i)))
                    .intoArray(out.p, i);
            fromArray(SPECIES, origin.bt, k)
                    .add(cos.mul(fieldAlong).sub(sin.mul(fieldAcross)))
                    .intoArray(out.bt, i);
            fromArray(SPECIES, origin.b3, k)
                    .add(sin.mul(fieldAlong).add(cos.mul(fieldAcross)))
                    .intoArray(out.b3, i);
        }
    }

    @Override
    public void limit(double[] behind, double[] across, double[] ahead) {
        double halfTheta = theta / 2;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector a = fromArray(SPECIES, behind, i);
            DoubleVector b = fromArray(SPECIES, across, i);
            DoubleVector c = fromArray(SPECIES, ahead, i);
            DoubleVector sum = a.add(b);
            DoubleVector agreement = sum.abs().sub(a.sub(b).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(halfTheta);
            sum.add(most).abs().sub(sum.sub(most).abs()).mul(0.125).intoArray(behind, i);

            sum = b.add(c);
            agreement = sum.abs().sub(b.sub(c).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            sum.add(most).abs().sub(sum.sub(most).abs()).mul(-0.125).intoArray(ahead, i);
        }
    }

    @Override
    public void toPrimitiveChange(Mean mean, Conserved change, Primitive out) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector un = fromArray(SPECIES, mean.un, i);
            DoubleVector ut = fromArray(SPECIES, mean.ut, i);
            DoubleVector w = fromArray(SPECIES, mean.w, i);
            DoubleVector mass = fromArray(SPECIES, change.mass, i);
            DoubleVector perRootRho = fromArray(SPECIES, mean.perRootRho, i);
            DoubleVector perRho = perRootRho.mul(perRootRho);
            DoubleVector mn = fromArray(SPECIES, change.mn, i);
            DoubleVector mt = fromArray(SPECIES, change.mt, i);
            DoubleVector mw = fromArray(SPECIES, change.mw, i);
            DoubleVector work = un.mul(mn).add(ut.mul(mt)).add(w.mul(mw));
            DoubleVector kinetic =
                    work.sub(un.mul(un).add(ut.mul(ut)).add(w.mul(w)).mul(0.5).mul(mass));
            DoubleVector magnetic = fromArray(SPECIES, mean.bn, i)
                    .mul(fromArray(SPECIES, change.bn, i))
                    .add(fromArray(SPECIES, mean.bt, i).mul(fromArray(SPECIES, change.bt, i)))
                    .add(fromArray(SPECIES, mean.b3, i).mul(fromArray(SPECIES, change.b3, i)));
            mn.sub(un.mul(mass)).mul(perRho).intoArray(out.un, i);
            mt.sub(ut.mul(mass)).mul(perRho).intoArray(out.ut, i);
            mw.sub(w.mul(mass)).mul(perRho).intoArray(out.w, i);
            fromArray(SPECIES, change.energy, i)
                    .sub(kinetic)
                    .sub(magnetic)
                    .mul(gamma - 1)
                    .intoArray(out.p, i);
        }
    }

    @Override
    public void addConservedChange(Mean mean, Primitive change, Conserved origin, Conserved out) {
        double toHeat = 1 / (gamma - 1);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector rho = fromArray(SPECIES, mean.rho, i);
            DoubleVector un = fromArray(SPECIES, mean.un, i);
            DoubleVector ut = fromArray(SPECIES, mean.ut, i);
            DoubleVector w = fromArray(SPECIES, mean.w, i);
            DoubleVector mass = fromArray(SPECIES, change.rho, i);
            DoubleVector unChange = fromArray(SPECIES, change.un, i);
            DoubleVector utChange = fromArray(SPECIES, change.ut, i);
            DoubleVector wChange = fromArray(SPECIES, change.w, i);
            DoubleVector work =
                    un.mul(unChange).add(ut.mul(utChange)).add(w.mul(wChange)).mul(rho);
            DoubleVector kinetic =
                    work.add(un.mul(un).add(ut.mul(ut)).add(w.mul(w)).mul(0.5).mul(mass));
            DoubleVector bnChange = fromArray(SPECIES, change.bn, i);
            DoubleVector btChange = fromArray(SPECIES, change.bt, i);
            DoubleVector b3Change = fromArray(SPECIES, change.b3, i);
            DoubleVector magnetic = fromArray(SPECIES, mean.bn, i)
                    .mul(bnChange)
                    .add(fromArray(SPECIES, mean.bt, i).mul(btChange))
                    .add(fromArray(SPECIES, mean.b3, i).mul(b3Change));
            fromArray(SPECIES, origin.mass, i).add(mass).intoArray(out.mass, i);
            fromArray(SPECIES, origin.mn, i)
                    .add(rho.mul(unChange).add(un.mul(mass)))
                    .intoArray(out.mn, i);
            fromArray(SPECIES, origin.mt, i)
                    .add(rho.mul(utChange).add(ut.mul(mass)))
                    .intoArray(out.mt, i);
            fromArray(SPECIES, origin.mw, i)
                    .add(rho.mul(wChange).add(w.mul(mass)))
                    .intoArray(out.mw, i);
            fromArray(SPECIES, origin.energy, i)
                    .add(fromArray(SPECIES, change.p, i)
                            .mul(toHeat)
                            .add(kinetic)
                            .add(magnetic))
                    .intoArray(out.energy, i);
            bnChange.intoArray(out.bn, i);
            fromArray(SPECIES, origin.bt, i).add(btChange).intoArray(out.bt, i);
            fromArray(SPECIES, origin.b3, i).add(b3Change).intoArray(out.b3, i);
        }
    }

    @Override
    public void upwind(
            Faces faces,
            double sign,
            double[] eastSpeed,
            double[] westSpeed,
            double[] inFlux,
            double[] inState,
            double[] out) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector east = fromArray(SPECIES, faces.east.un, i)
                    .add(fromArray(SPECIES, eastSpeed, i).mul(sign));
            DoubleVector west = fromArray(SPECIES, faces.west.un, i)
                    .add(fromArray(SPECIES, westSpeed, i).mul(sign));
            DoubleVector sum = east.add(west);
            DoubleVector spread = east.sub(west).abs();
            DoubleVector high = sum.add(spread);
            DoubleVector low = sum.sub(spread);
            DoubleVector least = fromArray(SPECIES, faces.bounds.leastSpeed, i);
            DoubleVector plus = high.add(high.abs()).add(least);
            DoubleVector minus = low.sub(low.abs()).sub(least);
            DoubleVector ofState = plus.mul(minus).mul(0.25).mul(fromArray(SPECIES, inState, i));
            DoubleVector ofFlux = plus.add(minus).mul(0.5).mul(fromArray(SPECIES, inFlux, i));
            ofState.sub(ofFlux).div(plus.sub(minus)).intoArray(out, i);
        }
    }
}
