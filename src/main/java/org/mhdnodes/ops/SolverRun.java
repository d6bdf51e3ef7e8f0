package org.mhdnodes.ops;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.mhdnodes.checkpoint.Checkpoint;
import org.mhdnodes.checkpoint.HistoryRecorder;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.scheme.Breakdown;
import org.mhdnodes.scheme.Progress;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.scheme.Totals;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.table.RowWriter;

/** Takes a simulation to its end, with its snapshots, history and checkpoints on the way. */
final class SolverRun {
    private static final double NANOS = 1e9;
    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    /** Less work than this is not worth a checkpoint when a run ends early. */
    private static final double WORTH_SAVING_SECONDS = 3;

    private final Simulation simulation;
    private final RunPlan plan;
    private final SolverSettings settings;
    private final RunOutput output;
    private final Optional<Checkpoint> checkpoint;
    private final Monitor monitor;
    private long saved = System.nanoTime();
    private long reported = saved - NANOS_BETWEEN_REPORTS;
    private long solverNanos;
    private long plainSteps;
    private long vectorSteps;

    /** Writes a run's tables, and remembers how far they go. */
    static final class RunOutput implements HistoryRecorder {
        private final Consumer<Snapshot> states;
        private final RowWriter history;
        private double lastTime = Double.NaN;
        private long lastStep = -1;

        RunOutput(Consumer<Snapshot> states, RowWriter history) {
            this.states = states;
            this.history = history;
        }

        @Override
        public void snapshot(Snapshot state) {
            states.accept(state);
            lastTime = state.time();
        }

        @Override
        public void history(Progress progress, Totals totals, double[] further) {
            HistoryTable.write(progress, totals, further, history);
            lastStep = progress.step();
        }
    }

    SolverRun(Simulation simulation, RunPlan plan, RunOutput output, Optional<Checkpoint> checkpoint, Monitor monitor) {
        this.simulation = simulation;
        this.plan = plan;
        this.settings = plan.settings();
        this.output = output;
        this.checkpoint = checkpoint;
        this.monitor = monitor;
    }

    Solve.Summary finish() {
        if (checkpoint.isEmpty() || !checkpoint.get().restore(simulation)) {
            record();
        }
        Optional<String> failure = advance();
        if (failure.isPresent() && !settings.keepLastGood()) {
            throw new Refusal(
                    failure.get() + " The setting keep_last_good gives the state and the history up to that time.");
        }
        Totals totals = simulation.totals();
        if (output.lastStep != simulation.steps()) {
            output.history(simulation.progress(), totals, plan.further().values(simulation));
        }
        if (output.lastTime != simulation.time()) {
            output.snapshot(simulation);
        }
        return new Solve.Summary(
                simulation.progress(),
                totals,
                vectorSteps,
                plainSteps,
                simulation.threads(),
                solverNanos / NANOS,
                failure,
                checkpoint.filter(Checkpoint::exists).map(Checkpoint::path));
    }

    /** Steps to the end, or returns why it could not. */
    private Optional<String> advance() {
        double end = plan.schedule().end();
        while (simulation.time() < end) {
            double until = plan.schedule().after(simulation.time());
            try {
                stepTo(until);
            } catch (CancellationException cancelled) {
                saveIfWorthwhile();
                checkpoint
                        .filter(Checkpoint::exists)
                        .ifPresent(found -> monitor.inform("The run is saved in " + found.path()
                                + ", and resumes from there when it is started again."));
                throw cancelled;
            } catch (Breakdown breakdown) {
                saveIfWorthwhile();
                return Optional.ofNullable(breakdown.getMessage());
            }
            record();
            if (until < end) {
                try {
                    writeSnapshot();
                } catch (Breakdown breakdown) {
                    return Optional.ofNullable(breakdown.getMessage());
                }
            }
        }
        saveIfWorthwhile(); // The results may yet fail to be written.
        return Optional.empty();
    }

    private void stepTo(double until) {
        while (true) {
            long now = System.nanoTime();
            if (now - reported >= NANOS_BETWEEN_REPORTS) {
                reported = now;
                monitor.progress(plan.schedule().share(simulation.time()), "Time " + Words.number(simulation.time()));
            }
            if ((now - saved) / NANOS >= settings.checkpointSeconds()) {
                save();
            }
            step(until);
            if (simulation.time() == until) {
                return;
            }
            if (simulation.steps() % settings.historyEvery() == 0) {
                record();
            }
        }
    }

    private void step(double until) {
        long start = System.nanoTime();
        boolean vector = simulation.usesVectorKernel();
        simulation.step(until, plan.schedule().end());
        solverNanos += System.nanoTime() - start;
        if (vector) {
            vectorSteps++;
        } else {
            plainSteps++;
        }
    }

    private void record() {
        Progress progress = simulation.progress();
        Totals totals = simulation.totals();
        double[] further = plan.further().values(simulation);
        checkpoint.ifPresent(found -> found.history(progress, totals, further));
        output.history(progress, totals, further);
    }

    /** If a cancel or a full disk stops the table, the journal has the snapshot, and the run can be saved. */
    private void writeSnapshot() {
        checkpoint.ifPresent(found -> found.snapshot(simulation));
        try {
            output.snapshot(simulation);
        } catch (RuntimeException stopped) {
            simulation.roundToTable();
            saveIfWorthwhile();
            throw stopped;
        }
        simulation.roundToTable();
    }

    private void saveIfWorthwhile() {
        if ((System.nanoTime() - saved) / NANOS >= Math.min(WORTH_SAVING_SECONDS, settings.checkpointSeconds())) {
            save();
        }
    }

    private void save() {
        if (checkpoint.isPresent() && simulation.steps() > 0) {
            checkpoint.get().save(simulation, plan.further().values(simulation));
        }
        saved = System.nanoTime();
    }
}
