package org.mhdnodes.scheme;

/** A kernel's passes for the local characteristic decomposition at a row of faces. */
interface WavePasses {
    /** Both mean states of the cells on the two sides. The right cell stands {@code shift} places on in its row. */
    void average(Primitive left, Primitive right, int shift, Mean out);

    /** The size and direction of the mean transverse field. */
    void orient(Mean mean);

    /** The eigenvectors at the basis's mean state, with the given one of its pressures. */
    void decompose(double[] pressure, Basis basis);

    /** Applies the inverse of T to a change in the primitive variables. */
    void toWaves(Basis basis, Primitive change, int shift, Waves out);

    /** Applies T, and adds the change to an origin. It leaves bn and A alone. */
    void fromWaves(Basis basis, Waves waves, Primitive origin, int shift, Primitive out);

    /**
     * Limits one wave's three differences. {@code behind} becomes the change from the left cell's centre to the face,
     * and {@code ahead} that from the right cell's.
     */
    void limit(double[] behind, double[] across, double[] ahead);

    /** Applies dV/dU at the mean conserved state. The output shares its density and field with the input. */
    void toPrimitiveChange(Mean mean, Conserved change, Primitive out);

    /** Applies dU/dV at the mean conserved state, and adds the change to an origin. */
    void addConservedChange(Mean mean, Primitive change, Conserved origin, Conserved out);

    /**
     * The central-upwind correction to the mean flux of one wave, which travels at un + sign * speed on each side.
     *
     * @param out may be one of the inputs
     */
    void upwind(
            Faces faces,
            double sign,
            double[] eastSpeed,
            double[] westSpeed,
            double[] inFlux,
            double[] inState,
            double[] out);
}
