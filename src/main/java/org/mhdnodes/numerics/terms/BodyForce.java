package org.mhdnodes.numerics.terms;

import java.util.List;
import java.util.function.Function;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.Primitive;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Vec;

/** Any force for each volume: a stirring, a drag, or those of a rotating frame. */
record BodyForce() implements Force {
    private static final List<TermSetting> PARTS =
            List.of(part("x", "along x"), part("y", "along y"), part("z", "out of the plane"));

    private static TermSetting part(String letter, String direction) {
        return new TermSetting(
                "body_force_" + letter,
                "Force " + direction,
                "force for each volume " + direction,
                TermSetting.Range.ANY,
                TermSetting.Reads.STATE);
    }

    @Override
    public List<TermSetting> settings() {
        return PARTS;
    }

    @Override
    public String work() {
        return "force_work";
    }

    @Override
    public Vec of(Function<TermSetting, Real> values, Primitive gas) {
        return Vec.ZERO.generate(k -> values.apply(PARTS.get(k)));
    }
}
