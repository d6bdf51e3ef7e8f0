package org.mhdnodes.scheme;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;

/** The kernel of each worker, and the change from the plain to the vector one. */
final class Kernels {
    private final Setup setup;
    private final Kernel[] kernels;
    private @Nullable Rehearsal rehearsal;
    private boolean vector;

    Kernels(Setup setup, KernelChoice choice, int workers) {
        this.setup = setup;
        this.kernels = new Kernel[workers];
        if (choice == KernelChoice.VECTOR) {
            useVector();
        } else {
            Arrays.setAll(kernels, worker -> setup.kernel(Kernel::plain));
        }
        if (choice == KernelChoice.AUTO && KernelChoice.hasVector()) {
            rehearsal = Rehearsal.of(setup.method().scheme());
            attend(0);
        }
    }

    Kernel of(int worker) {
        return kernels[worker];
    }

    boolean isVector() {
        return vector;
    }

    /** Called between stages, with the time that the last one took. */
    void attend(long nanos) {
        if (rehearsal != null && rehearsal.isReadyAfter(nanos)) {
            rehearsal = null;
            useVector();
        }
    }

    private void useVector() {
        Kernel.Maker maker = Kernel.vector()
                .orElseThrow(() -> new Refusal("The setting kernel is vector, but this Java was started without the"
                        + " Vector API. Start it with --add-modules=jdk.incubator.vector, or set kernel to auto."));
        Arrays.setAll(kernels, worker -> setup.kernel(maker));
        vector = true;
    }
}
