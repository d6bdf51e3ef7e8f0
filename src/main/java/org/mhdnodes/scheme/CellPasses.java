package org.mhdnodes.scheme;

/** A kernel's passes over a row of cells. Integers are rows or blocks of {@link Rows}; arrays are rows of {@link Field}. */
interface CellPasses {
    /** Moves the workspace's rows to where this kernel is quickest with them. */
    void align();

    void toPrimitive(double[] stored, int cells);

    /** The limited change from a cell's centre to its upper face. */
    void halfSlope(int behind, int here, int ahead, int out);

    /** Replaces the half slopes of b1 along x and of b2 along y by ones whose divergence is zero. */
    void correct(int a, int halfB1, int halfB2, double dx, double dy);

    /** One slot of EAST and WEST: each cell's value, plus or minus its half slope. */
    void extrapolate(Stencil cells, int slot);

    /**
     * What flows through the cells' two faces, with the Powell term on and between those.
     *
     * @param lower how far from the upper face's blocks those of the lower face are
     */
    void gain(int lower, double perWidth, int rates);

    /** Stores the sum of two rows, from a place on. */
    void collect(int alongX, int alongY, double[] stored, int offset);

    /** Turns a stored row of rates of change into the stage's result, and sets NEW_P. */
    void advance(Stage stage, double[] start, double[] source, double[] target);

    /** Whether all values in the range are finite and above 0. */
    boolean allPositive(double[] values, int from, int to);
}
