package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Direction.X;
import static org.mhdnodes.scheme.Direction.Y;
import static org.mhdnodes.scheme.Rows.FIRST;
import static org.mhdnodes.scheme.Rows.FIRST_CELL;

import java.util.Arrays;

/**
 * One thread's work on a tile, and the buffers for it. It moves up the tile a row at a time and treats both directions
 * as it goes, so a stage reads and writes the mesh once, and all else stays in the cache.
 */
final class Sweep {
    private final Setup setup;
    private final FlatCells flatCells;
    private final Window window;
    private final Safeguards safeguards;
    private final FaceSolver solver;
    private final Faces alongX;
    private final Faces[] alongY;
    private final Conserved inside;
    private final Primitive result;
    private final int pitch;

    Sweep(Setup setup, FlatCells flatCells) {
        Rows rows = setup.layout().rows();
        this.setup = setup;
        this.flatCells = flatCells;
        window = new Window(setup);
        safeguards = new Safeguards(rows);
        solver = new FaceSolver(setup, safeguards);
        alongX = new Faces(rows, X);
        alongY = new Faces[] {new Faces(rows, Y, alongX), new Faces(rows, Y, alongX)};
        inside = new Conserved(rows);
        result = alongX.west;
        pitch = rows.pitch();
    }

    Window window() {
        return window;
    }

    /** Whether the tile's result depends on any flat cell. */
    boolean touchesFlatCells(Tile tile) {
        for (int j = tile.firstRow - 1; j <= tile.endRow && !flatCells.isEmpty(); j++) {
            if (flatCells.mark(tile, j, window.alongX(j).flat())) {
                return true;
            }
        }
        return false;
    }

    /** Does a stage on a tile. While the time step is not known, it leaves the rates of change for {@link #advance}. */
    void run(Kernel kernel, Tile tile, Stage stage) {
        safeguards.begin(!flatCells.isEmpty());
        tile.admissible = true;
        tile.frequency = 0;
        if (setup.sweeps(Y)) {
            sweepBoth(kernel, tile, stage);
        } else {
            load(kernel, tile, stage, 0);
            window.slopes(kernel.cells(), 0);
            beginRow(kernel, tile, stage, 0);
            endRow(kernel, tile, stage, 0);
        }
        safeguards.report(tile);
    }

    /** Turns the rates of change that {@link #run} left into the stage's result. */
    void advance(Kernel kernel, Tile tile, Stage stage) {
        for (int j = tile.firstRow; j < tile.endRow; j++) {
            endRow(kernel, tile, stage, j);
        }
    }

    private void sweepBoth(Kernel kernel, Tile tile, Stage stage) {
        for (int j = tile.firstRow - 2; j <= tile.firstRow; j++) {
            load(kernel, tile, stage, j);
        }
        window.slopes(kernel.cells(), tile.firstRow - 1);
        for (int j = tile.firstRow - 1; j < tile.endRow; j++) {
            load(kernel, tile, stage, j + 2);
            window.slopes(kernel.cells(), j + 1);
            if (j + 1 < tile.endRow) {
                beginRow(kernel, tile, stage, j + 1);
            }
            Faces upper = alongY[j & 1];
            boolean counted = j >= tile.firstRow || (j < 0 && setup.edges().hasOwnLowerFaces(Y));
            safeguards.watch(FIRST_CELL, tile.endCell(), counted ? FIRST_CELL : tile.endCell());
            solver.solve(
                    kernel, window.alongY(j), window.alongY(j + 1), window.alongY(j + 2), -2 / setup.width(X), upper);
            noteSpeeds(kernel, tile, stage, upper, Y);
            if (j >= tile.firstRow) {
                gain(kernel, alongY[(j - 1) & 1], upper, Y, stage.target.row(tile.strip, j));
                endRow(kernel, tile, stage, j);
            }
        }
    }

    private void load(Kernel kernel, Tile tile, Stage stage, int j) {
        window.load(kernel.cells(), stage.source, tile.strip, j);
        if (!flatCells.isEmpty()) {
            flatCells.mark(tile, j, window.alongX(j).flat());
        }
    }

    /** Starts a row's rate of change with the share of its faces along x. */
    private void beginRow(Kernel kernel, Tile tile, Stage stage, int j) {
        double[] rate = stage.target.row(tile.strip, j);
        Arrays.fill(rate, 0);
        if (setup.sweeps(X)) {
            Line line = window.alongX(j);
            boolean ownsLowest = tile.strip == 0 && setup.edges().hasOwnLowerFaces(X);
            safeguards.watch(FIRST_CELL - 1, tile.endCell(), ownsLowest ? FIRST_CELL - 1 : FIRST_CELL);
            solver.solve(kernel, line, line, line, 2 / setup.width(Y), alongX);
            noteSpeeds(kernel, tile, stage, alongX, X);
            gain(kernel, alongX, alongX, X, rate);
        }
    }

    private void noteSpeeds(Kernel kernel, Tile tile, Stage stage, Faces faces, Direction direction) {
        if (!stage.knowsTimeStep()) {
            double speed = kernel.cells().largest(faces.bounds.fastest, FIRST_CELL - faces.shift, tile.endCell());
            tile.frequency = Math.max(tile.frequency, speed / setup.width(direction));
        }
    }

    private void gain(Kernel kernel, Faces lower, Faces upper, Direction direction, double[] rate) {
        double perWidth = 1 / setup.width(direction);
        kernel.fluxes().nonconservative(lower.west, direction.shift, upper.east, inside);
        for (int slot = 0; slot < Primitive.SLOTS; slot++) {
            int offset = direction.variable(slot) * pitch;
            kernel.cells().gain(lower, upper, inside.slots[slot], slot, perWidth, rate, offset);
        }
    }

    private void endRow(Kernel kernel, Tile tile, Stage stage, int j) {
        if (!stage.knowsTimeStep()) {
            return;
        }
        double[] row = stage.target.row(tile.strip, j);
        combine(stage.start.row(tile.strip, j), stage.source.row(tile.strip, j), stage.weight, stage.dt, row);
        CellPasses cells = kernel.cells();
        cells.toPrimitive(row, result);
        tile.admissible &= cells.allAbove(0, result.rho, FIRST_CELL, tile.endCell())
                && cells.allAbove(0, result.p, FIRST_CELL, tile.endCell())
                && cells.allAbove(Double.NEGATIVE_INFINITY, result.a, FIRST_CELL, tile.endCell());
    }

    /** As a change to the start, so that weights which do not sum to 1 exactly cannot make the mass drift. */
    private static void combine(double[] start, double[] source, double weight, double dt, double[] rate) {
        for (int i = FIRST; i < rate.length; i++) {
            rate[i] = start[i] + (source[i] - start[i] + rate[i] * dt) * weight;
        }
    }
}
