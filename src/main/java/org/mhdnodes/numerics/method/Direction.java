package org.mhdnodes.numerics.method;

/** An axis of the mesh. The method is written for x; along y it sees the x and y of every vector exchanged. */
public enum Direction {
    X,
    Y;

    public Direction other() {
        return this == X ? Y : X;
    }

    /** The name of an input, parameter or result that each direction has. */
    public String own(String name) {
        return name + (this == X ? " along x" : " along y");
    }

    /** From the mesh's components to those of a face, or back. */
    public Vec turn(Vec vector) {
        return this == X ? vector : new Vec(vector.y(), vector.x(), vector.z());
    }

    Primitive turn(Primitive gas) {
        return new Primitive(gas.rho(), turn(gas.u()), gas.p(), turn(gas.b()));
    }

    Conserved turn(Conserved gas) {
        return new Conserved(gas.mass(), turn(gas.momentum()), gas.energy(), turn(gas.b()));
    }
}
