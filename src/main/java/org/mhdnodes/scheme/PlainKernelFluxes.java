package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.mhdnodes.scheme.Gas.square;

/** The speeds, physical fluxes and PCCU fluxes in plain Java. */
final class PlainKernelFluxes extends PlainRows implements FluxPasses {
    /** From the block of a side's values to that of its speeds. */
    private static final int SPEEDS = EAST_SPEEDS - EAST;

    // Steps on the way to a side's speeds, counted from its values. They use the spare slots of its speeds.
    private static final int ROOT = SPEEDS + SLOW + ROW;
    private static final int SOUND_FIELD = ROOT + ROW;
    private static final int ASIDE = SOUND_FIELD + ROW;
    private static final int SUM = ASIDE + ROW;
    private static final int DIFFERENCE = SUM + ROW;
    private static final int PER_ROOT = ASIDE;

    private final double gamma;

    PlainKernelFluxes(Workspace work, double gamma) {
        super(work);
        this.gamma = gamma;
    }

    @Override
    public void speeds(Stencil cells) {
        waveSpeeds(EAST + work.first, EAST + work.end);
        waveSpeeds(WEST + work.first, WEST + work.end);
        bound(cells);
    }

    /** From (cf +- cs)^2 = (c +- ca)^2 + |transverse field|^2 / rho, whose roots are never negative. */
    private void waveSpeeds(int from, int to) {
        for (int i = from; i < to; i++) {
            d[ROOT + i] = sqrt(d[RHO + i]);
        }
        for (int i = from; i < to; i++) {
            d[SOUND_FIELD + i] = sqrt(d[P + i] * gamma);
        }
        for (int i = from; i < to; i++) {
            d[ASIDE + i] = d[BT + i] * d[BT + i] + d[B3 + i] * d[B3 + i];
        }
        for (int i = from; i < to; i++) {
            double along = d[SOUND_FIELD + i] + d[BN + i];
            d[SUM + i] = sqrt(along * along + d[ASIDE + i]);
        }
        for (int i = from; i < to; i++) {
            double against = d[SOUND_FIELD + i] - d[BN + i];
            d[DIFFERENCE + i] = sqrt(against * against + d[ASIDE + i]);
        }
        for (int i = from; i < to; i++) {
            d[PER_ROOT + i] = 1 / d[ROOT + i];
        }
        for (int i = from; i < to; i++) {
            d[SPEEDS + FAST + i] = (d[SUM + i] + d[DIFFERENCE + i]) * (d[PER_ROOT + i] * 0.5);
        }
        for (int i = from; i < to; i++) {
            d[SPEEDS + SLOW + i] = (d[SUM + i] - d[DIFFERENCE + i]) * (d[PER_ROOT + i] * 0.5);
        }
        for (int i = from; i < to; i++) {
            d[SPEEDS + ALFVEN + i] = d[BN + i] * d[PER_ROOT + i];
        }
    }

    /**
     * On each side, s+ takes the larger of un and its Roe mean, and s- the smaller. That mean lies between the two sides'
     * values, so the sign of their difference settles all four choices. Maxima are taken as (a + b + |a - b|) / 2, which
     * is cheaper than Java's; high and low are twice the extremes, and plus and minus four times s+ and s-.
     */
    private void bound(Stencil cells) {
        int leftUn = cells.left() + cells.turn() + UN;
        int rightUn = cells.right() + cells.turn() + UN;
        for (int i = work.first; i < work.end; i++) {
            double unEast = d[EAST + UN + i];
            double unWest = d[WEST + UN + i];
            double fastEast = d[EAST_SPEEDS + FAST + i];
            double fastWest = d[WEST_SPEEDS + FAST + i];
            double rootEast = d[EAST + ROOT + i];
            double rootWest = d[WEST + ROOT + i];
            double perRoots = 1 / (rootEast + rootWest);
            double dUn = unWest - unEast;
            double rise = (abs(dUn) + dUn) * (perRoots * 0.5);
            double fall = (abs(dUn) - dUn) * (perRoots * 0.5);
            double highEast = unEast + rootWest * rise + fastEast;
            double highWest = unWest + rootEast * fall + fastWest;
            double lowEast = unEast - rootWest * fall - fastEast;
            double lowWest = unWest - rootEast * rise - fastWest;
            double dBn = d[WEST + BN + i] - d[EAST + BN + i];
            double dBt = d[WEST + BT + i] - d[EAST + BT + i];
            double dB3 = d[WEST + B3 + i] - d[EAST + B3 + i];
            double twoBeta = sqrt(square(dBn, dBt, dB3)) * perRoots * 2;
            double high = highEast + highWest + abs(highEast - highWest) + twoBeta;
            double low = lowEast + lowWest - abs(lowEast - lowWest) - twoBeta;
            double plus = high + abs(high);
            double minus = low - abs(low);
            double perSpan = 1 / (plus - minus);
            d[FASTEST + i] = (plus - minus + abs(plus + minus)) * 0.125;
            d[ON_FLUX + i] = (plus + minus) * -0.5 * perSpan;
            d[ON_STATE + i] = plus * minus * 0.25 * perSpan;
            d[LEAST_SPEED + i] = (fastEast + fastWest) * (2 * EPSILON);
            d[CALM + i] = (fastEast + fastWest) * (EXPANSION / 2) - (d[rightUn + i] - d[leftUn + i]);
        }
    }

    @Override
    public void fill(int left, int right) {
        for (int i = work.first; i < work.end; i++) {
            double onFaces = d[EAST + RHO + i] + d[WEST + RHO + i] - abs(d[EAST + RHO + i] - d[WEST + RHO + i]);
            double inCells = d[left + i + RHO] + d[right + i + RHO] - abs(d[left + i + RHO] - d[right + i + RHO]);
            d[FILLED + i] = onFaces - inCells * LEAST_FILL;
        }
    }

    @Override
    public void slopeFlux(Stencil cells) {
        int leftShear = cells.leftShear();
        int rightShear = cells.rightShear();
        double shearScale = cells.shearScale();
        for (int i = work.first; i < work.end; i++) {
            double east = d[EAST + UN + i] * d[EAST + A + i] - d[EAST + BT + i] * d[leftShear + i] * shearScale;
            double west = d[WEST + UN + i] * d[WEST + A + i] - d[WEST + BT + i] * d[rightShear + i] * shearScale;
            double upwinding = d[ON_FLUX + i] * (west - east) + d[ON_STATE + i] * (d[WEST + A + i] - d[EAST + A + i]);
            d[FLUX + A + i] = (west + east) * 0.5 + upwinding;
        }
    }

    @Override
    public void jumps() {
        powell(EAST, WEST, POWELL);
        fieldJumps();
        gasJumps();
    }

    private void fieldJumps() {
        for (int i = work.first; i < work.end; i++) {
            d[IN_STATE + BN + i] = d[WEST + BN + i] - d[EAST + BN + i];
            d[IN_FLUX + BN + i] = -d[POWELL + BN + i];
            d[FLUX + BN + i] = 0;
        }
        induction(UT, BT);
        if (!work.planar) {
            induction(W, B3);
        }
    }

    private void induction(int flow, int field) {
        for (int i = work.first; i < work.end; i++) {
            double east = d[EAST + UN + i] * d[field + i + EAST] - d[flow + i + EAST] * d[EAST + BN + i];
            double west = d[WEST + UN + i] * d[field + i + WEST] - d[flow + i + WEST] * d[WEST + BN + i];
            d[field + i + IN_STATE] = d[field + i + WEST] - d[field + i + EAST];
            d[field + i + IN_FLUX] = west - east - d[field + i + POWELL];
            d[field + i + FLUX] = (west + east) * 0.5;
        }
    }

    private void gasJumps() {
        double toHeat = 1 / (gamma - 1);
        for (int i = work.first; i < work.end; i++) {
            double rhoEast = d[EAST + RHO + i];
            double unEast = d[EAST + UN + i];
            double utEast = d[EAST + UT + i];
            double bnEast = d[EAST + BN + i];
            double btEast = d[EAST + BT + i];
            double mnEast = rhoEast * unEast;
            double mtEast = rhoEast * utEast;
            double fieldEast = bnEast * bnEast + btEast * btEast;
            double flowEast = mnEast * unEast + mtEast * utEast;
            double dotEast = unEast * bnEast + utEast * btEast;
            double rhoWest = d[WEST + RHO + i];
            double unWest = d[WEST + UN + i];
            double utWest = d[WEST + UT + i];
            double bnWest = d[WEST + BN + i];
            double btWest = d[WEST + BT + i];
            double mnWest = rhoWest * unWest;
            double mtWest = rhoWest * utWest;
            double fieldWest = bnWest * bnWest + btWest * btWest;
            double flowWest = mnWest * unWest + mtWest * utWest;
            double dotWest = unWest * bnWest + utWest * btWest;
            if (!work.planar) {
                double wEast = d[EAST + W + i];
                double b3East = d[EAST + B3 + i];
                double mwEast = rhoEast * wEast;
                double thirdEast = mnEast * wEast - bnEast * b3East;
                fieldEast += b3East * b3East;
                flowEast += mwEast * wEast;
                dotEast += wEast * b3East;
                double wWest = d[WEST + W + i];
                double b3West = d[WEST + B3 + i];
                double mwWest = rhoWest * wWest;
                double thirdWest = mnWest * wWest - bnWest * b3West;
                fieldWest += b3West * b3West;
                flowWest += mwWest * wWest;
                dotWest += wWest * b3West;
                d[IN_STATE + MW + i] = mwWest - mwEast;
                d[IN_FLUX + MW + i] = thirdWest - thirdEast - d[POWELL + MW + i];
                d[FLUX + MW + i] = (thirdWest + thirdEast) * 0.5;
            }
            double pEast = d[EAST + P + i];
            double magneticEast = fieldEast * 0.5;
            double energyEast = pEast * toHeat + flowEast * 0.5 + magneticEast;
            double totalEast = pEast + magneticEast;
            double normalEast = mnEast * unEast + totalEast - bnEast * bnEast;
            double tangentEast = mnEast * utEast - bnEast * btEast;
            double powerEast = (energyEast + totalEast) * unEast - dotEast * bnEast;
            double pWest = d[WEST + P + i];
            double magneticWest = fieldWest * 0.5;
            double energyWest = pWest * toHeat + flowWest * 0.5 + magneticWest;
            double totalWest = pWest + magneticWest;
            double normalWest = mnWest * unWest + totalWest - bnWest * bnWest;
            double tangentWest = mnWest * utWest - bnWest * btWest;
            double powerWest = (energyWest + totalWest) * unWest - dotWest * bnWest;
            d[IN_STATE + MASS + i] = rhoWest - rhoEast;
            d[IN_STATE + MN + i] = mnWest - mnEast;
            d[IN_STATE + MT + i] = mtWest - mtEast;
            d[IN_STATE + ENERGY + i] = energyWest - energyEast;
            d[IN_FLUX + MASS + i] = mnWest - mnEast;
            d[IN_FLUX + MN + i] = normalWest - normalEast - d[POWELL + MN + i];
            d[IN_FLUX + MT + i] = tangentWest - tangentEast - d[POWELL + MT + i];
            d[IN_FLUX + ENERGY + i] = powerWest - powerEast - d[POWELL + ENERGY + i];
            d[FLUX + MASS + i] = (mnWest + mnEast) * 0.5;
            d[FLUX + MN + i] = (normalWest + normalEast) * 0.5;
            d[FLUX + MT + i] = (tangentWest + tangentEast) * 0.5;
            d[FLUX + ENERGY + i] = (powerWest + powerEast) * 0.5;
        }
    }

    @Override
    public void centralUpwind(int slot) {
        for (int i = work.first; i < work.end; i++) {
            d[FLUX + slot + i] += pccuUpwinding(slot, i);
        }
    }
}
