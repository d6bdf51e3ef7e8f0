package org.mhdnodes.scheme;

/** A kernel's passes over a row of cells. */
interface CellPasses {
    /** Converts a stored row of {@link Field}. */
    void toPrimitive(double[] stored, Primitive out);

    /** Each value less that of the previous cell, which stands {@code shift} places back in its row. */
    void difference(double[] values, double[] previous, int shift, double[] out);

    /** The limited change from a cell's centre to its face, from the differences behind and ahead of it. */
    void halfSlope(double[] behind, double[] ahead, int shift, double[] out);

    /** Replaces the half slopes of b1 along x and of b2 along y by ones whose divergence is zero. */
    void correct(double[] a, double[] halfB1, double[] halfB2, double dx, double dy);

    /** The value on a face: the cell's, plus or minus its half slope. */
    void extrapolate(double[] values, double[] halves, int shift, double sign, double[] out);

    /**
     * Adds one direction's share to a variable's rate of change, which starts at {@code offset} in a stored row.
     *
     * @param inside the nonconservative term inside the cell
     */
    void gain(Faces lower, Faces upper, double[] inside, int slot, double perWidth, double[] stored, int offset);

    /** Whether all values in the range are finite and above the bound. */
    boolean allAbove(double bound, double[] values, int from, int to);

    /** The largest value in the range, or 0. NaN is passed over. */
    double largest(double[] values, int from, int to);
}
