package org.mhdnodes.state;

import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/** A uniform rectangular mesh. Cell (i, j) is the i-th along x and the j-th along y, counted from 0. */
public record Grid(Axis x, Axis y) {
    /** The most cells of a mesh: 10,000 by 10,000, which takes the solver about 30 GB. */
    public static final int MAX_CELLS = 100_000_000;

    public Grid {
        if ((long) x.cells() * y.cells() > MAX_CELLS) {
            throw new Refusal("A mesh of " + x.cells() + " x " + y.cells() + " cells is past the limit of " + MAX_CELLS
                    + " cells. Use a smaller nx or ny.");
        }
    }

    public int nx() {
        return x.cells();
    }

    public int ny() {
        return y.cells();
    }

    public int cells() {
        return nx() * ny();
    }

    /** The cell's position in an array that runs along x first. */
    public int index(int i, int j) {
        return j * nx() + i;
    }

    public double cellArea() {
        return x.spacing() * y.spacing();
    }

    /** The mesh as the subject of a sentence. */
    public String describe() {
        return "A mesh of " + nx() + " x " + ny() + " cells";
    }

    /** A cell's coordinates for a message: "x = 0.31, y = 0.07". */
    public String describe(int i, int j) {
        return "x = " + Words.number(x.centre(i)) + ", y = " + Words.number(y.centre(j));
    }
}
