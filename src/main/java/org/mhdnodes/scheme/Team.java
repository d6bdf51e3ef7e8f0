package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Does one piece of work on all tiles of a mesh, with as many threads as pay off. */
final class Team implements AutoCloseable {
    final Tile[] tiles;

    private final Setup setup;
    private final Kernels kernels;
    private final Sweep[] sweeps;
    private final Sums[][] rowSums;
    private final Sums[] bands;
    private final Crew crew;
    private final Crew.Job run = this::run;
    private final Crew.Job redo = this::redo;
    private final Crew.Job advance = this::advance;
    private final Crew.Job survey = this::survey;
    private final Stage stage;
    private final FlatCells flatCells;
    private final BooleanSupplier cancelled;

    /**
     * Starts the threads.
     *
     * @param stage is read at each call
     * @param cancelled once it holds, stages skip their remaining tiles
     */
    Team(Setup setup, Stage stage, FlatCells flatCells, int threads, KernelChoice choice, BooleanSupplier cancelled) {
        this.setup = setup;
        this.stage = stage;
        this.flatCells = flatCells;
        this.cancelled = cancelled;
        this.tiles = setup.layout().tiles().toArray(Tile[]::new);
        int useful = Layout.usefulThreads(setup.layout().grid(), threads);
        this.sweeps = new Sweep[Math.min(tiles.length, useful)];
        Arrays.setAll(sweeps, worker -> new Sweep(setup, flatCells, Kernel::plain));
        int height = Arrays.stream(tiles)
                .mapToInt(tile -> tile.endRow - tile.firstRow)
                .max()
                .orElseThrow();
        this.rowSums = new Sums[sweeps.length][];
        Arrays.setAll(rowSums, worker -> Sums.empty(height));
        this.bands = Sums.empty(tiles.length / setup.layout().strips());
        this.kernels = new Kernels(sweeps, setup.method().scheme(), choice);
        this.crew = new Crew(sweeps.length, tiles.length);
    }

    int threads() {
        return sweeps.length;
    }

    Kernels kernels() {
        return kernels;
    }

    /** Does the stage. */
    void run() {
        crew.run(run);
    }

    /** Does the stage again where flat cells change it. */
    void redo() {
        crew.run(redo);
    }

    /** Finishes a first stage, now that its time step is known. */
    void advance() {
        crew.run(advance);
    }

    /** The totals of the stage's source. */
    Totals survey() {
        crew.run(survey);
        Sums whole = new Sums();
        for (Sums band : bands) {
            whole.add(band);
        }
        return whole.totals(setup);
    }

    @Override
    public void close() {
        crew.close();
    }

    private void run(int worker, int task) {
        if (!cancelled.getAsBoolean()) {
            sweeps[worker].run(tiles[task], stage);
        }
    }

    private void redo(int worker, int task) {
        if (flatCells.touch(tiles[task])) {
            run(worker, task);
        }
    }

    private void advance(int worker, int task) {
        sweeps[worker].advance(tiles[task], stage);
    }

    /** A band's first task sums all of it, row by row, so that the order of the additions is the same for any strips. */
    private void survey(int worker, int task) {
        if (tiles[task].strip > 0) {
            return;
        }
        int strips = setup.layout().strips();
        Sums[] rows = rowSums[worker];
        for (int strip = 0; strip < strips; strip++) {
            sweeps[worker].survey(tiles[task + strip], stage.source, rows);
        }
        Sums band = bands[task / strips];
        band.clear();
        for (Sums row : rows) {
            band.add(row);
            row.clear();
        }
    }
}
