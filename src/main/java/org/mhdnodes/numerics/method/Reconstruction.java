package org.mhdnodes.numerics.method;

import java.util.function.IntFunction;
import org.mhdnodes.numerics.kernel.Real;

/** How one variable or wave gets from the centres of the two cells to their face. */
public interface Reconstruction {
    /**
     * The steps from each cell's value to its value at the face.
     *
     * @param jump the change across the face that lies so many faces further on
     */
    Sides<Real> steps(IntFunction<Real> jump);

    /** The same for a value that each cell has. */
    default Sides<Real> steps(Line line, Real value) {
        Real jump = line.jump(value);
        return steps(offset -> line.at(offset, jump));
    }

    /** What the flux at the face lacks to have the order of the steps, from the cells' own flux. */
    default Real fluxCorrection(Line line, Real cellFlux) {
        return Real.ZERO;
    }
}
