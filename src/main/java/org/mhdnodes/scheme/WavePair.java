package org.mhdnodes.scheme;

import java.util.function.Function;

/** Two waves that travel either way at one speed: their shares in both jumps, and their upwound amplitudes. */
final class WavePair {
    final double[] plusInFlux;
    final double[] plusInState;
    final double[] plusUpwound;
    final double[] minusInFlux;
    final double[] minusInState;
    final double[] minusUpwound;

    WavePair(Waves inFlux, Waves inState, Waves upwound, Function<Waves, double[]> plus, Function<Waves, double[]> minus) {
        plusInFlux = plus.apply(inFlux);
        plusInState = plus.apply(inState);
        plusUpwound = plus.apply(upwound);
        minusInFlux = minus.apply(inFlux);
        minusInState = minus.apply(inState);
        minusUpwound = minus.apply(upwound);
    }

    /** Moves a share of both waves at one face over to the weights of PCCU. */
    void widen(Bounds bounds, int i, double share) {
        plusUpwound[i] += share * (bounds.upwinding(plusInFlux, plusInState, i) - plusUpwound[i]);
        minusUpwound[i] += share * (bounds.upwinding(minusInFlux, minusInState, i) - minusUpwound[i]);
    }
}
