package org.mhdnodes.scheme;

/** A kernel's passes over a row of faces that both schemes need. */
interface FluxPasses {
    /** The wave speeds on both sides, and the {@link Bounds} that follow from them. */
    void speeds(Stencil cells, Faces faces);

    /** The central-upwind flux of A, which is un A - bt shear, where shear is u_y along x and -v_x along y. */
    void slopeFlux(Stencil cells, Faces faces);

    /**
     * Sets the faces' Powell term, and their flux to the mean of the two sides' fluxes.
     *
     * @param inFlux takes dK: F(west) - F(east), less the Powell term
     * @param inState takes dU: U(west) - U(east)
     */
    void jumps(Faces faces, Conserved inFlux, Conserved inState);

    /** Turns the mean flux of one variable into its PCCU flux. */
    void centralUpwind(Bounds bounds, double[] inFlux, double[] inState, double[] flux);
}
