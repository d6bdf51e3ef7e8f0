package org.mhdnodes.sweep;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/**
 * How a sweep scales with cores and cases, as ratios of medians from one run. Its arguments are the number of cases
 * (200) and the cells along each side (32).
 *
 * <pre>
 * java --add-modules=jdk.incubator.vector -cp target/mhd.jar src/test/java/org/mhdnodes/sweep/SweepBenchmark.java
 * </pre>
 */
public final class SweepBenchmark {
    private static final int ROUNDS = 5;
    private static final double MEGABYTE = 1 << 20;

    private SweepBenchmark() {}

    public static void main(String[] args) {
        int cases = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        int cells = args.length > 1 ? Integer.parseInt(args[1]) : 32;
        new Trial(cases, cells, 2, false);
        Trial[] one = new Trial[ROUNDS];
        Trial[] two = new Trial[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            one[round] = new Trial(cases, cells, 1, false);
            two[round] = new Trial(cases, cells, 2, false);
        }
        Trial few = new Trial(cases, cells, 2, true);
        Trial many = new Trial(10 * cases, cells, 2, true);

        double alone = median(one, trial -> trial.seconds);
        double paired = median(two, trial -> trial.seconds);
        System.out.println("measure,value");
        print("seconds on one core", alone);
        print("two cores against one", alone / paired);
        print("percent above the solver's steps on one core", median(one, trial -> trial.overhead(1)));
        print("percent above the solver's steps on two cores", median(two, trial -> trial.overhead(2)));
        print("time of ten times the cases", many.seconds / paired);
        print("megabytes in use", few.bytes / MEGABYTE);
        print("memory of ten times the cases", (double) many.bytes / few.bytes);
    }

    private static double median(Trial[] trials, ToDoubleFunction<Trial> value) {
        return Arrays.stream(trials).mapToDouble(value).sorted().toArray()[trials.length / 2];
    }

    private static void print(String measure, double value) {
        System.out.printf(Locale.ROOT, "%s,%.2f%n", measure, value);
    }

    /** One whole sweep of Orszag-Tang over theta. It adds up the column seconds, and keeps no row. */
    private static final class Trial implements RowWriter, Monitor {
        private final boolean weighs;
        private final int secondsColumn;
        private final double seconds;
        private int column;
        private double solverSeconds;
        private double nextWeighing;
        private long bytes;

        Trial(int cases, int cells, int threads, boolean weighs) {
            this.weighs = weighs;
            Table table = Ranges.grid("theta = 1 to 2 count " + cases);
            SweepSettings settings = SweepSettings.builder()
                    .set("problem", "orszag-tang")
                    .set("nx", cells)
                    .threads(threads)
                    .build();
            List<Column> columns = Sweep.columns(table.columns(), settings);
            secondsColumn = columns.indexOf(Column.number("seconds"));
            long start = System.nanoTime();
            Sweep.run(table, settings, this, Map.of(), this);
            seconds = (System.nanoTime() - start) / 1e9;
        }

        double overhead(int threads) {
            return 100 * (seconds * threads / solverSeconds - 1);
        }

        /** Weighs what survives a collection, at each tenth of the way. */
        @Override
        public void progress(double fraction, String activity) {
            if (weighs && fraction >= nextWeighing) {
                nextWeighing += 0.099;
                System.gc();
                long survivors = ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getCollectionUsage() != null)
                        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                        .sum();
                bytes = Math.max(bytes, survivors);
            }
        }

        @Override
        public RowWriter number(double value) {
            solverSeconds += column == secondsColumn ? value : 0;
            return missing();
        }

        @Override
        public RowWriter integer(long value) {
            return missing();
        }

        @Override
        public RowWriter text(String value) {
            return missing();
        }

        @Override
        public RowWriter missing() {
            column++;
            return this;
        }

        @Override
        public void endRow() {
            column = 0;
        }
    }
}
