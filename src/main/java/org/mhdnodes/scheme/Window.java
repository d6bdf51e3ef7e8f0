package org.mhdnodes.scheme;

import java.util.Arrays;

/** The three rows of cells that a sweep holds as it moves up a tile, with their differences and slopes. */
final class Window {
    private static final int HEIGHT = 3;

    /** LCD-PCCU limits the other variables as waves, at the faces. */
    private static final int[] LIMITED_IN_CELLS = {Primitive.UT, Primitive.BN, Primitive.A};

    private static final int[] ALL = {0, 1, 2, 3, 4, 5, 6, 7, 8};

    private final Setup setup;
    private final int[] limited;
    private final Line[] alongX = new Line[HEIGHT];
    private final Line[] alongY = new Line[HEIGHT];
    private final double[] spare;

    Window(Setup setup) {
        this.setup = setup;
        this.limited = setup.method().scheme() == Scheme.PCCU ? ALL : LIMITED_IN_CELLS;
        this.spare = new double[setup.layout().storedLength()];
        Rows rows = setup.layout().rows();
        Primitive stepX = new Primitive(rows);
        for (int k = 0; k < HEIGHT; k++) {
            Primitive value = new Primitive(rows);
            Primitive halfX = new Primitive(rows);
            Primitive halfY = new Primitive(rows);
            boolean[] flat = new boolean[value.rho.length];
            alongX[k] = new Line(value, stepX, halfX, halfY.ut, flat);
            alongY[k] = new Line(value.along(Direction.Y), new Primitive(rows), halfY, halfX.ut, flat);
        }
    }

    /** Row j along x. Its steps hold only until the next row's slopes are taken. */
    Line alongX(int j) {
        return alongX[Math.floorMod(j, HEIGHT)];
    }

    Line alongY(int j) {
        return alongY[Math.floorMod(j, HEIGHT)];
    }

    /** Loads row j in place of row j - 3. Its steps along y are right if row j - 1 was loaded before. */
    void load(CellPasses cells, Field field, int strip, int j) {
        cells.toPrimitive(
                setup.edges().stored(field, strip, j, spare), alongX(j).value());
        if (setup.sweeps(Direction.Y)) {
            differences(cells, alongY(j), alongY(j - 1), Direction.Y);
        }
    }

    /** Takes the slopes of row j, once its neighbours are loaded. */
    void slopes(CellPasses cells, int j) {
        Line x = alongX(j);
        Line y = alongY(j);
        if (setup.sweeps(Direction.X)) {
            differences(cells, x, x, Direction.X);
            limit(cells, x, x, Direction.X);
        }
        if (setup.sweeps(Direction.Y)) {
            limit(cells, y, alongY(j + 1), Direction.Y);
        }
        if (!setup.method().correction()) {
            return;
        }
        if (setup.sweeps(Direction.X) && setup.sweeps(Direction.Y)) {
            cells.correct(x.value().a, x.half().bn, y.half().bn, setup.width(Direction.X), setup.width(Direction.Y));
        } else {
            Arrays.fill(x.half().bn, 0); // In one dimension, no slope can cancel another.
            Arrays.fill(y.half().bn, 0);
        }
    }

    private static void differences(CellPasses cells, Line line, Line previous, Direction direction) {
        for (int slot = 0; slot < Primitive.SLOTS; slot++) {
            cells.difference(
                    line.value().slots[slot], previous.value().slots[slot], direction.shift, line.step().slots[slot]);
        }
    }

    private void limit(CellPasses cells, Line line, Line next, Direction direction) {
        for (int slot : limited) {
            cells.halfSlope(line.step().slots[slot], next.step().slots[slot], direction.shift, line.half().slots[slot]);
        }
    }
}
