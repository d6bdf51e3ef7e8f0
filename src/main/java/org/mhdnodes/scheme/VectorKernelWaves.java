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
        int leftN = left + turn;
        int leftT = left - turn;
        int rightN = right + turn;
        int rightT = right - turn;
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector rhoLeft = fromArray(SPECIES, d, left + i + RHO);
            DoubleVector rhoRight = fromArray(SPECIES, d, right + i + RHO);
            DoubleVector rho = rhoLeft.add(rhoRight).mul(0.5);
            DoubleVector perRho = broadcast(SPECIES, 1.0).div(rho);
            DoubleVector halfPerRho = perRho.mul(0.5);
            DoubleVector unRight = fromArray(SPECIES, d, rightN + i + UN);
            DoubleVector unLeft = fromArray(SPECIES, d, leftN + i + UN);
            DoubleVector dUn = unRight.sub(unLeft);
            DoubleVector utRight = fromArray(SPECIES, d, rightT + i + UT);
            DoubleVector utLeft = fromArray(SPECIES, d, leftT + i + UT);
            DoubleVector dUt = utRight.sub(utLeft);
            DoubleVector bnRight = fromArray(SPECIES, d, rightN + i + BN);
            DoubleVector bnLeft = fromArray(SPECIES, d, leftN + i + BN);
            DoubleVector dBn = bnRight.sub(bnLeft);
            DoubleVector btRight = fromArray(SPECIES, d, rightT + i + BT);
            DoubleVector btLeft = fromArray(SPECIES, d, leftT + i + BT);
            DoubleVector dBt = btRight.sub(btLeft);
            DoubleVector slip = dUn.mul(dUn).add(dUt.mul(dUt));
            DoubleVector kink = dBn.mul(dBn).add(dBt.mul(dBt));
            DoubleVector b3 = broadcast(SPECIES, 0.0);
            if (!work.planar) {
                DoubleVector wRight = fromArray(SPECIES, d, right + i + W);
                DoubleVector wLeft = fromArray(SPECIES, d, left + i + W);
                DoubleVector dW = wRight.sub(wLeft);
                DoubleVector b3Right = fromArray(SPECIES, d, right + i + B3);
                DoubleVector b3Left = fromArray(SPECIES, d, left + i + B3);
                DoubleVector dB3 = b3Right.sub(b3Left);
                slip = slip.add(dW.mul(dW));
                kink = kink.add(dB3.mul(dB3));
                b3 = b3Left.add(b3Right).mul(0.5);
                rhoLeft.mul(wLeft).add(rhoRight.mul(wRight)).mul(halfPerRho).intoArray(d, MEAN + W + i);
                b3.intoArray(d, MEAN + B3 + i);
            }
            DoubleVector p = fromArray(SPECIES, d, left + i + P)
                    .add(fromArray(SPECIES, d, right + i + P))
                    .mul(0.5);
            rho.intoArray(d, MEAN + RHO + i);
            perRho.intoArray(d, PER_RHO + i);
            rhoLeft.mul(unLeft).add(rhoRight.mul(unRight)).mul(halfPerRho).intoArray(d, MEAN + UN + i);
            rhoLeft.mul(utLeft).add(rhoRight.mul(utRight)).mul(halfPerRho).intoArray(d, MEAN + UT + i);
            DoubleVector bn = bnLeft.add(bnRight).mul(0.5);
            bn.intoArray(d, MEAN + BN + i);
            DoubleVector bt = btLeft.add(btRight).mul(0.5);
            bt.intoArray(d, MEAN + BT + i);
            p.intoArray(d, MEAN + P + i);
            p.add(rhoLeft.mul(rhoRight).mul(perRho).mul(slip).add(kink).mul(heating))
                    .intoArray(d, CONSERVED_P + i);
            DoubleVector rootRho = rho.sqrt();
            rootRho.intoArray(d, ROOT_RHO + i);
            rootRho.mul(perRho).intoArray(d, PER_ROOT_RHO + i);

            // orient
            DoubleVector squared = bt.mul(bt).add(b3.mul(b3));
            DoubleVector least = bn.mul(bn).add(p).mul(LEAST_TRANSVERSE);
            VectorMask<Double> lost = squared.lt(least);
            DoubleVector transverse = squared.blend(least, lost).sqrt();
            DoubleVector perTransverse = broadcast(SPECIES, 1.0).div(transverse);
            transverse.intoArray(d, TRANSVERSE + i);
            bt.blend(transverse, lost).mul(perTransverse).intoArray(d, COS + i);
            b3.blend(0.0, lost).mul(perTransverse).intoArray(d, SIN + i);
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
        int startN = start + turn;
        int startT = start - turn;
        int finishN = finish + turn;
        int finishT = finish - turn;
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector dRho = fromArray(SPECIES, d, finish + i + RHO).sub(fromArray(SPECIES, d, start + i + RHO));
            DoubleVector dUn = fromArray(SPECIES, d, finishN + i + UN).sub(fromArray(SPECIES, d, startN + i + UN));
            DoubleVector dUt = fromArray(SPECIES, d, finishT + i + UT).sub(fromArray(SPECIES, d, startT + i + UT));
            DoubleVector dP = fromArray(SPECIES, d, finish + i + P).sub(fromArray(SPECIES, d, start + i + P));
            DoubleVector dBt = fromArray(SPECIES, d, finishT + i + BT).sub(fromArray(SPECIES, d, startT + i + BT));
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
            DoubleVector rootRho = fromArray(SPECIES, d, ROOT_RHO + i);
            DoubleVector fieldAlong = cos.mul(dBt);
            DoubleVector velocityAlong = cos.mul(dUt);
            if (!work.planar) {
                DoubleVector dW = fromArray(SPECIES, d, finish + i + W).sub(fromArray(SPECIES, d, start + i + W));
                DoubleVector dB3 = fromArray(SPECIES, d, finish + i + B3).sub(fromArray(SPECIES, d, start + i + B3));
                DoubleVector sin = fromArray(SPECIES, d, SIN + i);
                fieldAlong = fieldAlong.add(sin.mul(dB3));
                velocityAlong = velocityAlong.add(sin.mul(dW));
                DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
                DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
                fieldAcross.sub(flowAcross).intoArray(d, out + i + ALFVEN_PLUS);
                fieldAcross.add(flowAcross).intoArray(d, out + i + ALFVEN_MINUS);
            }
            DoubleVector flowAlong = velocityAlong.mul(rootRho);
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
            dRho.sub(pressure.mul(perSound).mul(fromArray(SPECIES, d, MEAN + RHO + i)))
                    .intoArray(d, out + i + ENTROPY);
            fastEven.add(fastOdd).intoArray(d, out + i + FAST_PLUS);
            fastEven.sub(fastOdd).intoArray(d, out + i + FAST_MINUS);
            slowEven.add(slowOdd).intoArray(d, out + i + SLOW_PLUS);
            slowEven.sub(slowOdd).intoArray(d, out + i + SLOW_MINUS);
        }
    }

    @Override
    public void limit(double side, int wave) {
        double halfTheta = theta / 2;
        for (int i = work.first; i < work.end; i += LANES) {
            int k = wave + i;
            DoubleVector a = fromArray(SPECIES, d, k + SCRATCH);
            DoubleVector b = fromArray(SPECIES, d, k + ACROSS).mul(side);
            DoubleVector sum = a.add(b);
            DoubleVector agreement = sum.abs().sub(a.sub(b).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(halfTheta);
            sum.add(most).abs().sub(sum.sub(most).abs()).intoArray(d, k + SCRATCH);
        }
    }

    @Override
    public void fromWaves(int waves, double scale, int origin, int turn, int out) {
        double half = scale / 2;
        int originN = origin + turn;
        int originT = origin - turn;
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
            DoubleVector toFlow = fromArray(SPECIES, d, PER_ROOT_RHO + i).mul(half);
            DoubleVector fastPlus = fromArray(SPECIES, d, waves + i + FAST_PLUS);
            DoubleVector fastMinus = fromArray(SPECIES, d, waves + i + FAST_MINUS);
            DoubleVector fastEven = fastPlus.add(fastMinus);
            DoubleVector fastOdd = fastPlus.sub(fastMinus);
            DoubleVector slowPlus = fromArray(SPECIES, d, waves + i + SLOW_PLUS);
            DoubleVector slowMinus = fromArray(SPECIES, d, waves + i + SLOW_MINUS);
            DoubleVector slowEven = slowPlus.add(slowMinus);
            DoubleVector slowOdd = slowPlus.sub(slowMinus);
            DoubleVector alphaFast = fromArray(SPECIES, d, ALPHA_FAST + i);
            DoubleVector alphaSlow = fromArray(SPECIES, d, ALPHA_SLOW + i);
            DoubleVector pressure =
                    alphaFast.mul(fastEven).add(alphaSlow.mul(slowEven)).mul(half);
            DoubleVector fieldAlong =
                    alphaSlow.mul(fastEven).sub(alphaFast.mul(slowEven)).mul(half);
            DoubleVector kappaFast = fromArray(SPECIES, d, KAPPA_FAST + i);
            DoubleVector kappaSlow = fromArray(SPECIES, d, KAPPA_SLOW + i);
            DoubleVector flowNormal =
                    kappaFast.mul(fastOdd).add(kappaSlow.mul(slowOdd)).mul(toFlow);
            DoubleVector flowAlong =
                    kappaFast.mul(slowOdd).sub(kappaSlow.mul(fastOdd)).mul(toFlow);
            DoubleVector entropy = fromArray(SPECIES, d, waves + i + ENTROPY);
            DoubleVector perSound = fromArray(SPECIES, d, PER_SOUND + i);
            DoubleVector rho = fromArray(SPECIES, d, MEAN + RHO + i);
            DoubleVector dRho = entropy.mul(scale).add(pressure.mul(perSound).mul(rho));
            DoubleVector dUt = cos.mul(flowAlong);
            DoubleVector dBt = cos.mul(fieldAlong);
            if (!work.planar) {
                DoubleVector sin = fromArray(SPECIES, d, SIN + i);
                DoubleVector alfvenMinus = fromArray(SPECIES, d, waves + i + ALFVEN_MINUS);
                DoubleVector alfvenPlus = fromArray(SPECIES, d, waves + i + ALFVEN_PLUS);
                DoubleVector fieldAcross = alfvenMinus.add(alfvenPlus).mul(half);
                DoubleVector flowAcross = alfvenMinus.sub(alfvenPlus).mul(toFlow);
                dUt = dUt.sub(sin.mul(flowAcross));
                dBt = dBt.sub(sin.mul(fieldAcross));
                DoubleVector dW = sin.mul(flowAlong).add(cos.mul(flowAcross));
                DoubleVector dB3 = sin.mul(fieldAlong).add(cos.mul(fieldAcross));
                fromArray(SPECIES, d, origin + i + W).add(dW).intoArray(d, out + i + W);
                fromArray(SPECIES, d, origin + i + B3).add(dB3).intoArray(d, out + i + B3);
            }
            DoubleVector dP = pressure.mul(fromArray(SPECIES, d, SOUND + i));
            fromArray(SPECIES, d, origin + i + RHO).add(dRho).intoArray(d, out + i + RHO);
            fromArray(SPECIES, d, originN + i + UN).add(flowNormal).intoArray(d, out + i + UN);
            fromArray(SPECIES, d, originT + i + UT).add(dUt).intoArray(d, out + i + UT);
            fromArray(SPECIES, d, origin + i + P).add(dP).intoArray(d, out + i + P);
            fromArray(SPECIES, d, originT + i + BT).add(dBt).intoArray(d, out + i + BT);
        }
    }

    @Override
    public void split(int jump) {
        for (int i = work.first; i < work.end; i += LANES) {
            // toPrimitiveChange and toWaves, with all that lies out of the plane in one place
            DoubleVector un = fromArray(SPECIES, d, MEAN + UN + i);
            DoubleVector ut = fromArray(SPECIES, d, MEAN + UT + i);
            DoubleVector mass = fromArray(SPECIES, d, jump + i + MASS);
            DoubleVector mn = fromArray(SPECIES, d, jump + i + MN);
            DoubleVector mt = fromArray(SPECIES, d, jump + i + MT);
            DoubleVector dBt = fromArray(SPECIES, d, jump + i + BT);
            DoubleVector perRho = fromArray(SPECIES, d, PER_RHO + i);
            DoubleVector push = un.mul(mn).add(ut.mul(mt));
            DoubleVector flow = un.mul(un).add(ut.mul(ut));
            DoubleVector magnetic = fromArray(SPECIES, d, MEAN + BN + i)
                    .mul(fromArray(SPECIES, d, jump + i + BN))
                    .add(fromArray(SPECIES, d, MEAN + BT + i).mul(dBt));
            DoubleVector dUn = mn.sub(un.mul(mass)).mul(perRho);
            DoubleVector dUt = mt.sub(ut.mul(mass)).mul(perRho);
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
            DoubleVector rootRho = fromArray(SPECIES, d, ROOT_RHO + i);
            DoubleVector fieldAlong = cos.mul(dBt);
            DoubleVector velocityAlong = cos.mul(dUt);
            if (!work.planar) {
                DoubleVector w = fromArray(SPECIES, d, MEAN + W + i);
                DoubleVector mw = fromArray(SPECIES, d, jump + i + MW);
                DoubleVector dB3 = fromArray(SPECIES, d, jump + i + B3);
                DoubleVector sin = fromArray(SPECIES, d, SIN + i);
                DoubleVector dW = mw.sub(w.mul(mass)).mul(perRho);
                push = push.add(w.mul(mw));
                flow = flow.add(w.mul(w));
                magnetic = magnetic.add(fromArray(SPECIES, d, MEAN + B3 + i).mul(dB3));
                fieldAlong = fieldAlong.add(sin.mul(dB3));
                velocityAlong = velocityAlong.add(sin.mul(dW));
                DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
                DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
                fieldAcross.sub(flowAcross).intoArray(d, jump + i + ALFVEN_PLUS);
                fieldAcross.add(flowAcross).intoArray(d, jump + i + ALFVEN_MINUS);
            }
            DoubleVector kinetic = push.sub(flow.mul(0.5).mul(mass));
            DoubleVector dP = fromArray(SPECIES, d, jump + i + ENERGY)
                    .sub(kinetic)
                    .sub(magnetic)
                    .mul(gamma - 1);
            DoubleVector flowAlong = velocityAlong.mul(rootRho);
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
            mass.sub(pressure.mul(perSound).mul(fromArray(SPECIES, d, MEAN + RHO + i)))
                    .intoArray(d, jump + i + ENTROPY);
            fastEven.add(fastOdd).intoArray(d, jump + i + FAST_PLUS);
            fastEven.sub(fastOdd).intoArray(d, jump + i + FAST_MINUS);
            slowEven.add(slowOdd).intoArray(d, jump + i + SLOW_PLUS);
            slowEven.sub(slowOdd).intoArray(d, jump + i + SLOW_MINUS);
        }
    }

    @Override
    public void upwind() {
        upwindPair(FAST, FAST_PLUS, FAST_MINUS);
        upwindPair(SLOW, SLOW_PLUS, SLOW_MINUS);
        if (!work.planar) {
            upwindPair(ALFVEN, ALFVEN_PLUS, ALFVEN_MINUS);
        }
        upwindCarried();
    }

    private void upwindPair(int speed, int plus, int minus) {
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

    /** The entropy and divergence waves both move with the gas. */
    private void upwindCarried() {
        for (int i = work.first; i < work.end; i += LANES) {
            DoubleVector east = fromArray(SPECIES, d, EAST + UN + i);
            DoubleVector west = fromArray(SPECIES, d, WEST + UN + i);
            DoubleVector least = fromArray(SPECIES, d, LEAST_SPEED + i);
            DoubleVector sum = east.add(west);
            DoubleVector spread = east.sub(west).abs();
            DoubleVector high = sum.add(spread);
            DoubleVector low = sum.sub(spread);
            high = high.add(high.abs()).add(least);
            low = low.sub(low.abs()).sub(least);
            DoubleVector onState = high.mul(low).mul(0.25);
            DoubleVector onFlux = high.add(low).mul(0.5);
            DoubleVector span = high.sub(low);
            DoubleVector ofState = onState.mul(fromArray(SPECIES, d, IN_STATE + ENTROPY + i));
            DoubleVector ofFlux = onFlux.mul(fromArray(SPECIES, d, IN_FLUX + ENTROPY + i));
            ofState.sub(ofFlux).div(span).intoArray(d, UPWOUND + ENTROPY + i);
            ofState = onState.mul(fromArray(SPECIES, d, IN_STATE + DIVERGENCE + i));
            ofFlux = onFlux.mul(fromArray(SPECIES, d, IN_FLUX + DIVERGENCE + i));
            ofState.sub(ofFlux).div(span).intoArray(d, UPWOUND + DIVERGENCE + i);
        }
    }

    @Override
    public void join() {
        double toHeat = 1 / (gamma - 1);
        for (int i = work.first; i < work.end; i += LANES) {
            // fromWaves and addConservedChange, with all that lies out of the plane in one place
            DoubleVector cos = fromArray(SPECIES, d, COS + i);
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
            DoubleVector pressure =
                    alphaFast.mul(fastEven).add(alphaSlow.mul(slowEven)).mul(0.5);
            DoubleVector fieldAlong =
                    alphaSlow.mul(fastEven).sub(alphaFast.mul(slowEven)).mul(0.5);
            DoubleVector kappaFast = fromArray(SPECIES, d, KAPPA_FAST + i);
            DoubleVector kappaSlow = fromArray(SPECIES, d, KAPPA_SLOW + i);
            DoubleVector dUn =
                    kappaFast.mul(fastOdd).add(kappaSlow.mul(slowOdd)).mul(toFlow);
            DoubleVector flowAlong =
                    kappaFast.mul(slowOdd).sub(kappaSlow.mul(fastOdd)).mul(toFlow);
            DoubleVector dRho = fromArray(SPECIES, d, UPWOUND + ENTROPY + i)
                    .add(pressure.mul(fromArray(SPECIES, d, PER_SOUND + i)).mul(rho));
            DoubleVector dP = pressure.mul(fromArray(SPECIES, d, SOUND + i));
            DoubleVector dUt = cos.mul(flowAlong);
            DoubleVector dBt = cos.mul(fieldAlong);
            DoubleVector thirdPush = broadcast(SPECIES, 0.0);
            DoubleVector thirdFlow = thirdPush;
            DoubleVector thirdMagnetic = thirdPush;
            if (!work.planar) {
                DoubleVector sin = fromArray(SPECIES, d, SIN + i);
                DoubleVector w = fromArray(SPECIES, d, MEAN + W + i);
                DoubleVector alfvenMinus = fromArray(SPECIES, d, UPWOUND + ALFVEN_MINUS + i);
                DoubleVector alfvenPlus = fromArray(SPECIES, d, UPWOUND + ALFVEN_PLUS + i);
                DoubleVector fieldAcross = alfvenMinus.add(alfvenPlus).mul(0.5);
                DoubleVector flowAcross = alfvenMinus.sub(alfvenPlus).mul(toFlow);
                dUt = dUt.sub(sin.mul(flowAcross));
                dBt = dBt.sub(sin.mul(fieldAcross));
                DoubleVector dW = sin.mul(flowAlong).add(cos.mul(flowAcross));
                DoubleVector dB3 = sin.mul(fieldAlong).add(cos.mul(fieldAcross));
                thirdPush = w.mul(dW);
                thirdFlow = w.mul(w);
                thirdMagnetic = fromArray(SPECIES, d, MEAN + B3 + i).mul(dB3);
                fromArray(SPECIES, d, FLUX + MW + i)
                        .add(rho.mul(dW).add(w.mul(dRho)))
                        .intoArray(d, FLUX + MW + i);
                fromArray(SPECIES, d, FLUX + B3 + i).add(dB3).intoArray(d, FLUX + B3 + i);
            }
            DoubleVector un = fromArray(SPECIES, d, MEAN + UN + i);
            DoubleVector ut = fromArray(SPECIES, d, MEAN + UT + i);
            DoubleVector push = un.mul(dUn).add(ut.mul(dUt)).add(thirdPush).mul(rho);
            DoubleVector kinetic =
                    push.add(un.mul(un).add(ut.mul(ut)).add(thirdFlow).mul(0.5).mul(dRho));
            DoubleVector divergence = fromArray(SPECIES, d, UPWOUND + DIVERGENCE + i);
            DoubleVector magnetic = fromArray(SPECIES, d, MEAN + BN + i)
                    .mul(divergence)
                    .add(fromArray(SPECIES, d, MEAN + BT + i).mul(dBt))
                    .add(thirdMagnetic);
            fromArray(SPECIES, d, FLUX + MASS + i).add(dRho).intoArray(d, FLUX + MASS + i);
            fromArray(SPECIES, d, FLUX + MN + i)
                    .add(rho.mul(dUn).add(un.mul(dRho)))
                    .intoArray(d, FLUX + MN + i);
            fromArray(SPECIES, d, FLUX + MT + i)
                    .add(rho.mul(dUt).add(ut.mul(dRho)))
                    .intoArray(d, FLUX + MT + i);
            fromArray(SPECIES, d, FLUX + ENERGY + i)
                    .add(dP.mul(toHeat).add(kinetic).add(magnetic))
                    .intoArray(d, FLUX + ENERGY + i);
            fromArray(SPECIES, d, FLUX + BN + i).add(divergence).intoArray(d, FLUX + BN + i);
            fromArray(SPECIES, d, FLUX + BT + i).add(dBt).intoArray(d, FLUX + BT + i);
        }
    }
}
