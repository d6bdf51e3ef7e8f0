package org.mhdnodes.scheme;

/** The two steps at a row of faces in which LCD-PCCU differs from PCCU: it limits and upwinds each wave on its own. */
final class Characteristics {
    private final Basis basis;
    private final Waves first;
    private final Waves second;
    private final Waves third;
    private final Jumps jumps;
    private final Primitive inFlux;
    private final Primitive inState;
    private final Primitive upwinding;
    private final Primitive nothing;

    Characteristics(Rows rows, Jumps jumps) {
        this.jumps = jumps;
        basis = new Basis(rows);
        first = new Waves(rows);
        second = new Waves(rows);
        third = new Waves(rows);
        inFlux = Primitive.sharing(jumps.inFlux, rows);
        inState = Primitive.sharing(jumps.inState, rows);
        upwinding = new Primitive(rows);
        nothing = new Primitive(rows);
    }

    /** The values on both sides of the faces between the left and right cells, but for bn and A. */
    void reconstruct(WavePasses waves, Line left, Line right, Line beyond, Faces faces) {
        int shift = faces.shift;
        waves.average(left.value(), right.value(), shift, basis.mean);
        waves.orient(basis.mean);
        waves.decompose(basis.mean.p, basis);
        waves.toWaves(basis, left.step(), 0, first);
        waves.toWaves(basis, right.step(), shift, second);
        waves.toWaves(basis, beyond.step(), 2 * shift, third);
        for (int wave = 0; wave < Waves.COUNT; wave++) {
            waves.limit(first.all[wave], second.all[wave], third.all[wave]);
        }
        waves.fromWaves(basis, first, left.value(), 0, faces.east);
        waves.fromWaves(basis, third, right.value(), shift, faces.west);
    }

    /** Upwinds each wave in the jumps at the faces that were last reconstructed. */
    void upwind(WavePasses waves, Faces faces) {
        waves.decompose(basis.mean.conservedP, basis);
        waves.toPrimitiveChange(basis.mean, jumps.inFlux, inFlux);
        waves.toWaves(basis, inFlux, 0, first);
        waves.toPrimitiveChange(basis.mean, jumps.inState, inState);
        waves.toWaves(basis, inState, 0, second);

        Speeds east = faces.eastSpeeds;
        Speeds west = faces.westSpeeds;
        waves.upwind(faces, 1, east.fast, west.fast, first.fastPlus, second.fastPlus, third.fastPlus);
        waves.upwind(faces, -1, east.fast, west.fast, first.fastMinus, second.fastMinus, third.fastMinus);
        waves.upwind(faces, 1, east.alfven, west.alfven, first.alfvenPlus, second.alfvenPlus, third.alfvenPlus);
        waves.upwind(faces, -1, east.alfven, west.alfven, first.alfvenMinus, second.alfvenMinus, third.alfvenMinus);
        waves.upwind(faces, 1, east.slow, west.slow, first.slowPlus, second.slowPlus, third.slowPlus);
        waves.upwind(faces, -1, east.slow, west.slow, first.slowMinus, second.slowMinus, third.slowMinus);
        waves.upwind(faces, 0, east.slow, west.slow, first.entropy, second.entropy, third.entropy);
        waves.upwind(faces, 0, east.slow, west.slow, inFlux.bn, inState.bn, upwinding.bn);
    }

    /**
     * Upwinds the waves that compress the gas at one face as PCCU does. Kappa squared is a wave's share in the velocity
     * across the face, so contacts and shear stay as sharp as they were.
     */
    void widen(Bounds bounds, int i) {
        double fastShare = basis.kappaFast[i] * basis.kappaFast[i];
        double slowShare = basis.kappaSlow[i] * basis.kappaSlow[i];
        widen(bounds, i, fastShare, first.fastPlus, second.fastPlus, third.fastPlus);
        widen(bounds, i, fastShare, first.fastMinus, second.fastMinus, third.fastMinus);
        widen(bounds, i, slowShare, first.slowPlus, second.slowPlus, third.slowPlus);
        widen(bounds, i, slowShare, first.slowMinus, second.slowMinus, third.slowMinus);
    }

    private static void widen(Bounds bounds, int i, double share, double[] inFlux, double[] inState, double[] upwound) {
        upwound[i] += share * (bounds.onFlux[i] * inFlux[i] + bounds.onState[i] * inState[i] - upwound[i]);
    }

    /** The flux: the mean one, plus the upwound waves. */
    void flux(WavePasses waves, Faces faces) {
        waves.fromWaves(basis, third, nothing, 0, upwinding);
        waves.addConservedChange(basis.mean, upwinding, jumps.meanFlux, faces.flux);
    }
}
