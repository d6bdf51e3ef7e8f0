package org.mhdnodes.scheme;

/** The two sides of a row of faces, as the numerical flux needs them. */
final class Jumps {
    /** (F(east) + F(west)) / 2. */
    final Conserved meanFlux;

    /** dK: F(west) - F(east), less the face's nonconservative term. */
    final Conserved inFlux;

    /** dU: U(west) - U(east). */
    final Conserved inState;

    Jumps(Rows rows) {
        meanFlux = new Conserved(rows);
        inFlux = new Conserved(rows);
        inState = new Conserved(rows);
    }
}
