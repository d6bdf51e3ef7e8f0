package org.mhdnodes.scheme.stepper;

import java.util.Arrays;
import java.util.List;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.numerics.kernel.Program;

/** Does one piece of work on all tiles of a mesh, with as many threads as pay off. */
final class Passes implements AutoCloseable {
    /** Sums are taken over tiles of their own, so that their order does not depend on the threads. */
    private static final int THREADS_OF_A_READING = 4;

    final List<Tile> tilesRead;

    /** What the last pass found in the whole mesh. */
    final PassResult found = new PassResult();

    private final Evolution evolution;
    private final Edges edges;
    private final Monitor monitor;
    private final FlatCells flatCells;
    private final List<Tile> tiles;
    private final PassResult[] findings;
    private final TileWorker[] workers;
    private final WorkerPool pool;
    private final WorkerPool.RoundTask job = this::work;

    private PassKind kind = PassKind.STAGE;
    private Stage stage;
    private Program program;
    private Stepper.RowReader reader = (number, tile, j, results) -> {};

    private enum PassKind {
        LIMITS,
        STAGE,
        REDO,
        ADVANCE,
        READ
    }

    Passes(Evolution evolution, Edges edges, Stage stage, int threads, KernelSwitch kernels, Monitor monitor) {
        int useful = Tile.usefulThreads(edges.layout(), threads);
        this.evolution = evolution;
        this.edges = edges;
        this.stage = stage;
        this.monitor = monitor;
        this.program = evolution.limits();
        this.flatCells = new FlatCells(edges);
        this.tiles = Tile.cut(edges.layout(), useful);
        this.tilesRead = Tile.cut(edges.layout(), Tile.usefulThreads(edges.layout(), THREADS_OF_A_READING));
        this.findings = new PassResult[tiles.size()];
        Arrays.setAll(findings, tile -> new PassResult());
        this.workers = new TileWorker[Math.min(tiles.size(), useful)];
        Arrays.setAll(workers, worker -> new TileWorker(evolution, edges, flatCells, kernels));
        this.pool = new WorkerPool(workers.length, tiles.size());
    }

    int threads() {
        return workers.length;
    }

    void fill(MeshField field, double time) {
        edges.fill(field, time);
    }

    /** Finds the limits of the stage's source. */
    void limits(Stage next) {
        run(PassKind.LIMITS, next, evolution.limits());
    }

    void stage(Stage next, boolean diffusing) {
        flatCells.clear();
        compute(next, evolution.rates(false, diffusing));
    }

    void diffuse(SuperStep next) {
        compute(next, evolution.diffusion());
    }

    /** Finishes a first stage, now that its time step is known. */
    void advance() {
        run(PassKind.ADVANCE, stage, program);
    }

    /** Flattens the cells around each inadmissible one, and does the stage again there. Tells whether any was new. */
    boolean redo(boolean diffusing) {
        int before = flatCells.count();
        for (int number = 0; number < findings.length; number++) {
            Tile tile = tiles.get(number);
            for (int j = tile.firstRow(); j < tile.endRow() && !findings[number].admissible; j++) {
                for (int i = tile.firstColumn(); i < tile.endColumn(); i++) {
                    if (!evolution.isAdmissible(stage.target, j, i, i + 1)) {
                        flatCells.addAround(i, j);
                    }
                }
            }
        }
        if (flatCells.count() == before) {
            return false;
        }
        run(PassKind.REDO, stage, evolution.rates(true, diffusing));
        monitor.checkCancelled();
        return true;
    }

    int cellsRedone() {
        return flatCells.count();
    }

    void read(Program readings, Stage next, Stepper.RowReader rows) {
        reader = rows;
        run(PassKind.READ, next, readings);
    }

    @Override
    public void close() {
        pool.close();
    }

    private void compute(Stage next, Program rates) {
        run(PassKind.STAGE, next, rates);
        monitor.checkCancelled();
    }

    private void run(PassKind work, Stage next, Program formulas) {
        kind = work;
        stage = next;
        program = formulas;
        evolution.setTime(stage.time);
        pool.run(job);
        found.clear();
        for (PassResult inTile : findings) {
            found.add(inTile);
        }
    }

    private void work(int thread, int number) {
        TileWorker worker = workers[thread];
        Tile tile = tiles.get(number);
        switch (kind) {
            case LIMITS -> worker.limits(stage, tile, findings[number]);
            case ADVANCE -> worker.advance(stage, tile, findings[number]);
            case STAGE, REDO -> {
                if (!monitor.isCancelled() && (kind == PassKind.STAGE || flatCells.touch(tile, stage.source))) {
                    worker.stage(program, stage, tile, findings[number]);
                }
            }
            case READ -> {
                for (int read = number; read < tilesRead.size(); read += tiles.size()) {
                    worker.read(program, stage, read, tilesRead.get(read), reader);
                }
            }
        }
    }
}
