package org.mhdnodes.numerics.terms;

import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Metric;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Vec;

/**
 * A flux down a gradient, by central differences. As a flux it conserves energy.
 *
 * <p>Viscosity and resistivity also have slopes along the face in their flux. Each slope is weighted by the root of the
 * coefficient at its own face. The heat that a cell gains is then a sum of squares, however the coefficient jumps.
 */
interface Diffusion extends AddedTerm {
    /** With x along the line. */
    Conserved flux(Line line);

    /** The diffusivity at a cell's two faces, summed, as that cell feels it. */
    Real diffusivities(Line line);

    @Override
    default void addTo(Rates rates, Cells cells) {
        cells.lines().forEach(line -> rates.addFlux(line, flux(line), Conserved.ZERO));
        for (TermSetting setting : settings()) {
            // This is 0, or NaN where a formula is negative, which stops the run.
            Real value = cells.traits().formulas().containsKey(setting.key()) ? cells.column(setting) : Real.ZERO;
            rates.addSource(Rates.MASS, value.minus(value.abs()).sqrt());
        }
    }

    @Override
    default Real inverseStep(Cells cells) {
        Real sum = Real.ZERO;
        for (Line line : cells.lines()) {
            sum = sum.plus(diffusivities(line)
                    .times(line.perWidth()
                            .squared()
                            .plus(line.curvature().squared().half())));
        }
        return sum;
    }

    @Override
    default boolean diffuses() {
        return true;
    }

    /** Beyond an edge, a formula may be negative without fault. */
    static Real coefficient(Cells cells, TermSetting setting) {
        return cells.column(setting).abs();
    }

    /**
     * A coefficient times the density, at the face. The harmonic mean of the densities is right for layers, and keeps a
     * light cell beside a heavy one from shortening the step.
     */
    static Real timesDensity(Line line, TermSetting setting) {
        return line.mean(coefficient(line.cells(), setting))
                .over(line.mean(line.gas().rho().inverse()));
    }

    /** The sum of that over a cell's two faces, for its own density. */
    static Real feltByCell(Line line, TermSetting setting) {
        return line.meanInCell(timesDensity(line, setting))
                .times(2)
                .times(line.gas().rho().inverse());
    }

    /**
     * The flux of energy that goes with a flux of velocity or field. The heat of each cell's own part of that flux stays in it.
     *
     * @param ofCell that part, before it is multiplied by minus the root of the coefficient
     */
    static Real energyFlux(Line line, Vec flux, Vec carried, Vec ofCell, Real root) {
        Real shift =
                ofCell.map(line::jump).dot(carried.map(line::jump)).times(root).times(0.25);
        return flux.dot(carried.map(line::mean)).times(line.conducting()).plus(shift.times(line.metric(Metric.OPEN)));
    }
}
