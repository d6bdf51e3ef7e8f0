package org.mhdnodes.scheme;

import static org.mhdnodes.scheme.Direction.X;
import static org.mhdnodes.scheme.Direction.Y;

/**
 * One thread's work on a tile. It moves up the tile a row at a time and treats both directions as it goes, so a stage
 * reads and writes the mesh once, and all else stays in the cache.
 */
final class Sweep extends Rows {
    /** The collector may move the workspace, so it is aligned again after this many rows. */
    private static final int ROWS_BETWEEN_ALIGNMENTS = 4096;

    private final Setup setup;
    private final Window window;
    private final Safeguards safeguards;
    private final FaceSolver solver;
    private Kernel kernel;
    private int rowsUntilAlignment;

    Sweep(Setup setup, FlatCells flatCells, Kernel.Maker maker) {
        super(new Workspace(setup.layout().pitch(), setup.planar()));
        this.setup = setup;
        window = new Window(work, setup);
        safeguards = new Safeguards(work, flatCells);
        solver = new FaceSolver(work, setup.method(), safeguards);
        kernel = maker.make(work, setup.gamma(), setup.method().theta());
    }

    void use(Kernel.Maker maker) {
        kernel = maker.make(work, setup.gamma(), setup.method().theta());
        rowsUntilAlignment = 0;
    }

    void align() {
        kernel.cells().align();
        rowsUntilAlignment = ROWS_BETWEEN_ALIGNMENTS;
    }

    /** Does a stage on a tile. While the time step is not known, it leaves the rates of change for {@link #advance}. */
    void run(Tile tile, Stage stage) {
        if (rowsUntilAlignment <= 0) {
            align();
        }
        rowsUntilAlignment -= tile.endRow - tile.firstRow;
        tile.admissible = true;
        tile.frequency = 0;
        if (setup.sweeps(Y)) {
            sweepBoth(tile, stage);
        } else {
            window.load(kernel.cells(), stage.source, tile.strip, 0);
            window.slopes(kernel.cells(), 0);
            finishRow(tile, stage, 0);
        }
        safeguards.report(tile);
    }

    /** Turns the rates of change that {@link #run} left into the stage's result. */
    void advance(Tile tile, Stage stage) {
        for (int j = tile.firstRow; j < tile.endRow; j++) {
            advance(tile, stage, j);
        }
    }

    /** Adds each of the tile's rows in a field to the sums of that row of its band. */
    void survey(Tile tile, Field field, Sums[] rows) {
        window.load(kernel.cells(), field, tile.strip, tile.firstRow - 1);
        window.load(kernel.cells(), field, tile.strip, tile.firstRow);
        for (int j = tile.firstRow; j < tile.endRow; j++) {
            window.load(kernel.cells(), field, tile.strip, j + 1);
            window.slopes(kernel.cells(), j);
            rows[j - tile.firstRow].addRow(setup, work, j, tile.columns);
        }
    }

    private void sweepBoth(Tile tile, Stage stage) {
        CellPasses cells = kernel.cells();
        for (int j = tile.firstRow - 2; j <= tile.firstRow; j++) {
            window.load(cells, stage.source, tile.strip, j);
        }
        window.slopes(cells, tile.firstRow - 1);
        for (int j = tile.firstRow - 1; j < tile.endRow; j++) {
            window.load(cells, stage.source, tile.strip, j + 2);
            window.slopes(cells, j + 1);
            solve(tile, stage, Y, j, j < 0);
            if (j < tile.firstRow) {
                solver.keep();
                continue;
            }
            cells.gain(KEPT, 1 / setup.width(Y), RATES + BLOCK);
            solver.keep();
            finishRow(tile, stage, j);
        }
    }

    /** Adds the share of the faces along x. The rates of a direction that is not swept stay 0. */
    private void finishRow(Tile tile, Stage stage, int j) {
        if (setup.sweeps(X)) {
            solve(tile, stage, X, j, tile.strip == 0);
            kernel.cells().gain(-1, 1 / setup.width(X), RATES);
        }
        double[] target = stage.target.row(tile.strip, j);
        for (int slot : work.liveSlots) {
            kernel.cells().collect(RATES + slot, RATES + BLOCK + Y.slot(slot), target, work.stored(slot));
        }
        if (stage.knowsTimeStep()) {
            advance(tile, stage, j);
        }
    }

    private void solve(Tile tile, Stage stage, Direction direction, int j, boolean atLowerEdge) {
        safeguards.watch(tile, j, direction, atLowerEdge && setup.edges().hasOwnLowerFaces(direction));
        solver.solve(kernel, window.stencil(direction, j));
        if (!stage.knowsTimeStep()) {
            double speed = fastest(work.firstCell() - (direction == X ? 1 : 0), work.firstCell() + tile.columns);
            tile.frequency = Math.max(tile.frequency, speed / setup.width(direction));
        }
    }

    private void advance(Tile tile, Stage stage, int j) {
        CellPasses cells = kernel.cells();
        double[] target = stage.target.row(tile.strip, j);
        cells.advance(stage, stage.start.row(tile.strip, j), stage.source.row(tile.strip, j), target);
        int pressure = NEW_P + work.firstCell();
        tile.admissible &= cells.allPositive(target, Workspace.HALO, Workspace.HALO + tile.columns) // The density.
                && cells.allPositive(d, pressure, pressure + tile.columns);
    }

    /** It passes over NaN, which shows in the stage's result anyway. */
    private double fastest(int from, int to) {
        double fastest = 0;
        for (int i = from; i < to; i++) {
            if (d[FASTEST + i] > fastest) {
                fastest = d[FASTEST + i];
            }
        }
        return fastest;
    }
}
