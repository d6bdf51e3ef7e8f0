package org.mhdnodes.scheme;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.mhdnodes.scheme.Rows.FIRST;
import static org.mhdnodes.scheme.VectorKernel.LANES;
import static org.mhdnodes.scheme.VectorKernel.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainKernelFluxes} on vectors. */
final class VectorKernelFluxes implements FluxPasses {
    private final int end;
    private final double gamma;

    VectorKernelFluxes(Rows rows, double gamma) {
        this.end = rows.end();
        this.gamma = gamma;
    }

    @Override
    public void speeds() {
    }

    @Override
    public void bound() {
    }

    @Override
    public void calm() {
    }

    @Override
    public void nonconservative() {
    }

    @Override
    public void gasJumps() {
    }

    @Override
    public void fieldJumps() {
    }

    @Override
    public void centralUpwind(Faces faces, Jumps jumps, int slot) {
        double[] meanFlux = jumps.meanFlux.slots[slot];
        double[] inFlux = jumps.inFlux.slots[slot];
        double[] inState = jumps.inState.slots[slot];
        double[] flux = faces.flux.slots[slot];
        for (int i = FIRST; i < end; i += LANES) {
            DoubleVector ofFlux = fromArray(SPECIES, faces.bounds.onFlux, i).mul(fromArray(SPECIES, inFlux, i));
            DoubleVector ofState = fromArray(SPECIES, faces.bounds.onState, i).mul(fromArray(SPECIES, inState, i));
            fromArray(SPECIES, meanFlux, i).add(ofFlux.add(ofState)).intoArray(flux, i);
        }
    }
}
