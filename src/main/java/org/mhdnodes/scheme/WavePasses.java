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

    /** Replaces a wave of SCRATCH by four times its limited slope, from itself and that of ACROSS times a sign. */
    void limit(double side, int wave);

    /** Applies T, and adds a multiple of the change to an origin. It leaves bn and A alone. */
    void fromWaves(int waves, double scale, int origin, int turn, int out);

    /** Applies the inverse of R, in place. It is that of T, after dV/dU at the mean conserved state. */
    void split(int jump);

    /** Sets UPWOUND: what the central-upwind flux of each wave adds to the mean flux. */
    void upwind();

    /** Applies R to UPWOUND, and adds the result to FLUX. */
    void join();
}
