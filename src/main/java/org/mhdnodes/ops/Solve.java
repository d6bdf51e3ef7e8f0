package org.mhdnodes.ops;

import static org.mhdnodes.core.Words.number;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.checkpoint.Checkpoint;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.scheme.Forcing;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Progress;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.scheme.Totals;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Takes a state to a later time, and gives the states at the snapshot times and the history. */
public final class Solve {
    public static final List<Column> HISTORY_COLUMNS = HistoryTable.COLUMNS;
    public static final int MAX_SNAPSHOTS = FrameReader.MAX_SNAPSHOTS;

    private static final double READING_SHARE = 0.03;
    private static final AtomicBoolean TOLD_OF_VECTORS = new AtomicBoolean();

    /**
     * How a run went.
     *
     * @param totals of the last state
     * @param vectorSteps steps that this run, not one that it resumed, took on the vector kernel
     * @param seconds the time spent in steps
     * @param failure why the run ended early with its last good state, if it did
     * @param checkpoint the checkpoint that the run left, in case its results cannot be stored
     */
    public record Summary(
            Progress progress,
            Totals totals,
            long vectorSteps,
            long plainSteps,
            int threads,
            double seconds,
            Optional<String> failure,
            Optional<Path> checkpoint) {
        public long steps() {
            return progress.step();
        }

        /** The kernel that the run ended on. */
        public String kernel() {
            return (vectorSteps > 0 ? KernelChoice.VECTOR : KernelChoice.PLAIN).label();
        }

        /** To be called once the results are safely stored. */
        public void discardCheckpoint() {
            try {
                if (checkpoint.isPresent()) {
                    Checkpoint.discard(checkpoint.get());
                }
            } catch (IOException fault) {
                throw new UncheckedIOException(
                        "The results are stored, but the checkpoint could not be deleted.", fault);
            }
        }
    }

    private Solve() {}

    /** Refuses a table that cannot hold a state, or lacks what a measure reads. The settings have checked themselves. */
    public static void check(List<Column> columns, SolverSettings settings) {
        StateReader.check(columns);
        settings.measures().check(columns, Extras.in(stateColumns(columns, settings)));
    }

    /** The memory that a run on one thread takes. */
    public static long bytesFor(Grid grid) {
        return Simulation.bytesFor(grid);
    }

    /** The same for a state with these columns. */
    @Internal
    public static long bytesFor(Grid grid, List<Column> input) {
        return Simulation.bytesFor(grid, StateWriter.columns(input));
    }

    /** The columns of the states: {@link StateWriter#COLUMNS}, and those of the terms and the scheme in use. */
    public static List<Column> stateColumns(List<Column> input, SolverSettings settings) {
        return RunColumns.of(input, settings).ofStates();
    }

    /** The columns of the history: {@link #HISTORY_COLUMNS}, the energy's budget if terms are on, and the measures. */
    public static List<Column> historyColumns(List<Column> input, SolverSettings settings) {
        List<String> further = Lists.joined(
                RunColumns.of(input, settings).budget(), settings.measures().names());
        return Lists.joined(HISTORY_COLUMNS, Column.numbers(further));
    }

    /** Runs from the last snapshot in a table. The tables have the {@link #stateColumns} and {@link #historyColumns}. */
    public static Summary run(
            Table input, SolverSettings settings, RowWriter states, RowWriter history, Monitor monitor) {
        StateReader.Options options = new StateReader.Options(
                settings.gamma().isPresent() ? settings.gamma().getAsDouble() : null,
                settings.boundaries().orElse(null),
                settings.deriveDb1Dx() || !settings.scheme().usesDb1Dx());
        if (settings.kernel() == KernelChoice.AUTO) {
            adviseOfVectors(monitor);
        }
        if (settings.theta().isPresent() && !settings.scheme().usesTheta()) {
            monitor.warn("The setting theta changes nothing with the scheme "
                    + settings.scheme().label() + ".");
        }
        TermWarnings.ofColumns(input.columns(), settings, monitor);
        RunColumns columns = RunColumns.of(input.columns(), settings);
        Reading reading = KnownProblems.ONE_RUN.alsoReading(
                FurtherColumns.ownColumns(input.columns(), settings.measures(), monitor));
        Supplier<Snapshot> last = () -> StateReader.last(
                input, options, reading, Simulation.LEAST_BYTES_PER_CELL, monitor.part(0, READING_SHARE));
        Consumer<Snapshot> writer = state -> StateWriter.write(state, columns.ofStates(), states, monitor.cancelOnly());
        return solve(last, settings, start -> columns, writer, history, monitor.part(READING_SHARE, 1));
    }

    /**
     * Runs from a state.
     *
     * @param initial is asked once, so that its state can be let go while the run lasts
     * @param states takes each snapshot, which holds only until it returns
     */
    public static Summary run(
            Supplier<Snapshot> initial,
            SolverSettings settings,
            Consumer<Snapshot> states,
            RowWriter history,
            Monitor monitor) {
        Function<Snapshot, RunColumns> columns = start -> RunColumns.of(StateWriter.columns(start), settings);
        return solve(initial, settings, columns, states, history, monitor);
    }

    private static Summary solve(
            Supplier<Snapshot> initial,
            SolverSettings settings,
            Function<Snapshot, RunColumns> columns,
            Consumer<Snapshot> states,
            RowWriter history,
            Monitor monitor) {
        Queue<StartingState> start = new ArrayDeque<>(List.of(new StartingState(initial.get(), settings, monitor)));
        start.element().formulas().forEach((name, text) -> new TermFormula(name, text).check(start.element(), monitor));
        Forcing forcing = Forcing.of(start.element(), monitor);
        List<String> budget = columns.apply(start.element()).budget();
        RunPlan plan =
                RunPlan.of(start.element(), settings, new FurtherColumns(budget, start.element(), settings, monitor));
        Grid grid = start.element().grid();
        Heap.require(bytesFor(grid) - (long) State.BYTES_PER_CELL * grid.cells(), grid.describe());
        warnIfAlreadyThere(plan, settings, monitor);
        warnIfUnstable(grid, settings, monitor);
        TermWarnings.ofDropped(start.element(), settings, monitor);
        SolverRun.RunOutput output = new SolverRun.RunOutput(states, history);
        Optional<Checkpoint> checkpoint = plan.openCheckpoint(start.element(), forcing, monitor);
        try {
            if (plan.schedule().every().isPresent()
                    || plan.schedule().end() == plan.schedule().start()) {
                output.snapshot(start.element());
            }
            checkpoint.ifPresent(found -> found.replay(start.element(), output));
            try (Simulation simulation = new Simulation(
                    start::remove,
                    plan.method(),
                    state -> forcing,
                    settings.usableThreads(),
                    settings.kernel(),
                    monitor)) {
                Summary summary = new SolverRun(simulation, plan, output, checkpoint, monitor).finish();
                simulation.warnIfNotKeptAtRest(monitor);
                report(summary, monitor);
                return summary;
            }
        } finally {
            checkpoint.ifPresent(Checkpoint::close);
        }
    }

    private static void warnIfAlreadyThere(RunPlan plan, SolverSettings settings, Monitor monitor) {
        if (settings.endTime().isEmpty()
                && plan.schedule().end() == plan.schedule().start()) {
            monitor.warn("The state is already at its problem's end time, "
                    + number(plan.schedule().end()) + ", so it is passed on as it is. Set end_time to go further.");
        }
    }

    /** Whether a run draws the warning that its cfl is too high. */
    @Internal
    public static boolean mayBeUnstable(Grid grid, SolverSettings settings) {
        return settings.cfl() > settings.scheme().stableCfl() && Math.min(grid.nx(), grid.ny()) > 2;
    }

    /** An unstable run need not stop: the limiter can hold its noise to a size that looks like a flow. */
    private static void warnIfUnstable(Grid grid, SolverSettings settings, Monitor monitor) {
        if (mayBeUnstable(grid, settings)) {
            monitor.warn(
                    "The setting cfl is " + number(settings.cfl()) + ". Above "
                            + number(settings.scheme().stableCfl())
                            + ", a two-dimensional run can grow ripples that are not real. Compare it with a run at a lower cfl.");
        }
    }

    /** Says how to get the vector kernel, if it is missing, once in the life of this Java. */
    public static void adviseOfVectors(Monitor monitor) {
        if (!KernelChoice.hasVector() && !TOLD_OF_VECTORS.getAndSet(true)) {
            monitor.inform("Long runs are a little faster if Java starts with --add-modules=jdk.incubator.vector.");
        }
    }

    private static void report(Summary summary, Monitor monitor) {
        String kernel = "the " + summary.kernel() + " kernel";
        Progress progress = summary.progress();
        monitor.inform("Reached time " + number(progress.time()) + " in " + progress.step()
                + (progress.step() == 1 ? " step and " : " steps and ")
                + number(Math.round(summary.seconds() * 100) / 100.0) + " s, with " + summary.threads()
                + (summary.threads() == 1 ? " thread on " : " threads on ") + kernel + "."
                + (progress.safeguardsActed() ? " The safeguards acted; the history counts how often." : ""));
        summary.failure()
                .ifPresent(cause -> monitor.warn(cause + " The tables end with the last good state, at that time."));
    }
}
