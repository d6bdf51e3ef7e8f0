package org.mhdnodes.problems;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;

import java.util.function.DoublePredicate;
import org.mhdnodes.core.Require;

/**
 * The exact solution of the Riemann problem of an ideal gas without a field, also where a vacuum opens.
 *
 * <p>Pressures are held as logarithms of ratios. No unit enters, and the middle pressure cannot underflow on the way to
 * a vacuum, where it is minus infinity.
 */
public final class GasRiemann {
    /** Density, velocity along the tube, and pressure. */
    public record Gas(double rho, double u, double p) {
        private Gas mirrored() {
            return new Gas(rho, -u, p);
        }
    }

    /** The two waves, each as if it ran to the left. */
    private final Wave leftWave;

    private final Wave rightWave;
    private final double contactSpeed;

    public GasRiemann(double gamma, Gas left, Gas right) {
        Require.above("gamma", gamma, 1);
        double offset = log(Require.above("left_p", left.p, 0)) - log(Require.above("right_p", right.p, 0));
        Require.above("left_rho", left.rho, 0);
        Require.above("right_rho", right.rho, 0);
        double middle = middlePressure(gamma, left, right.mirrored(), offset);
        leftWave = new Wave(gamma, left, middle);
        rightWave = new Wave(gamma, right.mirrored(), middle + offset);
        contactSpeed = (leftWave.speedBehind() - rightWave.speedBehind()) / 2;
    }

    /** The gas at a distance from the jump, divided by the time. In a vacuum rho and p are 0, and u is that speed. */
    public Gas at(double speed) {
        return speed < contactSpeed
                ? leftWave.at(speed, contactSpeed)
                : rightWave.at(-speed, -contactSpeed).mirrored();
    }

    /** The speed of the surface between the two gases, or of the middle of the vacuum. */
    public double contactSpeed() {
        return contactSpeed;
    }

    /** The logarithm of the middle pressure over the left one, at which both waves leave the same velocity. */
    private static double middlePressure(double gamma, Gas left, Gas right, double offset) {
        DoublePredicate tooLow = ratio ->
                new Wave(gamma, left, ratio).speedBehind() + new Wave(gamma, right, ratio + offset).speedBehind() > 0;
        if (!tooLow.test(Double.NEGATIVE_INFINITY)) {
            return Double.NEGATIVE_INFINITY;
        }
        double low = -1;
        double high = 1;
        while (!tooLow.test(low)) {
            low *= 2;
        }
        while (tooLow.test(high)) {
            high *= 2;
        }
        while (high - low > Math.ulp(Math.max(1, Math.max(Math.abs(low), Math.abs(high))))) {
            double middle = (low + high) / 2;
            if (tooLow.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** A shock or a rarefaction that runs left into the gas ahead, and multiplies its pressure by exp(logRatio). */
    private record Wave(double gamma, Gas ahead, double logRatio) {
        double sound() {
            return Math.sqrt(gamma * ahead.p / ahead.rho);
        }

        double shockMach() {
            return Math.sqrt(1 + (gamma + 1) / (2 * gamma) * expm1(logRatio));
        }

        double speedBehind() {
            double slowing = logRatio > 0
                    ? expm1(logRatio) / (gamma * shockMach())
                    : 2 / (gamma - 1) * expm1((gamma - 1) / (2 * gamma) * logRatio);
            return ahead.u - sound() * slowing;
        }

        Gas at(double speed, double contact) {
            if (speed < ahead.u - sound() * (logRatio > 0 ? shockMach() : 1)) {
                return ahead;
            }
            if (logRatio > 0) {
                double ratio = exp(logRatio);
                double mu = (gamma - 1) / (gamma + 1);
                return new Gas(ahead.rho * (ratio + mu) / (mu * ratio + 1), contact, ahead.p * ratio);
            }
            // In the fan the sound speed falls linearly, by this share of its value ahead.
            double fall = Math.min(1, (gamma - 1) / (gamma + 1) * (1 + (speed - ahead.u) / sound()));
            double inFan = 2 * gamma / (gamma - 1) * log1p(-fall);
            double here = Math.max(inFan, logRatio);
            double u = inFan < logRatio ? contact : speed + sound() * (1 - fall);
            return new Gas(ahead.rho * exp(here / gamma), u, ahead.p * exp(here));
        }
    }
}
