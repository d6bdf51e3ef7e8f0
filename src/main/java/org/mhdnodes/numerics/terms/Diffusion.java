package org.mhdnodes.numerics.terms;

import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.TermSetting;

/** A flux down a gradient, by central differences. As a flux it conserves energy. */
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
            sum = sum.plus(diffusivities(line).times(line.perWidth().squared()));
        }
        return sum;
    }

    @Override
    default boolean diffuses() {
        return true;
    }

    /** The derivative of a cell value across the face. */
    static Real across(Line line, Real value) {
        return line.jump(value).times(line.perWidth());
    }

    /** The derivative of a cell value along the face. */
    static Real along(Line line, Real value) {
        return line.mean(line.across().slope(value));
    }

    /**
     * A coefficient times the density, at the face. The harmonic mean of the densities is right for layers, and keeps a
     * light cell beside a heavy one from shortening the step.
     */
    static Real timesDensity(Line line, TermSetting coefficient) {
        return line.mean(line.cells().column(coefficient))
                .over(line.mean(line.gas().rho().inverse()));
    }

    /** The sum of that over a cell's two faces, for its own density. */
    static Real feltByCell(Line line, TermSetting coefficient) {
        Real atFace = timesDensity(line, coefficient);
        return atFace.plus(line.at(-1, atFace)).times(line.gas().rho().inverse());
    }
}
