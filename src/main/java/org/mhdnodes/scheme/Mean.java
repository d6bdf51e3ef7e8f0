package org.mhdnodes.scheme;

/**
 * The states between the two cells of each face of a row. The reconstruction uses the mean of the primitive states, and
 * the flux the mean of the conserved ones. They have the same density and field.
 */
final class Mean {
    /**
     * A transverse field whose square is below this share of p + bn^2 is lost in round-off, and is raised to it. That
     * gives it a direction, and resolves the triple point, without a case of its own.
     */
    static final double LEAST_TRANSVERSE = 1e-30;

    final double[] rho;
    final double[] rootRho;
    final double[] perRootRho;
    final double[] bn;
    final double[] bt;
    final double[] b3;

    /** The size of the transverse field (bt, b3), and the cosine and sine of its angle. */
    final double[] transverse;

    final double[] cos;
    final double[] sin;

    /** The pressure of the mean primitive state. */
    final double[] p;

    /** The velocity and pressure of the mean conserved state. */
    final double[] un;

    final double[] ut;
    final double[] w;
    final double[] conservedP;

    Mean(Rows rows) {
        rho = rows.row();
        rootRho = rows.row();
        perRootRho = rows.row();
        bn = rows.row();
        bt = rows.row();
        b3 = rows.row();
        transverse = rows.row();
        cos = rows.row();
        sin = rows.row();
        p = rows.row();
        un = rows.row();
        ut = rows.row();
        w = rows.row();
        conservedP = rows.row();
    }
}
