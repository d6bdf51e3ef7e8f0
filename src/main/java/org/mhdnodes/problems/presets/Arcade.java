package org.mhdnodes.problems.presets;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;

/**
 * A periodic row of coronal arcades, after Mikić, Barnes and Schnack (1988). The field starts free of current. The
 * bottom wall then moves the two feet of each loop in opposite directions, out of the plane.
 */
public final class Arcade {
    public static final Preset PRESET =
            new Preset("arcade", "Magnetic loops that swell as a wall shears their feet", Arcade::setup);

    private Arcade() {}

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        Domain domain = in.domain("-1", "1", "0", "2", "periodic/periodic/driven-wall/line-tied");
        double b0 = in.number("b0", "1", "field at the feet");
        double rho = in.positive("rho", "1", "density");
        double p = in.positive("p", "0.05", "pressure");
        double v0 = in.number("v0", "0.05", "greatest speed of the feet, out of the plane");
        double rampTime = in.positive("ramp_time", "2", "time in which the feet come up to that speed");
        in.hold("v0");

        double k = 2 * Math.PI / domain.width();
        double middle = (domain.xMin() + domain.xMax()) / 2;
        Flow flow = (x, y, time, cell) -> {
            double phase = k * (x - middle);
            double decay = StrictMath.exp(-k * (y - domain.yMin()));
            double ramp = (1 - cos(Math.PI * Math.min(1, time / rampTime))) / 2;
            cell.rho = rho;
            cell.w = v0 * ramp * sin(phase) * decay;
            cell.p = p;
            cell.b1 = b0 * cos(phase) * decay;
            cell.b2 = -b0 * sin(phase) * decay;
            cell.db1Dx = k * cell.b2;
        };
        return new ProblemSetup(domain, new ProblemSetup.Mesh(64, 64), gamma, in.run("12"), flow, false);
    }
}
