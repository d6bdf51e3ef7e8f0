package org.mhdnodes.scheme;

/** A kernel's passes over a row of cells. A stored row is one of {@link Field}. */
interface CellPasses {
    void toPrimitive(double[] stored, Primitive out);

    /** The limited change from a cell's centre to its face. Its neighbours stand {@code shift} places back and on. */
    void halfSlope(double[] behind, double[] here, double[] ahead, int shift, double[] out);

    /** Replaces the half slopes of b1 along x and of b2 along y by ones whose divergence is zero. */
    void correct(double[] a, double[] halfB1, double[] halfB2, double dx, double dy);

    /** One variable on both sides of the faces: each cell's value, plus or minus its half slope. */
    void extrapolate(Stencil cells, int slot, Faces out);

    /** Adds to a stored row of rates what flows through the cells' two faces, and the Powell term on and between them. */
    void gain(Faces lower, Faces upper, Direction direction, double perWidth, double[] rate);

    /**
     * Finishes a stored row of a stage. The rate may be the target itself.
     *
     * @param pressure takes the result's pressure, or NaN where its A is not finite
     */
    void advance(Stage stage, double[] start, double[] source, double[] rate, double[] target, double[] pressure);

    /** Whether all values in the range are finite and above 0. */
    boolean allPositive(double[] values, int from, int to);
}
