package org.mhdnodes.numerics.method;

import org.mhdnodes.numerics.kernel.Real;

/**
 * The paper's T: the eigenvectors of the primitive system at one state.
 *
 * <p>They are three plane rotations. The first turns transverse vectors into their parts along and across the transverse
 * field. Alpha mixes the pressure and the field into a fast and a slow part, and kappa, which is alpha times the wave's
 * speed over that of sound, mixes the velocities likewise. Each pair of waves is the sum and the difference of such parts.
 * The inverse is the same rotations backwards, so the two are inverses at degenerate states too.
 */
final class Eigenvectors implements Basis {
    /** Gives a transverse field of 0 a direction. It is lost in the round-off of any other. */
    private static final Real NUDGE = Real.of(1e-100);

    /** A transverse field whose square is below this share of p + bn^2 is round-off, and its direction means nothing. */
    private static final double LEAST_TRANSVERSE = 1e-30;

    private final boolean contacts;
    private final Real rho;
    private final Real rootRho;
    private final Real perRootRho;
    private final Real sound;
    private final Real perSound;
    private final Rotation field;
    private final Rotation alpha;
    private final Rotation kappa;

    private record Rotation(Real cos, Real sin) {
        Real along(Real x, Real y) {
            return x.times(cos).plus(y.times(sin));
        }

        Real across(Real x, Real y) {
            return y.times(cos).minus(x.times(sin));
        }

        Rotation back() {
            return new Rotation(cos, sin.negate());
        }
    }

    /**
     * The alphas are proportional to (gap + excess, coupling) and also to (coupling, gap - excess), where gap is
     * rho (cf^2 - cs^2). One form cancels where the other does not, so their sum is always accurate. Where all three speeds
     * meet, any rotation will do, and an excess below round-off picks one.
     *
     * @param usualPressure tells which fields are round-off; with the same for both bases of a face, they share more work
     */
    Eigenvectors(Primitive state, Real usualPressure, boolean contacts) {
        this.contacts = contacts;
        Primitive at = state.map(Real::settled);
        Vec b = at.b();
        rho = at.rho();
        rootRho = rho.sqrt();
        perRootRho = rootRho.times(rho.inverse());
        field = direction(b, usualPressure);
        Real along = field.along(b.y(), b.z());
        Real transverse = b.z().isZero() ? along : along.abs(); // Round-off has no direction, and may lie against it.
        Real magnetic = b.squared();

        Real thermal = at.p().times(Equations.GAMMA);
        sound = thermal.sqrt();
        Real coupling = sound.times(transverse).times(2).settled();
        Real excess = thermal.minus(magnetic).plus(thermal.times(1e-30));
        Real gap = excess.squared().plus(coupling.squared()).sqrt();
        Real fast = thermal.plus(magnetic).plus(gap).half().sqrt();
        Real norm = gap.times(gap.plus(coupling)).sqrt().times(2);
        Real perAll = sound.times(fast).times(norm).inverse(); // One division serves for three.
        Real perNorm = sound.times(fast).times(perAll);
        Real perFast = norm.times(perAll).times(sound);
        perSound = norm.times(perAll).times(fast);
        alpha = new Rotation(
                gap.plus(excess).plus(coupling).times(perNorm),
                gap.minus(excess).plus(coupling).times(perNorm));
        kappa = new Rotation(
                alpha.cos.times(fast).times(perSound),
                alpha.sin.times(b.x()).times(perFast).negate());
    }

    /** In a plane the direction is only a sign, which cancels. */
    private static Rotation direction(Vec b, Real pressure) {
        Real least = pressure.plus(b.x().squared()).times(LEAST_TRANSVERSE);
        Real real = b.z().isZero()
                ? Real.ONE
                : b.withX(Real.ZERO).squared().minus(least).positivePart().indicator();
        Real y = b.y().times(real).plus(NUDGE);
        Real z = b.z().times(real);
        Real perSize = y.squared().plus(z.squared()).sqrt().inverse();
        return new Rotation(y.times(perSize), z.times(perSize));
    }

    /** Applies the inverse of T. */
    @Override
    public Waves split(Primitive change) {
        Vec u = change.u();
        Vec b = change.b();
        Real pressure = change.p().times(perSound);
        Real fieldAlong = field.along(b.y(), b.z());
        Real fastEven = alpha.along(pressure, fieldAlong);
        Real slowEven = alpha.across(pressure, fieldAlong).negate();
        Real flowNormal = u.x().times(rootRho);
        Real flowAlong = field.along(u.y(), u.z()).times(rootRho);
        Real fastOdd = kappa.along(flowNormal, flowAlong);
        Real slowOdd = kappa.across(flowNormal, flowAlong);
        Real fieldAcross = field.across(b.y(), b.z());
        Real flowAcross = field.across(u.y(), u.z()).times(rootRho);
        return new Waves(
                fastEven.plus(fastOdd),
                fastEven.minus(fastOdd),
                slowEven.plus(slowOdd),
                slowEven.minus(slowOdd),
                fieldAcross.minus(flowAcross),
                fieldAcross.plus(flowAcross),
                contacts ? change.rho().minus(pressure.times(perSound.times(rho))) : Real.ZERO,
                b.x());
    }

    /** Applies T. */
    @Override
    public Primitive join(Waves waves) {
        Real fastEven = waves.fastPlus().mean(waves.fastMinus());
        Real slowEven = waves.slowPlus().mean(waves.slowMinus()).negate();
        Real fastOdd = waves.fastPlus().minus(waves.fastMinus()).half();
        Real slowOdd = waves.slowPlus().minus(waves.slowMinus()).half();
        Real pressure = alpha.back().along(fastEven, slowEven);
        Real fieldAlong = alpha.back().across(fastEven, slowEven);
        Real normal = kappa.back().along(fastOdd, slowOdd).times(perRootRho);
        Real along = kappa.back().across(fastOdd, slowOdd).times(perRootRho);
        Real fieldAcross = waves.alfvenMinus().mean(waves.alfvenPlus());
        Real across = waves.alfvenMinus().minus(waves.alfvenPlus()).half().times(perRootRho);
        Rotation back = field.back();
        return new Primitive(
                waves.entropy().plus(pressure.times(perSound.times(rho))),
                new Vec(normal, back.along(along, across), back.across(along, across)),
                pressure.times(sound),
                new Vec(waves.divergence(), back.along(fieldAlong, fieldAcross), back.across(fieldAlong, fieldAcross)));
    }

    /**
     * For the waves that compress the gas it is their share in
     * the velocity across the face, kappa squared; shear stays sharp. Between unequal densities, either extreme for the
     * contact has up to 30 or 60% more error than the other, and a half has the least.
     */
    @Override
    public Waves inExpansion() {
        Real fast = kappa.cos.squared();
        Real slow = kappa.sin.squared();
        return new Waves(fast, fast, slow, slow, Real.ZERO, Real.ZERO, Real.of(0.5), Real.ZERO);
    }
}
