package org.mhdnodes.problems.presets;

import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;

/** The pinch of Bennett (1934), with a seed of its sausage instability. A field along the axis can make it stable. */
public final class ZPinch {
    public static final Preset PRESET = new Preset(
            "z-pinch", "A round column of gas that its own current holds and then pinches off", ZPinch::setup);

    private ZPinch() {}

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        in.mesh("cylindrical", "1", "1");
        Domain domain = in.domain("0", "3", "0", "2", "reflecting/reflecting/periodic/periodic");
        double radius = in.positive("radius", "1", "of the column, at which its field peaks");
        double rho = in.positive("rho", "1", "density on the axis");
        double p = in.positive("p", "1", "pressure on the axis");
        double b2 = in.number("b2", "0", "field along the axis");
        double amplitude = in.number("amplitude", "1e-3", "of the velocity that seeds the instability");
        in.hold("amplitude");

        double k = 2 * Math.PI / domain.height();
        Flow flow = (x, y, time, cell) -> {
            double r = x / radius;
            double profile = 1 / (1 + r * r);
            cell.rho = rho * profile * profile;
            cell.u = amplitude * r * StrictMath.exp(-r * r) * StrictMath.sin(k * (y - domain.yMin()));
            cell.p = p * profile * profile;
            cell.b2 = b2;
            cell.b3 = Math.sqrt(2 * p) * r * profile;
        };
        return new ProblemSetup(domain, new ProblemSetup.Mesh(48, 32), gamma, in.run("17"), flow, false);
    }
}
