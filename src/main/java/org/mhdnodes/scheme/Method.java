package org.mhdnodes.scheme;

import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;

/**
 * The choices that decide a simulation's result.
 *
 * @param correction whether the reconstructed field is made free of divergence
 * @param theta the limiter's parameter, from 1 to 2
 * @param safeguards whether density and pressure are kept positive
 */
public record Method(Scheme scheme, boolean correction, double theta, double cfl, boolean safeguards) {
    /**
     * Rises when a release changes what a run gives by more than round-off. Stored work carries it. Version 2 has no
     * carbuncle. Version 3 checks its steps, and has other ghost cells at some sides.
     *
     * @param terms those that act on the gas
     * @param formulas whether any of them follows the time or the state
     */
    @Internal
    public int version(Grid grid, Boundaries sides, List<String> terms, boolean formulas) {
        boolean plane = grid.nx() > 1 && grid.ny() > 1;
        boolean cleans = !scheme.usesDb1Dx();
        if (formulas
                || !List.of(Extras.GRAVITY_X, Extras.GRAVITY_Y).containsAll(terms)
                || sides.isDriven()
                || (plane && sides.has(Boundary.LINE_TIED))
                || (cleans && sides.has(Boundary.INFLOW))
                || (cleans && correction && plane && sides.has(Boundary.OUTFLOW))) {
            return 3;
        }
        return version();
    }

    /** That of an ideal run between periodic or reflecting sides. */
    @Internal
    public int version() {
        return scheme == Scheme.LCD_PCCU && safeguards ? 2 : 1;
    }
}
