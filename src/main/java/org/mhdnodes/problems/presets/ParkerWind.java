package org.mhdnodes.problems.presets;

import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.PointValues;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;

/**
 * The steady isothermal wind of Parker (1958), which passes the sound speed at the radius gm / (2 c^2).
 *
 * @param rho the density at that radius
 */
public record ParkerWind(double soundSpeed, double sonicRadius, double rho) implements Flow {
    public static final Preset PRESET =
            new Preset("parker-wind", "The wind of a star, which speeds up through the sound speed", ParkerWind::setup);

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        in.mesh("spherical", "x", "1");
        Domain domain = in.domain("0.5", "10", "0", "pi", "driven/outflow/reflecting/reflecting");
        double gm = in.positive("gm", "2", "mass of the star, times the constant of gravity");
        double c = in.positive(Cells.SOUND_SPEED, "1", "sound speed of the gas, which keeps its temperature");
        double rho = in.positive("rho", "1", "density where the wind passes the sound speed");
        in.term(Extras.GRAVITY_X, "-gm / x^2");

        ParkerWind wind = new ParkerWind(c, gm / (2 * c * c), rho);
        Boundaries sides = domain.boundaries();
        boolean exact = !in.changed().containsKey(Extras.GRAVITY_X)
                && sides.left() == Boundary.DRIVEN
                && (sides.right() == Boundary.DRIVEN
                        || (sides.right() == Boundary.OUTFLOW && domain.xMax() > wind.sonicRadius))
                && !sides.bottom().isTied()
                && !sides.top().isTied();
        return new ProblemSetup(domain, new ProblemSetup.Mesh(128, 1), gamma, in.run("10"), wind, exact);
    }

    @Override
    public void at(double x, double y, double time, PointValues cell) {
        double r = x / sonicRadius;
        double mach = mach(r);
        cell.rho = rho / (mach * r * r);
        cell.u = mach * soundSpeed;
        cell.p = cell.rho * soundSpeed * soundSpeed;
    }

    /**
     * Solves M^2 - ln M^2 = 4 ln r + 4 / r - 3 for s = ln M^2, by Newton's method. The left side is convex in s, so from a
     * start beyond the root each step comes nearer, until round-off ends that.
     */
    private static double mach(double r) {
        double excess = Math.max(0, 4 * (StrictMath.log(r) + 1 / r - 1));
        double s = r < 1 ? -1 - excess : Math.sqrt(2 * excess);
        while (true) {
            double next = s - (StrictMath.expm1(s) - s - excess) / StrictMath.expm1(s);
            if (!(Math.abs(next) < Math.abs(s))) {
                return StrictMath.exp(s / 2);
            }
            s = next;
        }
    }
}
