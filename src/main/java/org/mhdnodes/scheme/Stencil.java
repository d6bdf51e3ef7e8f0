package org.mhdnodes.scheme;

/**
 * The blocks of the four cells around each face of a row, which lies between the left and the right one. Along x they are
 * one block, a place apart. Their slots are those of x.
 *
 * @param turn 0 along x. Along y it is one row, to be added to the slots UN and BN, and taken from UT and BT
 * @param leftHalves the left cell's half slopes in this direction
 * @param leftShear the row of the left cell's half slope of un in the other direction
 * @param shearScale turns that into u_y along x, or into -v_x along y
 */
record Stencil(
        Direction direction,
        int turn,
        int before,
        int left,
        int right,
        int beyond,
        int leftHalves,
        int rightHalves,
        int leftShear,
        int rightShear,
        double shearScale) {}
