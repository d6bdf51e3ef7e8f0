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
    public void speeds(Stencil cells, Faces faces) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        Bounds out = faces.bounds;
        double[] leftUn = cells.left().value().un;
        double[] rightUn = cells.right().value().un;
        int shift = cells.shift();
        for (int i = FIRST; i < end; i += LANES) {
            // waveSpeeds, east
            DoubleVector bnEast = fromArray(SPECIES, e.bn, i);
            DoubleVector rootEast = fromArray(SPECIES, e.rho, i).sqrt();
            DoubleVector perRootRho = broadcast(SPECIES, 1.0).div(rootEast);
            DoubleVector sound = fromArray(SPECIES, e.p, i).mul(gamma).sqrt();
            DoubleVector btEast = fromArray(SPECIES, e.bt, i);
            DoubleVector b3East = fromArray(SPECIES, e.b3, i);
            DoubleVector transverse = btEast.mul(btEast).add(b3East.mul(b3East));
            DoubleVector along = sound.add(bnEast);
            DoubleVector against = sound.sub(bnEast);
            DoubleVector sum = along.mul(along).add(transverse).sqrt();
            DoubleVector difference = against.mul(against).add(transverse).sqrt();
            DoubleVector fastEast = sum.add(difference).mul(perRootRho.mul(0.5));
            fastEast.intoArray(faces.eastSpeeds.fast, i);
            sum.sub(difference).mul(perRootRho.mul(0.5)).intoArray(faces.eastSpeeds.slow, i);
            bnEast.mul(perRootRho).intoArray(faces.eastSpeeds.alfven, i);
            
            // waveSpeeds, west
            DoubleVector bnWest = fromArray(SPECIES, w.bn, i);
            DoubleVector rootWest = fromArray(SPECIES, w.rho, i).sqrt();
            perRootRho = broadcast(SPECIES, 1.0).div(rootWest);
            sound = fromArray(SPECIES, w.p, i).mul(gamma).sqrt();
            DoubleVector btWest = fromArray(SPECIES, w.bt, i);
            DoubleVector b3West = fromArray(SPECIES, w.b3, i);
            transverse = btWest.mul(btWest).add(b3West.mul(b3West));
            along = sound.add(bnWest);
            against = sound.sub(bnWest);
            sum = along.mul(along).add(transverse).sqrt();
            difference = against.mul(against).add(transverse).sqrt();
            DoubleVector fastWest = sum.add(difference).mul(perRootRho.mul(0.5));
            fastWest.intoArray(faces.westSpeeds.fast, i);
            sum.sub(difference).mul(perRootRho.mul(0.5)).intoArray(faces.westSpeeds.slow, i);
            bnWest.mul(perRootRho).intoArray(faces.westSpeeds.alfven, i);
            
            // bound
            DoubleVector perRoots = broadcast(SPECIES, 1.0).div(rootEast.add(rootWest));
            DoubleVector unWest = fromArray(SPECIES, w.un, i);
            DoubleVector unEast = fromArray(SPECIES, e.un, i);
            DoubleVector dUn = unWest.sub(unEast);
            DoubleVector rise = dUn.abs().add(dUn).mul(perRoots.mul(0.5));
            DoubleVector fall = dUn.abs().sub(dUn).mul(perRoots.mul(0.5));
            DoubleVector highEast = unEast.add(rootWest.mul(rise)).add(fastEast);
            DoubleVector highWest = unWest.add(rootEast.mul(fall)).add(fastWest);
            DoubleVector lowEast = unEast.sub(rootWest.mul(fall)).sub(fastEast);
            DoubleVector lowWest = unWest.sub(rootEast.mul(rise)).sub(fastWest);
            DoubleVector dBn = bnWest.sub(bnEast);
            DoubleVector dBt = btWest.sub(btEast);
            DoubleVector dB3 = b3West.sub(b3East);
            DoubleVector twoBeta = dBn.mul(dBn).add(dBt.mul(dBt)).add(dB3.mul(dB3)).sqrt().mul(perRoots).mul(2.0);
            DoubleVector high = highEast.add(highWest).add(highEast.sub(highWest).abs()).add(twoBeta);
            DoubleVector low = lowEast.add(lowWest).sub(lowEast.sub(lowWest).abs()).sub(twoBeta);
            DoubleVector plus = high.add(high.abs());
            DoubleVector minus = low.sub(low.abs());
            DoubleVector perSpan = broadcast(SPECIES, 1.0).div(plus.sub(minus));
            plus.sub(minus).add(plus.add(minus).abs()).mul(0.125).intoArray(out.fastest, i);
            plus.add(minus).mul(-0.5).mul(perSpan).intoArray(out.onFlux, i);
            plus.mul(minus).mul(0.25).mul(perSpan).intoArray(out.onState, i);
            fastEast.add(fastWest).mul(2 * Bounds.EPSILON).intoArray(out.leastSpeed, i);
            fastEast.add(fastWest).mul(Bounds.EXPANSION / 2).sub(fromArray(SPECIES, rightUn, i + shift).sub(fromArray(SPECIES, leftUn, i))).intoArray(out.calm, i);
        }
    }

    @Override
    public void slopeFlux(Stencil cells, Faces faces) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        double[] leftShear = cells.left().shear();
        double[] rightShear = cells.right().shear();
        double shearScale = cells.shearScale();
        int shift = cells.shift();
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector aEast = fromArray(SPECIES, e.a, i);
            DoubleVector east = fromArray(SPECIES, e.un, i).mul(aEast).sub(fromArray(SPECIES, e.bt, i).mul(fromArray(SPECIES, leftShear, i)).mul(shearScale));
            DoubleVector aWest = fromArray(SPECIES, w.a, i);
            DoubleVector west = fromArray(SPECIES, w.un, i).mul(aWest).sub(fromArray(SPECIES, w.bt, i).mul(fromArray(SPECIES, rightShear, i + shift)).mul(shearScale));
            DoubleVector upwinding = fromArray(SPECIES, faces.bounds.onFlux, i).mul(west.sub(east)).add(fromArray(SPECIES, faces.bounds.onState, i).mul(aWest.sub(aEast)));
            west.add(east).mul(0.5).add(upwinding).intoArray(faces.flux.a, i);
        }
    }

    @Override
    public void jumps(Faces faces, Conserved inFlux, Conserved inState) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        double toHeat = 1 / (gamma - 1);
        for (int i = FIRST; i < end; i += LANES) {
            // powell
            DoubleVector unEast = fromArray(SPECIES, e.un, i);
            DoubleVector unWest = fromArray(SPECIES, w.un, i);
            DoubleVector sumUn = unEast.add(unWest);
            DoubleVector utEast = fromArray(SPECIES, e.ut, i);
            DoubleVector utWest = fromArray(SPECIES, w.ut, i);
            DoubleVector sumUt = utEast.add(utWest);
            DoubleVector wEast = fromArray(SPECIES, e.w, i);
            DoubleVector wWest = fromArray(SPECIES, w.w, i);
            DoubleVector sumW = wEast.add(wWest);
            DoubleVector bnEast = fromArray(SPECIES, e.bn, i);
            DoubleVector bnWest = fromArray(SPECIES, w.bn, i);
            DoubleVector sumBn = bnEast.add(bnWest);
            DoubleVector btEast = fromArray(SPECIES, e.bt, i);
            DoubleVector btWest = fromArray(SPECIES, w.bt, i);
            DoubleVector sumBt = btEast.add(btWest);
            DoubleVector b3East = fromArray(SPECIES, e.b3, i);
            DoubleVector b3West = fromArray(SPECIES, w.b3, i);
            DoubleVector sumB3 = b3East.add(b3West);
            DoubleVector rise = bnWest.sub(bnEast);
            DoubleVector changes = unWest.sub(unEast).mul(rise).add(utWest.sub(utEast).mul(btWest.sub(btEast))).add(wWest.sub(wEast).mul(b3West.sub(b3East)));
            DoubleVector weight = rise.mul(-0.5);
            DoubleVector qMn = weight.mul(sumBn);
            qMn.intoArray(faces.powell.mn, i);
            DoubleVector qMt = weight.mul(sumBt);
            qMt.intoArray(faces.powell.mt, i);
            DoubleVector qMw = weight.mul(sumB3);
            qMw.intoArray(faces.powell.mw, i);
            DoubleVector qEnergy = weight.mul(sumUn.mul(sumBn).add(sumUt.mul(sumBt)).add(sumW.mul(sumB3)).mul(0.5).add(changes.mul(1.0 / 6)));
            qEnergy.intoArray(faces.powell.energy, i);
            DoubleVector qBn = weight.mul(sumUn);
            qBn.intoArray(faces.powell.bn, i);
            DoubleVector qBt = weight.mul(sumUt);
            qBt.intoArray(faces.powell.bt, i);
            DoubleVector qB3 = weight.mul(sumW);
            qB3.intoArray(faces.powell.b3, i);
            
            // fieldJumps
            DoubleVector btFluxEast = unEast.mul(btEast).sub(utEast.mul(bnEast));
            DoubleVector btFluxWest = unWest.mul(btWest).sub(utWest.mul(bnWest));
            DoubleVector b3FluxEast = unEast.mul(b3East).sub(wEast.mul(bnEast));
            DoubleVector b3FluxWest = unWest.mul(b3West).sub(wWest.mul(bnWest));
            bnWest.sub(bnEast).intoArray(inState.bn, i);
            btWest.sub(btEast).intoArray(inState.bt, i);
            b3West.sub(b3East).intoArray(inState.b3, i);
            qBn.neg().intoArray(inFlux.bn, i);
            btFluxWest.sub(btFluxEast).sub(qBt).intoArray(inFlux.bt, i);
            b3FluxWest.sub(b3FluxEast).sub(qB3).intoArray(inFlux.b3, i);
            DoubleVector.zero(SPECIES).intoArray(faces.flux.bn, i);
            btFluxWest.add(btFluxEast).mul(0.5).intoArray(faces.flux.bt, i);
            b3FluxWest.add(b3FluxEast).mul(0.5).intoArray(faces.flux.b3, i);
            
            // gasJumps
            DoubleVector rhoEast = fromArray(SPECIES, e.rho, i);
            DoubleVector mnEast = rhoEast.mul(unEast);
            DoubleVector mtEast = rhoEast.mul(utEast);
            DoubleVector mwEast = rhoEast.mul(wEast);
            DoubleVector magneticEast = bnEast.mul(bnEast).add(btEast.mul(btEast)).add(b3East.mul(b3East)).mul(0.5);
            DoubleVector kineticEast = mnEast.mul(unEast).add(mtEast.mul(utEast)).add(mwEast.mul(wEast)).mul(0.5);
            DoubleVector pEast = fromArray(SPECIES, e.p, i);
            DoubleVector energyEast = pEast.mul(toHeat).add(kineticEast).add(magneticEast);
            DoubleVector totalEast = pEast.add(magneticEast);
            DoubleVector dotEast = unEast.mul(bnEast).add(utEast.mul(btEast)).add(wEast.mul(b3East));
            DoubleVector normalEast = mnEast.mul(unEast).add(totalEast).sub(bnEast.mul(bnEast));
            DoubleVector tangentEast = mnEast.mul(utEast).sub(bnEast.mul(btEast));
            DoubleVector thirdEast = mnEast.mul(wEast).sub(bnEast.mul(b3East));
            DoubleVector powerEast = energyEast.add(totalEast).mul(unEast).sub(dotEast.mul(bnEast));
            DoubleVector rhoWest = fromArray(SPECIES, w.rho, i);
            DoubleVector mnWest = rhoWest.mul(unWest);
            DoubleVector mtWest = rhoWest.mul(utWest);
            DoubleVector mwWest = rhoWest.mul(wWest);
            DoubleVector magneticWest = bnWest.mul(bnWest).add(btWest.mul(btWest)).add(b3West.mul(b3West)).mul(0.5);
            DoubleVector kineticWest = mnWest.mul(unWest).add(mtWest.mul(utWest)).add(mwWest.mul(wWest)).mul(0.5);
            DoubleVector pWest = fromArray(SPECIES, w.p, i);
            DoubleVector energyWest = pWest.mul(toHeat).add(kineticWest).add(magneticWest);
            DoubleVector totalWest = pWest.add(magneticWest);
            DoubleVector dotWest = unWest.mul(bnWest).add(utWest.mul(btWest)).add(wWest.mul(b3West));
            DoubleVector normalWest = mnWest.mul(unWest).add(totalWest).sub(bnWest.mul(bnWest));
            DoubleVector tangentWest = mnWest.mul(utWest).sub(bnWest.mul(btWest));
            DoubleVector thirdWest = mnWest.mul(wWest).sub(bnWest.mul(b3West));
            DoubleVector powerWest = energyWest.add(totalWest).mul(unWest).sub(dotWest.mul(bnWest));
            rhoWest.sub(rhoEast).intoArray(inState.mass, i);
            mnWest.sub(mnEast).intoArray(inState.mn, i);
            mtWest.sub(mtEast).intoArray(inState.mt, i);
            mwWest.sub(mwEast).intoArray(inState.mw, i);
            energyWest.sub(energyEast).intoArray(inState.energy, i);
            mnWest.sub(mnEast).intoArray(inFlux.mass, i);
            normalWest.sub(normalEast).sub(qMn).intoArray(inFlux.mn, i);
            tangentWest.sub(tangentEast).sub(qMt).intoArray(inFlux.mt, i);
            thirdWest.sub(thirdEast).sub(qMw).intoArray(inFlux.mw, i);
            powerWest.sub(powerEast).sub(qEnergy).intoArray(inFlux.energy, i);
            mnWest.add(mnEast).mul(0.5).intoArray(faces.flux.mass, i);
            normalWest.add(normalEast).mul(0.5).intoArray(faces.flux.mn, i);
            tangentWest.add(tangentEast).mul(0.5).intoArray(faces.flux.mt, i);
            thirdWest.add(thirdEast).mul(0.5).intoArray(faces.flux.mw, i);
            powerWest.add(powerEast).mul(0.5).intoArray(faces.flux.energy, i);
        }
    }

    @Override
    public void centralUpwind(Bounds bounds, double[] inFlux, double[] inState, double[] flux) {
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector ofFlux = fromArray(SPECIES, bounds.onFlux, i).mul(fromArray(SPECIES, inFlux, i));
            DoubleVector ofState = fromArray(SPECIES, bounds.onState, i).mul(fromArray(SPECIES, inState, i));
            fromArray(SPECIES, flux, i).add(ofFlux.add(ofState)).intoArray(flux, i);
        }
    }
}
