package org.mhdnodes.scheme;

/**
 * A row of amplitudes of the seven waves. A plus wave travels at u + c and a minus wave at u - c, with the signed
 * speeds of {@link Speeds}. The eighth wave is the change in bn itself, and needs no transform.
 */
final class Waves {
    static final int COUNT = 7;

    final double[][] all;
    final double[] entropy;
    final double[] fastPlus;
    final double[] fastMinus;
    final double[] alfvenPlus;
    final double[] alfvenMinus;
    final double[] slowPlus;
    final double[] slowMinus;

    Waves(Rows rows) {
        all = rows.rows(COUNT);
        entropy = all[0];
        fastPlus = all[1];
        fastMinus = all[2];
        alfvenPlus = all[3];
        alfvenMinus = all[4];
        slowPlus = all[5];
        slowMinus = all[6];
    }
}
