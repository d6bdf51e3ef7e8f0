package org.mhdnodes.scheme;

/** The direction of a sweep. The scheme is written for x; along y it sees u and v, and b1 and b2, exchanged. */
enum Direction {
    X,
    Y;

    /** The slot along x of what this direction holds in the given one, and the other way round. */
    int slot(int slot) {
        if (this == X) {
            return slot;
        }
        return switch (slot) {
            case Rows.UN, Rows.BN -> slot + Rows.ROW;
            case Rows.UT, Rows.BT -> slot - Rows.ROW;
            default -> slot;
        };
    }
}
