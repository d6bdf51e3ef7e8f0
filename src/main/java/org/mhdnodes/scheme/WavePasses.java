package org.mhdnodes.scheme;

/** A kernel's passes for the local characteristic decomposition at a row of faces. */
interface WavePasses {
    /** Both mean states of the cells on the two sides. The right cell stands {@code shift} places on in its row. */
    void average(Primitive left, Primitive right, int shift, Mean out);

    /** The eigenvectors at the basis's mean state, with the given one of its pressures. */
    void decompose(double[] pressure, Basis basis);

    /** Applies the inverse of T to the change from one state to another, each so many places on in its row. */
    void toWaves(Basis basis, Primitive start, int startShift, Primitive finish, int finishShift, Waves out);

    /**
     * The value on one side of the faces, but for bn and A: the cell's, plus the limited change in each wave.
     *
     * @param across the waves from the left to the right cell
     * @param side 1 for the left cell, or -1 for the right one
     * @param outer the cell's neighbour away from the face
     */
    void reconstruct(
            Basis basis, Waves across, double side, Primitive cell, int shift, Primitive outer, int outerShift, Primitive out);

    /** Applies the inverse of R, which is that of T after dV/dU at the mean conserved state. */
    void split(Basis basis, Jump jump);

    /** The central-upwind corrections to the mean flux of two waves, which travel at un plus and minus a speed. */
    void upwind(Faces faces, double[] eastSpeed, double[] westSpeed, WavePair pair);

    /** Applies R, and adds the result to the flux. */
    void join(Basis basis, Waves upwound, Conserved flux);
}
