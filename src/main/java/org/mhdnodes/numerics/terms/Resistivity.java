package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Vec;

/** The electric field eta curl b, and its Poynting flux. A wall is a perfect conductor, and has no such field. */
record Resistivity() implements Diffusion {
    private static final TermSetting ETA = new TermSetting(
            "resistivity",
            "Resistivity",
            "magnetic diffusivity",
            TermSetting.Range.AT_LEAST_ZERO,
            TermSetting.Reads.STATE_AND_CURRENT);

    @Override
    public List<TermSetting> settings() {
        return List.of(ETA);
    }

    @Override
    public Conserved flux(Line line) {
        Vec b = line.gas().b();
        Vec current = new Vec(
                Real.ZERO,
                Diffusion.across(line, b.y()).minus(Diffusion.along(line, b.x())),
                Diffusion.across(line, b.z()));
        Vec field = current.times(atFace(line).times(line.open()).negate());
        return new Conserved(Real.ZERO, Vec.ZERO, field.dot(b.map(line::mean)), field);
    }

    @Override
    public void addTo(Rates rates, Cells cells) {
        Diffusion.super.addTo(rates, cells);
        Line alongY = cells.along(Direction.Y);
        Real rateOfB1 =
                alongY.outflow(flux(alongY).b().y()).times(alongY.perWidth()).negate();
        cells.traits().recipe().divergence().follow(rates, cells, rateOfB1);
    }

    @Override
    public Real diffusivities(Line line) {
        return atFace(line).plus(line.at(-1, atFace(line)));
    }

    private static Real atFace(Line line) {
        return line.mean(line.cells().column(ETA));
    }
}
