package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Vec;

/** The heat flux -kappa rho grad(p / rho). */
record Conduction() implements Diffusion {
    private static final TermSetting KAPPA = new TermSetting(
            "conductivity",
            "Heat conduction",
            "thermal conductivity over the density",
            TermSetting.Range.AT_LEAST_ZERO,
            TermSetting.Reads.STATE);

    @Override
    public List<TermSetting> settings() {
        return List.of(KAPPA);
    }

    @Override
    public Conserved flux(Line line) {
        Real temperature = line.gas().p().times(line.gas().rho().inverse());
        Real heat = line.slopeAtFace(temperature).times(line.conducting()).times(Diffusion.timesDensity(line, KAPPA));
        return new Conserved(Real.ZERO, Vec.ZERO, heat.negate(), Vec.ZERO);
    }

    @Override
    public Real diffusivities(Line line) {
        return Diffusion.feltByCell(line, KAPPA).times(Equations.TO_PRESSURE);
    }
}
