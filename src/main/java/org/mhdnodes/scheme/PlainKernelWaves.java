package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;

/**
 * The local characteristic decomposition in plain Java.
 *
 * <p>The eigenvectors T of the primitive system are three plane rotations. The first turns transverse vectors into their
 * parts along and across the transverse field. Alpha mixes the pressure and the field into a fast and a slow part, and
 * kappa, which is alpha times the wave's speed over that of sound, mixes the velocities likewise. Each pair of waves is the
 * sum and the difference of such parts. The inverse is the same rotations backwards, so the two are inverses at degenerate
 * states too.
 */
final class PlainKernelWaves extends PlainRows implements WavePasses {
    // Steps on the way to the eigenvectors. The slots W and B3 are avoided, since they must stay 0 in a planar state.
    private static final int EXCESS = SCRATCH + RHO;
    private static final int COUPLING = SCRATCH + UN;
    private static final int GAP = SCRATCH + UT;
    private static final int FAST_FIELD = SCRATCH + P;
    private static final int NORM = SCRATCH + BT;
    private static final int PER_ALL = SCRATCH + BN;
    private static final int PER_NORM = SCRATCH + A;

    private final double gamma;
    private final double theta;
    private final double[] eastUn = spareRow();
    private final double[] westUn = spareRow();
    private final double[] least = spareRow();
    private final double[] eastSpeed = spareRow();
    private final double[] westSpeed = spareRow();
    private final double[] high = spareRow();
    private final double[] low = spareRow();
    private final double[] inFlux = spareRow();
    private final double[] inState = spareRow();

    PlainKernelWaves(Workspace work, double gamma, double theta) {
        super(work);
        this.gamma = gamma;
        this.theta = theta;
    }

    /** The pressure of the mean conserved state is the mean pressure plus the heat of mixing, which cannot cancel. */
    @Override
    public void average(int left, int right, int turn) {
        double heating = (gamma - 1) / 8;
        int leftN = left + turn;
        int leftT = left - turn;
        int rightN = right + turn;
        int rightT = right - turn;
        for (int i = work.first; i < work.end; i++) {
            double rhoLeft = d[left + i + RHO];
            double rhoRight = d[right + i + RHO];
            double rho = (rhoLeft + rhoRight) * 0.5;
            double perRho = 1 / rho;
            double halfPerRho = perRho * 0.5;
            double dUn = d[rightN + i + UN] - d[leftN + i + UN];
            double dUt = d[rightT + i + UT] - d[leftT + i + UT];
            double dBn = d[rightN + i + BN] - d[leftN + i + BN];
            double dBt = d[rightT + i + BT] - d[leftT + i + BT];
            double slip = dUn * dUn + dUt * dUt;
            double kink = dBn * dBn + dBt * dBt;
            if (!work.planar) {
                double dW = d[right + i + W] - d[left + i + W];
                double dB3 = d[right + i + B3] - d[left + i + B3];
                slip += dW * dW;
                kink += dB3 * dB3;
                d[MEAN + W + i] = (rhoLeft * d[left + i + W] + rhoRight * d[right + i + W]) * halfPerRho;
                d[MEAN + B3 + i] = (d[left + i + B3] + d[right + i + B3]) * 0.5;
            }
            double p = (d[left + i + P] + d[right + i + P]) * 0.5;
            d[MEAN + RHO + i] = rho;
            d[PER_RHO + i] = perRho;
            d[MEAN + UN + i] = (rhoLeft * d[leftN + i + UN] + rhoRight * d[rightN + i + UN]) * halfPerRho;
            d[MEAN + UT + i] = (rhoLeft * d[leftT + i + UT] + rhoRight * d[rightT + i + UT]) * halfPerRho;
            d[MEAN + BN + i] = (d[leftN + i + BN] + d[rightN + i + BN]) * 0.5;
            d[MEAN + BT + i] = (d[leftT + i + BT] + d[rightT + i + BT]) * 0.5;
            d[MEAN + P + i] = p;
            d[CONSERVED_P + i] = p + (rhoLeft * rhoRight * perRho * slip + kink) * heating;
        }
        for (int i = work.first; i < work.end; i++) {
            double rootRho = sqrt(d[MEAN + RHO + i]);
            d[ROOT_RHO + i] = rootRho;
            d[PER_ROOT_RHO + i] = rootRho * d[PER_RHO + i];
        }
        orient();
    }

    /** The size and direction of the mean transverse field. */
    private void orient() {
        for (int i = work.first; i < work.end; i++) {
            double bt = d[MEAN + BT + i];
            double b3 = d[MEAN + B3 + i];
            double squared = bt * bt + b3 * b3;
            double least = (d[MEAN + BN + i] * d[MEAN + BN + i] + d[MEAN + P + i]) * LEAST_TRANSVERSE;
            d[TRANSVERSE + i] = squared < least ? least : squared;
            d[COS + i] = squared < least ? sqrt(least) : bt;
            d[SIN + i] = squared < least ? 0 : b3;
        }
        for (int i = work.first; i < work.end; i++) {
            d[TRANSVERSE + i] = sqrt(d[TRANSVERSE + i]);
        }
        for (int i = work.first; i < work.end; i++) {
            double perTransverse = 1 / d[TRANSVERSE + i];
            d[COS + i] *= perTransverse;
            d[SIN + i] *= perTransverse;
        }
    }

    /**
     * The alphas are proportional to (gap + excess, coupling) and also to (coupling, gap - excess), where gap is
     * rho (cf^2 - cs^2). One form cancels where the other does not, so their sum is always accurate.
     */
    @Override
    public void decompose() {
        for (int i = work.first; i < work.end; i++) {
            double sound = sqrt(d[MEAN + P + i] * gamma);
            d[SOUND + i] = sound;
            d[COUPLING + i] = sound * d[TRANSVERSE + i] * 2;
        }
        for (int i = work.first; i < work.end; i++) {
            double thermal = d[MEAN + P + i] * gamma;
            double magnetic = d[MEAN + BN + i] * d[MEAN + BN + i] + d[TRANSVERSE + i] * d[TRANSVERSE + i];
            d[EXCESS + i] = thermal - magnetic;
            d[FAST_FIELD + i] = thermal + magnetic;
        }
        for (int i = work.first; i < work.end; i++) {
            double gap = sqrt(d[EXCESS + i] * d[EXCESS + i] + d[COUPLING + i] * d[COUPLING + i]);
            d[GAP + i] = gap;
            d[NORM + i] = sqrt(gap * (gap + d[COUPLING + i])) * 2;
        }
        for (int i = work.first; i < work.end; i++) {
            d[FAST_FIELD + i] = sqrt((d[FAST_FIELD + i] + d[GAP + i]) * 0.5);
        }
        rotations();
    }

    /** One division serves for three. */
    private void rotations() {
        for (int i = work.first; i < work.end; i++) {
            d[PER_ALL + i] = 1 / (d[SOUND + i] * d[FAST_FIELD + i] * d[NORM + i]);
        }
        for (int i = work.first; i < work.end; i++) {
            d[PER_SOUND + i] = d[NORM + i] * d[PER_ALL + i] * d[FAST_FIELD + i];
        }
        for (int i = work.first; i < work.end; i++) {
            d[PER_NORM + i] = d[SOUND + i] * d[FAST_FIELD + i] * d[PER_ALL + i];
        }
        for (int i = work.first; i < work.end; i++) {
            d[ALPHA_FAST + i] = (d[GAP + i] + d[EXCESS + i] + d[COUPLING + i]) * d[PER_NORM + i];
        }
        for (int i = work.first; i < work.end; i++) {
            d[ALPHA_SLOW + i] = (d[GAP + i] - d[EXCESS + i] + d[COUPLING + i]) * d[PER_NORM + i];
        }
        for (int i = work.first; i < work.end; i++) {
            d[KAPPA_FAST + i] = d[ALPHA_FAST + i] * d[FAST_FIELD + i] * d[PER_SOUND + i];
        }
        for (int i = work.first; i < work.end; i++) {
            double perFast = d[NORM + i] * d[PER_ALL + i] * d[SOUND + i];
            d[KAPPA_SLOW + i] = d[ALPHA_SLOW + i] * d[MEAN + BN + i] * perFast;
        }
    }

    @Override
    public void toWaves(int start, int finish, int turn, int out) {
        int startN = start + turn;
        int startT = start - turn;
        int finishN = finish + turn;
        int finishT = finish - turn;
        for (int i = work.first; i < work.end; i++) {
            double dRho = d[finish + i + RHO] - d[start + i + RHO];
            double dUn = d[finishN + i + UN] - d[startN + i + UN];
            double dUt = d[finishT + i + UT] - d[startT + i + UT];
            double dP = d[finish + i + P] - d[start + i + P];
            double dBt = d[finishT + i + BT] - d[startT + i + BT];
            double cos = d[COS + i];
            double rootRho = d[ROOT_RHO + i];
            double fieldAlong = cos * dBt;
            double velocityAlong = cos * dUt;
            if (!work.planar) {
                double dW = d[finish + i + W] - d[start + i + W];
                double dB3 = d[finish + i + B3] - d[start + i + B3];
                double sin = d[SIN + i];
                fieldAlong += sin * dB3;
                velocityAlong += sin * dW;
                double fieldAcross = cos * dB3 - sin * dBt;
                double flowAcross = (cos * dW - sin * dUt) * rootRho;
                d[out + i + ALFVEN_PLUS] = fieldAcross - flowAcross;
                d[out + i + ALFVEN_MINUS] = fieldAcross + flowAcross;
            }
            double flowAlong = velocityAlong * rootRho;
            double flowNormal = dUn * rootRho;
            double pressure = dP * d[PER_SOUND + i];
            double fastEven = d[ALPHA_FAST + i] * pressure + d[ALPHA_SLOW + i] * fieldAlong;
            double slowEven = d[ALPHA_SLOW + i] * pressure - d[ALPHA_FAST + i] * fieldAlong;
            double fastOdd = d[KAPPA_FAST + i] * flowNormal - d[KAPPA_SLOW + i] * flowAlong;
            double slowOdd = d[KAPPA_SLOW + i] * flowNormal + d[KAPPA_FAST + i] * flowAlong;
            d[out + i + ENTROPY] = dRho - pressure * d[PER_SOUND + i] * d[MEAN + RHO + i];
            d[out + i + FAST_PLUS] = fastEven + fastOdd;
            d[out + i + FAST_MINUS] = fastEven - fastOdd;
            d[out + i + SLOW_PLUS] = slowEven + slowOdd;
            d[out + i + SLOW_MINUS] = slowEven - slowOdd;
        }
    }

    @Override
    public void fromWaves(int waves, double scale, int origin, int turn, int out) {
        double half = scale / 2;
        int originN = origin + turn;
        int originT = origin - turn;
        for (int i = work.first; i < work.end; i++) {
            double cos = d[COS + i];
            double perSound = d[PER_SOUND + i];
            double toFlow = d[PER_ROOT_RHO + i] * half;
            double fastEven = d[waves + i + FAST_PLUS] + d[waves + i + FAST_MINUS];
            double fastOdd = d[waves + i + FAST_PLUS] - d[waves + i + FAST_MINUS];
            double slowEven = d[waves + i + SLOW_PLUS] + d[waves + i + SLOW_MINUS];
            double slowOdd = d[waves + i + SLOW_PLUS] - d[waves + i + SLOW_MINUS];
            double pressure = (d[ALPHA_FAST + i] * fastEven + d[ALPHA_SLOW + i] * slowEven) * half;
            double fieldAlong = (d[ALPHA_SLOW + i] * fastEven - d[ALPHA_FAST + i] * slowEven) * half;
            double flowNormal = (d[KAPPA_FAST + i] * fastOdd + d[KAPPA_SLOW + i] * slowOdd) * toFlow;
            double flowAlong = (d[KAPPA_FAST + i] * slowOdd - d[KAPPA_SLOW + i] * fastOdd) * toFlow;
            double dRho = d[waves + i + ENTROPY] * scale + pressure * perSound * d[MEAN + RHO + i];
            double dUt = cos * flowAlong;
            double dBt = cos * fieldAlong;
            if (!work.planar) {
                double sin = d[SIN + i];
                double fieldAcross = (d[waves + i + ALFVEN_MINUS] + d[waves + i + ALFVEN_PLUS]) * half;
                double flowAcross = (d[waves + i + ALFVEN_MINUS] - d[waves + i + ALFVEN_PLUS]) * toFlow;
                dUt -= sin * flowAcross;
                dBt -= sin * fieldAcross;
                d[out + i + W] = d[origin + i + W] + (sin * flowAlong + cos * flowAcross);
                d[out + i + B3] = d[origin + i + B3] + (sin * fieldAlong + cos * fieldAcross);
            }
            d[out + i + RHO] = d[origin + i + RHO] + dRho;
            d[out + i + UN] = d[originN + i + UN] + flowNormal;
            d[out + i + UT] = d[originT + i + UT] + dUt;
            d[out + i + P] = d[origin + i + P] + pressure * d[SOUND + i];
            d[out + i + BT] = d[originT + i + BT] + dBt;
        }
    }

    @Override
    public void limit(double side, int wave) {
        double halfTheta = theta / 2;
        for (int i = wave + work.first; i < wave + work.end; i++) {
            d[SCRATCH + i] = fourMinmod(d[SCRATCH + i], d[ACROSS + i] * side, halfTheta);
        }
    }

    @Override
    public void split(int jump) {
        toPrimitiveChange(jump);
        toWaves(ZEROS, jump, 0, jump);
    }

    @Override
    public void join() {
        fromWaves(UPWOUND, 1, ZEROS, 0, SCRATCH);
        addConservedChange();
    }

    /** Applies dV/dU, in place. */
    private void toPrimitiveChange(int change) {
        for (int i = work.first; i < work.end; i++) {
            double un = d[MEAN + UN + i];
            double ut = d[MEAN + UT + i];
            double mass = d[change + i + MASS];
            double perRho = d[PER_RHO + i];
            double push = un * d[change + i + MN] + ut * d[change + i + MT];
            double flow = un * un + ut * ut;
            double magnetic = d[MEAN + BN + i] * d[change + i + BN] + d[MEAN + BT + i] * d[change + i + BT];
            if (!work.planar) {
                double w = d[MEAN + W + i];
                push += w * d[change + i + MW];
                flow += w * w;
                magnetic += d[MEAN + B3 + i] * d[change + i + B3];
                d[change + i + W] = (d[change + i + MW] - w * mass) * perRho;
            }
            double kinetic = push - flow * 0.5 * mass;
            d[change + i + UN] = (d[change + i + MN] - un * mass) * perRho;
            d[change + i + UT] = (d[change + i + MT] - ut * mass) * perRho;
            d[change + i + P] = (d[change + i + ENERGY] - kinetic - magnetic) * (gamma - 1);
        }
    }

    /** Applies dU/dV to SCRATCH and the divergence wave, and adds the result to the flux. */
    private void addConservedChange() {
        double toHeat = 1 / (gamma - 1);
        for (int i = work.first; i < work.end; i++) {
            double rho = d[MEAN + RHO + i];
            double un = d[MEAN + UN + i];
            double ut = d[MEAN + UT + i];
            double mass = d[SCRATCH + RHO + i];
            double push = un * d[SCRATCH + UN + i] + ut * d[SCRATCH + UT + i];
            double flow = un * un + ut * ut;
            double magnetic = d[MEAN + BN + i] * d[UPWOUND + DIVERGENCE + i] + d[MEAN + BT + i] * d[SCRATCH + BT + i];
            if (!work.planar) {
                double w = d[MEAN + W + i];
                push += w * d[SCRATCH + W + i];
                flow += w * w;
                magnetic += d[MEAN + B3 + i] * d[SCRATCH + B3 + i];
                d[FLUX + MW + i] += rho * d[SCRATCH + W + i] + w * mass;
                d[FLUX + B3 + i] += d[SCRATCH + B3 + i];
            }
            double kinetic = push * rho + flow * 0.5 * mass;
            d[FLUX + MASS + i] += mass;
            d[FLUX + MN + i] += rho * d[SCRATCH + UN + i] + un * mass;
            d[FLUX + MT + i] += rho * d[SCRATCH + UT + i] + ut * mass;
            d[FLUX + ENERGY + i] += d[SCRATCH + P + i] * toHeat + kinetic + magnetic;
            d[FLUX + BN + i] += d[UPWOUND + DIVERGENCE + i];
            d[FLUX + BT + i] += d[SCRATCH + BT + i];
        }
    }

    @Override
    public void upwind() {
        take(EAST + UN, eastUn);
        take(WEST + UN, westUn);
        take(LEAST_SPEED, least);
        upwindPair(FAST, FAST_PLUS, FAST_MINUS);
        upwindPair(SLOW, SLOW_PLUS, SLOW_MINUS);
        if (!work.planar) {
            upwindPair(ALFVEN, ALFVEN_PLUS, ALFVEN_MINUS);
        }
        order(0);
        straddleZero();
        weigh(ENTROPY);
        weigh(DIVERGENCE);
    }

    private void upwindPair(int speed, int plus, int minus) {
        take(EAST_SPEEDS + speed, eastSpeed);
        take(WEST_SPEEDS + speed, westSpeed);
        order(1);
        straddleZero();
        weigh(plus);
        order(-1);
        straddleZero();
        weigh(minus);
    }

    /** Twice the larger and the smaller of a wave's speeds on the two sides, from max(a, b) = (a + b + |a - b|) / 2. */
    private void order(double sign) {
        for (int i = 0; i < high.length; i++) {
            double east = eastUn[i] + eastSpeed[i] * sign;
            double west = westUn[i] + westSpeed[i] * sign;
            high[i] = east + west + abs(east - west);
            low[i] = east + west - abs(east - west);
        }
    }

    /** Makes them four times lambda+ and lambda-. */
    private void straddleZero() {
        for (int i = 0; i < high.length; i++) {
            double above = high[i] + abs(high[i]) + least[i];
            double below = low[i] - abs(low[i]) - least[i];
            high[i] = above;
            low[i] = below;
        }
    }

    /** (lambda+ lambda- dU - (lambda+ + lambda-) dK / 2) / (lambda+ - lambda-). */
    private void weigh(int wave) {
        take(IN_FLUX + wave, inFlux);
        take(IN_STATE + wave, inState);
        for (int i = 0; i < high.length; i++) {
            double ofState = high[i] * low[i] * 0.25 * inState[i];
            double ofFlux = (high[i] + low[i]) * 0.5 * inFlux[i];
            inFlux[i] = (ofState - ofFlux) / (high[i] - low[i]);
        }
        put(inFlux, UPWOUND + wave);
    }
}
