package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.mhdnodes.scheme.Gas.square;
import static org.mhdnodes.scheme.Rows.FIRST;

/** The speeds, physical fluxes and PCCU fluxes in plain Java. */
final class PlainKernelFluxes implements FluxPasses {
    private final int end;
    private final double gamma;
    private final double[] rootEast;
    private final double[] rootWest;

    PlainKernelFluxes(Rows rows, double gamma) {
        this.end = rows.end();
        this.gamma = gamma;
        this.rootEast = rows.row();
        this.rootWest = rows.row();
    }

    @Override
    public void speeds(Stencil cells, Faces faces) {
        waveSpeeds(faces.east, faces.eastSpeeds, rootEast);
        waveSpeeds(faces.west, faces.westSpeeds, rootWest);
        bound(cells, faces);
    }

    /** From (cf +- cs)^2 = (c +- ca)^2 + |transverse field|^2 / rho, whose roots are never negative. */
    private void waveSpeeds(Primitive state, Speeds out, double[] root) {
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
            root[i] = rootRho;
        }
    }

    /**
     * On each side, s+ takes the larger of un and its Roe mean, and s- the smaller. That mean lies between the two sides'
     * values, so the sign of their difference settles all four choices. Maxima are taken as (a + b + |a - b|) / 2, which
     * is cheaper than Java's; high and low are twice the extremes, and plus and minus four times s+ and s-.
     */
    private void bound(Stencil cells, Faces faces) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        Bounds out = faces.bounds;
        double[] leftUn = cells.left().value().un;
        double[] rightUn = cells.right().value().un;
        int shift = cells.shift();
        for (int i = FIRST; i < end; i++) {
            double fastEast = faces.eastSpeeds.fast[i];
            double fastWest = faces.westSpeeds.fast[i];
            double perRoots = 1 / (rootEast[i] + rootWest[i]);
            double dUn = w.un[i] - e.un[i];
            double rise = (abs(dUn) + dUn) * (perRoots * 0.5);
            double fall = (abs(dUn) - dUn) * (perRoots * 0.5);
            double highEast = e.un[i] + rootWest[i] * rise + fastEast;
            double highWest = w.un[i] + rootEast[i] * fall + fastWest;
            double lowEast = e.un[i] - rootWest[i] * fall - fastEast;
            double lowWest = w.un[i] - rootEast[i] * rise - fastWest;
            double dBn = w.bn[i] - e.bn[i];
            double dBt = w.bt[i] - e.bt[i];
            double dB3 = w.b3[i] - e.b3[i];
            double twoBeta = sqrt(square(dBn, dBt, dB3)) * perRoots * 2;
            double high = highEast + highWest + abs(highEast - highWest) + twoBeta;
            double low = lowEast + lowWest - abs(lowEast - lowWest) - twoBeta;
            double plus = high + abs(high);
            double minus = low - abs(low);
            double perSpan = 1 / (plus - minus);
            out.fastest[i] = (plus - minus + abs(plus + minus)) * 0.125;
            out.onFlux[i] = (plus + minus) * -0.5 * perSpan;
            out.onState[i] = plus * minus * 0.25 * perSpan;
            out.leastSpeed[i] = (fastEast + fastWest) * (2 * Bounds.EPSILON);
            out.calm[i] = (fastEast + fastWest) * (Bounds.EXPANSION / 2) - (rightUn[i + shift] - leftUn[i]);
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
        for (int i = FIRST; i < end; i++) {
            double east = e.un[i] * e.a[i] - e.bt[i] * leftShear[i] * shearScale;
            double west = w.un[i] * w.a[i] - w.bt[i] * rightShear[i + shift] * shearScale;
            double upwinding = faces.bounds.onFlux[i] * (west - east) + faces.bounds.onState[i] * (w.a[i] - e.a[i]);
            faces.flux.a[i] = (west + east) * 0.5 + upwinding;
        }
    }

    @Override
    public void jumps(Faces faces, Conserved inFlux, Conserved inState) {
        powell(faces.east, 0, faces.west, faces.powell, end);
        gasJumps(faces, inFlux, inState);
        fieldJumps(faces, inFlux, inState);
    }

    /** The Powell term along the straight path between two states. The first stands {@code shift} places back. */
    static void powell(Primitive start, int shift, Primitive finish, Conserved out, int end) {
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

    private void gasJumps(Faces faces, Conserved inFlux, Conserved inState) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        Conserved q = faces.powell;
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

            inState.mass[i] = w.rho[i] - e.rho[i];
            inState.mn[i] = mnWest - mnEast;
            inState.mt[i] = mtWest - mtEast;
            inState.mw[i] = mwWest - mwEast;
            inState.energy[i] = energyWest - energyEast;
            inFlux.mass[i] = mnWest - mnEast;
            inFlux.mn[i] = normalWest - normalEast - q.mn[i];
            inFlux.mt[i] = tangentWest - tangentEast - q.mt[i];
            inFlux.mw[i] = thirdWest - thirdEast - q.mw[i];
            inFlux.energy[i] = powerWest - powerEast - q.energy[i];
            faces.flux.mass[i] = (mnWest + mnEast) * 0.5;
            faces.flux.mn[i] = (normalWest + normalEast) * 0.5;
            faces.flux.mt[i] = (tangentWest + tangentEast) * 0.5;
            faces.flux.mw[i] = (thirdWest + thirdEast) * 0.5;
            faces.flux.energy[i] = (powerWest + powerEast) * 0.5;
        }
    }

    private void fieldJumps(Faces faces, Conserved inFlux, Conserved inState) {
        Primitive e = faces.east;
        Primitive w = faces.west;
        for (int i = FIRST; i < end; i++) {
            double tangentEast = e.un[i] * e.bt[i] - e.ut[i] * e.bn[i];
            double tangentWest = w.un[i] * w.bt[i] - w.ut[i] * w.bn[i];
            double thirdEast = e.un[i] * e.b3[i] - e.w[i] * e.bn[i];
            double thirdWest = w.un[i] * w.b3[i] - w.w[i] * w.bn[i];
            inState.bn[i] = w.bn[i] - e.bn[i];
            inState.bt[i] = w.bt[i] - e.bt[i];
            inState.b3[i] = w.b3[i] - e.b3[i];
            inFlux.bn[i] = -faces.powell.bn[i];
            inFlux.bt[i] = tangentWest - tangentEast - faces.powell.bt[i];
            inFlux.b3[i] = thirdWest - thirdEast - faces.powell.b3[i];
            faces.flux.bn[i] = 0;
            faces.flux.bt[i] = (tangentWest + tangentEast) * 0.5;
            faces.flux.b3[i] = (thirdWest + thirdEast) * 0.5;
        }
    }

    @Override
    public void centralUpwind(Bounds bounds, double[] inFlux, double[] inState, double[] flux) {
        for (int i = FIRST; i < end; i++) {
            flux[i] += bounds.upwinding(inFlux, inState, i);
        }
    }
}
