package org.mhdnodes.ops;

import org.mhdnodes.core.Internal;
import org.mhdnodes.scheme.Simulation;

/** A number that one run adds to each row of its history. The checkpoint keeps it. */
@Internal
public interface HistoryColumn {
    String name();

    /** It is also asked for at each checkpoint, so asking must change nothing. */
    double value(Simulation simulation);

    /** What decides its values beside the run's settings and state, for the identity of a checkpoint; mostly nothing. */
    default String identity() {
        return "";
    }

    /** Gives a resumed run the value at its checkpoint, from which a running sum goes on. */
    default void resume(Simulation simulation, double value) {}
}
