package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Direction.X;
import static org.mhdnodes.scheme.Direction.Y;

import java.util.Arrays;

/** The four rows of cells that a sweep holds as it moves up a tile, with their slopes. */
final class Window {
    /** A power of two, so that a mask finds the place of any row, also of one below the mesh. */
    private static final int HEIGHT = 4;

    /** LCD-PCCU limits the other variables as waves, at the faces. */
    private static final int[] LIMITED_IN_CELLS = {Primitive.UT, Primitive.BN, Primitive.A};

    private static final int[] ALL = {0, 1, 2, 3, 4, 5, 6, 7, 8};

    private final Setup setup;
    private final int[] limited;
    private final Stencil[] alongX = new Stencil[HEIGHT];
    private final Stencil[] alongY = new Stencil[HEIGHT];
    private final double[] spare;

    Window(Setup setup) {
        this.setup = setup;
        this.limited = setup.method().scheme() == Scheme.PCCU ? ALL : LIMITED_IN_CELLS;
        this.spare = new double[setup.layout().storedLength()];
        Rows rows = setup.layout().rows();
        Primitive[] halvesX = {new Primitive(rows), new Primitive(rows)};
        Primitive[] halvesY = {new Primitive(rows), new Primitive(rows)};
        Line[] columns = new Line[HEIGHT];
        for (int j = 0; j < HEIGHT; j++) {
            Primitive value = new Primitive(rows);
            boolean[] flat = new boolean[value.rho.length];
            Line row = new Line(value, halvesX[j % 2], halvesY[j % 2].ut, flat);
            alongX[j] = new Stencil(row, row, row, row, X.shift, 2 / setup.width(Y));
            columns[j] = new Line(value.along(Y), halvesY[j % 2], halvesX[j % 2].ut, flat);
        }
        for (int j = 0; j < HEIGHT; j++) {
            Line before = columns[place(j - 1)];
            Line right = columns[place(j + 1)];
            alongY[j] = new Stencil(before, columns[j], right, columns[place(j + 2)], Y.shift, -2 / setup.width(X));
        }
    }

    /** The stencil of the faces on the upper side of row j's cells, which are its left ones. */
    Stencil stencil(Direction direction, int j) {
        return (direction == X ? alongX : alongY)[place(j)];
    }

    Line row(int j) {
        return stencil(X, j).left();
    }

    /** Loads row j in place of row j - 4. */
    void load(CellPasses cells, Field field, int strip, int j) {
        cells.toPrimitive(setup.edges().stored(field, strip, j, spare), row(j).value());
    }

    /** Takes the slopes of row j, in place of those of row j - 2, once its neighbours are loaded. */
    void slopes(CellPasses cells, int j) {
        Stencil x = stencil(X, j);
        Stencil y = stencil(Y, j);
        if (setup.sweeps(X)) {
            limit(cells, x);
        }
        if (setup.sweeps(Y)) {
            limit(cells, y);
        }
        if (!setup.method().correction()) {
            return;
        }
        double[] halfB1 = x.left().half().bn;
        double[] halfB2 = y.left().half().bn;
        if (setup.sweeps(X) && setup.sweeps(Y)) {
            cells.correct(row(j).value().a, halfB1, halfB2, setup.width(X), setup.width(Y));
        } else {
            Arrays.fill(halfB1, 0); // In one dimension, no slope can cancel another.
            Arrays.fill(halfB2, 0);
        }
    }

    private void limit(CellPasses cells, Stencil stencil) {
        for (int slot : limited) {
            cells.halfSlope(
                    stencil.before().value().slots[slot],
                    stencil.left().value().slots[slot],
                    stencil.right().value().slots[slot],
                    stencil.shift(),
                    stencil.left().half().slots[slot]);
        }
    }

    private static int place(int j) {
        return j & (HEIGHT - 1);
    }
}
