package org.mhdnodes.ops;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Require;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Method;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.state.Grid;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;

/** Times the solver on Orszag-Tang, once Java has compiled it. A cell-step is one cell through all three stages. */
public final class Benchmark {
    public static final List<Column> COLUMNS = List.of(
            Column.integer("nx"),
            Column.integer("ny"),
            Column.text("scheme"),
            Column.text("kernel"),
            Column.integer("threads"),
            Column.text("safeguards"),
            Column.integer("steps"),
            Column.number("cell_steps_per_second"),
            Column.number("slowest_round"),
            Column.number("fastest_round"),
            Column.number("bytes_per_cell"),
            Column.number("vector_gain"),
            Column.text("vectorised"));

    private static final double NANOS = 1e9;
    private static final int ROUNDS = 7;
    private static final double WARM_UP_SECONDS = 3;
    private static final double GAIN = 1.03;
    /** Vectors of two doubles gain about 1.8. */
    private static final double LEAST_VECTOR_GAIN = 1.5;

    private static final double MOST_WARM_UP_SECONDS = 60;

    /** Small enough to be warm soon, with rows as long as those of a large mesh. */
    private static final int WARM_UP_NX = 200;

    private Benchmark() {}

    /**
     * Writes one row, with the median of several rounds.
     *
     * @param seconds the time to measure for, after the warm-up
     */
    public static void run(int nx, SolverSettings settings, double seconds, RowWriter out, Monitor monitor) {
        Require.between("seconds", seconds, 0, 3600);
        Grid grid = problem(Require.whole("nx", nx, 2, Grid.MAX_CELLS)).grid();
        Heap.require(Solve.bytesFor(grid), grid.describe());
        warmUp(settings, Math.min(seconds, WARM_UP_SECONDS), monitor);
        long before = heapInUse();
        try (Simulation simulation = start(nx, settings, monitor)) {
            double bytes = heapInUse() - before;
            round(simulation, seconds / ROUNDS);
            double[] rates = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                monitor.progress((double) round / ROUNDS, "Measuring");
                rates[round] = Math.rint(round(simulation, seconds / ROUNDS));
            }
            Arrays.sort(rates);
            KernelChoice kernel = simulation.usesVectorKernel() ? KernelChoice.VECTOR : KernelChoice.PLAIN;
            out.integer(nx).integer(nx).text(settings.scheme().label()).text(kernel.label());
            out.integer(simulation.threads()).text(settings.safeguards() ? "on" : "off");
            out.integer(simulation.steps())
                    .number(rates[ROUNDS / 2])
                    .number(rates[0])
                    .number(rates[ROUNDS - 1]);
            double gain = simulation.vectorGain(Math.min(seconds, WARM_UP_SECONDS));
            out.number(Math.rint(bytes / grid.cells())).number(Math.rint(10 * gain) / 10);
            out.text(seconds < WARM_UP_SECONDS ? "unknown" : gain > LEAST_VECTOR_GAIN ? "yes" : "no")
                    .endRow();
        }
    }

    /** Runs until so many seconds have brought no more speed. */
    private static void warmUp(SolverSettings settings, double seconds, Monitor monitor) {
        monitor.progress(0, "Warming up");
        try (Simulation simulation = start(WARM_UP_NX, settings, monitor)) {
            double best = 0;
            long start = System.nanoTime();
            long lastGain = start;
            while (secondsSince(lastGain) < seconds && secondsSince(start) < MOST_WARM_UP_SECONDS) {
                double rate = round(simulation, seconds / ROUNDS);
                if (rate > GAIN * best) {
                    best = rate;
                    lastGain = System.nanoTime();
                }
            }
        }
    }

    private static Simulation start(int nx, SolverSettings settings, Monitor monitor) {
        Method method = settings.method(SolverSettings.DEFAULT_THETA);
        return new Simulation(
                () -> InitialCondition.state(problem(nx)),
                method,
                settings.usableThreads(),
                settings.kernel(),
                monitor);
    }

    private static InitialCondition.Settings problem(int nx) {
        return InitialCondition.Settings.builder("orszag-tang").nx(nx).ny(nx).build();
    }

    /** Takes at least one step, and gives the cell-steps a second. */
    private static double round(Simulation simulation, double seconds) {
        long start = System.nanoTime();
        long steps = 0;
        do {
            simulation.step(simulation.time() + 1, simulation.time() + 1);
            steps++;
        } while (secondsSince(start) < seconds);
        return steps * simulation.grid().cells() / secondsSince(start);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / NANOS;
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
