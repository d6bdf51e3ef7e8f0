package org.mhdnodes.state;

import java.util.List;

/** What a state holds for each cell, in the order of a state table's columns. */
public enum Variable {
    RHO("rho"),
    U("u"),
    V("v"),
    W("w"),
    P("p"),
    B1("b1"),
    B2("b2"),
    B3("b3"),
    /** The x-derivative of b1, which the scheme evolves beside the field. The y-derivative of b2 is its negative. */
    DB1_DX("db1_dx");

    public static final List<Variable> ALL = List.of(values());

    /** The eight physical variables. */
    public static final List<Variable> PRIMITIVE = List.of(RHO, U, V, W, P, B1, B2, B3);

    private final String column;

    Variable(String column) {
        this.column = column;
    }

    public String column() {
        return column;
    }
}
