package org.mhdnodes.problems.setup;

import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/** The values at one point, which a {@link Flow} fills in. Those that it leaves alone are 0. */
public final class PointValues {
    public double rho;
    public double u;
    public double v;
    public double w;
    public double p;
    public double b1;
    public double b2;
    public double b3;
    public double db1Dx;

    /** From the eight primitive variables, in the order of a state table. */
    public void set(double[] primitive) {
        rho = primitive[0];
        u = primitive[1];
        v = primitive[2];
        w = primitive[3];
        p = primitive[4];
        b1 = primitive[5];
        b2 = primitive[6];
        b3 = primitive[7];
    }

    /** Exchanges the components along x and y. */
    public void transpose() {
        set(new double[] {rho, v, u, w, p, b2, b1, b3});
    }

    /** Turns db1Dx from the slope of b1 into its part of the divergence, which differs where x is a radius. */
    public void addSpreading(Grid grid, double x) {
        if (grid.geometry().isCurved()) {
            db1Dx += (grid.geometry().h2Power() + grid.geometry().h3Power()) * b1 / x;
        }
    }

    /** In the order of {@link Variable#ALL}. */
    public void storeIn(double[] values) {
        double[] own = {rho, u, v, w, p, b1, b2, b3, db1Dx};
        System.arraycopy(own, 0, values, 0, own.length);
    }

    public void storeIn(State state, int i, int j) {
        state.set(Variable.RHO, i, j, rho);
        state.set(Variable.U, i, j, u);
        state.set(Variable.V, i, j, v);
        state.set(Variable.W, i, j, w);
        state.set(Variable.P, i, j, p);
        state.set(Variable.B1, i, j, b1);
        state.set(Variable.B2, i, j, b2);
        state.set(Variable.B3, i, j, b3);
        state.set(Variable.DB1_DX, i, j, db1Dx);
    }
}
