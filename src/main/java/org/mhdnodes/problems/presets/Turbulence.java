package org.mhdnodes.problems.presets;

import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;

/**
 * An isothermal gas in a uniform field, stirred by a fixed pattern of long random waves, after Mac Low (1999). He holds
 * the power of the stirring constant; here it is the force. The force adds up to 0, so the gas does not drift.
 */
public final class Turbulence {
    public static final Preset PRESET =
            new Preset("turbulence", "An isothermal gas that a random force stirs into turbulence", Turbulence::setup);

    private Turbulence() {}

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        Domain domain = in.domain("0", "1", "0", "1", "periodic");
        double rho = in.positive("rho", "1", "density");
        double b1 = in.number("b1", "0.1", "field along x");
        in.number("force", "1", "rms of each component of the force, for each volume");
        in.positive("k_min", "2", "least number of the force's waves across the domain");
        in.positive("k_max", "3", "greatest number of them");
        in.number("seed", "1", "chooses the random pattern");
        in.term("body_force_x", "force * random_waves(2*seed, k_min, k_max, 0)");
        in.term("body_force_y", "force * random_waves(2*seed + 1, k_min, k_max, 0)");
        in.term(Cells.SOUND_SPEED, "1");

        Flow flow = (x, y, time, cell) -> {
            cell.rho = rho;
            cell.p = rho; // It counts only if the user sets the isothermal sound speed to 0.
            cell.b1 = b1;
        };
        return new ProblemSetup(domain, new ProblemSetup.Mesh(96, 96), gamma, in.run("2"), flow, false);
    }
}
