package org.mhdnodes.scheme;

/** A row of conserved quantities, or of their fluxes, in the slots of {@link Primitive}. */
final class Conserved {
    /** The slots of the MHD system itself. A comes after them. */
    static final int PHYSICAL = 8;

    final double[][] slots;
    final double[] mass;
    final double[] mn;
    final double[] mt;
    final double[] mw;
    final double[] energy;
    final double[] bn;
    final double[] bt;
    final double[] b3;
    final double[] a;

    Conserved(Rows rows) {
        slots = rows.rows(Primitive.SLOTS);
        mass = slots[0];
        mn = slots[1];
        mt = slots[2];
        mw = slots[3];
        energy = slots[4];
        bn = slots[5];
        bt = slots[6];
        b3 = slots[7];
        a = slots[8];
    }
}
