package org.mhdnodes.scheme;

/** The scheme at one row of faces, in either direction: from the cells on both sides to the flux between them. */
final class FaceSolver {
    private final boolean characteristic;
    private final boolean guarded;
    private final Jump inFlux;
    private final Jump inState;
    private final Characteristics characteristics;
    private final Safeguards safeguards;

    FaceSolver(Setup setup, Safeguards safeguards) {
        Rows rows = setup.layout().rows();
        this.characteristic = setup.method().scheme() == Scheme.LCD_PCCU;
        this.guarded = setup.method().safeguards();
        this.inFlux = new Jump(rows);
        this.inState = new Jump(rows);
        this.characteristics = new Characteristics(rows, inFlux, inState);
        this.safeguards = safeguards;
    }

    void solve(Kernel kernel, Stencil cells, Faces faces) {
        FluxPasses fluxes = kernel.fluxes();
        reconstruct(kernel, cells, faces);
        fluxes.speeds(cells, faces);
        boolean troubled = guarded && safeguards.findTrouble(kernel.cells(), faces);
        if (troubled && safeguards.limitValues(cells, faces)) {
            fluxes.speeds(cells, faces);
        }
        fluxes.slopeFlux(cells, faces);
        fluxes.jumps(faces, inFlux.conserved, inState.conserved);
        if (characteristic) {
            upwindEachWave(kernel.waves(), faces, troubled);
        } else {
            for (int slot = 0; slot < Conserved.PHYSICAL; slot++) {
                fluxes.centralUpwind(
                        faces.bounds, inFlux.conserved.slots[slot], inState.conserved.slots[slot], faces.flux.slots[slot]);
            }
        }
    }

    private void reconstruct(Kernel kernel, Stencil cells, Faces faces) {
        if (characteristic) {
            characteristics.reconstruct(kernel.waves(), cells, faces);
            kernel.cells().extrapolate(cells, Primitive.BN, faces);
            kernel.cells().extrapolate(cells, Primitive.A, faces);
        } else {
            for (int slot = 0; slot < Primitive.SLOTS; slot++) {
                kernel.cells().extrapolate(cells, slot, faces);
            }
        }
    }

    private void upwindEachWave(WavePasses waves, Faces faces, boolean troubled) {
        if (troubled) {
            safeguards.fallBackToPccu(faces, inFlux.conserved, inState.conserved);
        }
        characteristics.upwind(waves, faces);
        if (troubled) {
            safeguards.widenExpansions(characteristics, faces);
        }
        characteristics.join(waves, faces);
    }
}
