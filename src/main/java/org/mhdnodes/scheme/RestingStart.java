package org.mhdnodes.scheme;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Variable;

/** A start that is in balance and all but at rest. The errors of a mesh can set such a state moving, which looks like physics. */
final class RestingStart {
    /** The Mach number up to which a flow is only a seed. */
    private static final double SEED = 2e-3;

    /** A Mach number, or a share of the temperature, that the user would notice. */
    private static final double NOTICED = 0.01;

    private final Plasma plasma;
    private final double[] temperatures;

    private RestingStart(Plasma plasma, MeshField start) {
        this.plasma = plasma;
        Heap.require((long) Double.BYTES * plasma.grid.cells(), plasma.grid.describe());
        this.temperatures = cells(plasma)
                .mapToDouble(cell -> temperature(plasma, start, cell))
                .toArray();
    }

    /** Empty for any other start, and where heating, a driven side or a formula in t is meant to disturb it. */
    static Optional<RestingStart> of(Plasma plasma, Stepper stepper) {
        boolean disturbed = plasma.sides.isDriven()
                || plasma.traits.columns().contains(Extras.HEATING)
                || plasma.formulas.values().stream()
                        .anyMatch(formula -> formula.variables().contains("t"));
        boolean canBalance = plasma.codec.number(Variable.B1) >= 0
                || !plasma.traits.columns().isEmpty();
        if (disturbed || !canBalance || cells(plasma).anyMatch(cell -> mach(plasma, stepper.state(), cell) > SEED)) {
            return Optional.empty();
        }
        Balance balance = Balance.of(plasma, stepper);
        return balance.forces() > 0 && balance.holds()
                ? Optional.of(new RestingStart(plasma, stepper.state()))
                : Optional.empty();
    }

    void warnIfChanged(MeshField end, Monitor monitor) {
        double mach =
                cells(plasma).mapToDouble(cell -> mach(plasma, end, cell)).max().orElseThrow();
        double factor = cells(plasma)
                .mapToDouble(cell -> temperature(plasma, end, cell) / temperatures[cell])
                .map(ratio -> Math.max(ratio, 1 / ratio))
                .max()
                .orElseThrow();
        if (mach > NOTICED || factor > 1 + NOTICED) {
            monitor.warn(
                    "The gas started at rest and in balance, but now flows at up to Mach " + rounded(mach)
                            + ", and its temperature has changed by up to "
                            + rounded(100 * (factor - 1))
                            + "%. The errors of the mesh, an open side or diffusion can do that by themselves. If the start"
                            + " is meant to last, set the problem's parameter hold_equilibrium to start, or to the name of the parameter that disturbs it.");
        }
    }

    private static String rounded(double value) {
        return Words.number(new BigDecimal(value, new MathContext(2)).doubleValue());
    }

    private static IntStream cells(Plasma plasma) {
        return IntStream.range(0, plasma.grid.cells());
    }

    private static double temperature(Plasma plasma, MeshField gas, int cell) {
        return plasma.value(gas, Variable.P, cell) / plasma.value(gas, Variable.RHO, cell);
    }

    private static double mach(Plasma plasma, MeshField gas, int cell) {
        double u = plasma.value(gas, Variable.U, cell);
        double v = plasma.value(gas, Variable.V, cell);
        double w = plasma.value(gas, Variable.W, cell);
        return Math.sqrt((u * u + v * v + w * w) / (plasma.soundGamma * temperature(plasma, gas, cell)));
    }
}
