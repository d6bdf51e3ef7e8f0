package org.mhdnodes.scheme;

/** A kernel's passes over a row of faces that both schemes need. */
interface FluxPasses {
    /** The speeds are NaN or infinite where the state is inadmissible. */
    void speeds(Primitive state, Speeds out);

    /** The one-sided speeds, from the states and wave speeds on both sides. */
    void bound(Faces faces);

    /** A margin that is above 0 where both sides are admissible and the gas does not fly apart too fast. */
    void calm(Faces faces, double[] leftUn, double[] rightUn, int shift, double[] out);

    /** The Powell term along the straight path between two states. The first stands {@code shift} places back. */
    void nonconservative(Primitive start, int shift, Primitive finish, Conserved out);

    /** The jumps and mean fluxes of mass, momentum and energy. */
    void gasJumps(Faces faces, Jumps out);

    /** The jumps and mean fluxes of the field. */
    void fieldJumps(Faces faces, Jumps out);

    /** The PCCU flux of one variable. */
    void centralUpwind(Faces faces, Jumps jumps, int slot);

    /** The central-upwind flux of A, which is un A - bt shear, where shear is u_y along x and -v_x along y. */
    void slopeFlux(Faces faces, double[] leftShear, double[] rightShear, double shearScale);
}
