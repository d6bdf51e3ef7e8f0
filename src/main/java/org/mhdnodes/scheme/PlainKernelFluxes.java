package org.mhdnodes.scheme;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.mhdnodes.scheme.Gas.square;
import static org.mhdnodes.scheme.Rows.FIRST;

/** The speeds, physical fluxes and PCCU fluxes in plain Java. */
final class PlainKernelFluxes implements FluxPasses {
    private final int end;
    private final double gamma;

    PlainKernelFluxes(Rows rows, double gamma) {
        this.end = rows.end();
        this.gamma = gamma;
    }

    /** From (cf +- cs)^2 = (c +- ca)^2 + |transverse field|^2 / rho, whose roots are never negative. */
    @Override
    public void speeds(Primitive state, Speeds out) {
        for (int i = FIRST; i < end; i++) {
            double bn = state.bn[i];
            double rootRho = sqrt(state.rho[i]);
            double perRootRho = 1 / rootRho;
            double sound = sqrt(state.p[i] * gamma);
            double transverse = state.bt[i] * state.bt[i] + state.b3[i] * state.b3[i];
            double along = sound + bn;
            double against = sound - bn;
            double sum = sqrt(along * along + transverse);
            double difference = sqrt(against * against + transverse);
            out.fast[i] = (sum + difference) * (perRootRho * 0.5);
            out.slow[i] = (sum - difference) * (perRootRho * 0.5);
            out.alfven[i] = bn * perRootRho;
            out.rootRho[i] = rootRho;
        }
    }

    @Override
    public void bound(Faces faces) {
        Primitive east = faces.east;
        Primitive west = faces.west;
        Bounds out = faces.bounds;
        for (int i = FIRST; i < end; i++) {
            double uEast = east.un[i];
            double uWest = west.un[i];
            double fastEast = faces.eastSpeeds.fast[i];
            double fastWest = faces.westSpeeds.fast[i];
            double rootEast = faces.eastSpeeds.rootRho[i];
            double rootWest = faces.westSpeeds.rootRho[i];
            double perRoots = 1 / (rootEast + rootWest);
            double uRoe = (rootEast * uEast + rootWest * uWest) * perRoots;
            double dBn = west.bn[i] - east.bn[i];
            double dBt = west.bt[i] - east.bt[i];
            double dB3 = west.b3[i] - east.b3[i];
            double beta = sqrt(square(dBn, dBt, dB3)) * perRoots;
            double plus = max(max(max(uEast, uRoe) + fastEast, max(uWest, uRoe) + fastWest) + beta, 0);
            double minus = min(min(min(uEast, uRoe) - fastEast, min(uWest, uRoe) - fastWest) - beta, 0);
            double perSpan = 1 / (plus - minus);
            out.fastest[i] = max(plus, -minus);
            out.onFlux[i] = (plus + minus) * -0.5 * perSpan;
            out.onState[i] = plus * minus * perSpan;
            out.leastSpeed[i] = (fastEast + fastWest) * (2 * Bounds.EPSILON);
        }
    }

    @Override
    public void calm(Faces faces, double[] leftUn, double[] rightUn, int shift, double[] out) {
        for (int i = FIRST; i < end; i++) {
            double allowed = (faces.eastSpeeds.fast[i] + faces.westSpeeds.fast[i]) * (Safeguards.EXPANSION / 2);
            out[i] = allowed - (rightUn[i + shift] - leftUn[i]);
        }
    }

    @Override
    public void nonconservative(Primitive start, int shift, Primitive finish, Conserved out) {
        for (int i = FIRST; i < end; i++) {
            int k = i - shift;
            double un = start.un[k] + finish.un[i];
            double ut = start.ut[k] + finish.ut[i];
            double w = start.w[k] + finish.w[i];
            double bn = start.bn[k] + finish.bn[i];
            double bt = start.bt[k] + finish.bt[i];
            double b3 = start.b3[k] + finish.b3[i];
            double rise = finish.bn[i] - start.bn[k];
            double changes = (finish.un[i] - start.un[k]) * rise
                    + (finish.ut[i] - start.ut[k]) * (finish.bt[i] - start.bt[k])
                    + (finish.w[i] - start.w[k]) * (finish.b3[i] - start.b3[k]);
            double weight = rise * -0.5; // The sums above are twice the means.
            out.mn[i] = weight * bn;
            out.mt[i] = weight * bt;
            out.mw[i] = weight * b3;
            out.energy[i] = weight * ((un * bn + ut * bt + w * b3) * 0.5 + changes * (1.0 / 6));
            out.bn[i] = weight * un;
            out.bt[i] = weight * ut;
            out.b3[i] = weight * w;
        }
    }

    @Override
    public void gasJumps(Faces faces, Jumps out) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        Conserved q = faces.across;
        double toHeat = 1 / (gamma - 1);
        for (int i = FIRST; i < end; i++) {
            double mnEast = e.rho[i] * e.un[i];
            double mtEast = e.rho[i] * e.ut[i];
            double mwEast = e.rho[i] * e.w[i];
            double magneticEast = square(e.bn[i], e.bt[i], e.b3[i]) * 0.5;
            double kineticEast = (mnEast * e.un[i] + mtEast * e.ut[i] + mwEast * e.w[i]) * 0.5;
            double energyEast = e.p[i] * toHeat + kineticEast + magneticEast;
            double totalEast = e.p[i] + magneticEast;
            double dotEast = e.un[i] * e.bn[i] + e.ut[i] * e.bt[i] + e.w[i] * e.b3[i];
            double normalEast = mnEast * e.un[i] + totalEast - e.bn[i] * e.bn[i];
            double tangentEast = mnEast * e.ut[i] - e.bn[i] * e.bt[i];
            double thirdEast = mnEast * e.w[i] - e.bn[i] * e.b3[i];
            double powerEast = (energyEast + totalEast) * e.un[i] - dotEast * e.bn[i];

            double mnWest = w.rho[i] * w.un[i];
            double mtWest = w.rho[i] * w.ut[i];
            double mwWest = w.rho[i] * w.w[i];
            double magneticWest = square(w.bn[i], w.bt[i], w.b3[i]) * 0.5;
            double kineticWest = (mnWest * w.un[i] + mtWest * w.ut[i] + mwWest * w.w[i]) * 0.5;
            double energyWest = w.p[i] * toHeat + kineticWest + magneticWest;
            double totalWest = w.p[i] + magneticWest;
            double dotWest = w.un[i] * w.bn[i] + w.ut[i] * w.bt[i] + w.w[i] * w.b3[i];
            double normalWest = mnWest * w.un[i] + totalWest - w.bn[i] * w.bn[i];
            double tangentWest = mnWest * w.ut[i] - w.bn[i] * w.bt[i];
            double thirdWest = mnWest * w.w[i] - w.bn[i] * w.b3[i];
            double powerWest = (energyWest + totalWest) * w.un[i] - dotWest * w.bn[i];

            out.inState.mass[i] = w.rho[i] - e.rho[i];
            out.inState.mn[i] = mnWest - mnEast;
            out.inState.mt[i] = mtWest - mtEast;
            out.inState.mw[i] = mwWest - mwEast;
            out.inState.energy[i] = energyWest - energyEast;
            out.inFlux.mass[i] = mnWest - mnEast;
            out.inFlux.mn[i] = normalWest - normalEast - q.mn[i];
            out.inFlux.mt[i] = tangentWest - tangentEast - q.mt[i];
            out.inFlux.mw[i] = thirdWest - thirdEast - q.mw[i];
            out.inFlux.energy[i] = powerWest - powerEast - q.energy[i];
            out.meanFlux.mass[i] = (mnWest + mnEast) * 0.5;
            out.meanFlux.mn[i] = (normalWest + normalEast) * 0.5;
            out.meanFlux.mt[i] = (tangentWest + tangentEast) * 0.5;
            out.meanFlux.mw[i] = (thirdWest + thirdEast) * 0.5;
            out.meanFlux.energy[i] = (powerWest + powerEast) * 0.5;
        }
    }

    @Override
    public void fieldJumps(Faces faces, Jumps out) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        for (int i = FIRST; i < end; i++) {
            double tangentEast = e.un[i] * e.bt[i] - e.ut[i] * e.bn[i];
            double tangentWest = w.un[i] * w.bt[i] - w.ut[i] * w.bn[i];
            double thirdEast = e.un[i] * e.b3[i] - e.w[i] * e.bn[i];
            double thirdWest = w.un[i] * w.b3[i] - w.w[i] * w.bn[i];
            out.inState.bn[i] = w.bn[i] - e.bn[i];
            out.inState.bt[i] = w.bt[i] - e.bt[i];
            out.inState.b3[i] = w.b3[i] - e.b3[i];
            out.inFlux.bn[i] = -faces.across.bn[i];
            out.inFlux.bt[i] = tangentWest - tangentEast - faces.across.bt[i];
            out.inFlux.b3[i] = thirdWest - thirdEast - faces.across.b3[i];
            out.meanFlux.bt[i] = (tangentWest + tangentEast) * 0.5;
            out.meanFlux.b3[i] = (thirdWest + thirdEast) * 0.5;
        }
    }

    @Override
    public void centralUpwind(Faces faces, Jumps jumps, int slot) {
        centralUpwind(faces, jumps, slot, FIRST, end);
    }

    static void centralUpwind(Faces faces, Jumps jumps, int slot, int from, int to) {
        double[] onFlux = faces.bounds.onFlux;
        double[] onState = faces.bounds.onState;
        double[] meanFlux = jumps.meanFlux.slots[slot];
        double[] inFlux = jumps.inFlux.slots[slot];
        double[] inState = jumps.inState.slots[slot];
        double[] flux = faces.flux.slots[slot];
        for (int i = from; i < to; i++) {
            flux[i] = meanFlux[i] + (onFlux[i] * inFlux[i] + onState[i] * inState[i]);
        }
    }

    @Override
    public void slopeFlux(Faces faces, double[] leftShear, double[] rightShear, double shearScale) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        int shift = faces.shift;
        for (int i = FIRST; i < end; i++) {
            double east = e.un[i] * e.a[i] - e.bt[i] * leftShear[i] * shearScale;
            double west = w.un[i] * w.a[i] - w.bt[i] * rightShear[i + shift] * shearScale;
            double upwinding = faces.bounds.onFlux[i] * (west - east) + faces.bounds.onState[i] * (w.a[i] - e.a[i]);
            faces.flux.a[i] = (west + east) * 0.5 + upwinding;
        }
    }
}
