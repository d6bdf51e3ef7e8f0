package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Direction.X;
import static org.mhdnodes.scheme.Direction.Y;

import java.util.Arrays;

/** The four rows of cells that a sweep holds as it moves up a tile, and the slopes of two of them. */
final class Window extends Rows {
    private static final int HEIGHT = 4;

    /** LCD-PCCU limits the other variables as waves, at the faces. */
    private static final int[] LIMITED_IN_CELLS = {UT, BN, A};

    private final Setup setup;
    private final int[] limited;
    private final Stencil[] alongX = new Stencil[HEIGHT];
    private final Stencil[] alongY = new Stencil[HEIGHT];
    private final double[] spare;

    Window(Workspace work, Setup setup) {
        super(work);
        this.setup = setup;
        this.limited = setup.method().scheme() == Scheme.PCCU ? work.liveSlots : LIMITED_IN_CELLS;
        this.spare = new double[setup.layout().storedLength()];
        Arrays.setAll(alongX, j -> stencilAlongX(j, 2 / setup.width(Y)));
        Arrays.setAll(alongY, j -> stencilAlongY(j, -2 / setup.width(X)));
    }

    /** The block of row j. */
    static int cells(int j) {
        return CELLS + (j & (HEIGHT - 1)) * BLOCK;
    }

    /** The block of row j's half slopes, in the direction's own slots. */
    static int halves(Direction direction, int j) {
        return HALVES + (2 * direction.ordinal() + (j & 1)) * BLOCK;
    }

    /** The stencil of the faces on the upper side of row j's cells. */
    Stencil stencil(Direction direction, int j) {
        return (direction == X ? alongX : alongY)[j & (HEIGHT - 1)];
    }

    /** Loads row j in place of row j - 4. */
    void load(CellPasses passes, Field field, int strip, int j) {
        passes.toPrimitive(setup.edges().stored(field, strip, j, spare), cells(j));
    }

    /** Takes the slopes of row j, in place of those of row j - 2, once its neighbours are loaded. */
    void slopes(CellPasses passes, int j) {
        boolean corrected = setup.method().correction();
        boolean both = setup.sweeps(X) && setup.sweeps(Y);
        if (setup.sweeps(X)) {
            limit(passes, stencil(X, j));
        }
        if (setup.sweeps(Y)) {
            limit(passes, stencil(Y, j));
        }
        if (corrected && both) {
            passes.correct(cells(j) + A, halves(X, j) + BN, halves(Y, j) + BN, setup.width(X), setup.width(Y));
        } else if (corrected) {
            copy(ZEROS, halves(setup.sweeps(X) ? X : Y, j) + BN); // In one dimension, no slope can cancel another.
        }
    }

    private void limit(CellPasses passes, Stencil cells) {
        for (int slot : limited) {
            int held = cells.direction().slot(slot);
            passes.halfSlope(
                    cells.before() + held, cells.left() + held, cells.right() + held, cells.leftHalves() + slot);
        }
    }

    private static Stencil stencilAlongX(int j, double shearScale) {
        int row = cells(j);
        int halves = halves(X, j);
        int shear = halves(Y, j) + UT;
        return new Stencil(X, 0, row - 1, row, row + 1, row + 2, halves, halves + 1, shear, shear + 1, shearScale);
    }

    private static Stencil stencilAlongY(int j, double shearScale) {
        return new Stencil(
                Y,
                ROW,
                cells(j - 1),
                cells(j),
                cells(j + 1),
                cells(j + 2),
                halves(Y, j),
                halves(Y, j + 1),
                halves(X, j) + UT,
                halves(X, j + 1) + UT,
                shearScale);
    }
}
