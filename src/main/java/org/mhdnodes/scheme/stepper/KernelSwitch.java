package org.mhdnodes.scheme.stepper;

import org.mhdnodes.numerics.kernel.Kernel;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.kernel.WarmUp;

/** Tells {@link WarmUp} how much work one simulation's loops have done, and have yet to do. */
public final class KernelSwitch {
    /** With fewer cells than this through a program, in all its runs, compiling anything more cannot pay. */
    private static final double LEAST_WORK = 2e6;

    private final Kernel kernel;
    private final Program main;
    private double cellsToCome;

    /** The main program is the one that takes most of the time. */
    public KernelSwitch(Kernel kernel, Program main) {
        this.kernel = kernel;
        this.main = main;
    }

    /** Whether the main program uses the Vector API. */
    public boolean isVector() {
        return kernel == Kernel.VECTOR || (kernel == Kernel.QUICKEST && main.hasCompiledVectors());
    }

    /** Takes the number of cells that the main program has yet to compute. */
    public void expect(double cells) {
        cellsToCome = cells;
    }

    /** See {@link WarmUp#vectorGain}. */
    public double vectorGain(long nanos) {
        return warmUp().vectorGain(main, nanos);
    }

    private WarmUp warmUp() {
        return kernel == Kernel.PLAIN ? WarmUp.OF_PLAIN : WarmUp.OF_VECTORS;
    }

    Kernel kernel() {
        return kernel;
    }

    /** Called by any thread, after a program has computed so many more cells. Past work foretells more, as in a sweep. */
    void attend(Program program, int cells) {
        double work = program.countCells(cells) + (program == main ? cellsToCome : 0);
        if (kernel != Kernel.VECTOR && work > LEAST_WORK) {
            warmUp().attend(program, work);
        }
    }
}
