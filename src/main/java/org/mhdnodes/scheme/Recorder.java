package org.mhdnodes.scheme;

import org.mhdnodes.state.Snapshot;

/** Takes what a run puts out on its way. */
public interface Recorder {
    /** The snapshot holds only until this returns. */
    void snapshot(Snapshot state);

    void history(Progress progress, Totals totals);
}
