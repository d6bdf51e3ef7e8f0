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
            DoubleVector p = fromArray(SPECIES, left.p, i).add(fromArray(SPECIES, right.p, k)).mul(0.5);
            DoubleVector bn = bnLeft.add(bnRight).mul(0.5);
            DoubleVector bt = btLeft.add(btRight).mul(0.5);
            DoubleVector b3 = b3Left.add(b3Right).mul(0.5);
            rho.intoArray(out.rho, i);
            rootRho.intoArray(out.rootRho, i);
            perRootRho.intoArray(out.perRootRho, i);
            rhoLeft.mul(unLeft).add(rhoRight.mul(unRight)).mul(halfPerRho).intoArray(out.un, i);
            rhoLeft.mul(utLeft).add(rhoRight.mul(utRight)).mul(halfPerRho).intoArray(out.ut, i);
            rhoLeft.mul(wLeft).add(rhoRight.mul(wRight)).mul(halfPerRho).intoArray(out.w, i);
            bn.intoArray(out.bn, i);
            bt.intoArray(out.bt, i);
            b3.intoArray(out.b3, i);
            p.intoArray(out.p, i);
            p.add(rhoLeft.mul(rhoRight).mul(perRho).mul(slip).add(kink).mul(heating)).intoArray(out.conservedP, i);
            
            // orient
            DoubleVector squared = bt.mul(bt).add(b3.mul(b3));
            DoubleVector least = bn.mul(bn).add(p).mul(Mean.LEAST_TRANSVERSE);
            VectorMask<Double> lost = squared.lt(least);
            DoubleVector transverse = squared.blend(least, lost).sqrt();
            DoubleVector perTransverse = broadcast(SPECIES, 1.0).div(transverse);
            transverse.intoArray(out.transverse, i);
            bt.mul(perTransverse).blend(1.0, lost).intoArray(out.cos, i);
            b3.mul(perTransverse).blend(0.0, lost).intoArray(out.sin, i);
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
    public void toWaves(Basis basis, Primitive start, int startShift, Primitive finish, int finishShift, Waves out) {
        Mean mean = basis.mean;
        for (int i = FIRST; i < end; i += LANES) {
            int j = i + startShift;
            int k = i + finishShift;
            DoubleVector dRho = fromArray(SPECIES, finish.rho, k).sub(fromArray(SPECIES, start.rho, j));
            DoubleVector dUn = fromArray(SPECIES, finish.un, k).sub(fromArray(SPECIES, start.un, j));
            DoubleVector dUt = fromArray(SPECIES, finish.ut, k).sub(fromArray(SPECIES, start.ut, j));
            DoubleVector dW = fromArray(SPECIES, finish.w, k).sub(fromArray(SPECIES, start.w, j));
            DoubleVector dP = fromArray(SPECIES, finish.p, k).sub(fromArray(SPECIES, start.p, j));
            DoubleVector dBt = fromArray(SPECIES, finish.bt, k).sub(fromArray(SPECIES, start.bt, j));
            DoubleVector dB3 = fromArray(SPECIES, finish.b3, k).sub(fromArray(SPECIES, start.b3, j));
            DoubleVector cos = fromArray(SPECIES, mean.cos, i);
            DoubleVector sin = fromArray(SPECIES, mean.sin, i);
            DoubleVector rootRho = fromArray(SPECIES, mean.rootRho, i);
            DoubleVector fieldAlong = cos.mul(dBt).add(sin.mul(dB3));
            DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
            DoubleVector flowAlong = cos.mul(dUt).add(sin.mul(dW)).mul(rootRho);
            DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
            DoubleVector flowNormal = dUn.mul(rootRho);
            DoubleVector perSound = fromArray(SPECIES, basis.perSound, i);
            DoubleVector pressure = dP.mul(perSound);
            DoubleVector alphaFast = fromArray(SPECIES, basis.alphaFast, i);
            DoubleVector alphaSlow = fromArray(SPECIES, basis.alphaSlow, i);
            DoubleVector fastEven = alphaFast.mul(pressure).add(alphaSlow.mul(fieldAlong));
            DoubleVector slowEven = alphaSlow.mul(pressure).sub(alphaFast.mul(fieldAlong));
            DoubleVector kappaFast = fromArray(SPECIES, basis.kappaFast, i);
            DoubleVector kappaSlow = fromArray(SPECIES, basis.kappaSlow, i);
            DoubleVector fastOdd = kappaFast.mul(flowNormal).sub(kappaSlow.mul(flowAlong));
            DoubleVector slowOdd = kappaSlow.mul(flowNormal).add(kappaFast.mul(flowAlong));
            dRho.sub(pressure.mul(perSound).mul(fromArray(SPECIES, mean.rho, i))).intoArray(out.entropy, i);
            fastEven.add(fastOdd).intoArray(out.fastPlus, i);
            fastEven.sub(fastOdd).intoArray(out.fastMinus, i);
            fieldAcross.sub(flowAcross).intoArray(out.alfvenPlus, i);
            fieldAcross.add(flowAcross).intoArray(out.alfvenMinus, i);
            slowEven.add(slowOdd).intoArray(out.slowPlus, i);
            slowEven.sub(slowOdd).intoArray(out.slowMinus, i);
        }
    }

    @Override
    public void reconstruct(Basis basis, Waves across, double side, Primitive cell, int shift, Primitive outer, int outerShift, Primitive out) {
        Mean mean = basis.mean;
        double halfTheta = theta / 2;
        for (int i = FIRST; i < end; i += LANES) {
            int j = i + outerShift;
            int k = i + shift;
            // toWaves
            DoubleVector rhoCell = fromArray(SPECIES, cell.rho, k);
            DoubleVector dRho = rhoCell.sub(fromArray(SPECIES, outer.rho, j));
            DoubleVector unCell = fromArray(SPECIES, cell.un, k);
            DoubleVector dUn = unCell.sub(fromArray(SPECIES, outer.un, j));
            DoubleVector utCell = fromArray(SPECIES, cell.ut, k);
            DoubleVector dUt = utCell.sub(fromArray(SPECIES, outer.ut, j));
            DoubleVector wCell = fromArray(SPECIES, cell.w, k);
            DoubleVector dW = wCell.sub(fromArray(SPECIES, outer.w, j));
            DoubleVector pCell = fromArray(SPECIES, cell.p, k);
            DoubleVector dP = pCell.sub(fromArray(SPECIES, outer.p, j));
            DoubleVector btCell = fromArray(SPECIES, cell.bt, k);
            DoubleVector dBt = btCell.sub(fromArray(SPECIES, outer.bt, j));
            DoubleVector b3Cell = fromArray(SPECIES, cell.b3, k);
            DoubleVector dB3 = b3Cell.sub(fromArray(SPECIES, outer.b3, j));
            DoubleVector cos = fromArray(SPECIES, mean.cos, i);
            DoubleVector sin = fromArray(SPECIES, mean.sin, i);
            DoubleVector rootRho = fromArray(SPECIES, mean.rootRho, i);
            DoubleVector fieldAlong = cos.mul(dBt).add(sin.mul(dB3));
            DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
            DoubleVector flowAlong = cos.mul(dUt).add(sin.mul(dW)).mul(rootRho);
            DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
            DoubleVector flowNormal = dUn.mul(rootRho);
            DoubleVector perSound = fromArray(SPECIES, basis.perSound, i);
            DoubleVector pressure = dP.mul(perSound);
            DoubleVector alphaFast = fromArray(SPECIES, basis.alphaFast, i);
            DoubleVector alphaSlow = fromArray(SPECIES, basis.alphaSlow, i);
            DoubleVector fastEven = alphaFast.mul(pressure).add(alphaSlow.mul(fieldAlong));
            DoubleVector slowEven = alphaSlow.mul(pressure).sub(alphaFast.mul(fieldAlong));
            DoubleVector kappaFast = fromArray(SPECIES, basis.kappaFast, i);
            DoubleVector kappaSlow = fromArray(SPECIES, basis.kappaSlow, i);
            DoubleVector fastOdd = kappaFast.mul(flowNormal).sub(kappaSlow.mul(flowAlong));
            DoubleVector slowOdd = kappaSlow.mul(flowNormal).add(kappaFast.mul(flowAlong));
            DoubleVector rhoMean = fromArray(SPECIES, mean.rho, i);
            DoubleVector entropy = dRho.sub(pressure.mul(perSound).mul(rhoMean));
            DoubleVector fastPlus = fastEven.add(fastOdd);
            DoubleVector fastMinus = fastEven.sub(fastOdd);
            DoubleVector alfvenPlus = fieldAcross.sub(flowAcross);
            DoubleVector alfvenMinus = fieldAcross.add(flowAcross);
            DoubleVector slowPlus = slowEven.add(slowOdd);
            DoubleVector slowMinus = slowEven.sub(slowOdd);
            
            // fourMinmod, for each wave
            DoubleVector other = fromArray(SPECIES, across.entropy, i).mul(side);
            DoubleVector sum = entropy.add(other);
            DoubleVector agreement = sum.abs().sub(entropy.sub(other).abs());
            DoubleVector most = agreement.add(agreement.abs()).mul(halfTheta);
            entropy = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, across.fastPlus, i).mul(side);
            sum = fastPlus.add(other);
            agreement = sum.abs().sub(fastPlus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            fastPlus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, across.fastMinus, i).mul(side);
            sum = fastMinus.add(other);
            agreement = sum.abs().sub(fastMinus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            fastMinus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, across.alfvenPlus, i).mul(side);
            sum = alfvenPlus.add(other);
            agreement = sum.abs().sub(alfvenPlus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            alfvenPlus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, across.alfvenMinus, i).mul(side);
            sum = alfvenMinus.add(other);
            agreement = sum.abs().sub(alfvenMinus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            alfvenMinus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, across.slowPlus, i).mul(side);
            sum = slowPlus.add(other);
            agreement = sum.abs().sub(slowPlus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            slowPlus = sum.add(most).abs().sub(sum.sub(most).abs());
            other = fromArray(SPECIES, across.slowMinus, i).mul(side);
            sum = slowMinus.add(other);
            agreement = sum.abs().sub(slowMinus.sub(other).abs());
            most = agreement.add(agreement.abs()).mul(halfTheta);
            slowMinus = sum.add(most).abs().sub(sum.sub(most).abs());
            
            // fromWaves
            DoubleVector toFlow = fromArray(SPECIES, mean.perRootRho, i).mul(0.0625);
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
            rhoCell.add(entropy.mul(0.125).add(pressure.mul(perSound).mul(rhoMean))).intoArray(out.rho, i);
            unCell.add(flowNormal).intoArray(out.un, i);
            utCell.add(cos.mul(flowAlong).sub(sin.mul(flowAcross))).intoArray(out.ut, i);
            wCell.add(sin.mul(flowAlong).add(cos.mul(flowAcross))).intoArray(out.w, i);
            pCell.add(pressure.mul(fromArray(SPECIES, basis.sound, i))).intoArray(out.p, i);
            btCell.add(cos.mul(fieldAlong).sub(sin.mul(fieldAcross))).intoArray(out.bt, i);
            b3Cell.add(sin.mul(fieldAlong).add(cos.mul(fieldAcross))).intoArray(out.b3, i);
        }
    }

    @Override
    public void split(Basis basis, Jump jump) {
        Mean mean = basis.mean;
        Conserved change = jump.conserved;
        Waves out = jump.waves;
        for (int i = FIRST; i < end; i += LANES) {
            // toPrimitiveChange
            DoubleVector un = fromArray(SPECIES, mean.un, i);
            DoubleVector ut = fromArray(SPECIES, mean.ut, i);
            DoubleVector w = fromArray(SPECIES, mean.w, i);
            DoubleVector mass = fromArray(SPECIES, change.mass, i);
            DoubleVector dBt = fromArray(SPECIES, change.bt, i);
            DoubleVector dB3 = fromArray(SPECIES, change.b3, i);
            DoubleVector perRootRho = fromArray(SPECIES, mean.perRootRho, i);
            DoubleVector perRho = perRootRho.mul(perRootRho);
            DoubleVector mn = fromArray(SPECIES, change.mn, i);
            DoubleVector mt = fromArray(SPECIES, change.mt, i);
            DoubleVector mw = fromArray(SPECIES, change.mw, i);
            DoubleVector work = un.mul(mn).add(ut.mul(mt)).add(w.mul(mw));
            DoubleVector kinetic = work.sub(un.mul(un).add(ut.mul(ut)).add(w.mul(w)).mul(0.5).mul(mass));
            DoubleVector magnetic = fromArray(SPECIES, mean.bn, i).mul(fromArray(SPECIES, change.bn, i)).add(fromArray(SPECIES, mean.bt, i).mul(dBt)).add(fromArray(SPECIES, mean.b3, i).mul(dB3));
            DoubleVector dUn = mn.sub(un.mul(mass)).mul(perRho);
            DoubleVector dUt = mt.sub(ut.mul(mass)).mul(perRho);
            DoubleVector dW = mw.sub(w.mul(mass)).mul(perRho);
            DoubleVector dP = fromArray(SPECIES, change.energy, i).sub(kinetic).sub(magnetic).mul(gamma - 1);
            
            // toWaves
            DoubleVector cos = fromArray(SPECIES, mean.cos, i);
            DoubleVector sin = fromArray(SPECIES, mean.sin, i);
            DoubleVector rootRho = fromArray(SPECIES, mean.rootRho, i);
            DoubleVector fieldAlong = cos.mul(dBt).add(sin.mul(dB3));
            DoubleVector fieldAcross = cos.mul(dB3).sub(sin.mul(dBt));
            DoubleVector flowAlong = cos.mul(dUt).add(sin.mul(dW)).mul(rootRho);
            DoubleVector flowAcross = cos.mul(dW).sub(sin.mul(dUt)).mul(rootRho);
            DoubleVector flowNormal = dUn.mul(rootRho);
            DoubleVector perSound = fromArray(SPECIES, basis.perSound, i);
            DoubleVector pressure = dP.mul(perSound);
            DoubleVector alphaFast = fromArray(SPECIES, basis.alphaFast, i);
            DoubleVector alphaSlow = fromArray(SPECIES, basis.alphaSlow, i);
            DoubleVector fastEven = alphaFast.mul(pressure).add(alphaSlow.mul(fieldAlong));
            DoubleVector slowEven = alphaSlow.mul(pressure).sub(alphaFast.mul(fieldAlong));
            DoubleVector kappaFast = fromArray(SPECIES, basis.kappaFast, i);
            DoubleVector kappaSlow = fromArray(SPECIES, basis.kappaSlow, i);
            DoubleVector fastOdd = kappaFast.mul(flowNormal).sub(kappaSlow.mul(flowAlong));
            DoubleVector slowOdd = kappaSlow.mul(flowNormal).add(kappaFast.mul(flowAlong));
            mass.sub(pressure.mul(perSound).mul(fromArray(SPECIES, mean.rho, i))).intoArray(out.entropy, i);
            fastEven.add(fastOdd).intoArray(out.fastPlus, i);
            fastEven.sub(fastOdd).intoArray(out.fastMinus, i);
            fieldAcross.sub(flowAcross).intoArray(out.alfvenPlus, i);
            fieldAcross.add(flowAcross).intoArray(out.alfvenMinus, i);
            slowEven.add(slowOdd).intoArray(out.slowPlus, i);
            slowEven.sub(slowOdd).intoArray(out.slowMinus, i);
        }
    }

    @Override
    public void upwind(Faces faces, double[] eastSpeed, double[] westSpeed, WavePair pair) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector unEast = fromArray(SPECIES, faces.east.un, i);
            DoubleVector unWest = fromArray(SPECIES, faces.west.un, i);
            DoubleVector speedEast = fromArray(SPECIES, eastSpeed, i);
            DoubleVector speedWest = fromArray(SPECIES, westSpeed, i);
            DoubleVector least = fromArray(SPECIES, faces.bounds.leastSpeed, i);
            
            // order, straddleZero and weigh, for the plus wave
            DoubleVector east = unEast.add(speedEast);
            DoubleVector west = unWest.add(speedWest);
            DoubleVector sum = east.add(west);
            DoubleVector spread = east.sub(west).abs();
            DoubleVector high = sum.add(spread);
            DoubleVector low = sum.sub(spread);
            high = high.add(high.abs()).add(least);
            low = low.sub(low.abs()).sub(least);
            DoubleVector ofState = high.mul(low).mul(0.25).mul(fromArray(SPECIES, pair.plusInState, i));
            DoubleVector ofFlux = high.add(low).mul(0.5).mul(fromArray(SPECIES, pair.plusInFlux, i));
            ofState.sub(ofFlux).div(high.sub(low)).intoArray(pair.plusUpwound, i);
            
            // order, straddleZero and weigh, for the minus wave
            east = unEast.sub(speedEast);
            west = unWest.sub(speedWest);
            sum = east.add(west);
            spread = east.sub(west).abs();
            high = sum.add(spread);
            low = sum.sub(spread);
            high = high.add(high.abs()).add(least);
            low = low.sub(low.abs()).sub(least);
            ofState = high.mul(low).mul(0.25).mul(fromArray(SPECIES, pair.minusInState, i));
            ofFlux = high.add(low).mul(0.5).mul(fromArray(SPECIES, pair.minusInFlux, i));
            ofState.sub(ofFlux).div(high.sub(low)).intoArray(pair.minusUpwound, i);
        }
    }

    @Override
    public void join(Basis basis, Waves upwound, Conserved flux) {
        Mean mean = basis.mean;
        double toHeat = 1 / (gamma - 1);
        for (int i = FIRST; i < end; i += LANES) {
            // fromWaves
            DoubleVector cos = fromArray(SPECIES, mean.cos, i);
            DoubleVector sin = fromArray(SPECIES, mean.sin, i);
            DoubleVector rho = fromArray(SPECIES, mean.rho, i);
            DoubleVector toFlow = fromArray(SPECIES, mean.perRootRho, i).mul(0.5);
            DoubleVector fastPlus = fromArray(SPECIES, upwound.fastPlus, i);
            DoubleVector fastMinus = fromArray(SPECIES, upwound.fastMinus, i);
            DoubleVector fastEven = fastPlus.add(fastMinus);
            DoubleVector fastOdd = fastPlus.sub(fastMinus);
            DoubleVector slowPlus = fromArray(SPECIES, upwound.slowPlus, i);
            DoubleVector slowMinus = fromArray(SPECIES, upwound.slowMinus, i);
            DoubleVector slowEven = slowPlus.add(slowMinus);
            DoubleVector slowOdd = slowPlus.sub(slowMinus);
            DoubleVector alphaFast = fromArray(SPECIES, basis.alphaFast, i);
            DoubleVector alphaSlow = fromArray(SPECIES, basis.alphaSlow, i);
            DoubleVector pressure = alphaFast.mul(fastEven).add(alphaSlow.mul(slowEven)).mul(0.5);
            DoubleVector fieldAlong = alphaSlow.mul(fastEven).sub(alphaFast.mul(slowEven)).mul(0.5);
            DoubleVector alfvenMinus = fromArray(SPECIES, upwound.alfvenMinus, i);
            DoubleVector alfvenPlus = fromArray(SPECIES, upwound.alfvenPlus, i);
            DoubleVector fieldAcross = alfvenMinus.add(alfvenPlus).mul(0.5);
            DoubleVector kappaFast = fromArray(SPECIES, basis.kappaFast, i);
            DoubleVector kappaSlow = fromArray(SPECIES, basis.kappaSlow, i);
            DoubleVector dUn = kappaFast.mul(fastOdd).add(kappaSlow.mul(slowOdd)).mul(toFlow);
            DoubleVector flowAlong = kappaFast.mul(slowOdd).sub(kappaSlow.mul(fastOdd)).mul(toFlow);
            DoubleVector flowAcross = alfvenMinus.sub(alfvenPlus).mul(toFlow);
            DoubleVector dRho = fromArray(SPECIES, upwound.entropy, i).add(pressure.mul(fromArray(SPECIES, basis.perSound, i)).mul(rho));
            DoubleVector dUt = cos.mul(flowAlong).sub(sin.mul(flowAcross));
            DoubleVector dW = sin.mul(flowAlong).add(cos.mul(flowAcross));
            DoubleVector dP = pressure.mul(fromArray(SPECIES, basis.sound, i));
            DoubleVector dBt = cos.mul(fieldAlong).sub(sin.mul(fieldAcross));
            DoubleVector dB3 = sin.mul(fieldAlong).add(cos.mul(fieldAcross));
            
            // addConservedChange
            DoubleVector dBn = fromArray(SPECIES, upwound.divergence, i);
            DoubleVector un = fromArray(SPECIES, mean.un, i);
            DoubleVector ut = fromArray(SPECIES, mean.ut, i);
            DoubleVector w = fromArray(SPECIES, mean.w, i);
            DoubleVector work = un.mul(dUn).add(ut.mul(dUt)).add(w.mul(dW)).mul(rho);
            DoubleVector kinetic = work.add(un.mul(un).add(ut.mul(ut)).add(w.mul(w)).mul(0.5).mul(dRho));
            DoubleVector magnetic = fromArray(SPECIES, mean.bn, i).mul(dBn).add(fromArray(SPECIES, mean.bt, i).mul(dBt)).add(fromArray(SPECIES, mean.b3, i).mul(dB3));
            fromArray(SPECIES, flux.mass, i).add(dRho).intoArray(flux.mass, i);
            fromArray(SPECIES, flux.mn, i).add(rho.mul(dUn).add(un.mul(dRho))).intoArray(flux.mn, i);
            fromArray(SPECIES, flux.mt, i).add(rho.mul(dUt).add(ut.mul(dRho))).intoArray(flux.mt, i);
            fromArray(SPECIES, flux.mw, i).add(rho.mul(dW).add(w.mul(dRho))).intoArray(flux.mw, i);
            fromArray(SPECIES, flux.energy, i).add(dP.mul(toHeat).add(kinetic).add(magnetic)).intoArray(flux.energy, i);
            fromArray(SPECIES, flux.bn, i).add(dBn).intoArray(flux.bn, i);
            fromArray(SPECIES, flux.bt, i).add(dBt).intoArray(flux.bt, i);
            fromArray(SPECIES, flux.b3, i).add(dB3).intoArray(flux.b3, i);
        }
    }
}
