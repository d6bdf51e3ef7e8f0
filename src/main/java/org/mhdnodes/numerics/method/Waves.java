package org.mhdnodes.numerics.method;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/** One number for each of the eight waves along x. The last carries the normal field. */
public record Waves(
        Real fastPlus,
        Real fastMinus,
        Real slowPlus,
        Real slowMinus,
        Real alfvenPlus,
        Real alfvenMinus,
        Real entropy,
        Real divergence)
        implements Tuple<Waves> {
    @Override
    public List<Real> parts() {
        return List.of(fastPlus, fastMinus, slowPlus, slowMinus, alfvenPlus, alfvenMinus, entropy, divergence);
    }

    @Override
    public Waves with(List<Real> k) {
        return new Waves(k.get(0), k.get(1), k.get(2), k.get(3), k.get(4), k.get(5), k.get(6), k.get(7));
    }
}
