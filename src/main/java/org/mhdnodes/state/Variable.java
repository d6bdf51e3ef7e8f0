package org.mhdnodes.state;

import java.util.List;
import java.util.Locale;

/** What a state holds for each cell, in the order of a state table's columns. */
public enum Variable {
    RHO,
    U,
    V,
    W,
    P,
    B1,
    B2,
    B3,
    /** The x-derivative of b1, which the scheme evolves beside the field. The y-derivative of b2 is its negative. */
    DB1_DX;

    public static final List<Variable> ALL = List.of(values());

    /** The eight physical variables. */
    public static final List<Variable> PRIMITIVE = List.of(RHO, U, V, W, P, B1, B2, B3);

    private final String column = name().toLowerCase(Locale.ROOT);

    public String column() {
        return column;
    }
}
