package org.mhdnodes.numerics.kernel;

import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** One version of a {@link LoopShape}, as {@link LoopWriter} made it. */
abstract class Loop {
    /** Roughly, and only while they are few. */
    int calls;

    /** That of its shape. */
    @Nullable
    DoubleBinaryOperator function;

    /**
     * Runs over the places from one to before another, and may go on to the end of a vector. The first is at least 1.
     *
     * @param slots which of the rows it reads and writes, and then which of the uniform values it reads
     * @return a number without meaning
     */
    abstract int run(double[][] rows, double[] uniforms, int[] slots, int from, int to);
}
