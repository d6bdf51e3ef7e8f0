package org.mhdnodes.scheme;

/**
 * The shape of the short arrays that the kernels work on: one value for each cell, or face, of one row of a strip.
 *
 * <p>A pass runs over all of {@code [FIRST, end())}, a whole number of vectors. Places that hold no cell take part too,
 * and may hold anything, even NaN; nothing reads a result from them.
 *
 * @param pitch the places in a row: the strip's cells, the halo on both sides, and padding
 */
record Rows(int pitch) {
    /** The most doubles in a vector. */
    static final int WIDEST_VECTOR = 8;

    /** The neighbours on each side that a cell's update reads. */
    static final int HALO = 2;

    /** Leaves room to look one place back. After an array's header of 16 bytes, it also starts a cache line. */
    static final int FIRST = 6;

    /** The place of a strip's first own cell. */
    static final int FIRST_CELL = FIRST + HALO;

    /** The narrowest rows that hold so many cells. */
    static Rows holding(int cells) {
        return new Rows((cells + 2 * HALO + WIDEST_VECTOR - 1) / WIDEST_VECTOR * WIDEST_VECTOR);
    }

    int cells() {
        return pitch - 2 * HALO;
    }

    int end() {
        return FIRST + pitch;
    }

    /** A new row, with room to look two places ahead. */
    double[] row() {
        return new double[end() + HALO];
    }

    double[][] rows(int count) {
        return new double[count][end() + HALO];
    }
}
