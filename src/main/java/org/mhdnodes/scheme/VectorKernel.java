package org.mhdnodes.scheme;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Makes kernels on the JDK's Vector API. Each pass mirrors the plain pass of the same name, which explains it.
 *
 * <p>No pass hands a vector to a method of ours. HotSpot stops inlining ordinary methods once a loop holds a few dozen
 * vector operations, and a vector that crosses a real call is boxed on the heap.
 */
final class VectorKernel implements Kernel.Maker {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Workspace.WIDEST_VECTOR
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    @Override
    public Kernel make(Workspace work, double gamma, double theta) {
        return new Kernel(
                new VectorKernelCells(work, gamma, theta),
                new VectorKernelWaves(work, gamma, theta),
                new VectorKernelFluxes(work, gamma));
    }
}
