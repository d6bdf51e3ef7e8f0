package org.mhdnodes.numerics.method;

import org.mhdnodes.numerics.kernel.Real;

/** What is left of the {@link Eigenvectors} without a field: sound, a contact, and shear in the places of two other waves. */
final class SoundWaves implements Basis {
    private final boolean contacts;
    private final Real impedance;
    private final Real perImpedance;
    private final Real perSoundSquared;

    SoundWaves(Primitive state, boolean contacts) {
        this.contacts = contacts;
        impedance = state.p().times(Equations.GAMMA).times(state.rho()).sqrt();
        perImpedance = impedance.inverse();
        perSoundSquared = state.rho().times(perImpedance).squared();
    }

    @Override
    public Waves split(Primitive change) {
        Real push = change.u().x().times(impedance);
        Real entropy = contacts ? change.rho().minus(change.p().times(perSoundSquared)) : Real.ZERO;
        return new Waves(
                change.p().plus(push),
                change.p().minus(push),
                change.u().y(),
                Real.ZERO,
                change.u().z(),
                Real.ZERO,
                entropy,
                Real.ZERO);
    }

    @Override
    public Primitive join(Waves waves) {
        Real p = waves.fastPlus().mean(waves.fastMinus());
        Real u = waves.fastPlus().minus(waves.fastMinus()).half().times(perImpedance);
        return new Primitive(
                waves.entropy().plus(p.times(perSoundSquared)),
                new Vec(u, waves.slowPlus(), waves.alfvenPlus()),
                p,
                Vec.ZERO);
    }

    @Override
    public Waves inExpansion() {
        return new Waves(Real.ONE, Real.ONE, Real.ZERO, Real.ZERO, Real.ZERO, Real.ZERO, Real.of(0.5), Real.ZERO);
    }
}
