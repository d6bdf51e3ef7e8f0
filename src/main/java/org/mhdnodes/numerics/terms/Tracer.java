package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Minmod;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.Sides;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Unknown;

/**
 * A share of the mass, which rides on its flux. No step to a face is larger than the jumps on either side of the cell, so
 * the share stays between its neighbours' as long as a stage takes at most half of a cell's mass away.
 */
record Tracer(String name) implements AddedTerm {
    /** A cell that drains at this many times the rate at which waves cross a cell is heading for 0, and ever shorter steps would never end. */
    private static final double FASTEST_DRAIN = 4;

    @Override
    public List<TermSetting> settings() {
        return List.of();
    }

    @Override
    public List<Unknown> unknowns() {
        return List.of(new Unknown(name, Unknown.Kind.PER_MASS));
    }

    @Override
    public void addTo(Rates rates, Cells cells) {
        Real share = cells.variable(name);
        Real leaving = Real.ZERO;
        for (Line line : cells.lines()) {
            Sides<Real> steps = cells.traits().recipe().reconstruction().steps(line, share);
            Real jump = line.jump(share);
            Real most = Minmod.of(line.at(-1, jump), jump);
            Real east = share.plus(Minmod.of(steps.east(), most));
            Real west = line.at(1, share)
                    .plus(Minmod.of(steps.west(), line.at(1, most).negate()));
            Real mass = rates.flux(line, Rates.MASS);
            Real forward = mass.positivePart();
            Real backward = mass.negate().positivePart();
            rates.addFlux(line, name, forward.times(east).minus(backward.times(west)), Real.ZERO);
            leaving = leaving.plus(line.outflow(forward, backward.negate()).times(line.perWidth()));
        }
        Real drain = leaving.times(cells.gas().rho().inverse());
        Real excess = drain.minus(Real.parameter(Cells.CROSSING_RATE).times(FASTEST_DRAIN));
        Real stands = rates.redoWhere(name, excess.positivePart());
        rates.limitStep(drain.times(stands).times(2));
    }
}
