package org.mhdnodes.numerics.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the loops that Java has compiled badly, and has it compile other versions of them while the present ones do the
 * work. A candidate is called on rows of its own, and takes over once it is measured to be quicker. Like compiled code, this
 * belongs to the JVM, and changes no result.
 */
public final class WarmUp {
    /** Tries the instructions in other orders. */
    public static final WarmUp OF_PLAIN = new WarmUp(Kernel.PLAIN);

    /** Tries the Vector API. */
    public static final WarmUp OF_VECTORS = new WarmUp(Kernel.QUICKEST);

    /** About what compiling a loop takes. */
    private static final long COMPILING_NANOS = 100_000_000;

    /** No candidate is tried that could not save this much. With a second processor, the work goes on meanwhile. */
    private static final long LEAST_SAVING_NANOS =
            COMPILING_NANOS / (Runtime.getRuntime().availableProcessors() > 1 ? 10 : 1);

    /** Enough to keep the compiler busy. With a longer queue it would raise its thresholds. */
    private static final int AT_ONCE = 5;

    /** A candidate gets this long, and so many rounds, before the next is tried too. */
    private static final long PATIENCE_NANOS = (AT_ONCE + 1) * COMPILING_NANOS;

    private static final int ROUNDS_TO_COMPILE = 8;
    private static final int IDLE_CALLS = 3000;

    /** The work gets this many times as long as a round took, before the next. */
    private static final int WORK_PER_ROUND = 5;

    /** A loop that has been compiled better takes less than this share of its time. */
    private static final double CLEARLY = 0.7;

    private static final long UNCOMPILED_NANOS = 30_000;
    private static final int SAMPLE = 12;
    private static final int TEST_ROWS = 128;
    private static final int TEST_PLACES = 120;

    private final Kernel kernel;
    private final Lock lock = new ReentrantLock();

    private final double[][] rows = new double[TEST_ROWS][1 + TEST_PLACES];
    private final int[] slots = new int[TEST_ROWS];

    /** When a running loop was last seen to get quicker. Until some time after that, Java is still at the first versions. */
    private long lastCompiled;

    /** The race of one loop's candidates against the version that runs. */
    final class Race {
        final LoopShape shape;
        final List<Loop> candidates = new ArrayList<>();
        double toBeat = Double.POSITIVE_INFINITY;
        double saving;
        long since;
        int rounds;
        int attempts;

        Race(LoopShape shape) {
            this.shape = shape;
        }

        void timeRunningLoop() {
            double nanos = time(shape, shape.loop(kernel));
            lastCompiled = nanos < CLEARLY * toBeat ? System.nanoTime() : lastCompiled;
            toBeat = Math.min(toBeat, nanos);
        }

        void round() {
            if (attempts == 0 || (++rounds > ROUNDS_TO_COMPILE && System.nanoTime() - since > PATIENCE_NANOS)) {
                attempts++;
                if (kernel == Kernel.PLAIN || attempts == 1) {
                    candidates.add(kernel == Kernel.PLAIN ? LoopWriter.plain(shape, attempts) : shape.vector());
                }
                since = System.nanoTime();
                rounds = 0;
            }
            for (Loop candidate : candidates) {
                for (int call = 0; call < (rounds == 0 ? IDLE_CALLS / 10 : IDLE_CALLS); call++) {
                    candidate.run(rows, rows[1], slots, 1, 1);
                }
                judge(candidate);
            }
        }

        /** A vector loop is either hopeless or as good as any. A plain one has to show that it was vectorised. */
        private void judge(Loop candidate) {
            double nanos = time(shape, candidate);
            if (nanos < toBeat * (kernel == Kernel.PLAIN ? CLEARLY : 1 / CLEARLY)) {
                if (kernel == Kernel.PLAIN) {
                    shape.plain = candidate;
                } else if (nanos < toBeat) {
                    shape.compiledVector = candidate;
                }
                candidate.calls = RowMachine.CALLS_UNTIL_COMPILED;
                toBeat = Math.min(toBeat, nanos);
                attempts = LoopWriter.ORDERS;
            }
        }
    }

    private WarmUp(Kernel kernel) {
        this.kernel = kernel;
        Arrays.setAll(slots, slot -> 1 + slot % (TEST_ROWS - 1));
    }

    /**
     * Spends a little time on a program's loops, unless it is too soon.
     *
     * @param cells how many it is expected to compute in this Java
     */
    public void attend(Program program, double cells) {
        long start = System.nanoTime();
        if (start - program.nextRound < 0 || !lock.tryLock()) {
            return;
        }
        try {
            List<Race> worthwhile = worthwhile(program, cells);
            if (start - lastCompiled > 2 * COMPILING_NANOS) {
                worthwhile.stream().limit(AT_ONCE).forEach(Race::round);
            }
            long end = System.nanoTime();
            long pause = Math.min(WORK_PER_ROUND * (end - start) + COMPILING_NANOS / 10, COMPILING_NANOS);
            program.nextRound = end + (worthwhile.isEmpty() ? 2 * COMPILING_NANOS : pause);
        } finally {
            lock.unlock();
        }
    }

    /**
     * How many times as fast a sample of a program's loops runs as it would cell by cell.
     *
     * @param nanos the time to measure for, in which Java must compile the loops that they are compared with
     */
    public double vectorGain(Program program, long nanos) {
        List<LoopShape> all = List.copyOf(program.plan().uses.keySet());
        List<LoopShape> sample = IntStream.range(0, SAMPLE)
                .mapToObj(k -> all.get(k * all.size() / SAMPLE))
                .toList();
        List<Loop> scalars = sample.stream().map(LoopWriter::scalar).toList();
        double[][] least = new double[2][SAMPLE];
        Stream.of(least).forEach(times -> Arrays.fill(times, Double.POSITIVE_INFINITY));
        long end = System.nanoTime() + nanos;
        lock.lock();
        try {
            for (int turn = 0; turn < SAMPLE || System.nanoTime() - end < 0; turn++) {
                int k = turn % SAMPLE;
                least[0][k] = Math.min(least[0][k], time(sample.get(k), scalars.get(k)));
                least[1][k] =
                        Math.min(least[1][k], time(sample.get(k), sample.get(k).loop(kernel)));
            }
        } finally {
            lock.unlock();
        }
        return Arrays.stream(least[0]).sum() / Arrays.stream(least[1]).sum();
    }

    /** The better quarter of a program's loops shows what a unit of cost should take. The greatest saving comes first. */
    private List<Race> worthwhile(Program program, double cells) {
        Map<LoopShape, Integer> uses = program.plan().uses;
        List<Race> all = new ArrayList<>();
        double[] nanosPerCost = new double[uses.size()];
        for (LoopShape shape : uses.keySet()) {
            Race race = shape.races.computeIfAbsent(kernel, absent -> new Race(shape));
            race.timeRunningLoop();
            nanosPerCost[all.size()] = race.toBeat / shape.cost();
            all.add(race);
        }
        Arrays.sort(nanosPerCost);
        for (Race race : all) {
            double due =
                    nanosPerCost[nanosPerCost.length / 4] * race.shape.cost() / (kernel == Kernel.PLAIN ? CLEARLY : 1);
            race.saving = (race.toBeat - due) / TEST_PLACES * uses.getOrDefault(race.shape, 0) * cells;
        }
        all.removeIf(race -> race.saving < LEAST_SAVING_NANOS || race.attempts >= LoopWriter.ORDERS);
        all.sort(Comparator.comparingDouble(race -> -race.saving));
        return all;
    }

    private double time(LoopShape shape, Loop loop) {
        for (int row = 0; row < shape.rows(); row++) {
            int end = Math.max(0, shape.offsets[row]) + 1 + TEST_PLACES;
            if (rows[0].length < end) {
                rows[0] = Arrays.copyOf(rows[0], end);
            }
            Arrays.fill(rows[shape.offsets[row] < 0 ? slots[row] : 0], end - 1 - TEST_PLACES, end, 1.5);
        }
        long least = Long.MAX_VALUE;
        for (int repeat = 0; repeat < 1 || (repeat < 3 && least < UNCOMPILED_NANOS); repeat++) {
            long start = System.nanoTime();
            loop.run(rows, rows[1], slots, 1, 1 + TEST_PLACES);
            least = Math.min(least, System.nanoTime() - start);
        }
        return (double) least;
    }
}
