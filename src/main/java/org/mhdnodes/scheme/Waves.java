package org.mhdnodes.scheme;

/**
 * A row of amplitudes of the eight waves. A plus wave travels at un + c and a minus wave at un - c, with the signed
 * speeds of {@link Speeds}.
 */
final class Waves {
    /** All but the divergence wave. */
    final double[][] transformed;

    final double[] entropy;
    final double[] fastPlus;
    final double[] fastMinus;
    final double[] alfvenPlus;
    final double[] alfvenMinus;
    final double[] slowPlus;
    final double[] slowMinus;

    /** The change in bn itself. It keeps that slot, and needs no transform. */
    final double[] divergence;

    Waves(double[][] slots) {
        entropy = slots[0];
        fastPlus = slots[1];
        fastMinus = slots[2];
        alfvenPlus = slots[3];
        alfvenMinus = slots[4];
        divergence = slots[Primitive.BN];
        slowPlus = slots[6];
        slowMinus = slots[7];
        transformed = new double[][] {entropy, fastPlus, fastMinus, alfvenPlus, alfvenMinus, slowPlus, slowMinus};
    }
}
