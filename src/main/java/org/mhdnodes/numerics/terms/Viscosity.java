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
        Real root = root(line);
        Vec own = slopes(line);
        Vec strains = strains(line);
        Real stretch = line.across().curvature().y().times(line.gas().u().y()).times(rootInCell(line.cells()));
        Vec ofCell = new Vec(
                stretch.times(2).minus(strains.y()).minus(strains.z()).times(2.0 / 3),
                line.across().meanInCell(slopes(line.across()).y()),
                Real.ZERO);
        Vec stress =
                own.withX(own.x().times(4.0 / 3)).plus(ofCell.map(line::mean)).times(root.negate());
        Vec momentum =
                stress.times(Real.ONE.minus(line.metric(Metric.SLIPPERY))).withX(stress.x());
        return new Conserved(
                Real.ZERO,
                momentum,
                Diffusion.energyFlux(line, momentum, line.gas().u(), ofCell, root),
                Vec.ZERO);
    }

    @Override
    public void addTo(Rates rates, Cells cells) {
        Diffusion.super.addTo(rates, cells);
        for (Line line : cells.lines()) {
            Vec strains = strains(line);
            Real third = strains.x().plus(strains.y()).plus(strains.z()).times(1.0 / 3);
            rates.addHoopForce(
                    line, strains.map(third::minus).times(rootInCell(cells).times(2)));
        }
    }

    /** The slopes of the velocity at the face, less those of a rigid rotation, times the root of rho nu. */
    private static Vec slopes(Line line) {
        Vec u = line.gas().u();
        return u.map(line::slopeAtFace)
                .minus(u.zip(line.curvature(), Real::times).map(line::mean))
                .times(root(line));
    }

    /** The rates at which the cell is stretched along the line, across it and out of the plane, times that root. */
    private static Vec strains(Line line) {
        Line across = line.across();
        Vec u = line.gas().u().times(rootInCell(line.cells()));
        return new Vec(
                line.meanInCell(slopes(line).x()).plus(across.curvature().y().times(u.y())),
                across.meanInCell(slopes(across).x()).plus(line.curvature().y().times(u.x())),
                line.curvature().z().times(u.x()).plus(across.curvature().z().times(u.y())));
    }

    private static Real root(Line line) {
        return Diffusion.timesDensity(line, NU).sqrt();
    }

    private static Real rootInCell(Cells cells) {
        return Diffusion.coefficient(cells, NU).times(cells.gas().rho()).sqrt();
    }

    @Override
    public Real diffusivities(Line line) {
        return Diffusion.feltByCell(line, NU).times(4.0 / 3);
    }
}
