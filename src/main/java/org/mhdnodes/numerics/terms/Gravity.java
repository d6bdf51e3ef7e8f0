package org.mhdnodes.numerics.terms;

import java.util.List;
import java.util.function.Function;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.Primitive;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Vec;

/** An acceleration g, which adds rho g to the momentum and rho u . g to the energy. */
record Gravity() implements Force {

    private static final TermSetting ALONG_X = new TermSetting(
            "gravity_x", "Gravity along x", "acceleration along x", TermSetting.Range.ANY, TermSetting.Reads.STATE);
    private static final TermSetting ALONG_Y = new TermSetting(
            "gravity_y", "Gravity along y", "acceleration along y", TermSetting.Range.ANY, TermSetting.Reads.STATE);

    @Override
    public List<TermSetting> settings() {
        return List.of(ALONG_X, ALONG_Y);
    }

    @Override
    public String work() {
        return "gravity_work";
    }

    @Override
    public Vec of(Function<TermSetting, Real> values, Primitive gas) {
        return new Vec(values.apply(ALONG_X), values.apply(ALONG_Y), Real.ZERO).times(gas.rho());
    }
}
