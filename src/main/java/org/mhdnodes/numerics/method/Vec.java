package org.mhdnodes.numerics.method;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/** A vector in space. At a face, x is the normal. */
public record Vec(Real x, Real y, Real z) implements Tuple<Vec> {
    public static final Vec ZERO = new Vec(Real.ZERO, Real.ZERO, Real.ZERO);

    public Real dot(Vec other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    public Real squared() {
        return dot(this);
    }

    public Vec withX(Real other) {
        return new Vec(other, y, z);
    }

    @Override
    public List<Real> parts() {
        return List.of(x, y, z);
    }

    @Override
    public Vec with(List<Real> parts) {
        return new Vec(parts.get(0), parts.get(1), parts.get(2));
    }
}
