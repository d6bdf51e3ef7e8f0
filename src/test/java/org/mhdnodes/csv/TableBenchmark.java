package org.mhdnodes.csv;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/**
 * Times writing and reading a state against one of a tenth the cells, in turn, and prints the ratios of the medians.
 * The arguments are the larger mesh's side (1000) and the number of rounds (7):
 *
 * <pre>java -Xms2g -Xmn1g -cp target/mhd.jar src/test/java/org/mhdnodes/csv/TableBenchmark.java</pre>
 */
public final class TableBenchmark {
    private static final int WARM_UP_ROUNDS = 2;

    private TableBenchmark() {}

    public static void main(String[] args) throws IOException {
        int side = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 7;
        Path small = Files.createTempFile("small", ".csv");
        Path large = Files.createTempFile("large", ".csv");
        try {
            Map<String, Runnable> tenth = jobs(side * 2 / 5, side / 4, small);
            System.out.println("job,tenth_ms,whole_ms,ratio,bytes_allocated_per_cell");
            jobs(side, side, large)
                    .forEach((name, whole) -> compare(name, tenth.get(name), whole, side * side, rounds));
        } finally {
            Files.delete(small);
            Files.delete(large);
        }
    }

    private static Map<String, Runnable> jobs(int nx, int ny, Path file) {
        State state = InitialCondition.state(
                InitialCondition.Settings.builder("alfven-wave").nx(nx).ny(ny).build());
        Rows table = new Rows(nx * ny);
        Map<String, Runnable> jobs = new LinkedHashMap<>();
        jobs.put("write table", () -> StateWriter.write(state, table.emptied(), Monitor.SILENT));
        jobs.put("read table", () -> StateReader.last(table, StateReader.Options.DEFAULT, Monitor.SILENT));
        jobs.put(
                "write CSV",
                () -> CsvWriter.write(file, StateWriter.COLUMNS, out -> StateWriter.write(state, out, Monitor.SILENT)));
        jobs.put("read CSV", () -> StateReader.last(CsvTable.open(file), StateReader.Options.DEFAULT, Monitor.SILENT));
        return jobs;
    }

    private static void compare(String name, Runnable tenth, Runnable whole, int cells, int rounds) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] tenths = new double[rounds];
        double[] wholes = new double[rounds];
        long allocated = 0;
        for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
            tenths[Math.max(0, round)] = milliseconds(tenth);
            long before = thread.getCurrentThreadAllocatedBytes();
            wholes[Math.max(0, round)] = milliseconds(whole);
            allocated = thread.getCurrentThreadAllocatedBytes() - before;
        }
        Arrays.sort(tenths);
        Arrays.sort(wholes);
        double small = tenths[rounds / 2];
        double large = wholes[rounds / 2];
        System.out.printf(Locale.ROOT, "%s,%.1f,%.1f,%.2f,%d%n", name, small, large, large / small, allocated / cells);
    }

    private static double milliseconds(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e6;
    }

    /** A state table in one array, so that the times are ours and not those of some store. */
    private static final class Rows implements Table, RowWriter {
        private static final int NUMBERS = 13;

        private double[] numbers;
        private final String[] texts = new String[2];
        private int filled;
        private int text;

        Rows(int rows) {
            numbers = new double[NUMBERS * rows];
        }

        /** As any store must, it takes new memory for a new table. */
        Rows emptied() {
            numbers = new double[numbers.length];
            filled = 0;
            return this;
        }

        @Override
        public RowWriter number(double value) {
            numbers[filled++] = value;
            return this;
        }

        @Override
        public RowWriter integer(long value) {
            return number((double) value);
        }

        @Override
        public RowWriter missing() {
            return number(Double.NaN);
        }

        @Override
        public RowWriter text(String value) {
            texts[text++] = value;
            return this;
        }

        @Override
        public void endRow() {
            text = 0;
        }

        @Override
        public List<Column> columns() {
            return StateWriter.COLUMNS;
        }

        @Override
        public long estimatedRows() {
            return numbers.length / NUMBERS;
        }

        @Override
        public Cursor rows() {
            return new Cursor() {
                private int start = -NUMBERS;

                @Override
                public boolean next() {
                    start += NUMBERS;
                    return start < filled;
                }

                @Override
                public boolean isMissing(int column) {
                    return false;
                }

                @Override
                public double number(int column) {
                    return numbers[start + column];
                }

                @Override
                public String text(int column) {
                    return texts[column - NUMBERS];
                }

                @Override
                public String place() {
                    return "Row " + (start / NUMBERS + 1);
                }

                @Override
                public void close() {}
            };
        }
    }
}
