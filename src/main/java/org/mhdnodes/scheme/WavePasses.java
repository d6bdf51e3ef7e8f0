package org.mhdnodes.scheme;

/** A kernel's passes for the local characteristic decomposition at a row of faces. Integers are from {@link Rows}. */
interface WavePasses {
    /**
     * A transverse field whose square is below this share of p + bn^2 is lost in round-off, and is raised to it. That
     * gives it a direction, and resolves the triple point, without a case of its own.
     */
    double LEAST_TRANSVERSE = 1e-30;

    /** The mean states of two cells, from MEAN to SIN. {@link Stencil} explains the turn. */
    void average(int left, int right, int turn);

    /** The eigenvectors at MEAN. */
    void decompose();

    /** Applies the inverse of T to the change from one state to another. */
    void toWaves(int start, int finish, int turn, int out);

    /**
     * The value on one side of the faces, but for bn and A: the cell's, plus the limited change in each wave.
     *
     * @param side 1 for the left cell, or -1 for the right one
     * @param outer the cell's neighbour away from the face
     */
    void reconstruct(double side, int cell, int outer, int turn, int out);

    /** Applies the inverse of R, in place. It is that of T, after dV/dU at the mean conserved state. */
    void split(int jump);

    /** Sets UPWOUND: what the central-upwind flux of each wave adds to the mean flux. */
    void upwind();

    /** Applies R to UPWOUND, and adds the result to FLUX. */
    void join();
}
