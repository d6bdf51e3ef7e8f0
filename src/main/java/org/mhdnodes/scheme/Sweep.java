package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Direction.X;
import static org.mhdnodes.scheme.Direction.Y;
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
    private final Faces[] faces;
    private final double[] rate;
    private final double[] pressure;

    Sweep(Setup setup, FlatCells flatCells) {
        Rows rows = setup.layout().rows();
        this.setup = setup;
        this.flatCells = flatCells;
        window = new Window(setup);
        safeguards = new Safeguards(rows);
        solver = new FaceSolver(setup, safeguards);
        faces = Faces.pair(rows);
        rate = new double[setup.layout().storedLength()];
        pressure = rows.row();
    }

    Window window() {
        return window;
    }

    /** Whether the tile's result depends on any flat cell. */
    boolean touchesFlatCells(Tile tile) {
        for (int j = tile.firstRow - 1; j <= tile.endRow && !flatCells.isEmpty(); j++) {
            if (flatCells.mark(tile, j, window.row(j).flat())) {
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
            Arrays.fill(rate, 0);
            finishRow(kernel, tile, stage, 0, faces[0]);
        }
        safeguards.report(tile);
    }

    /** Turns the rates of change that {@link #run} left into the stage's result. */
    void advance(Kernel kernel, Tile tile, Stage stage) {
        for (int j = tile.firstRow; j < tile.endRow; j++) {
            advance(kernel.cells(), tile, stage, j, stage.target.row(tile.strip, j));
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
            Faces lower = faces[(j - 1) & 1];
            Faces upper = faces[j & 1];
            boolean counted = j >= tile.firstRow || (j < 0 && setup.edges().hasOwnLowerFaces(Y));
            solve(kernel, tile, stage, Y, j, counted ? FIRST_CELL : tile.endCell(), upper);
            if (j >= tile.firstRow) {
                Arrays.fill(rate, 0);
                kernel.cells().gain(lower, upper, Y, 1 / setup.width(Y), rate);
                finishRow(kernel, tile, stage, j, lower);
            }
        }
    }

    private void load(Kernel kernel, Tile tile, Stage stage, int j) {
        window.load(kernel.cells(), stage.source, tile.strip, j);
        if (!flatCells.isEmpty()) {
            flatCells.mark(tile, j, window.row(j).flat());
        }
    }

    /** Adds the share of the faces along x, for which it borrows a row of faces that is no longer needed. */
    private void finishRow(Kernel kernel, Tile tile, Stage stage, int j, Faces spare) {
        if (setup.sweeps(X)) {
            boolean ownsLowest = tile.strip == 0 && setup.edges().hasOwnLowerFaces(X);
            solve(kernel, tile, stage, X, j, ownsLowest ? FIRST_CELL - 1 : FIRST_CELL, spare);
            kernel.cells().gain(spare, spare, X, 1 / setup.width(X), rate);
        }
        if (stage.knowsTimeStep()) {
            advance(kernel.cells(), tile, stage, j, rate);
        } else {
            System.arraycopy(rate, 0, stage.target.row(tile.strip, j), 0, rate.length);
        }
    }

    private void solve(Kernel kernel, Tile tile, Stage stage, Direction direction, int j, int firstCounted, Faces out) {
        int first = FIRST_CELL - direction.shift;
        safeguards.watch(first, tile.endCell(), firstCounted);
        solver.solve(kernel, window.stencil(direction, j), out);
        if (!stage.knowsTimeStep()) {
            double speed = largest(out.bounds.fastest, first, tile.endCell());
            tile.frequency = Math.max(tile.frequency, speed / setup.width(direction));
        }
    }

    private void advance(CellPasses cells, Tile tile, Stage stage, int j, double[] rates) {
        double[] target = stage.target.row(tile.strip, j);
        cells.advance(stage, stage.start.row(tile.strip, j), stage.source.row(tile.strip, j), rates, target, pressure);
        tile.admissible &= cells.allPositive(target, FIRST_CELL, tile.endCell()) // A stored row begins with the density.
                && cells.allPositive(pressure, FIRST_CELL, tile.endCell());
    }

    /** It passes over NaN, which shows in the stage's result anyway. */
    private static double largest(double[] values, int from, int to) {
        double largest = 0;
        for (int i = from; i < to; i++) {
            if (values[i] > largest) {
                largest = values[i];
            }
        }
        return largest;
    }
}
