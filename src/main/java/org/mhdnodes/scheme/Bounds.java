package org.mhdnodes.scheme;

/** What follows at a row of faces from the one-sided speeds s+ and s-, which bound all waves. */
final class Bounds {
    /** The least speed of a wave in each direction, as a share of the fast speed, so that it has no units. */
    static final double EPSILON = 1e-8;

    /** Neighbours that part at more than this share of the fast speed are flying apart. */
    static final double EXPANSION = 0.5;

    /** The larger of s+ and -s-. */
    final double[] fastest;

    /** The central-upwind weight of the jump in the flux: -(s+ + s-) / (2 (s+ - s-)). */
    final double[] onFlux;

    /** The central-upwind weight of the jump in the state: s+ s- / (s+ - s-). */
    final double[] onState;

    /** Four times the paper's epsilon. */
    final double[] leastSpeed;

    /** A margin that is finite and above 0 where both sides are admissible and the gas is not flying apart. */
    final double[] calm;

    Bounds(Rows rows) {
        fastest = rows.row();
        onFlux = rows.row();
        onState = rows.row();
        leastSpeed = rows.row();
        calm = rows.row();
    }

    /** What PCCU adds to the mean flux at one face. */
    double upwinding(double[] inFlux, double[] inState, int i) {
        return onFlux[i] * inFlux[i] + onState[i] * inState[i];
    }
}
