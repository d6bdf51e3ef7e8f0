package org.mhdnodes.numerics.method;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/** The paper's U, or a change, flux or rate of it. Its parts have the order of a state table's columns. */
public record Conserved(Real mass, Vec momentum, Real energy, Vec b) implements Tuple<Conserved> {
    /** The columns that its parts are stored under. */
    public static final List<String> NAMES = List.of("rho", "u", "v", "w", "p", "b1", "b2", "b3");

    public static final Conserved ZERO = new Conserved(Real.ZERO, Vec.ZERO, Real.ZERO, Vec.ZERO);

    @Override
    public List<Real> parts() {
        return List.of(mass, momentum.x(), momentum.y(), momentum.z(), energy, b.x(), b.y(), b.z());
    }

    @Override
    public Conserved with(List<Real> parts) {
        return new Conserved(parts.get(0), b.with(parts.subList(1, 4)), parts.get(4), b.with(parts.subList(5, 8)));
    }
}
