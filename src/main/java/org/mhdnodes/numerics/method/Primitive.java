package org.mhdnodes.numerics.method;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/** The paper's V, or a change of it. */
public record Primitive(Real rho, Vec u, Real p, Vec b) implements Tuple<Primitive> {
    Primitive withNormalField(Real bn) {
        return new Primitive(rho, u, p, b.withX(bn));
    }

    Primitive withPressure(Real other) {
        return new Primitive(rho, u, other, b);
    }

    @Override
    public List<Real> parts() {
        return List.of(rho, u.x(), u.y(), u.z(), p, b.x(), b.y(), b.z());
    }

    @Override
    public Primitive with(List<Real> parts) {
        return new Primitive(parts.get(0), u.with(parts.subList(1, 4)), parts.get(4), b.with(parts.subList(5, 8)));
    }
}
