package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.numerics.method.Vec;

/** An acceleration g, which adds rho g to the momentum and rho u . g to the energy. */
record Gravity() implements AddedTerm {
    private static final String WORK = "gravity_work";

    private static final TermSetting ALONG_X = new TermSetting(
            "gravity_x", "Gravity along x", "acceleration along x", TermSetting.Range.ANY, TermSetting.Reads.STATE);
    private static final TermSetting ALONG_Y = new TermSetting(
            "gravity_y", "Gravity along y", "acceleration along y", TermSetting.Range.ANY, TermSetting.Reads.STATE);

    @Override
    public List<TermSetting> settings() {
        return List.of(ALONG_X, ALONG_Y);
    }

    @Override
    public List<Unknown> unknowns() {
        return List.of(Unknown.budget(WORK));
    }

    @Override
    public void addTo(Rates rates, Cells cells) {
        Vec g = acceleration(cells);
        Real work = cells.conserved().momentum().dot(g);
        rates.addSource(new Conserved(Real.ZERO, g.times(cells.gas().rho()), work, Vec.ZERO));
        rates.addSource(WORK, work);
        rates.seal(Rates.MASS); // Beyond a wall the gas goes on hydrostatically, and is no mirror image.
        rates.seal(Rates.ENERGY);
    }

    /** A stage takes the kinetic energy of its own push, rho (g dt)^2 / 2, from the heat. This leaves half of that. */
    @Override
    public Real inverseStep(Cells cells) {
        Real heat = cells.gas().p().times(Equations.TO_HEAT);
        return acceleration(cells).squared().times(cells.gas().rho()).over(heat).sqrt();
    }

    private static Vec acceleration(Cells cells) {
        return new Vec(cells.column(ALONG_X), cells.column(ALONG_Y), Real.ZERO);
    }
}
