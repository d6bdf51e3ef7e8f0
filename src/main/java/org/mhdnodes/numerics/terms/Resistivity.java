package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Metric;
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

    /** The rise is found at a current that is higher by this share. It is large, so that a threshold is no spike. */
    private static final double PROBE = 0.1;

    @Override
    public List<TermSetting> settings() {
        return List.of(ETA);
    }

    @Override
    public Conserved flux(Line line) {
        Real root = root(line);
        Vec ofCell = new Vec(
                Real.ZERO, line.across().meanInCell(slopes(line.across()).y()).negate(), Real.ZERO);
        Vec field = slopes(line)
                .plus(ofCell.map(line::mean))
                .times(root.times(line.metric(Metric.OPEN)).negate());
        return new Conserved(
                Real.ZERO,
                Vec.ZERO,
                Diffusion.energyFlux(line, field, line.gas().b(), ofCell, root),
                field);
    }

    @Override
    public void addTo(Rates rates, Cells cells) {
        Diffusion.super.addTo(rates, cells);
        Rates own = new Rates(cells);
        Diffusion.super.addTo(own, cells);
        cells.traits().divergence().follow(rates, cells, own.of("b1"), own.of("b2"));
    }

    /** A change of the current diffuses as d(eta j) / dj, which is more than eta if that rises with the current. */
    @Override
    public Real diffusivities(Line line) {
        Cells cells = line.cells();
        Real eta = Diffusion.coefficient(cells, ETA);
        if (cells.follows(ETA, Cells.CURRENT)) {
            Real higher =
                    cells.column(ETA, (name, value) -> Cells.CURRENT.contains(name) ? value.times(1 + PROBE) : value);
            eta = eta.plus(higher.minus(eta).positivePart().times(1 / PROBE));
        }
        return line.meanInCell(line.mean(eta)).times(2);
    }

    /** What the field's change along the line adds to the current, times the root of eta. */
    private static Vec slopes(Line line) {
        Vec b = line.gas().b().withX(Real.ZERO);
        return b.map(line::slopeAtFace)
                .plus(b.zip(line.curvature(), Real::times).map(line::mean))
                .times(root(line));
    }

    private static Real root(Line line) {
        return line.mean(Diffusion.coefficient(line.cells(), ETA)).sqrt();
    }
}
