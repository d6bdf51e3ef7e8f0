package org.mhdnodes.scheme;

/**
 * The four rows of cells around a row of faces, which lie between the left and the right ones. Along x they are all one
 * row.
 *
 * @param shift how many places further on each cell stands than the one before it
 * @param shearScale turns a line's shear into u_y along x, or into -v_x along y
 */
record Stencil(Line before, Line left, Line right, Line beyond, int shift, double shearScale) {}
