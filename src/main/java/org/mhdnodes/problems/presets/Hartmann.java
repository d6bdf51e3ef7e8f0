package org.mhdnodes.problems.presets;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.sin;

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
 * The channel flow of Hartmann (1937), here between conducting walls and started from rest. The solution
 * is that of an incompressible fluid, so it holds while the flow is slow and its heat is small.
 *
 * @param reach from the middle of the channel to a wall
 */
public record Hartmann(double middle, double reach, double rho, double p, double b2, double g, double nu, double eta)
        implements Flow {
    public static final Preset PRESET =
            new Preset("hartmann", "A viscous flow along a channel, braked by a field across it", Hartmann::setup);

    /** The solution is claimed while the energy that the drive puts in stays below this share of the pressure. */
    private static final double WEAK = 0.01;

    private static final int MODES = 500;

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        Domain domain = in.domain("0", "1", "-1", "1", "periodic/periodic/line-tied/line-tied");
        double rho = in.positive("rho", "1", "density");
        double p = in.positive("p", "1", "pressure");
        double b2 = in.number("b2", "1", "field across the channel");
        in.term(Extras.GRAVITY_X, "1e-3");
        in.term(Extras.VISCOSITY, "0.1");
        in.term(Extras.RESISTIVITY, "0.1");
        ProblemSetup.SolverDefaults run = in.run("40");
        double g = in.uniform(Extras.GRAVITY_X);
        double nu = in.uniform(Extras.VISCOSITY);
        double eta = in.uniform(Extras.RESISTIVITY);
        Hartmann flow = new Hartmann((domain.yMin() + domain.yMax()) / 2, domain.height() / 2, rho, p, b2, g, nu, eta);
        Boundaries sides = domain.boundaries();
        boolean channel = (sides.left() == Boundary.PERIODIC
                        || (sides.left() == Boundary.OUTFLOW && sides.right() == Boundary.OUTFLOW))
                && sides.bottom() == Boundary.LINE_TIED
                && sides.top() == Boundary.LINE_TIED;
        return new ProblemSetup(
                domain, new ProblemSetup.Mesh(1, 100), gamma, run, flow, channel && flow.isWeak(run.endTime()));
    }

    @Override
    public void at(double x, double y, double time, PointValues cell) {
        cell.rho = rho;
        cell.p = p;
        cell.b2 = b2;
        if (time > 0 && nu > 0 && eta > 0) {
            addSteadyFlow((y - middle) / reach, cell);
            for (int mode = 0; mode < MODES; mode++) {
                subtractRest(mode, y - middle, time, cell);
            }
        }
    }

    /** The field stores up to (rho g reach / b2)^2, and the rest of the drive's work becomes heat. */
    private boolean isWeak(double endTime) {
        PointValues centre = new PointValues();
        PointValues wall = new PointValues();
        addSteadyFlow(0, centre);
        addSteadyFlow(1, wall);
        double energy = rho * (centre.u * centre.u + g * centre.u * endTime) + wall.b1 * wall.b1;
        return nu > 0 && eta > 0 && energy < WEAK * p;
    }

    /** From -1 to 1 between the walls. Written with exponentials that neither overflow nor cancel. */
    private void addSteadyFlow(double height, PointValues cell) {
        double ha = Math.abs(b2) * reach / Math.sqrt(rho * nu * eta);
        double scale = g * reach * reach / nu;
        if (ha < 1e-4) {
            cell.u += scale * (1 - height * height) / 2;
            cell.b1 -= b2 * scale * reach / eta * height * (3 - height * height) / 6;
            return;
        }
        double above = expm1(-ha * (1 - height));
        double below = expm1(-ha * (1 + height));
        double norm = 1 + exp(-2 * ha);
        cell.u += scale / (ha * ha) * above * below / norm;
        cell.b1 += rho * g * reach / b2 * ((above - below) / (norm * ha) - height);
    }

    /** What one mode, u as cos(k y) and b1 as sin(k y), still lacks of its steady value. It is a damped oscillator. */
    private void subtractRest(int mode, double y, double time, PointValues cell) {
        double k = (mode + 0.5) * Math.PI / reach;
        double u = (mode % 2 == 0 ? 2 : -2) * g / (k * reach) / (nu * k * k + b2 * b2 / (rho * eta));
        double b = -b2 * u / (eta * k);
        double damping = (nu + eta) * k * k / 2;
        double skew = (eta - nu) * k * k / 2;
        double squared = skew * skew - b2 * b2 * k * k / rho;
        double root = Math.sqrt(Math.abs(squared));
        double even;
        double odd;
        if (squared > 0) {
            double slow = exp((root - damping) * time);
            even = slow * (1 + exp(-2 * root * time)) / 2;
            odd = -slow * expm1(-2 * root * time) / (2 * root);
        } else {
            even = exp(-damping * time) * cos(root * time);
            odd = exp(-damping * time) * (root == 0 ? time : sin(root * time) / root);
        }
        cell.u -= (even * u + odd * (skew * u + b2 * k / rho * b)) * cos(k * y);
        cell.b1 -= (even * b - odd * (b2 * k * u + skew * b)) * sin(k * y);
    }
}
