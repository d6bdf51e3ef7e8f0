package org.mhdnodes.numerics.method;

/** The waves of the primitive system at one state. */
interface Basis {
    Waves split(Primitive change);

    Primitive join(Waves waves);

    /** How far each wave is upwinded as in PCCU where the gas flies apart. */
    Waves inExpansion();
}
