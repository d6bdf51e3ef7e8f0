package org.mhdnodes.sweep;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.IndexedCursor;
import org.mhdnodes.table.Table;

/**
 * Makes a table of cases from lists and ranges, one on each line or between semicolons:
 *
 * <pre>
 * scheme = pccu, lcd-pccu
 * theta = 1 to 2 step 0.25
 * b1 = 1 to 100 count 5 log
 * gamma = 1.2 to 1.8             (only for a Latin hypercube)
 * </pre>
 */
public final class Ranges implements Table {
    static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private final List<Column> columns;
    private final int count;
    private final Supplier<IntFunction<Object[]>> passes;

    /** Each pass makes its rows anew, in order, so that none is held. */
    private Ranges(List<SweptSetting> factors, int count, Supplier<IntFunction<Object[]>> passes) {
        this.columns = factors.stream().map(SweptSetting::column).toList();
        this.count = count;
        this.passes = passes;
    }

    /** Every combination. The last setting changes fastest. */
    public static Table grid(String text) {
        List<SweptSetting> factors = factors(text);
        long count = 1;
        for (SweptSetting factor : factors) {
            if (factor.count() == 0) {
                throw Refusal.naming(
                        "The range of ",
                        factor.column().name(),
                        " needs a step or a count for a full grid,"
                                + " as in 1 to 2 count 5. Without one, it can only be sampled by a Latin hypercube.");
            }
            count *= factor.count();
            if (count > Sweep.MAX_CASES) {
                throw new Refusal("The full grid has more than " + Sweep.MAX_CASES
                        + " cases. Use fewer values, or sample them by a Latin hypercube.");
            }
        }
        return new Ranges(factors, (int) count, () -> row -> {
            Object[] cells = new Object[factors.size()];
            int rest = row;
            for (int column = cells.length - 1; column >= 0; column--) {
                SweptSetting factor = factors.get(column);
                cells[column] = factor.level().apply(rest % factor.count());
                rest /= factor.count();
            }
            return cells;
        });
    }

    /**
     * A Latin hypercube: each range is cut into as many equal parts as there are samples, and each part is sampled
     * once. One seed gives the same cases on every machine and in every release.
     */
    public static Table latinHypercube(String text, double samples, long seed) {
        List<SweptSetting> factors = factors(text);
        int count = Require.whole("samples", samples, 1, Sweep.MAX_CASES);
        return new Ranges(factors, count, () -> {
            Heap.require((long) Integer.BYTES * count * factors.size(), "A Latin hypercube of " + count + " samples");
            Random random = new Random(seed); // Unlike the newer generators, its sequence is specified.
            int[][] parts =
                    factors.stream().map(factor -> shuffled(count, random)).toArray(int[][]::new);
            return row -> {
                Object[] cells = new Object[parts.length];
                for (int column = 0; column < cells.length; column++) {
                    cells[column] =
                            factors.get(column).sample().apply((parts[column][row] + random.nextDouble()) / count);
                }
                return cells;
            };
        });
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public long estimatedRows() {
        return count;
    }

    @Override
    public Cursor rows() {
        IntFunction<Object[]> maker = passes.get();
        return new IndexedCursor(columns, "Case", count, row -> List.of(maker.apply(row))::get);
    }

    private static List<SweptSetting> factors(String text) {
        List<SweptSetting> factors = Assignments.parse(text).entrySet().stream()
                .map(line -> SweptSetting.parse(line.getKey(), line.getValue()))
                .toList();
        if (factors.isEmpty()) {
            throw new Refusal("There are no cases. Give a table of them, or ranges such as theta = 1 to 2 step 0.25.");
        }
        return factors;
    }

    private static int[] shuffled(int count, Random random) {
        int[] order = IntStream.range(0, count).toArray();
        for (int last = count - 1; last > 0; last--) {
            int other = random.nextInt(last + 1);
            int moved = order[last];
            order[last] = order[other];
            order[other] = moved;
        }
        return order;
    }
}
