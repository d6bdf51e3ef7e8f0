package org.mhdnodes.scheme;

/**
 * The eigenvectors of the primitive system at a row of faces, as three plane rotations.
 *
 * <p>The first, in {@link Mean}, turns transverse vectors into their parts along and across the transverse field. Alpha
 * mixes the pressure and the field into a fast and a slow part, and kappa mixes the velocities likewise. Each pair of
 * waves is the sum and the difference of such parts. The inverse is the same rotations backwards, so the two are
 * inverses at degenerate states too.
 */
final class Basis {
    final Mean mean;
    final double[] alphaFast;
    final double[] alphaSlow;

    /** alphaFast cf / c. */
    final double[] kappaFast;

    /** alphaSlow cs / c, with the sign of bn. */
    final double[] kappaSlow;

    /** sqrt(gamma p): the sound speed in the units of the field. */
    final double[] sound;

    final double[] perSound;

    Basis(Rows rows) {
        mean = new Mean(rows);
        alphaFast = rows.row();
        alphaSlow = rows.row();
        kappaFast = rows.row();
        kappaSlow = rows.row();
        sound = rows.row();
        perSound = rows.row();
    }
}
