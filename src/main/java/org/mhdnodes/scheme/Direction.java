package org.mhdnodes.scheme;

/** The direction of a sweep. The scheme is written for x; along y it sees u and v, and b1 and b2, exchanged. */
enum Direction {
    X(1, new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8}),
    Y(0, new int[] {0, 2, 1, 3, 4, 6, 5, 7, 8});

    /** How many places further on the next cell along this direction is. Along y it is in another row. */
    final int shift;

    @SuppressWarnings("ImmutableEnumChecker") // Private, and never written.
    private final int[] variables;

    Direction(int shift, int[] variables) {
        this.shift = shift;
        this.variables = variables;
    }

    /** The ordinal of the variable that a sweep in this direction holds in the given slot. */
    int variable(int slot) {
        return variables[slot];
    }
}
