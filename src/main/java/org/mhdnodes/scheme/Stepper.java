package org.mhdnodes.scheme;

import org.mhdnodes.core.Monitor;

/**
 * The three-stage strong-stability-preserving Runge-Kutta method. A stage that leaves a cell inadmissible is done again
 * at first order around it, and if that fails too, the step starts again at half its length. The state is replaced only
 * by a finished step, so it outlasts a breakdown or a cancel.
 */
final class Stepper implements AutoCloseable {
    private static final int MOST_REDOS = 16;
    private static final int MOST_HALVINGS = 10;

    private final Setup setup;
    private final Monitor monitor;
    private final FlatCells flatCells;
    private final Stage stage;
    private final Team team;
    private final Field second;
    private Field first;
    private Field state;

    private long step;
    private double time;
    private double dt;
    private double frequency;
    private final Counts counts = new Counts();
    private final Counts attempt = new Counts();

    /** What the safeguards did. */
    private static final class Counts {
        long facesLimited;
        long facesPccu;
        long cellsRedone;
        long stepsHalved;

        void set(long limited, long pccu, long redone, long halved) {
            facesLimited = limited;
            facesPccu = pccu;
            cellsRedone = redone;
            stepsHalved = halved;
        }
    }

    Stepper(Setup setup, Field state, double time, int threads, KernelChoice kernel, Monitor monitor) {
        this.setup = setup;
        this.state = state;
        this.time = time;
        this.monitor = monitor;
        this.first = new Field(setup.layout());
        this.second = new Field(setup.layout());
        this.flatCells = new FlatCells(setup);
        this.stage = new Stage(state, first);
        this.team = new Team(setup, stage, flatCells, threads, kernel, monitor::isCancelled);
    }

    Field state() {
        return state;
    }

    Team team() {
        return team;
    }

    long steps() {
        return step;
    }

    double time() {
        return time;
    }

    double dt() {
        return dt;
    }

    /** The largest of speed / cell width at the start of the last step. */
    double frequency() {
        return frequency;
    }

    Progress progress() {
        return new Progress(
                step, time, dt, counts.facesLimited, counts.facesPccu, counts.cellsRedone, counts.stepsHalved);
    }

    void restore(Progress progress) {
        step = progress.step();
        time = progress.time();
        dt = progress.dt();
        counts.set(progress.facesLimited(), progress.facesPccu(), progress.cellsRedone(), progress.stepsHalved());
    }

    Totals survey() {
        stage.source = state;
        return team.survey();
    }

    /** Takes one step, which ends at the given time exactly if it would pass it. */
    void step(double until) {
        double length = startStep(until - time);
        for (int halvings = 0; !finishStep(length, halvings); halvings++) {
            if (!setup.method().safeguards() || halvings == MOST_HALVINGS) {
                throw new Diagnosis(setup).inadmissible(stage.target, state, time);
            }
            length /= 2;
            runStage(state, first, 1, length);
        }
        Field old = state;
        state = first;
        first = old;
        step++;
        time = length == until - time ? until : Math.min(until, time + length);
        dt = length;
        counts.set(attempt.facesLimited, attempt.facesPccu, attempt.cellsRedone, attempt.stepsHalved);
    }

    /** Does the first stage, whose speeds give the step its length. */
    private double startStep(double longest) {
        runStage(state, first, 1, Double.NaN);
        frequency = 0;
        for (Tile tile : team.tiles) {
            frequency = Math.max(frequency, tile.frequency);
        }
        stage.dt = Math.min(setup.method().cfl() / frequency, longest);
        team.advance();
        return stage.dt;
    }

    private boolean finishStep(double length, int halvings) {
        attempt.set(counts.facesLimited, counts.facesPccu, counts.cellsRedone, counts.stepsHalved + halvings);
        if (!mend()) {
            return false;
        }
        runStage(first, second, 1.0 / 4, length);
        if (!mend()) {
            return false;
        }
        runStage(second, first, 2.0 / 3, length);
        return mend();
    }

    private void runStage(Field source, Field target, double weight, double length) {
        flatCells.clear();
        stage.set(state, source, target, weight, length);
        team.run();
        monitor.checkCancelled();
    }

    /** Makes the stage's result admissible if it can, and counts what that took. */
    private boolean mend() {
        for (int redos = 0; !isAdmissible(); redos++) {
            if (!setup.method().safeguards() || redos == MOST_REDOS || !flattenMore()) {
                return false;
            }
            team.redo();
            monitor.checkCancelled();
        }
        for (Tile tile : team.tiles) {
            attempt.facesLimited += tile.facesLimited;
            attempt.facesPccu += tile.facesPccu;
        }
        attempt.cellsRedone += flatCells.count();
        return true;
    }

    private boolean isAdmissible() {
        for (Tile tile : team.tiles) {
            if (!tile.admissible) {
                return false;
            }
        }
        return true;
    }

    /** Flattens the cells around each inadmissible one, and tells whether any of them is new. */
    private boolean flattenMore() {
        int before = flatCells.count();
        for (Tile tile : team.tiles) {
            for (int j = tile.firstRow; j < tile.endRow && !tile.admissible; j++) {
                for (int i = tile.firstColumn; i < tile.firstColumn + tile.columns; i++) {
                    if (!stage.target.isAdmissible(i, j, setup.gamma())) {
                        flatCells.addAround(i, j);
                    }
                }
            }
        }
        return flatCells.count() > before;
    }

    @Override
    public void close() {
        team.close();
    }
}
