package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ONE;
import static org.mhdnodes.numerics.kernel.Real.ZERO;

import org.mhdnodes.numerics.kernel.Real;

/** Ideal MHD with Powell's terms, along x. */
public final class Equations {
    public static final String GAMMA_NAME = "gamma";

    static final Real GAMMA = Real.parameter(GAMMA_NAME);

    /** The pressure of a unit of heat, and its inverse. */
    public static final Real TO_PRESSURE = GAMMA.minus(ONE);

    public static final Real TO_HEAT = TO_PRESSURE.inverse();

    private Equations() {}

    static Primitive primitive(Conserved gas) {
        Real perRho = gas.mass().inverse();
        Real moving =
                gas.momentum().squared().times(perRho).plus(gas.b().squared()).half();
        return new Primitive(
                gas.mass(),
                gas.momentum().times(perRho),
                gas.energy().minus(moving).times(TO_PRESSURE),
                gas.b());
    }

    static Conserved conserved(Primitive gas) {
        Vec momentum = gas.u().times(gas.rho());
        Real moving = momentum.dot(gas.u()).plus(gas.b().squared()).half();
        return new Conserved(gas.rho(), momentum, gas.p().times(TO_HEAT).plus(moving), gas.b());
    }

    static Real totalPressure(Primitive gas) {
        return gas.p().plus(gas.b().squared().half());
    }

    public static Conserved flux(Primitive gas) {
        Conserved held = conserved(gas);
        Vec u = gas.u();
        Vec b = gas.b();
        Real total = totalPressure(gas);
        return new Conserved(
                held.momentum().x(),
                held.momentum().times(u.x()).plus(Vec.ZERO.withX(total)).minus(b.times(b.x())),
                held.energy().plus(total).times(u.x()).minus(u.dot(b).times(b.x())),
                b.times(u.x()).minus(u.times(b.x())).withX(ZERO));
    }

    /** The flux of each component of the momentum along its own direction. */
    public static Vec normalStress(Primitive gas) {
        return gas.u()
                .zip(
                        gas.b(),
                        (u, b) ->
                                u.squared().times(gas.rho()).minus(b.squared()).plus(totalPressure(gas)));
    }

    /** Powell's terms for a unit of divergence. */
    static Conserved powell(Vec u, Vec b) {
        return new Conserved(ZERO, b, u.dot(b), u).map(Real::negate);
    }

    /** Powell's terms, integrated along the straight path between two states. */
    static Conserved powell(Primitive from, Primitive to) {
        Primitive change = to.minus(from);
        Conserved ofMeans = powell(from.u().mean(to.u()), from.b().mean(to.b()));
        Real ofChanges = change.u().dot(change.b()).times(1.0 / 12);
        return ofMeans.minus(new Conserved(ZERO, Vec.ZERO, ofChanges, Vec.ZERO))
                .times(change.b().x());
    }

    /**
     * The speed of each wave through the gas, from (cf +- cs)^2 = (c +- ca)^2 + |transverse field|^2 / rho, whose roots are never negative.
     * The Alfvén and slow speeds carry the sign of the normal field, so that they pass smoothly through 0.
     */
    static Waves speeds(Primitive gas) {
        Vec b = gas.b();
        Real perRoot = gas.rho().sqrt().inverse();
        Real sound = gas.p().times(GAMMA).sqrt();
        if (b.squared().isZero()) {
            return new Waves(sound.times(perRoot), sound.times(perRoot).negate(), ZERO, ZERO, ZERO, ZERO, ZERO, ZERO);
        }
        Real aside = b.withX(ZERO).squared();
        Real sum = sound.plus(b.x()).squared().plus(aside).sqrt();
        Real difference = sound.minus(b.x()).squared().plus(aside).sqrt();
        Real fast = sum.plus(difference).times(perRoot).half();
        Real slow = sum.minus(difference).times(perRoot).half();
        Real alfven = b.x().times(perRoot);
        return new Waves(fast, fast.negate(), slow, slow.negate(), alfven, alfven.negate(), ZERO, ZERO);
    }

    public static Real fastSpeed(Primitive gas) {
        return speeds(gas).fastPlus();
    }

    /** The state whose U is the mean of two. Its pressure is their mean plus the heat of mixing, which cannot cancel. */
    static Primitive conservedMean(Primitive left, Primitive right) {
        Primitive mean = left.mean(right).map(Real::settled);
        Primitive change = right.minus(left);
        Real perRho = mean.rho().inverse();
        Real slip = left.rho().times(right.rho()).times(perRho).times(change.u().squared());
        Real mixing = slip.plus(change.b().squared()).times(TO_PRESSURE).times(0.125);
        Vec u = left.u().times(left.rho()).mean(right.u().times(right.rho())).times(perRho);
        return new Primitive(mean.rho(), u, mean.p().plus(mixing), mean.b()).map(Real::settled);
    }

    /** Applies dV/dU at a state. */
    static Primitive primitiveChange(Primitive at, Conserved change) {
        Real kinetic =
                at.u().dot(change.momentum()).minus(at.u().squared().half().times(change.mass()));
        return new Primitive(
                change.mass(),
                change.momentum()
                        .minus(at.u().times(change.mass()))
                        .times(at.rho().inverse()),
                change.energy().minus(kinetic).minus(at.b().dot(change.b())).times(TO_PRESSURE),
                change.b());
    }

    /** Applies dU/dV at a state. */
    static Conserved conservedChange(Primitive at, Primitive change) {
        Vec push = change.u().times(at.rho());
        Real kinetic = at.u().dot(push).plus(at.u().squared().half().times(change.rho()));
        return new Conserved(
                change.rho(),
                push.plus(at.u().times(change.rho())),
                change.p().times(TO_HEAT).plus(kinetic).plus(at.b().dot(change.b())),
                change.b());
    }
}
