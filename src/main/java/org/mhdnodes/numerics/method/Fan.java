package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ZERO;

import org.mhdnodes.numerics.kernel.Real;

/** The speeds at which something spreads from a face, to the right and to the left: plus >= 0 >= minus. */
public record Fan(Real plus, Real minus) {
    /** The least speed of a wave in each direction, as a share of the fast speed, so that it has no units. */
    private static final double EPSILON = 1e-8;

    /** The paper's lambda+ and lambda- of one wave, from its speeds on the two sides. */
    static Fan ofWave(Real east, Real west, Real fastSpeed) {
        Real least = fastSpeed.times(EPSILON);
        return new Fan(
                east.max(west).max(ZERO).plus(least), east.min(west).min(ZERO).minus(least));
    }

    /** The paper's s+ and s-, which bound all waves. */
    static Fan ofAllWaves(Sides<Primitive> gas) {
        Real east = gas.east().u().x();
        Real west = gas.west().u().x();
        Sides<Real> fast = gas.map(Equations::fastSpeed);
        Sides<Real> root = gas.map(side -> side.rho().sqrt());
        Real perRoots = root.east().plus(root.west()).inverse();
        Real roe = root.east().times(east).plus(root.west().times(west)).times(perRoots);
        Real beta = gas.west().b().minus(gas.east().b()).squared().sqrt().times(perRoots);
        Real high = east.max(roe).plus(fast.east()).max(west.max(roe).plus(fast.west()));
        Real low = east.min(roe).minus(fast.east()).min(west.min(roe).minus(fast.west()));
        return new Fan(high.plus(beta).max(ZERO), low.minus(beta).min(ZERO));
    }

    public Real fastest() {
        return plus.max(minus.negate());
    }

    /** What the central-upwind flux adds to the mean of the two sides' fluxes. */
    Real upwind(Real jump, Real fluxJump) {
        Real weight = plus.minus(minus).inverse();
        return plus.times(minus)
                .times(weight)
                .times(jump)
                .minus(plus.mean(minus).times(weight).times(fluxJump));
    }
}
