package org.mhdnodes.scheme;

/** A kernel's passes over a row of faces that both schemes need. Names in capitals are from {@link Rows}. */
interface FluxPasses {
    /** The least speed of a wave in each direction, as a share of the fast speed, so that it has no units. */
    double EPSILON = 1e-8;

    /** Neighbours that part at more than this share of the fast speed are flying apart. */
    double EXPANSION = 0.5;

    /**
     * A face's density must be at least this share of the emptier cell's. Merely above 0 is not enough: the speeds there
     * would grow, and the time step shrink, without end as it nears 0.
     */
    double LEAST_FILL = 0.1;

    /** The wave speeds on both sides, and the rows from FASTEST to CALM that follow from them. */
    void speeds(Stencil cells);

    /** Sets FILLED, from the blocks of the cells on the two sides. */
    void fill(int left, int right);

    /** The central-upwind flux of A, which is un A - bt shear, where shear is u_y along x and -v_x along y. */
    void slopeFlux(Stencil cells);

    /** Sets POWELL, IN_FLUX and IN_STATE, and FLUX to the mean of the two sides' fluxes. */
    void jumps();

    /** Turns the mean flux of one slot into its PCCU flux. */
    void centralUpwind(int slot);
}
