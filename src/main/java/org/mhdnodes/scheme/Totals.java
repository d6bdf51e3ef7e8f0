package org.mhdnodes.scheme;

/**
 * The integrals and extremes of a state.
 *
 * @param divL1 of the paper's divergence, from the reconstructed face values
 * @param divCentralL1 of the divergence by central differences
 */
public record Totals(
        double mass,
        double momentumX,
        double momentumY,
        double momentumZ,
        double kineticEnergy,
        double magneticEnergy,
        double internalEnergy,
        double rhoMin,
        double rhoMax,
        double pMin,
        double pMax,
        double divL1,
        double divLinf,
        double divCentralL1,
        double divCentralLinf) {
    public double energy() {
        return kineticEnergy + magneticEnergy + internalEnergy;
    }
}
