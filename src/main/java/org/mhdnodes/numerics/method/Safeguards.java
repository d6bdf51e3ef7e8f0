package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ONE;
import static org.mhdnodes.numerics.kernel.Real.ZERO;

import org.mhdnodes.numerics.kernel.Real;

/**
 * Where a face needs help, as numbers that are 0 or 1. They only choose among face values and fluxes, so what one cell
 * loses the next still gains, and where none acts the result is the same to the last bit.
 */
final class Safeguards {
    /**
     * A face's density must be at least this share of the emptier cell's. Merely above 0 is not enough: the speeds there
     * would grow, and the time step shrink, without end as it nears 0.
     */
    private static final double LEAST_FILL = 0.1;

    /** Neighbours that part at more than this share of the fast speed are flying apart. */
    private static final double EXPANSION = 0.5;

    /** Around a shocked cell, the total pressures differ by more than this many times the lesser. */
    private static final double SHOCK = 2;

    /** A flow that converges at less than this share of the speed of its waves does so by round-off. */
    private static final double AT_REST = 1e-10;

    private Safeguards() {}

    /** 1 where a side keeps its reconstructed value, and 0 where it is too empty or cold, or its cell is flat. */
    static Sides<Real> kept(Line line, Sides<Primitive> reconstructed) {
        if (!line.cells().traits().safeguards()) {
            return new Sides<>(ONE, ONE);
        }
        Real rho = line.gas().rho();
        Real least = rho.min(line.at(1, rho)).times(LEAST_FILL);
        Sides<Real> sound = reconstructed.map(side -> side.rho()
                .minus(least)
                .positivePart()
                .times(side.p().positivePart())
                .indicator());
        Real sloped = line.cells().sloped();
        return new Sides<>(sound.east().times(sloped), sound.west().times(line.at(1, sloped)));
    }

    /** Where the gas flies apart, waves that are upwinded on their own take more from between them than is there. */
    static Real parting(Line line, Real fastSpeed) {
        if (!line.cells().traits().safeguards()) {
            return ZERO;
        }
        return line.jump(line.gas().u().x())
                .minus(fastSpeed.times(EXPANSION))
                .positivePart()
                .indicator();
    }

    /**
     * Whether a strong shock runs along the face, in either of its cells. A flux that keeps contacts sharp lets such a
     * shock break into stripes, which is called the carbuncle.
     */
    static Real besideShock(Line line) {
        Line across = line.across();
        if (!line.cells().traits().safeguards() || !across.varies()) {
            return ZERO;
        }
        Real u = across.gas().u().x();
        Real pressure = Equations.totalPressure(line.cells().gas());
        Real behind = across.at(-1, pressure);
        Real ahead = across.at(1, pressure);
        Real strength =
                ahead.minus(behind).abs().minus(ahead.min(behind).times(SHOCK)).positivePart();
        Real impact = across.at(-1, u)
                .minus(across.at(1, u))
                .positivePart()
                .squared()
                .times(across.gas().rho());
        Real shocked =
                impact.minus(pressure.times(AT_REST * AT_REST)).positivePart().times(strength);
        return line.mean(shocked).indicator();
    }

    /**
     * The heat that the rates of a mesh's curvature take from a cell beyond what its expansion explains, times its width. In a fast
     * rotation or a strong ring of field that error can exceed all its heat, however short the step. So a redone cell is given it
     * back, but only in a step that has failed once, because this does not conserve energy.
     */
    static Real heatTakenByCurvature(Line line, Conserved rates) {
        Primitive gas = line.gas();
        Primitive change = Equations.primitiveChange(gas, rates);
        Real step = Real.parameter(Cells.RETRIED_STEP);
        Real expansion = gas.p().times(Equations.GAMMA).times(gas.u().x()).times(line.outflow(ONE));
        // A step in a straight line overshoots the kinetic and the magnetic energy.
        Real overshoot =
                change.u().squared().times(gas.rho()).plus(change.b().squared()).times(step.times(2));
        return overshoot
                .times(line.width())
                .minus(change.p().times(line.width()).plus(expansion).times(Equations.TO_HEAT))
                .positivePart()
                .times(line.cells().flat())
                .times(step.indicator());
    }
}
