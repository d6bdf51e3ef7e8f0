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
        boolean troubled = guarded && safeguards.findTrouble(kernel, cells);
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
        reconstructSide(waves, 1, cells.left(), cells.before(), cells.turn(), EAST);
        reconstructSide(waves, -1, cells.right(), cells.beyond(), cells.turn(), WEST);
        kernel.cells().extrapolate(cells, BN);
        kernel.cells().extrapolate(cells, A);
    }

    /**
     * The cell's value, plus the limited change in each wave from its centre to the face.
     *
     * @param side 1 for the left cell, or -1 for the right one
     * @param outer the cell's neighbour away from the face
     */
    private void reconstructSide(WavePasses waves, double side, int cell, int outer, int turn, int out) {
        waves.toWaves(outer, cell, turn, SCRATCH);
        for (int wave : work.liveSlots) {
            if (wave != DIVERGENCE && wave != A) {
                waves.limit(side, wave);
            }
        }
        waves.fromWaves(SCRATCH, 0.125, cell, turn, out); // Half of a quarter of four slopes.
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
