package org.mhdnodes.scheme;

import java.lang.reflect.Constructor;
import java.util.Optional;

/**
 * The arithmetic of the scheme, as passes over rows. One thread uses a kernel at a time.
 *
 * <p>The plain kernel states the method. The vector kernel does the same operations in the same order, and neither fuses
 * a multiplication with an addition, so they give the same bits and either can take over from the other.
 */
record Kernel(CellPasses cells, WavePasses waves, FluxPasses fluxes) {
    private static final Optional<Maker> VECTOR = findVector();

    /** Makes kernels of one kind. */
    interface Maker {
        Kernel make(Workspace work, double gamma, double theta);
    }

    static Kernel plain(Workspace work, double gamma, double theta) {
        return new Kernel(
                new PlainKernelCells(work, gamma, theta),
                new PlainKernelWaves(work, gamma, theta),
                new PlainKernelFluxes(work, gamma));
    }

    /** The maker of vector kernels, if this Java has their module. */
    static Optional<Maker> vector() {
        return VECTOR;
    }

    /** By name, because its classes cannot be linked without the module. */
    private static Optional<Maker> findVector() {
        try {
            Constructor<? extends Maker> maker = Class.forName(Kernel.class.getPackageName() + ".VectorKernel")
                    .asSubclass(Maker.class)
                    .getDeclaredConstructor();
            return Optional.of(maker.newInstance());
        } catch (ReflectiveOperationException | LinkageError unusable) {
            return Optional.empty();
        }
    }
}
