package org.mhdnodes.scheme.stepper;

/** What a pass found in a tile, or in the whole mesh. The three limits are the largest of {@link Evolution}'s results. */
final class PassResult {
    double waves;
    double sources;
    double diffusion;

    /** Whether every cell came out as a gas. */
    boolean admissible = true;

    long facesLimited;
    long facesPccu;

    void clear() {
        waves = sources = diffusion = 0;
        admissible = true;
        facesLimited = facesPccu = 0;
    }

    void add(PassResult other) {
        waves = Math.max(waves, other.waves);
        sources = Math.max(sources, other.sources);
        diffusion = Math.max(diffusion, other.diffusion);
        admissible &= other.admissible;
        facesLimited += other.facesLimited;
        facesPccu += other.facesPccu;
    }
}
