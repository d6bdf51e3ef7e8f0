package org.mhdnodes.scheme;

import static java.lang.Math.abs;
import static java.lang.Math.sqrt;
import static org.mhdnodes.scheme.Gas.square;
import static org.mhdnodes.scheme.Rows.FIRST;

import java.util.Collections;

/** The local characteristic decomposition in plain Java. {@link Basis} explains its form. */
final class PlainKernelWaves implements WavePasses {
    private final int end;
    private final double gamma;
    private final double theta;
    private final double[] plus;
    private final double[] minus;
    private final Jump scratch;
    private final Primitive nothing;

    PlainKernelWaves(Rows rows, double gamma, double theta) {
        this.end = rows.end();
        this.gamma = gamma;
        this.theta = theta;
        this.plus = rows.row();
        this.minus = rows.row();
        this.scratch = new Jump(rows);
        double[] zeros = rows.row();
        this.nothing = new Primitive(Collections.nCopies(Primitive.SLOTS, zeros).toArray(double[][]::new));
    }

    /** The pressure of the mean conserved state is the mean pressure plus the heat of mixing, which cannot cancel. */
    @Override
    public void average(Primitive left, Primitive right, int shift, Mean out) {
        double heating = (gamma - 1) / 8;
        for (int i = FIRST; i < end; i++) {
            int k = i + shift;
            double rhoLeft = left.rho[i];
            double rhoRight = right.rho[k];
            double rho = (rhoLeft + rhoRight) * 0.5;
            double rootRho = sqrt(rho);
            double perRootRho = 1 / rootRho;
            double perRho = perRootRho * perRootRho;
            double halfPerRho = perRho * 0.5;
            double dUn = right.un[k] - left.un[i];
            double dUt = right.ut[k] - left.ut[i];
            double dW = right.w[k] - left.w[i];
            double dBn = right.bn[k] - left.bn[i];
            double dBt = right.bt[k] - left.bt[i];
            double dB3 = right.b3[k] - left.b3[i];
            double slip = square(dUn, dUt, dW);
            double kink = square(dBn, dBt, dB3);
            double p = (left.p[i] + right.p[k]) * 0.5;
            out.rho[i] = rho;
            out.rootRho[i] = rootRho;
            out.perRootRho[i] = perRootRho;
            out.un[i] = (rhoLeft * left.un[i] + rhoRight * right.un[k]) * halfPerRho;
            out.ut[i] = (rhoLeft * left.ut[i] + rhoRight * right.ut[k]) * halfPerRho;
            out.w[i] = (rhoLeft * left.w[i] + rhoRight * right.w[k]) * halfPerRho;
            out.bn[i] = (left.bn[i] + right.bn[k]) * 0.5;
            out.bt[i] = (left.bt[i] + right.bt[k]) * 0.5;
            out.b3[i] = (left.b3[i] + right.b3[k]) * 0.5;
            out.p[i] = p;
            out.conservedP[i] = p + (rhoLeft * rhoRight * perRho * slip + kink) * heating;
        }
        orient(out);
    }

    /** The size and direction of the mean transverse field. */
    private void orient(Mean mean) {
        for (int i = FIRST; i < end; i++) {
            double bt = mean.bt[i];
            double b3 = mean.b3[i];
            double squared = bt * bt + b3 * b3;
            double least = (mean.bn[i] * mean.bn[i] + mean.p[i]) * Mean.LEAST_TRANSVERSE;
            boolean lost = squared < least;
            double transverse = sqrt(lost ? least : squared);
            double perTransverse = 1 / transverse;
            mean.transverse[i] = transverse;
            mean.cos[i] = lost ? 1 : bt * perTransverse;
            mean.sin[i] = lost ? 0 : b3 * perTransverse;
        }
    }

    /**
     * The alphas are proportional to (gap + excess, coupling) and also to (coupling, gap - excess), where gap is
     * rho (cf^2 - cs^2). One form cancels where the other does not, so their sum is always accurate.
     */
    @Override
    public void decompose(double[] pressure, Basis basis) {
        Mean mean = basis.mean;
        for (int i = FIRST; i < end; i++) {
            double bn = mean.bn[i];
            double transverse = mean.transverse[i];
            double thermal = pressure[i] * gamma;
            double magnetic = bn * bn + transverse * transverse;
            double sound = sqrt(thermal);
            double excess = thermal - magnetic;
            double coupling = sound * transverse * 2;
            double gap = sqrt(excess * excess + coupling * coupling);
            double fast = sqrt((thermal + magnetic + gap) * 0.5);
            double norm = sqrt(gap * (gap + coupling)) * 2;
            double perAll = 1 / (sound * fast * norm); // One division serves for three.
            double perNorm = sound * fast * perAll;
            double perSound = norm * perAll * fast;
            double perFast = norm * perAll * sound;
            double alphaFast = (gap + excess + coupling) * perNorm;
            double alphaSlow = (gap - excess + coupling) * perNorm;
            basis.alphaFast[i] = alphaFast;
            basis.alphaSlow[i] = alphaSlow;
            basis.kappaFast[i] = alphaFast * fast * perSound;
            basis.kappaSlow[i] = alphaSlow * bn * perFast;
            basis.sound[i] = sound;
            basis.perSound[i] = perSound;
        }
    }

    @Override
    public void toWaves(Basis basis, Primitive start, int startShift, Primitive finish, int finishShift, Waves out) {
        Mean mean = basis.mean;
        for (int i = FIRST; i < end; i++) {
            int j = i + startShift;
            int k = i + finishShift;
            double dRho = finish.rho[k] - start.rho[j];
            double dUn = finish.un[k] - start.un[j];
            double dUt = finish.ut[k] - start.ut[j];
            double dW = finish.w[k] - start.w[j];
            double dP = finish.p[k] - start.p[j];
            double dBt = finish.bt[k] - start.bt[j];
            double dB3 = finish.b3[k] - start.b3[j];
            double cos = mean.cos[i];
            double sin = mean.sin[i];
            double rootRho = mean.rootRho[i];
            double fieldAlong = cos * dBt + sin * dB3;
            double fieldAcross = cos * dB3 - sin * dBt;
            double flowAlong = (cos * dUt + sin * dW) * rootRho;
            double flowAcross = (cos * dW - sin * dUt) * rootRho;
            double flowNormal = dUn * rootRho;
            double pressure = dP * basis.perSound[i];
            double fastEven = basis.alphaFast[i] * pressure + basis.alphaSlow[i] * fieldAlong;
            double slowEven = basis.alphaSlow[i] * pressure - basis.alphaFast[i] * fieldAlong;
            double fastOdd = basis.kappaFast[i] * flowNormal - basis.kappaSlow[i] * flowAlong;
            double slowOdd = basis.kappaSlow[i] * flowNormal + basis.kappaFast[i] * flowAlong;
            out.entropy[i] = dRho - pressure * basis.perSound[i] * mean.rho[i];
            out.fastPlus[i] = fastEven + fastOdd;
            out.fastMinus[i] = fastEven - fastOdd;
            out.alfvenPlus[i] = fieldAcross - flowAcross;
            out.alfvenMinus[i] = fieldAcross + flowAcross;
            out.slowPlus[i] = slowEven + slowOdd;
            out.slowMinus[i] = slowEven - slowOdd;
        }
    }

    /** Applies T, and adds a multiple of the change to an origin. It leaves bn and A alone. */
    private void fromWaves(Basis basis, Waves waves, double scale, Primitive origin, int shift, Primitive out) {
        Mean mean = basis.mean;
        double half = scale / 2;
        for (int i = FIRST; i < end; i++) {
            int k = i + shift;
            double cos = mean.cos[i];
            double sin = mean.sin[i];
            double toFlow = mean.perRootRho[i] * half;
            double fastEven = waves.fastPlus[i] + waves.fastMinus[i];
            double fastOdd = waves.fastPlus[i] - waves.fastMinus[i];
            double slowEven = waves.slowPlus[i] + waves.slowMinus[i];
            double slowOdd = waves.slowPlus[i] - waves.slowMinus[i];
            double pressure = (basis.alphaFast[i] * fastEven + basis.alphaSlow[i] * slowEven) * half;
            double fieldAlong = (basis.alphaSlow[i] * fastEven - basis.alphaFast[i] * slowEven) * half;
            double fieldAcross = (waves.alfvenMinus[i] + waves.alfvenPlus[i]) * half;
            double flowNormal = (basis.kappaFast[i] * fastOdd + basis.kappaSlow[i] * slowOdd) * toFlow;
            double flowAlong = (basis.kappaFast[i] * slowOdd - basis.kappaSlow[i] * fastOdd) * toFlow;
            double flowAcross = (waves.alfvenMinus[i] - waves.alfvenPlus[i]) * toFlow;
            out.rho[i] = origin.rho[k] + (waves.entropy[i] * scale + pressure * basis.perSound[i] * mean.rho[i]);
            out.un[i] = origin.un[k] + flowNormal;
            out.ut[i] = origin.ut[k] + (cos * flowAlong - sin * flowAcross);
            out.w[i] = origin.w[k] + (sin * flowAlong + cos * flowAcross);
            out.p[i] = origin.p[k] + pressure * basis.sound[i];
            out.bt[i] = origin.bt[k] + (cos * fieldAlong - sin * fieldAcross);
            out.b3[i] = origin.b3[k] + (sin * fieldAlong + cos * fieldAcross);
        }
    }

    @Override
    public void reconstruct(
            Basis basis, Waves across, double side, Primitive cell, int shift, Primitive outer, int outerShift, Primitive out) {
        Waves waves = scratch.waves;
        toWaves(basis, outer, outerShift, cell, shift, waves);
        for (int wave = 0; wave < waves.transformed.length; wave++) {
            double[] row = waves.transformed[wave];
            PlainKernelCells.fourMinmod(row, across.transformed[wave], side, theta / 2, row, end);
        }
        fromWaves(basis, waves, 0.125, cell, shift, out); // Half of a quarter of four slopes.
    }

    @Override
    public void split(Basis basis, Jump jump) {
        toPrimitiveChange(basis.mean, jump.conserved, jump.primitive);
        toWaves(basis, nothing, 0, jump.primitive, 0, jump.waves);
    }

    @Override
    public void join(Basis basis, Waves upwound, Conserved flux) {
        fromWaves(basis, upwound, 1, nothing, 0, scratch.primitive);
        addConservedChange(basis.mean, scratch.primitive, upwound.divergence, flux);
    }

    /** Applies dV/dU, in place. */
    private void toPrimitiveChange(Mean mean, Conserved change, Primitive out) {
        for (int i = FIRST; i < end; i++) {
            double un = mean.un[i];
            double ut = mean.ut[i];
            double w = mean.w[i];
            double mass = change.mass[i];
            double perRho = mean.perRootRho[i] * mean.perRootRho[i];
            double work = un * change.mn[i] + ut * change.mt[i] + w * change.mw[i];
            double kinetic = work - square(un, ut, w) * 0.5 * mass;
            double magnetic = mean.bn[i] * change.bn[i] + mean.bt[i] * change.bt[i] + mean.b3[i] * change.b3[i];
            out.un[i] = (change.mn[i] - un * mass) * perRho;
            out.ut[i] = (change.mt[i] - ut * mass) * perRho;
            out.w[i] = (change.mw[i] - w * mass) * perRho;
            out.p[i] = (change.energy[i] - kinetic - magnetic) * (gamma - 1);
        }
    }

    /** Applies dU/dV, and adds the result to the flux. */
    private void addConservedChange(Mean mean, Primitive change, double[] changeInBn, Conserved flux) {
        double toHeat = 1 / (gamma - 1);
        for (int i = FIRST; i < end; i++) {
            double rho = mean.rho[i];
            double un = mean.un[i];
            double ut = mean.ut[i];
            double w = mean.w[i];
            double mass = change.rho[i];
            double work = (un * change.un[i] + ut * change.ut[i] + w * change.w[i]) * rho;
            double kinetic = work + square(un, ut, w) * 0.5 * mass;
            double magnetic = mean.bn[i] * changeInBn[i] + mean.bt[i] * change.bt[i] + mean.b3[i] * change.b3[i];
            flux.mass[i] += mass;
            flux.mn[i] += rho * change.un[i] + un * mass;
            flux.mt[i] += rho * change.ut[i] + ut * mass;
            flux.mw[i] += rho * change.w[i] + w * mass;
            flux.energy[i] += change.p[i] * toHeat + kinetic + magnetic;
            flux.bn[i] += changeInBn[i];
            flux.bt[i] += change.bt[i];
            flux.b3[i] += change.b3[i];
        }
    }

    /** The rows plus and minus come to hold 4 lambda+ and 4 lambda-, from max(a, b) = (a + b + |a - b|) / 2. */
    @Override
    public void upwind(Faces faces, double[] eastSpeed, double[] westSpeed, WavePair pair) {
        order(faces.east.un, faces.west.un, 1, eastSpeed, westSpeed, plus, minus, end);
        straddleZero(faces.bounds.leastSpeed, plus, minus, end);
        weigh(plus, minus, pair.plusInFlux, pair.plusInState, pair.plusUpwound, end);
        order(faces.east.un, faces.west.un, -1, eastSpeed, westSpeed, plus, minus, end);
        straddleZero(faces.bounds.leastSpeed, plus, minus, end);
        weigh(plus, minus, pair.minusInFlux, pair.minusInState, pair.minusUpwound, end);
    }

    private static void order(
            double[] eastUn,
            double[] westUn,
            double sign,
            double[] eastSpeed,
            double[] westSpeed,
            double[] plus,
            double[] minus,
            int end) {
        for (int i = FIRST; i < end; i++) {
            double east = eastUn[i] + eastSpeed[i] * sign;
            double west = westUn[i] + westSpeed[i] * sign;
            plus[i] = east + west + abs(east - west);
            minus[i] = east + west - abs(east - west);
        }
    }

    private static void straddleZero(double[] leastSpeed, double[] plus, double[] minus, int end) {
        for (int i = FIRST; i < end; i++) {
            double least = leastSpeed[i];
            double high = plus[i];
            double low = minus[i];
            plus[i] = high + abs(high) + least;
            minus[i] = low - abs(low) - least;
        }
    }

    private static void weigh(double[] plus, double[] minus, double[] inFlux, double[] inState, double[] out, int end) {
        for (int i = FIRST; i < end; i++) {
            double high = plus[i];
            double low = minus[i];
            out[i] = (high * low * 0.25 * inState[i] - (high + low) * 0.5 * inFlux[i]) / (high - low);
        }
    }
}
