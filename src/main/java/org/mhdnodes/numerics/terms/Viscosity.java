package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Vec;

/** The stress rho nu (grad u + its transpose - 2/3 div u), and its work. */
record Viscosity() implements Diffusion {
    private static final TermSetting NU = new TermSetting(
            "viscosity",
            "Viscosity",
            "kinematic viscosity, which is the dynamic one over the density",
            TermSetting.Range.AT_LEAST_ZERO,
            TermSetting.Reads.STATE);

    @Override
    public List<TermSetting> settings() {
        return List.of(NU);
    }

    @Override
    public Conserved flux(Line line) {
        Vec u = line.gas().u();
        Vec strain = new Vec(
                Diffusion.across(line, u.x())
                        .times(2)
                        .minus(Diffusion.along(line, u.y()))
                        .times(2.0 / 3),
                Diffusion.across(line, u.y()).plus(Diffusion.along(line, u.x())),
                Diffusion.across(line, u.z()));
        Vec momentum = strain.times(Diffusion.timesDensity(line, NU).negate());
        return new Conserved(Real.ZERO, momentum, momentum.dot(u.map(line::mean)), Vec.ZERO);
    }

    @Override
    public Real diffusivities(Line line) {
        return Diffusion.feltByCell(line, NU).times(4.0 / 3);
    }
}
