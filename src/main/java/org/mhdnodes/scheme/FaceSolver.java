package org.mhdnodes.scheme;

/** The scheme at one row of faces, in either direction: from the cells on both sides to the flux between them. */
final class FaceSolver extends Rows {
    private final boolean characteristic;
    private final boolean guarded;
    private final Safeguards safeguards;

    FaceSolver(Workspace work, Method method, Safeguards safeguards) {
        super(work);
        this.characteristic = method.scheme() == Scheme.LCD_PCCU;
        this.guarded = method.safeguards();
        this.safeguards = safeguards;
    }

    void solve(Kernel kernel, Stencil cells) {
        FluxPasses fluxes = kernel.fluxes();
        if (characteristic) {
            reconstructWaves(kernel, cells);
        } else {
            for (int slot : work.liveSlots) {
                kernel.cells().extrapolate(cells, slot);
            }
        }
        fluxes.speeds(cells);
        boolean troubled = guarded && safeguards.findTrouble(kernel.cells());
        if (troubled && safeguards.limitValues(cells)) {
            fluxes.speeds(cells);
        }
        fluxes.slopeFlux(cells);
        fluxes.jumps();
        if (characteristic) {
            upwindWaves(kernel.waves(), troubled);
        } else {
            for (int slot : work.liveSlots) {
                if (slot != A) {
 fluxes.centralUpwind(slot);
}
}
        }
    }

    /** Keeps what the cells above the faces will need, while the next rows are solved. */
    void keep() {
        for (int slot : work.liveSlots) {
            copy(FLUX + slot, KEPT + FLUX + slot);
            if (slot != MASS && slot != A) {
                copy(POWELL + slot, KEPT + POWELL + slot);
            }
            if (slot != RHO && slot != P && slot != A) {
                copy(WEST + slot, KEPT + WEST + slot);
            }
        }
    }

    private void reconstructWaves(Kernel kernel, Stencil cells) {
        WavePasses waves = kernel.waves();
        waves.average(cells.left(), cells.right(), cells.turn());
        waves.decompose();
        waves.toWaves(cells.left(), cells.right(), cells.turn(), ACROSS);
        waves.reconstruct(1, cells.left(), cells.before(), cells.turn(), EAST);
        waves.reconstruct(-1, cells.right(), cells.beyond(), cells.turn(), WEST);
        kernel.cells().extrapolate(cells, BN);
        kernel.cells().extrapolate(cells, A);
    }

    private void upwindWaves(WavePasses waves, boolean troubled) {
        if (troubled) {
            safeguards.fallBackToPccu();
        }
        copy(CONSERVED_P, MEAN + P);
        waves.decompose();
        waves.split(IN_STATE);
        waves.split(IN_FLUX);
        waves.upwind();
        if (troubled) {
            safeguards.widenExpansions();
        }
        waves.join();
    }
}
