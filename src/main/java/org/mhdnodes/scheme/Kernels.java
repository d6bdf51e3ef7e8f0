package org.mhdnodes.scheme;

import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;

/** Which kernel a simulation's sweeps use, and their change from the plain to the vector one. */
final class Kernels {
    private final Sweep[] sweeps;
    private @Nullable Rehearsal rehearsal;
    private boolean vector;

    /** The sweeps start on the plain kernel. */
    Kernels(Sweep[] sweeps, Scheme scheme, KernelChoice choice) {
        this.sweeps = sweeps;
        if (choice == KernelChoice.VECTOR) {
            useVector();
        } else if (choice.leadsToVector()) {
            rehearsal = Rehearsal.of(scheme);
            attend(0, 0);
        }
    }

    boolean isVector() {
        return vector;
    }

    /** Called between steps, with the time that the last one took and the number still to come. */
    void attend(long nanos, double stepsToCome) {
        if (rehearsal != null && rehearsal.isReadyAfter(nanos, nanos * stepsToCome)) {
            rehearsal = null;
            useVector();
        }
    }

    private void useVector() {
        Kernel.Maker maker = Kernel.vector()
                .orElseThrow(() -> new Refusal("The setting kernel is vector, but this Java was started without the"
                        + " Vector API. Start it with --add-modules=jdk.incubator.vector, or set kernel to auto."));
        for (Sweep sweep : sweeps) {
            sweep.use(maker);
        }
        vector = true;
    }
}
