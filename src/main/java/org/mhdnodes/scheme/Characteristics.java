package org.mhdnodes.scheme;

/** The two steps at a row of faces in which LCD-PCCU differs from PCCU: it limits and upwinds each wave on its own. */
final class Characteristics {
    private final Basis basis;
    private final Jump inFlux;
    private final Jump inState;
    private final Waves upwound;
    private final WavePair fast;
    private final WavePair alfven;
    private final WavePair slow;

    /** The entropy and divergence waves, which move with the gas. */
    private final WavePair carried;

    private final double[] noSpeed;

    Characteristics(Rows rows, Jump inFlux, Jump inState) {
        this.inFlux = inFlux;
        this.inState = inState;
        basis = new Basis(rows);
        upwound = new Waves(rows.rows(Conserved.PHYSICAL));
        fast = new WavePair(inFlux.waves, inState.waves, upwound, all -> all.fastPlus, all -> all.fastMinus);
        alfven = new WavePair(inFlux.waves, inState.waves, upwound, all -> all.alfvenPlus, all -> all.alfvenMinus);
        slow = new WavePair(inFlux.waves, inState.waves, upwound, all -> all.slowPlus, all -> all.slowMinus);
        carried = new WavePair(inFlux.waves, inState.waves, upwound, all -> all.entropy, all -> all.divergence);
        noSpeed = rows.row();
    }

    /** The values on both sides of the faces, but for bn and A. */
    void reconstruct(WavePasses waves, Stencil cells, Faces faces) {
        int shift = cells.shift();
        Primitive left = cells.left().value();
        Primitive right = cells.right().value();
        Waves across = inFlux.waves; // Free until the jumps are taken.
        waves.average(left, right, shift, basis.mean);
        waves.decompose(basis.mean.p, basis);
        waves.toWaves(basis, left, 0, right, shift, across);
        waves.reconstruct(basis, across, 1, left, 0, cells.before().value(), -shift, faces.east);
        waves.reconstruct(basis, across, -1, right, shift, cells.beyond().value(), 2 * shift, faces.west);
    }

    /** Upwinds each wave in the jumps at the faces that were last reconstructed. */
    void upwind(WavePasses waves, Faces faces) {
        waves.decompose(basis.mean.conservedP, basis);
        waves.split(basis, inState);
        waves.split(basis, inFlux);
        waves.upwind(faces, faces.eastSpeeds.fast, faces.westSpeeds.fast, fast);
        waves.upwind(faces, faces.eastSpeeds.alfven, faces.westSpeeds.alfven, alfven);
        waves.upwind(faces, faces.eastSpeeds.slow, faces.westSpeeds.slow, slow);
        waves.upwind(faces, noSpeed, noSpeed, carried);
    }

    /**
     * Upwinds the waves that compress the gas at one face as PCCU does. Kappa squared is a wave's share in the velocity
     * across the face, so contacts and shear stay as sharp as they were.
     */
    void widen(Bounds bounds, int i) {
        fast.widen(bounds, i, basis.kappaFast[i] * basis.kappaFast[i]);
        slow.widen(bounds, i, basis.kappaSlow[i] * basis.kappaSlow[i]);
    }

    /** Adds the upwound waves to the mean flux. */
    void join(WavePasses waves, Faces faces) {
        waves.join(basis, upwound, faces.flux);
    }
}
