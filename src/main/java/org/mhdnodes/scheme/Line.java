package org.mhdnodes.scheme;

/**
 * A row of cells as a sweep in one direction sees it.
 *
 * @param half the limited change from a cell's centre to its upper face
 * @param shear the half slope of un in the other direction
 * @param flat the cells that {@link Safeguards} holds to first order
 */
@SuppressWarnings("ArrayRecordComponent") // A bundle of buffers, never compared.
record Line(Primitive value, Primitive half, double[] shear, boolean[] flat) {}
