package org.mhdnodes.numerics.method;

/**
 * The parts that make a scheme.
 *
 * @param characteristic whether it limits and upwinds each wave on its own
 * @param speedsFromFaces whether the time step follows from the paper's speeds at the faces, or from those in the cells
 */
public record Recipe(
        Reconstruction reconstruction, boolean characteristic, DivergenceControl divergence, boolean speedsFromFaces) {}
