package org.mhdnodes.problems.presets;

import java.util.Map;
import org.mhdnodes.core.Require;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.PointProgram;
import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;
import org.mhdnodes.state.Extras;

/**
 * The condensation mode of Field (1965). Heating goes as rho and cooling as rho^2, and they balance at rho = p = 1. The
 * cooling curve is level there, which is unstable, and steep on either side, where the cold and the hot phase settle.
 */
public final class ThermalInstability {
    public static final Preset PRESET = new Preset(
            "thermal-instability",
            "A gas that cooling splits into cold clouds and a hot phase",
            ThermalInstability::setup);

    private ThermalInstability() {}

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        Domain domain = in.domain("0", "1", "0", "1", "periodic");
        double b1 = in.number("b1", "0", "field along x");
        in.number("amplitude", "1e-3", "rms of the random ripples of the density");
        Require.atLeast("k_max", in.number("k_max", "4", "greatest number of ripples across the domain"), 1);
        in.number("seed", "1", "chooses the ripples");
        in.number("cooling_rate", "4", "heating, and cooling, for each volume at rho = p = 1");
        in.formula(
                "cooling_curve",
                "interpolate(p/rho, 0.1, 0, 0.2, 1, 2, 1, 10, 25)",
                "cooling over rho^2 and the cooling rate; it should be 1 at p/rho = 1");
        in.term(Extras.HEATING, "cooling_rate * rho * (1 - rho * cooling_curve)");
        in.term(Extras.CONDUCTIVITY, "0.002");

        Map<String, FormulaPart> scope = Formula.scope(PointProgram.COORDINATES);
        scope.putAll(in.scope());
        Formula.addDomain(scope, domain.xMin(), domain.xMax(), domain.yMin(), domain.yMax());
        PointProgram density =
                new PointProgram(new Formula("rho", "1 + amplitude * random_waves(seed, 1, k_max, 0)").resolve(scope));
        Flow flow = (x, y, time, cell) -> {
            cell.rho = density.value(x, y, 0);
            cell.p = 1;
            cell.b1 = b1;
        };
        return new ProblemSetup(domain, new ProblemSetup.Mesh(64, 64), gamma, in.run("4"), flow, false);
    }
}
