package org.mhdnodes.scheme;

/** The scheme at one row of faces, in either direction: from the cells on both sides to the flux between them. */
final class FaceSolver {
    private final boolean characteristic;
    private final boolean guarded;
    private final Jumps jumps;
    private final Characteristics characteristics;
    private final Safeguards safeguards;

    FaceSolver(Setup setup, Safeguards safeguards) {
        Rows rows = setup.layout().rows();
        this.characteristic = setup.method().scheme() == Scheme.LCD_PCCU;
        this.guarded = setup.method().safeguards();
        this.jumps = new Jumps(rows);
        this.characteristics = new Characteristics(rows, jumps);
        this.safeguards = safeguards;
    }

    /**
     * Solves the faces between the left and the right cells.
     *
     * @param beyond the cells after the right ones
     * @param shearScale turns a line's shear into u_y along x, or into -v_x along y
     */
    void solve(Kernel kernel, Line left, Line right, Line beyond, double shearScale, Faces faces) {
        FluxPasses fluxes = kernel.fluxes();
        reconstruct(kernel, left, right, beyond, faces);
        speeds(fluxes, faces);
        boolean troubled = guarded && safeguards.findTrouble(kernel, left, right, faces);
        if (troubled && safeguards.limitValues(left, right, faces)) {
            speeds(fluxes, faces);
        }
        fluxes.bound(faces);
        fluxes.slopeFlux(faces, left.shear(), right.shear(), shearScale);
        fluxes.nonconservative(faces.east, 0, faces.west, faces.across);
        fluxes.fieldJumps(faces, jumps);
        fluxes.gasJumps(faces, jumps);
        if (characteristic) {
            characteristics.upwind(kernel.waves(), faces);
            if (troubled) {
                safeguards.widenExpansions(characteristics, faces);
            }
            characteristics.flux(kernel.waves(), faces);
            if (troubled) {
                safeguards.fallBackToPccu(left, right, faces, jumps);
            }
        } else {
            for (int slot = 0; slot < Conserved.PHYSICAL; slot++) {
                fluxes.centralUpwind(faces, jumps, slot);
            }
        }
    }

    private void reconstruct(Kernel kernel, Line left, Line right, Line beyond, Faces faces) {
        if (characteristic) {
            characteristics.reconstruct(kernel.waves(), left, right, beyond, faces);
            extrapolate(kernel.cells(), left, right, faces, Primitive.BN);
            extrapolate(kernel.cells(), left, right, faces, Primitive.A);
        } else {
            for (int slot = 0; slot < Primitive.SLOTS; slot++) {
                extrapolate(kernel.cells(), left, right, faces, slot);
            }
        }
    }

    private static void extrapolate(CellPasses cells, Line left, Line right, Faces faces, int slot) {
        cells.extrapolate(left.value().slots[slot], left.half().slots[slot], 0, 1, faces.east.slots[slot]);
        cells.extrapolate(right.value().slots[slot], right.half().slots[slot], faces.shift, -1, faces.west.slots[slot]);
    }

    private static void speeds(FluxPasses fluxes, Faces faces) {
        fluxes.speeds(faces.east, faces.eastSpeeds);
        fluxes.speeds(faces.west, faces.westSpeeds);
    }
}
