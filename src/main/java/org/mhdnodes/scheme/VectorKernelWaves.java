package org.mhdnodes.scheme;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mhdnodes.scheme.VectorKernel.LANES;
import static org.mhdnodes.scheme.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link PlainKernelWaves} on vectors. */
final class VectorKernelWaves extends Rows implements WavePasses {
    private final double gamma;
    private final double theta;

    VectorKernelWaves(Workspace work, double gamma, double theta) {
        super(work);
        this.gamma = gamma;
        this.theta = theta;
    }

    @Override
    public void average(int left, int right, int turn) {
        double heating = (gamma - 1) / 8;
        for (int i = work.first; i < work.end; i += LANES) {
            int j = left + i;
            int k = right + i;
            DoubleVector rhoLeft = fromArray(SPECIES, d, j + RHO);
            DoubleVector rhoRight = fromArray(SPECIES, d, k + RHO);
            DoubleVector rho = rhoLeft.add(rhoRight).mul(0.5);
            DoubleVector rootRho = rho.sqrt();
            DoubleVector perRootRho = broadcast(SPECIES, 1.0).div(rootRho);
            DoubleVector perRho = perRootRho.mul(perRootRho);
            DoubleVector halfPerRho = perRho.mul(0.5);
            DoubleVector unRight = fromArray(SPECIES, d, k + turn + UN);
            DoubleVector unLeft = fromArray(SPECIES, d, j + turn + UN);
            DoubleVector dUn = unRight.sub(unLeft);
            DoubleVector utRight = fromArray(SPECIES, d, k - turn + UT);
            DoubleVector utLeft = fromArray(SPECIES, d, j - turn + UT);
            DoubleVector dUt = utRight.sub(utLeft);
            DoubleVector wRight = fromArray(SPECIES, d, k + W);
            DoubleVector wLeft = fromArray(SPECIES, d, j + W);
            DoubleVector dW = wRight.sub(wLeft);
            DoubleVector bnRight = fromArray(SPECIES, d, k + turn + BN);
            DoubleVector bnLeft = fromArray(SPECIES, d, j + turn + BN);
            DoubleVector dBn = bnRight.sub(bnLeft);
            DoubleVector btRight = fromArray(SPECIES, d, k - turn + BT);
            DoubleVector btLeft = fromArray(SPECIES, d, j - turn + BT);
            DoubleVector dBt = btRight.sub(btLeft);
            DoubleVector b3Right = fromArray(SPECIES, d, k + B3);
            DoubleVector b3Left = fromArray(SPECIES, d, j + B3);
            DoubleVector dB3 = b3Right.sub(b3Left);
            DoubleVector slip = dUn.mul(dUn).add(dUt.mul(dUt)).add(dW.mul(dW));
            DoubleVector kink = dBn.mul(dBn).add(dBt.mul(dBt)).add(dB3.mul(dB3));
            DoubleVector p = fromArray(SPECIES, d, j + P).add(fromArray(SPECIES, d, k + P)).mul(0.5);
            rho.intoArray(d, MEAN + RHO + i);
            rootRho.intoArray(d, ROOT_RHO + i);
            perRootRho.intoArray(d, PER_ROOT_RHO + i);
            rhoLeft.mul(unLeft).add(rhoRight.mul(unRight)).mul(halfPerRho).intoArray(d, MEAN + UN + i);
            rhoLeft.mul(utLeft).add(rhoRight.mul(utRight)).mul(halfPerRho).intoArray(d, MEAN + UT + i);
            rhoLeft.mul(wLeft).add(rhoRight.mul(wRight)).mul(halfPerRho).intoArray(d, MEAN + W + i);
            DoubleVector bn = bnLeft.add(bnRight).mul(0.5);
            bn.intoArray(d, MEAN + BN + i);
            DoubleVector bt = btLeft.add(btRight).mul(0.5);
            bt.intoArray(d, MEAN + BT + i);
            DoubleVector b3 = b3Left.add(b3Right).mul(0.5);
            b3.intoArray(d, MEAN + B3 + i);
            p.intoArray(d, MEAN + P + i);
            p.add(rhoLeft.mul(rhoRight).mul(perRho).mul(slip).add(kink).mul(heating)).intoArray(d, CONSERVED_P + i);
            
            // orient
            DoubleVector squared = bt.mul(bt).add(b3.mul(b3));
            DoubleVector least = bn.mul(bn).add(p).mul(LEAST_TRANSVERSE);
            VectorMask<Double> lost = squared.lt(least);
            DoubleVector transverse = squared.blend(least, lost).sqrt();
            DoubleVector perTransverse = broadcast(SPECIES, 1.0).div(transverse);
            transverse.intoArray(d, TRANSVERSE + i);
            bt.mul(perTransverse).blend(1.0, lost).intoArray(d, COS + i);
            b3.mul(perTransverse).blend(0.0, lost).intoArray(d, SIN + i);
        }
    }

    @Override
    public void decompose() {
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector thermal = fromArray(SPECIES, d, MEAN + P + i).mul(gamma);
            DoubleVector bn = fromArray(SPECIES, d, MEAN + BN + i);
            DoubleVector transverse = fromArray(SPECIES, d, TRANSVERSE + i);
            DoubleVector magnetic = bn.mul(bn).add(transverse.mul(transverse));
            DoubleVector sound = thermal.sqrt();
            DoubleVector coupling = sound.mul(transverse).mul(2.0);
            DoubleVector excess = thermal.sub(magnetic);
            DoubleVector gap = excess.mul(excess).add(coupling.mul(coupling)).sqrt();
            DoubleVector norm = gap.mul(gap.add(coupling)).sqrt().mul(2.0);
            DoubleVector fast = thermal.add(magnetic).add(gap).mul(0.5).sqrt();
            sound.intoArray(d, SOUND + i);
            
            // rotations
            DoubleVector perAll = broadcast(SPECIES, 1.0).div(sound.mul(fast).mul(norm));
            DoubleVector perNorm = sound.mul(fast).mul(perAll);
            DoubleVector perSound = norm.mul(perAll).mul(fast);
            DoubleVector perFast = norm.mul(perAll).mul(sound);
            DoubleVector alphaFast = gap.add(excess).add(coupling).mul(perNorm);
            DoubleVector alphaSlow = gap.sub(excess).add(coupling).mul(perNorm);
            alphaFast.intoArray(d, ALPHA_FAST + i);
            alphaSlow.intoArray(d, ALPHA_SLOW + i);
            alphaFast.mul(fast).mul(perSound).intoArray(d, KAPPA_FAST + i);
            alphaSlow.mul(bn).mul(perFast).intoArray(d, KAPPA_SLOW + i);
            perSound.intoArray(d, PER_SOUND + i);
        }
    }

    @Override
    public void toWaves(int start, int finish, int turn, int out) {
        for (int i = work.first; i < work.end; i += LANES) {
            int j = start + i;
            int k = finish + i;
            DoubleVector dRho = fromArray(SPECIES, d, k + RHO).sub(fromArray(SPECIES, d, j + RHO));
            DoubleVector dUn = fromArray(SPECIES, d, k + turn + UN).sub(fromArray(SPECIES, d, j + turn + UN));
            DoubleVector dUt = fromArray(SPECIES, d, k - turn + UT).sub(fromArray(SPECIES, d, j - turn + UT));
            DoubleVector dW = fromArray(SPECIES, d, k + W).sub(fromArray(SPECIES, d, j + W));
            DoubleVector dP = fromArray(SPECIES, d, k + P).sub(fromArray(SPECIES, d, j + P));
            DoubleVector dBt = fromArray(SPECIES, d, k - turn + BT).sub(fromArray(SPECIES, d, j - turn + BT));
            DoubleVector dB3 = fromArray(SPECIES, d, k + B3).sub(fromArray(SPECIES, d, j + B3));
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
            DoubleVector sin = fromArray(SPECIES, d, SIN + i);
            DoubleVector rootRho = fromArray(SPECIES, d, ROOT_RHO + i);
            DoubleVector fieldAlong = cos.mul(dBt).add(sin.mul(dB3));
            DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
            DoubleVector flowAlong = cos.mul(dUt).add(sin.mul(dW)).mul(rootRho);
            DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
            DoubleVector flowNormal = dUn.mul(rootRho);
            DoubleVector perSound = fromArray(SPECIES, d, PER_SOUND + i);
            DoubleVector pressure = dP.mul(perSound);
            DoubleVector alphaFast = fromArray(SPECIES, d, ALPHA_FAST + i);
            DoubleVector alphaSlow = fromArray(SPECIES, d, ALPHA_SLOW + i);
            DoubleVector fastEven = alphaFast.mul(pressure).add(alphaSlow.mul(fieldAlong));
            DoubleVector slowEven = alphaSlow.mul(pressure).sub(alphaFast.mul(fieldAlong));
            DoubleVector kappaFast = fromArray(SPECIES, d, KAPPA_FAST + i);
            DoubleVector kappaSlow = fromArray(SPECIES, d, KAPPA_SLOW + i);
            DoubleVector fastOdd = kappaFast.mul(flowNormal).sub(kappaSlow.mul(flowAlong));
            DoubleVector slowOdd = kappaSlow.mul(flowNormal).add(kappaFast.mul(flowAlong));
            dRho.sub(pressure.mul(perSound).mul(fromArray(SPECIES, d, MEAN + RHO + i))).intoArray(d, out + i + ENTROPY);
            fastEven.add(fastOdd).intoArray(d, out + i + FAST_PLUS);
            fastEven.sub(fastOdd).intoArray(d, out + i + FAST_MINUS);
            fieldAcross.sub(flowAcross).intoArray(d, out + i + ALFVEN_PLUS);
            fieldAcross.add(flowAcross).intoArray(d, out + i + ALFVEN_MINUS);
            slowEven.add(slowOdd).intoArray(d, out + i + SLOW_PLUS);
            slowEven.sub(slowOdd).intoArray(d, out + i + SLOW_MINUS);
        }
    }

    @Override
    public void reconstruct(double side, int cell, int outer, int turn, int out) {
        double halfTheta = theta / 2;
        for (int i = work.first; i < work.end; i += LANES) {
            int j = outer + i;
            int k = cell + i;
            // toWaves
            DoubleVector rhoCell = fromArray(SPECIES, d, k + RHO);
            DoubleVector dRho = rhoCell.sub(fromArray(SPECIES, d, j + RHO));
            DoubleVector unCell = fromArray(SPECIES, d, k + turn + UN);
            DoubleVector dUn = unCell.sub(fromArray(SPECIES, d, j + turn + UN));
            DoubleVector utCell = fromArray(SPECIES, d, k - turn + UT);
            DoubleVector dUt = utCell.sub(fromArray(SPECIES, d, j - turn + UT));
            DoubleVector wCell = fromArray(SPECIES, d, k + W);
            DoubleVector dW = wCell.sub(fromArray(SPECIES, d, j + W));
            DoubleVector pCell = fromArray(SPECIES, d, k + P);
            DoubleVector dP = pCell.sub(fromArray(SPECIES, d, j + P));
            DoubleVector btCell = fromArray(SPECIES, d, k - turn + BT);
            DoubleVector dBt = btCell.sub(fromArray(SPECIES, d, j - turn + BT));
            DoubleVector b3Cell = fromArray(SPECIES, d, k + B3);
            DoubleVector dB3 = b3Cell.sub(fromArray(SPECIES, d, j + B3));
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
            DoubleVector sin = fromArray(SPECIES, d, SIN + i);
            DoubleVector rootRho = fromArray(SPECIES, d, ROOT_RHO + i);
            DoubleVector fieldAlong = cos.mul(dBt).add(sin.mul(dB3));
            DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
            DoubleVector flowAlong = cos.mul(dUt).add(sin.mul(dW)).mul(rootRho);
            DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
            DoubleVector flowNormal = dUn.mul(rootRho);
            DoubleVector perSound = fromArray(SPECIES, d, PER_SOUND + i);
            DoubleVector pressure = dP.mul(perSound);
            DoubleVector alphaFast = fromArray(SPECIES, d, ALPHA_FAST + i);
            DoubleVector alphaSlow = fromArray(SPECIES, d, ALPHA_SLOW + i);
            DoubleVector fastEven = alphaFast.mul(pressure).add(alphaSlow.mul(fieldAlong));
            DoubleVector slowEven = alphaSlow.mul(pressure).sub(alphaFast.mul(fieldAlong));
            DoubleVector kappaFast = fromArray(SPECIES, d, KAPPA_FAST + i);
            DoubleVector kappaSlow = fromArray(SPECIES, d, KAPPA_SLOW + i);
            DoubleVector fastOdd = kappaFast.mul(flowNormal).sub(kappaSlow.mul(flowAlong));
            DoubleVector slowOdd = kappaSlow.mul(flowNormal).add(kappaFast.mul(flowAlong));
            DoubleVector rhoMean = fromArray(SPECIES, d, MEAN + RHO + i);
            DoubleVector entropy = dRho.sub(pressure.mul(perSound).mul(rhoMean));
            DoubleVector fastPlus = fastEven.add(fastOdd);
            DoubleVector fastMinus = fastEven.sub(fastOdd);
            DoubleVector alfvenPlus = fieldAcross.sub(flowAcross);
            DoubleVector alfvenMinus = fieldAcross.add(flowAcross);
            DoubleVector slowPlus = slowEven.add(slowOdd);
            DoubleVector slowMinus = slowEven.sub(slowOdd);
            
            // limit, for each wave
            DoubleVector other = fromArray(SPECIES, d, ACROSS + ENTROPY + i).mul(side);
            DoubleVector sum = entropy.add(other);
            DoubleVector agreement = sum.abs().sub(entropy.sub(other).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(halfTheta);
            entropy = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, d, ACROSS + FAST_PLUS + i).mul(side);
            sum = fastPlus.add(other);
            agreement = sum.abs().sub(fastPlus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            fastPlus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, d, ACROSS + FAST_MINUS + i).mul(side);
            sum = fastMinus.add(other);
            agreement = sum.abs().sub(fastMinus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            fastMinus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, d, ACROSS + ALFVEN_PLUS + i).mul(side);
            sum = alfvenPlus.add(other);
            agreement = sum.abs().sub(alfvenPlus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            alfvenPlus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, d, ACROSS + ALFVEN_MINUS + i).mul(side);
            sum = alfvenMinus.add(other);
            agreement = sum.abs().sub(alfvenMinus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            alfvenMinus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, d, ACROSS + SLOW_PLUS + i).mul(side);
            sum = slowPlus.add(other);
            agreement = sum.abs().sub(slowPlus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            slowPlus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, d, ACROSS + SLOW_MINUS + i).mul(side);
            sum = slowMinus.add(other);
            agreement = sum.abs().sub(slowMinus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            slowMinus = sum.add(most).abs().sub(sum.sub(most).abs());
            
            // fromWaves
            DoubleVector toFlow = fromArray(SPECIES, d, PER_ROOT_RHO + i).mul(0.0625);
            fastEven = fastPlus.add(fastMinus);
            fastOdd = fastPlus.sub(fastMinus);
            slowEven = slowPlus.add(slowMinus);
            slowOdd = slowPlus.sub(slowMinus);
            pressure = alphaFast.mul(fastEven).add(alphaSlow.mul(slowEven)).mul(0.0625);
            fieldAlong = alphaSlow.mul(fastEven).sub(alphaFast.mul(slowEven)).mul(0.0625);
            fieldAcross = alfvenMinus.add(alfvenPlus).mul(0.0625);
            flowNormal = kappaFast.mul(fastOdd).add(kappaSlow.mul(slowOdd)).mul(toFlow);
            flowAlong = kappaFast.mul(slowOdd).sub(kappaSlow.mul(fastOdd)).mul(toFlow);
            flowAcross = alfvenMinus.sub(alfvenPlus).mul(toFlow);
            rhoCell.add(entropy.mul(0.125).add(pressure.mul(perSound).mul(rhoMean))).intoArray(d, out + i + RHO);
            unCell.add(flowNormal).intoArray(d, out + i + UN);
            utCell.add(cos.mul(flowAlong).sub(sin.mul(flowAcross))).intoArray(d, out + i + UT);
            wCell.add(sin.mul(flowAlong).add(cos.mul(flowAcross))).intoArray(d, out + i + W);
            pCell.add(pressure.mul(fromArray(SPECIES, d, SOUND + i))).intoArray(d, out + i + P);
            btCell.add(cos.mul(fieldAlong).sub(sin.mul(fieldAcross))).intoArray(d, out + i + BT);
            b3Cell.add(sin.mul(fieldAlong).add(cos.mul(fieldAcross))).intoArray(d, out + i + B3);
        }
    }

    @Override
    public void split(int jump) {
        for (int i = work.first; i < work.end; i += LANES) {
            int k = jump + i;
            // toPrimitiveChange
            DoubleVector un = fromArray(SPECIES, d, MEAN + UN + i);
            DoubleVector ut = fromArray(SPECIES, d, MEAN + UT + i);
            DoubleVector w = fromArray(SPECIES, d, MEAN + W + i);
            DoubleVector mass = fromArray(SPECIES, d, k + MASS);
            DoubleVector dBt = fromArray(SPECIES, d, k + BT);
            DoubleVector dB3 = fromArray(SPECIES, d, k + B3);
            DoubleVector perRootRho = fromArray(SPECIES, d, PER_ROOT_RHO + i);
            DoubleVector perRho = perRootRho.mul(perRootRho);
            DoubleVector mn = fromArray(SPECIES, d, k + MN);
            DoubleVector mt = fromArray(SPECIES, d, k + MT);
            DoubleVector mw = fromArray(SPECIES, d, k + MW);
            DoubleVector work = un.mul(mn).add(ut.mul(mt)).add(w.mul(mw));
            DoubleVector kinetic = work.sub(un.mul(un).add(ut.mul(ut)).add(w.mul(w)).mul(0.5).mul(mass));
            DoubleVector magnetic = fromArray(SPECIES, d, MEAN + BN + i).mul(fromArray(SPECIES, d, k + BN)).add(fromArray(SPECIES, d, MEAN + BT + i).mul(dBt)).add(fromArray(SPECIES, d, MEAN + B3 + i).mul(dB3));
            DoubleVector dUn = mn.sub(un.mul(mass)).mul(perRho);
            DoubleVector dUt = mt.sub(ut.mul(mass)).mul(perRho);
            DoubleVector dW = mw.sub(w.mul(mass)).mul(perRho);
            DoubleVector dP = fromArray(SPECIES, d, k + ENERGY).sub(kinetic).sub(magnetic).mul(gamma - 1);
            
            // toWaves
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
            DoubleVector sin = fromArray(SPECIES, d, SIN + i);
            DoubleVector rootRho = fromArray(SPECIES, d, ROOT_RHO + i);
            DoubleVector fieldAlong = cos.mul(dBt).add(sin.mul(dB3));
            DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
            DoubleVector flowAlong = cos.mul(dUt).add(sin.mul(dW)).mul(rootRho);
            DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
            DoubleVector flowNormal = dUn.mul(rootRho);
            DoubleVector perSound = fromArray(SPECIES, d, PER_SOUND + i);
            DoubleVector pressure = dP.mul(perSound);
            DoubleVector alphaFast = fromArray(SPECIES, d, ALPHA_FAST + i);
            DoubleVector alphaSlow = fromArray(SPECIES, d, ALPHA_SLOW + i);
            DoubleVector fastEven = alphaFast.mul(pressure).add(alphaSlow.mul(fieldAlong));
            DoubleVector slowEven = alphaSlow.mul(pressure).sub(alphaFast.mul(fieldAlong));
            DoubleVector kappaFast = fromArray(SPECIES, d, KAPPA_FAST + i);
            DoubleVector kappaSlow = fromArray(SPECIES, d, KAPPA_SLOW + i);
            DoubleVector fastOdd = kappaFast.mul(flowNormal).sub(kappaSlow.mul(flowAlong));
            DoubleVector slowOdd = kappaSlow.mul(flowNormal).add(kappaFast.mul(flowAlong));
            mass.sub(pressure.mul(perSound).mul(fromArray(SPECIES, d, MEAN + RHO + i))).intoArray(d, k + ENTROPY);
            fastEven.add(fastOdd).intoArray(d, k + FAST_PLUS);
            fastEven.sub(fastOdd).intoArray(d, k + FAST_MINUS);
            fieldAcross.sub(flowAcross).intoArray(d, k + ALFVEN_PLUS);
            fieldAcross.add(flowAcross).intoArray(d, k + ALFVEN_MINUS);
            slowEven.add(slowOdd).intoArray(d, k + SLOW_PLUS);
            slowEven.sub(slowOdd).intoArray(d, k + SLOW_MINUS);
        }
    }

    @Override
    public void upwind(int speed, int plus, int minus) {
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector unEast = fromArray(SPECIES, d, EAST + UN + i);
            DoubleVector unWest = fromArray(SPECIES, d, WEST + UN + i);
            DoubleVector speedEast = fromArray(SPECIES, d, speed + i + EAST_SPEEDS);
            DoubleVector speedWest = fromArray(SPECIES, d, speed + i + WEST_SPEEDS);
            DoubleVector least = fromArray(SPECIES, d, LEAST_SPEED + i);
            
            // order, straddleZero and weigh, for the plus wave
            DoubleVector east = unEast.add(speedEast);
            DoubleVector west = unWest.add(speedWest);
            DoubleVector sum = east.add(west);
            DoubleVector spread = east.sub(west).abs();
            DoubleVector high = sum.add(spread);
            DoubleVector low = sum.sub(spread);
            high = high.add(high.abs()).add(least);
            low = low.sub(low.abs()).sub(least);
            DoubleVector ofState = high.mul(low).mul(0.25).mul(fromArray(SPECIES, d, plus + i + IN_STATE));
            DoubleVector ofFlux = high.add(low).mul(0.5).mul(fromArray(SPECIES, d, plus + i + IN_FLUX));
            ofState.sub(ofFlux).div(high.sub(low)).intoArray(d, plus + i + UPWOUND);
            
            // order, straddleZero and weigh, for the minus wave
            east = unEast.sub(speedEast);
            west = unWest.sub(speedWest);
            sum = east.add(west);
            spread = east.sub(west).abs();
            high = sum.add(spread);
            low = sum.sub(spread);
            high = high.add(high.abs()).add(least);
            low = low.sub(low.abs()).sub(least);
            ofState = high.mul(low).mul(0.25).mul(fromArray(SPECIES, d, minus + i + IN_STATE));
            ofFlux = high.add(low).mul(0.5).mul(fromArray(SPECIES, d, minus + i + IN_FLUX));
            ofState.sub(ofFlux).div(high.sub(low)).intoArray(d, minus + i + UPWOUND);
        }
    }

    @Override
    public void join() {
        double toHeat = 1 / (gamma - 1);
        for (int i = work.first; i < work.end; i += LANES) {
            // fromWaves
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
            DoubleVector sin = fromArray(SPECIES, d, SIN + i);
            DoubleVector rho = fromArray(SPECIES, d, MEAN + RHO + i);
            DoubleVector toFlow = fromArray(SPECIES, d, PER_ROOT_RHO + i).mul(0.5);
            DoubleVector fastPlus = fromArray(SPECIES, d, UPWOUND + FAST_PLUS + i);
            DoubleVector fastMinus = fromArray(SPECIES, d, UPWOUND + FAST_MINUS + i);
            DoubleVector fastEven = fastPlus.add(fastMinus);
            DoubleVector fastOdd = fastPlus.sub(fastMinus);
            DoubleVector slowPlus = fromArray(SPECIES, d, UPWOUND + SLOW_PLUS + i);
            DoubleVector slowMinus = fromArray(SPECIES, d, UPWOUND + SLOW_MINUS + i);
            DoubleVector slowEven = slowPlus.add(slowMinus);
            DoubleVector slowOdd = slowPlus.sub(slowMinus);
            DoubleVector alphaFast = fromArray(SPECIES, d, ALPHA_FAST + i);
            DoubleVector alphaSlow = fromArray(SPECIES, d, ALPHA_SLOW + i);
            DoubleVector pressure = alphaFast.mul(fastEven).add(alphaSlow.mul(slowEven)).mul(0.5);
            DoubleVector fieldAlong = alphaSlow.mul(fastEven).sub(alphaFast.mul(slowEven)).mul(0.5);
            DoubleVector alfvenMinus = fromArray(SPECIES, d, UPWOUND + ALFVEN_MINUS + i);
            DoubleVector alfvenPlus = fromArray(SPECIES, d, UPWOUND + ALFVEN_PLUS + i);
            DoubleVector fieldAcross = alfvenMinus.add(alfvenPlus).mul(0.5);
            DoubleVector kappaFast = fromArray(SPECIES, d, KAPPA_FAST + i);
            DoubleVector kappaSlow = fromArray(SPECIES, d, KAPPA_SLOW + i);
            DoubleVector dUn = kappaFast.mul(fastOdd).add(kappaSlow.mul(slowOdd)).mul(toFlow);
            DoubleVector flowAlong = kappaFast.mul(slowOdd).sub(kappaSlow.mul(fastOdd)).mul(toFlow);
            DoubleVector flowAcross = alfvenMinus.sub(alfvenPlus).mul(toFlow);
            DoubleVector dRho = fromArray(SPECIES, d, UPWOUND + ENTROPY + i).add(pressure.mul(fromArray(SPECIES, d, PER_SOUND + i)).mul(rho));
            DoubleVector dUt = cos.mul(flowAlong).sub(sin.mul(flowAcross));
            DoubleVector dW = sin.mul(flowAlong).add(cos.mul(flowAcross));
            DoubleVector dP = pressure.mul(fromArray(SPECIES, d, SOUND + i));
            DoubleVector dBt = cos.mul(fieldAlong).sub(sin.mul(fieldAcross));
            DoubleVector dB3 = sin.mul(fieldAlong).add(cos.mul(fieldAcross));
            
            // addConservedChange
            DoubleVector un = fromArray(SPECIES, d, MEAN + UN + i);
            DoubleVector ut = fromArray(SPECIES, d, MEAN + UT + i);
            DoubleVector w = fromArray(SPECIES, d, MEAN + W + i);
            DoubleVector work = un.mul(dUn).add(ut.mul(dUt)).add(w.mul(dW)).mul(rho);
            DoubleVector kinetic = work.add(un.mul(un).add(ut.mul(ut)).add(w.mul(w)).mul(0.5).mul(dRho));
            DoubleVector divergence = fromArray(SPECIES, d, UPWOUND + DIVERGENCE + i);
            DoubleVector magnetic = fromArray(SPECIES, d, MEAN + BN + i).mul(divergence).add(fromArray(SPECIES, d, MEAN + BT + i).mul(dBt)).add(fromArray(SPECIES, d, MEAN + B3 + i).mul(dB3));
            fromArray(SPECIES, d, FLUX + MASS + i).add(dRho).intoArray(d, FLUX + MASS + i);
            fromArray(SPECIES, d, FLUX + MN + i).add(rho.mul(dUn).add(un.mul(dRho))).intoArray(d, FLUX + MN + i);
            fromArray(SPECIES, d, FLUX + MT + i).add(rho.mul(dUt).add(ut.mul(dRho))).intoArray(d, FLUX + MT + i);
            fromArray(SPECIES, d, FLUX + MW + i).add(rho.mul(dW).add(w.mul(dRho))).intoArray(d, FLUX + MW + i);
            fromArray(SPECIES, d, FLUX + ENERGY + i).add(dP.mul(toHeat).add(kinetic).add(magnetic)).intoArray(d, FLUX + ENERGY + i);
            fromArray(SPECIES, d, FLUX + BN + i).add(divergence).intoArray(d, FLUX + BN + i);
            fromArray(SPECIES, d, FLUX + BT + i).add(dBt).intoArray(d, FLUX + BT + i);
            fromArray(SPECIES, d, FLUX + B3 + i).add(dB3).intoArray(d, FLUX + B3 + i);
        }
    }
}
