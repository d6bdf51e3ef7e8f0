package org.mhdnodes.scheme;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mhdnodes.scheme.Rows.FIRST;
import static org.mhdnodes.scheme.VectorKernel.LANES;
import static org.mhdnodes.scheme.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainKernelFluxes} on vectors. */
final class VectorKernelFluxes implements FluxPasses {
    private final int end;
    private final double gamma;

    VectorKernelFluxes(Rows rows, double gamma) {
        this.end = rows.end();
        this.gamma = gamma;
    }

    @Override
    public void speeds(Primitive state, Speeds out) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector bn = fromArray(SPECIES, state.bn, i);
            DoubleVector rootRho = fromArray(SPECIES, state.rho, i).sqrt();
            DoubleVector perRootRho = broadcast(SPECIES, 1.0).div(rootRho);
            DoubleVector sound = fromArray(SPECIES, state.p, i).mul(gamma).sqrt();
            DoubleVector bt = fromArray(SPECIES, state.bt, i);
            DoubleVector b3 = fromArray(SPECIES, state.b3, i);
            DoubleVector transverse = bt.mul(bt).add(b3.mul(b3));
            DoubleVector along = sound.add(bn);
            DoubleVector against = sound.sub(bn);
            DoubleVector sum = along.mul(along).add(transverse).sqrt();
            DoubleVector difference = against.mul(against).add(transverse).sqrt();
            sum.add(difference).mul(perRootRho.mul(0.5)).intoArray(out.fast, i);
            sum.sub(difference).mul(perRootRho.mul(0.5)).intoArray(out.slow, i);
            bn.mul(perRootRho).intoArray(out.alfven, i);
            rootRho.intoArray(out.rootRho, i);
        }
    }

    @Override
    public void bound(Faces faces) {
        Primitive east = faces.east;
        Primitive west = faces.west;
        Bounds out = faces.bounds;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector uEast = fromArray(SPECIES, east.un, i);
            DoubleVector uWest = fromArray(SPECIES, west.un, i);
            DoubleVector fastEast = fromArray(SPECIES, faces.eastSpeeds.fast, i);
            DoubleVector fastWest = fromArray(SPECIES, faces.westSpeeds.fast, i);
            DoubleVector rootEast = fromArray(SPECIES, faces.eastSpeeds.rootRho, i);
            DoubleVector rootWest = fromArray(SPECIES, faces.westSpeeds.rootRho, i);
            DoubleVector perRoots = broadcast(SPECIES, 1.0).div(rootEast.add(rootWest));
            DoubleVector uRoe = rootEast.mul(uEast).add(rootWest.mul(uWest)).mul(perRoots);
            DoubleVector dBn = fromArray(SPECIES, west.bn, i).sub(fromArray(SPECIES, east.bn, i));
            DoubleVector dBt = fromArray(SPECIES, west.bt, i).sub(fromArray(SPECIES, east.bt, i));
            DoubleVector dB3 = fromArray(SPECIES, west.b3, i).sub(fromArray(SPECIES, east.b3, i));
            DoubleVector beta =
                    dBn.mul(dBn).add(dBt.mul(dBt)).add(dB3.mul(dB3)).sqrt().mul(perRoots);
            DoubleVector plus = uEast.max(uRoe)
                    .add(fastEast)
                    .max(uWest.max(uRoe).add(fastWest))
                    .add(beta)
                    .max(0.0);
            DoubleVector minus = uEast.min(uRoe)
                    .sub(fastEast)
                    .min(uWest.min(uRoe).sub(fastWest))
                    .sub(beta)
                    .min(0.0);
            DoubleVector perSpan = broadcast(SPECIES, 1.0).div(plus.sub(minus));
            plus.max(minus.neg()).intoArray(out.fastest, i);
            plus.add(minus).mul(-0.5).mul(perSpan).intoArray(out.onFlux, i);
            plus.mul(minus).mul(perSpan).intoArray(out.onState, i);
            fastEast.add(fastWest).mul(2 * Bounds.EPSILON).intoArray(out.leastSpeed, i);
        }
    }

    @Override
    public void calm(Faces faces, double[] leftUn, double[] rightUn, int shift, double[] out) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector allowed = fromArray(SPECIES, faces.eastSpeeds.fast, i)
                    .add(fromArray(SPECIES, faces.westSpeeds.fast, i))
                    .mul(Safeguards.EXPANSION / 2);
            allowed.sub(fromArray(SPECIES, rightUn, i + shift).sub(fromArray(SPECIES, leftUn, i)))
                    .intoArray(out, i);
        }
    }

    @Override
    public void nonconservative(Primitive start, int shift, Primitive finish, Conserved out) {
        for (int i = FIRST; i < end; i += LANES) {
            int k = i - shift;
            DoubleVector unStart = fromArray(SPECIES, start.un, k);
            DoubleVector unFinish = fromArray(SPECIES, finish.un, i);
            DoubleVector un = unStart.add(unFinish);
            DoubleVector utStart = fromArray(SPECIES, start.ut, k);
            DoubleVector utFinish = fromArray(SPECIES, finish.ut, i);
            DoubleVector ut = utStart.add(utFinish);
            DoubleVector wStart = fromArray(SPECIES, start.w, k);
            DoubleVector wFinish = fromArray(SPECIES, finish.w, i);
            DoubleVector w = wStart.add(wFinish);
            DoubleVector bnStart = fromArray(SPECIES, start.bn, k);
            DoubleVector bnFinish = fromArray(SPECIES, finish.bn, i);
            DoubleVector bn = bnStart.add(bnFinish);
            DoubleVector btStart = fromArray(SPECIES, start.bt, k);
            DoubleVector btFinish = fromArray(SPECIES, finish.bt, i);
            DoubleVector bt = btStart.add(btFinish);
            DoubleVector b3Start = fromArray(SPECIES, start.b3, k);
            DoubleVector b3Finish = fromArray(SPECIES, finish.b3, i);
            DoubleVector b3 = b3Start.add(b3Finish);
            DoubleVector rise = bnFinish.sub(bnStart);
            DoubleVector changes = unFinish.sub(unStart)
                    .mul(rise)
                    .add(utFinish.sub(utStart).mul(btFinish.sub(btStart)))
                    .add(wFinish.sub(wStart).mul(b3Finish.sub(b3Start)));
            DoubleVector weight = rise.mul(-0.5);
            weight.mul(bn).intoArray(out.mn, i);
            weight.mul(bt).intoArray(out.mt, i);
            weight.mul(b3).intoArray(out.mw, i);
            weight.mul(un.mul(bn).add(ut.mul(bt)).add(w.mul(b3)).mul(0.5).add(changes.mul(1.0 / 6)))
                    .intoArray(out.energy, i);
            weight.mul(un).intoArray(out.bn, i);
            weight.mul(ut).intoArray(out.bt, i);
            weight.mul(w).intoArray(out.b3, i);
        }
    }

    @Override
    public void gasJumps(Faces faces, Jumps out) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        Conserved q = faces.across;
        double toHeat = 1 / (gamma - 1);
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector rhoEast = fromArray(SPECIES, e.rho, i);
            DoubleVector unEast = fromArray(SPECIES, e.un, i);
            DoubleVector mnEast = rhoEast.mul(unEast);
            DoubleVector utEast = fromArray(SPECIES, e.ut, i);
            DoubleVector mtEast = rhoEast.mul(utEast);
            DoubleVector wEast = fromArray(SPECIES, e.w, i);
            DoubleVector mwEast = rhoEast.mul(wEast);
            DoubleVector bnEast = fromArray(SPECIES, e.bn, i);
            DoubleVector btEast = fromArray(SPECIES, e.bt, i);
            DoubleVector b3East = fromArray(SPECIES, e.b3, i);
            DoubleVector magneticEast = bnEast.mul(bnEast)
                    .add(btEast.mul(btEast))
                    .add(b3East.mul(b3East))
                    .mul(0.5);
            DoubleVector kineticEast = mnEast.mul(unEast)
                    .add(mtEast.mul(utEast))
                    .add(mwEast.mul(wEast))
                    .mul(0.5);
            DoubleVector pEast = fromArray(SPECIES, e.p, i);
            DoubleVector energyEast = pEast.mul(toHeat).add(kineticEast).add(magneticEast);
            DoubleVector totalEast = pEast.add(magneticEast);
            DoubleVector dotEast = unEast.mul(bnEast).add(utEast.mul(btEast)).add(wEast.mul(b3East));
            DoubleVector normalEast = mnEast.mul(unEast).add(totalEast).sub(bnEast.mul(bnEast));
            DoubleVector tangentEast = mnEast.mul(utEast).sub(bnEast.mul(btEast));
            DoubleVector thirdEast = mnEast.mul(wEast).sub(bnEast.mul(b3East));
            DoubleVector powerEast = energyEast.add(totalEast).mul(unEast).sub(dotEast.mul(bnEast));
            DoubleVector rhoWest = fromArray(SPECIES, w.rho, i);
            DoubleVector unWest = fromArray(SPECIES, w.un, i);
            DoubleVector mnWest = rhoWest.mul(unWest);
            DoubleVector utWest = fromArray(SPECIES, w.ut, i);
            DoubleVector mtWest = rhoWest.mul(utWest);
            DoubleVector wWest = fromArray(SPECIES, w.w, i);
            DoubleVector mwWest = rhoWest.mul(wWest);
            DoubleVector bnWest = fromArray(SPECIES, w.bn, i);
            DoubleVector btWest = fromArray(SPECIES, w.bt, i);
            DoubleVector b3West = fromArray(SPECIES, w.b3, i);
            DoubleVector magneticWest = bnWest.mul(bnWest)
                    .add(btWest.mul(btWest))
                    .add(b3West.mul(b3West))
                    .mul(0.5);
            DoubleVector kineticWest = mnWest.mul(unWest)
                    .add(mtWest.mul(utWest))
                    .add(mwWest.mul(wWest))
                    .mul(0.5);
            DoubleVector pWest = fromArray(SPECIES, w.p, i);
            DoubleVector energyWest = pWest.mul(toHeat).add(kineticWest).add(magneticWest);
            DoubleVector totalWest = pWest.add(magneticWest);
            DoubleVector dotWest = unWest.mul(bnWest).add(utWest.mul(btWest)).add(wWest.mul(b3West));
            DoubleVector normalWest = mnWest.mul(unWest).add(totalWest).sub(bnWest.mul(bnWest));
            DoubleVector tangentWest = mnWest.mul(utWest).sub(bnWest.mul(btWest));
            DoubleVector thirdWest = mnWest.mul(wWest).sub(bnWest.mul(b3West));
            DoubleVector powerWest = energyWest.add(totalWest).mul(unWest).sub(dotWest.mul(bnWest));
            rhoWest.sub(rhoEast).intoArray(out.inState.mass, i);
            mnWest.sub(mnEast).intoArray(out.inState.mn, i);
            mtWest.sub(mtEast).intoArray(out.inState.mt, i);
            mwWest.sub(mwEast).intoArray(out.inState.mw, i);
            energyWest.sub(energyEast).intoArray(out.inState.energy, i);
            mnWest.sub(mnEast).intoArray(out.inFlux.mass, i);
            normalWest.sub(normalEast).sub(fromArray(SPECIES, q.mn, i)).intoArray(out.inFlux.mn, i);
            tangentWest.sub(tangentEast).sub(fromArray(SPECIES, q.mt, i)).intoArray(out.inFlux.mt, i);
            thirdWest.sub(thirdEast).sub(fromArray(SPECIES, q.mw, i)).intoArray(out.inFlux.mw, i);
            powerWest.sub(powerEast).sub(fromArray(SPECIES, q.energy, i)).intoArray(out.inFlux.energy, i);
            mnWest.add(mnEast).mul(0.5).intoArray(out.meanFlux.mass, i);
            normalWest.add(normalEast).mul(0.5).intoArray(out.meanFlux.mn, i);
            tangentWest.add(tangentEast).mul(0.5).intoArray(out.meanFlux.mt, i);
            thirdWest.add(thirdEast).mul(0.5).intoArray(out.meanFlux.mw, i);
            powerWest.add(powerEast).mul(0.5).intoArray(out.meanFlux.energy, i);
        }
    }

    @Override
    public void fieldJumps(Faces faces, Jumps out) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector unEast = fromArray(SPECIES, e.un, i);
            DoubleVector btEast = fromArray(SPECIES, e.bt, i);
            DoubleVector bnEast = fromArray(SPECIES, e.bn, i);
            DoubleVector tangentEast =
                    unEast.mul(btEast).sub(fromArray(SPECIES, e.ut, i).mul(bnEast));
            DoubleVector unWest = fromArray(SPECIES, w.un, i);
            DoubleVector btWest = fromArray(SPECIES, w.bt, i);
            DoubleVector bnWest = fromArray(SPECIES, w.bn, i);
            DoubleVector tangentWest =
                    unWest.mul(btWest).sub(fromArray(SPECIES, w.ut, i).mul(bnWest));
            DoubleVector b3East = fromArray(SPECIES, e.b3, i);
            DoubleVector thirdEast =
                    unEast.mul(b3East).sub(fromArray(SPECIES, e.w, i).mul(bnEast));
            DoubleVector b3West = fromArray(SPECIES, w.b3, i);
            DoubleVector thirdWest =
                    unWest.mul(b3West).sub(fromArray(SPECIES, w.w, i).mul(bnWest));
            bnWest.sub(bnEast).intoArray(out.inState.bn, i);
            btWest.sub(btEast).intoArray(out.inState.bt, i);
            b3West.sub(b3East).intoArray(out.inState.b3, i);
            fromArray(SPECIES, faces.across.bn, i).neg().intoArray(out.inFlux.bn, i);
            tangentWest
                    .sub(tangentEast)
                    .sub(fromArray(SPECIES, faces.across.bt, i))
                    .intoArray(out.inFlux.bt, i);
            thirdWest.sub(thirdEast).sub(fromArray(SPECIES, faces.across.b3, i)).intoArray(out.inFlux.b3, i);
            tangentWest.add(tangentEast).mul(0.5).intoArray(out.meanFlux.bt, i);
            thirdWest.add(thirdEast).mul(0.5).intoArray(out.meanFlux.b3, i);
        }
    }

    @Override
    public void centralUpwind(Faces faces, Jumps jumps, int slot) {
        double[] meanFlux = jumps.meanFlux.slots[slot];
        double[] inFlux = jumps.inFlux.slots[slot];
        double[] inState = jumps.inState.slots[slot];
        double[] flux = faces.flux.slots[slot];
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector ofFlux = fromArray(SPECIES, faces.bounds.onFlux, i).mul(fromArray(SPECIES, inFlux, i));
            DoubleVector ofState = fromArray(SPECIES, faces.bounds.onState, i).mul(fromArray(SPECIES, inState, i));
            fromArray(SPECIES, meanFlux, i).add(ofFlux.add(ofState)).intoArray(flux, i);
        }
    }

    @Override
    public void slopeFlux(Faces faces, double[] leftShear, double[] rightShear, double shearScale) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        int shift = faces.shift;
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector aEast = fromArray(SPECIES, e.a, i);
            DoubleVector east = fromArray(SPECIES, e.un, i)
                    .mul(aEast)
                    .sub(fromArray(SPECIES, e.bt, i)
                            .mul(fromArray(SPECIES, leftShear, i))
                            .mul(shearScale));
            DoubleVector aWest = fromArray(SPECIES, w.a, i);
            DoubleVector west = fromArray(SPECIES, w.un, i)
                    .mul(aWest)
                    .sub(fromArray(SPECIES, w.bt, i)
                            .mul(fromArray(SPECIES, rightShear, i + shift))
                            .mul(shearScale));
            DoubleVector upwinding = fromArray(SPECIES, faces.bounds.onFlux, i)
                    .mul(west.sub(east))
                    .add(fromArray(SPECIES, faces.bounds.onState, i).mul(aWest.sub(aEast)));
            west.add(east).mul(0.5).add(upwinding).intoArray(faces.flux.a, i);
        }
    }
}
