package org.mhdnodes.scheme;

import java.util.Arrays;

/** A row of primitive states, or of changes in them. The suffix n is along the sweep, and t across it in the plane. */
final class Primitive {
    static final int SLOTS = 9;
    static final int UT = 2;
    static final int BN = 5;
    static final int A = 8;

    final double[][] slots;
    final double[] rho;
    final double[] un;
    final double[] ut;
    final double[] w;
    final double[] p;
    final double[] bn;
    final double[] bt;
    final double[] b3;

    /** The paper's A, the x-derivative of b1. */
    final double[] a;

    Primitive(Rows rows) {
        this(rows.rows(SLOTS));
    }

    Primitive(double[][] slots) {
        this.slots = slots;
        rho = slots[0];
        un = slots[1];
        ut = slots[UT];
        w = slots[3];
        p = slots[4];
        bn = slots[BN];
        bt = slots[6];
        b3 = slots[7];
        a = slots[A];
    }

    /** The same arrays, as a sweep in the given direction sees them. */
    Primitive along(Direction direction) {
        double[][] seen = new double[SLOTS][];
        Arrays.setAll(seen, slot -> slots[direction.variable(slot)]);
        return new Primitive(seen);
    }
}
