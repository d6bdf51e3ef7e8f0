package org.mhdnodes.problems.presets;

import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;
import org.mhdnodes.state.Extras;

/**
 * The tearing mode of Furth, Killeen and Rosenbluth (1963). The field turns across the sheet and keeps its strength, so
 * the gas is uniform. As in their theory, the sheet itself is kept from diffusing.
 */
public final class Tearing {
    public static final Preset PRESET =
            new Preset("tearing", "A current sheet that resistivity tears into magnetic islands", Tearing::setup);

    private Tearing() {}

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        Domain domain = in.domain("0", "2", "-1", "1", "periodic/periodic/reflecting/reflecting");
        double level = in.number("y0", "(y_min+y_max)/2", "height of the sheet");
        double thickness = in.positive("thickness", "0.1", "half the thickness of the sheet");
        double b0 = in.number("b0", "1", "field along x, far above the sheet");
        double rho = in.positive("rho", "1", "density");
        double p = in.positive("p", "1", "pressure");
        double amplitude = in.number("amplitude", "1e-4", "of the velocity that seeds the instability");
        in.term(Extras.RESISTIVITY, "1e-3");
        in.hold("amplitude");

        double k = 2 * Math.PI / domain.width();
        Flow flow = (x, y, time, cell) -> {
            double height = (y - level) / thickness;
            cell.rho = rho;
            cell.u = amplitude * StrictMath.sin(k * (x - domain.xMin())) * StrictMath.exp(-height * height);
            cell.p = p;
            cell.b1 = b0 * StrictMath.tanh(height);
            cell.b3 = b0 / StrictMath.cosh(height);
        };
        return new ProblemSetup(domain, new ProblemSetup.Mesh(24, 96), gamma, in.run("20"), flow, false);
    }
}
