package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Minmod;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Vec;

/**
 * The heat flux -kappa rho b (b . grad(p / rho)), for the unit vector b along the field. The slope along the face is limited
 * as by Sharma and Hammett (2007), so that no heat flows from cold to hot.
 */
record ParallelConduction() implements Diffusion {
    private static final TermSetting KAPPA = new TermSetting(
            "parallel_conductivity",
            "Heat conduction along the field",
            "thermal conductivity along the field, over the density",
            TermSetting.Range.AT_LEAST_ZERO,
            TermSetting.Reads.STATE);

    /** Keeps a field of 0 from dividing by 0. No heat flows there. */
    private static final Real TINY = Real.of(1e-300);

    @Override
    public List<TermSetting> settings() {
        return List.of(KAPPA);
    }

    @Override
    public Conserved flux(Line line) {
        Line across = line.across();
        Real temperature = line.gas().p().times(line.gas().rho().inverse());
        Real sideways = across.slopeAtFace(temperature);
        Real inCell = Minmod.central(across.at(-1, sideways), sideways);
        Vec slope = new Vec(line.slopeAtFace(temperature), Minmod.central(inCell, line.at(1, inCell)), Real.ZERO);
        Vec b = line.gas().b().map(line::mean);
        Real heat = b.dot(slope).times(b.x()).over(b.squared().plus(TINY)).times(Diffusion.timesDensity(line, KAPPA));
        return new Conserved(Real.ZERO, Vec.ZERO, heat.times(line.conducting()).negate(), Vec.ZERO);
    }

    @Override
    public Real diffusivities(Line line) {
        return Diffusion.feltByCell(line, KAPPA).times(Equations.TO_PRESSURE);
    }
}
