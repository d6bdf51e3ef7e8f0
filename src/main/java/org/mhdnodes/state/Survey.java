package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Table;

/**
 * The snapshots of a table and their meshes, found in one pass over its coordinates. It holds the distinct coordinates
 * and nothing for a row, so a refusal that names a row reads the table again to find it.
 */
final class Survey {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 14;

    /** What has been seen of one snapshot. */
    private static final class Tally {
        final Run run;
        final double time;
        final long firstRow;
        final DistinctValues xs;
        final DistinctValues ys;
        long lastRow;
        int rows;

        Tally(Pass first, @Nullable Tally before) {
            xs = new DistinctValues(first.x(), before == null ? null : before.xs);
            ys = new DistinctValues(first.y(), before == null ? null : before.ys);
            run = first.run();
            time = first.time();
            firstRow = first.row();
        }
    }

    private final Table table;
    private final boolean byRun;
    private final Monitor monitor;
    private final List<Tally> tallies = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final Set<String> caveats = new LinkedHashSet<>();

    private Survey(Table table, boolean byRun, int bytesPerCell, Monitor monitor) {
        this.table = table;
        this.byRun = byRun;
        this.monitor = monitor;
        count(bytesPerCell);
        for (int snapshot = 0; snapshot < tallies.size(); snapshot++) {
            sheets.add(layOut(snapshot));
        }
        caveats.stream().limit(2).forEach(monitor::warn);
    }

    /**
     * Runs are told apart only if the table makes no sense otherwise, since a loop may also have built one state piece
     * by piece.
     *
     * @param bytesPerCell what the caller will need, so that a snapshot too large for it is refused early
     */
    static Survey of(Table table, int bytesPerCell, Monitor monitor) {
        try {
            return new Survey(table, false, bytesPerCell, monitor);
        } catch (Refusal asOneRun) {
            if (Run.columns(table.columns()).isEmpty()) {
                throw asOneRun;
            }
            Survey stacked = new Survey(table, true, bytesPerCell, monitor);
            if (stacked.sheets.stream().allMatch(sheet -> sheet.grid().cells() == 1)) {
                throw asOneRun; // The label numbers the rows.
            }
            return stacked;
        }
    }

    /** The snapshots, numbered as a {@link Pass} numbers them. */
    List<Sheet> sheets() {
        return sheets;
    }

    /** The snapshots' numbers, run by run and then by time. */
    int[] order() {
        Map<Run, Long> starts = new HashMap<>();
        sheets.forEach(sheet -> starts.putIfAbsent(sheet.run(), byRun ? sheet.firstRow() : 0));
        return IntStream.range(0, sheets.size())
                .boxed()
                .sorted(Comparator.comparing(
                        sheets::get,
                        Comparator.comparingLong((Sheet sheet) -> starts.getOrDefault(sheet.run(), 0L))
                                .thenComparingDouble(Sheet::time)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether several runs have a snapshot at the same time. */
    boolean isStacked() {
        return byRun;
    }

    Pass pass(Monitor progress) {
        return new Pass(table, byRun, progress);
    }

    /** The refusal of the row that the pass is on, whose cell an earlier row has. */
    Refusal repeated(Pass pass, Sheet sheet) {
        int cell = sheet.cell(pass.x(), pass.y());
        String earlier = placeOf(pass.snapshot(), row -> sheet.cell(row.x(), row.y()) == cell);
        return new Refusal(pass.cursor().place() + " (" + sheet.describe(cell) + "): this cell is repeated. " + earlier
                + " has it too" + when(sheet) + ". Remove one of them, or keep more digits of x and y. Several"
                + " snapshots need a column time, and several runs a column Iteration.");
    }

    private void count(int bytesPerCell) {
        try (Pass pass = pass(monitor)) {
            while (pass.next()) {
                if (pass.snapshot() == tallies.size()) {
                    tallies.add(new Tally(pass, tallies.isEmpty() ? null : tallies.get(tallies.size() - 1)));
                }
                Tally tally = tallies.get(pass.snapshot());
                tally.xs.add(pass.x());
                tally.ys.add(pass.y());
                tally.lastRow = pass.row();
                if (++tally.rows > Grid.MAX_CELLS) {
                    throw new Refusal(pass.cursor().place() + " takes its snapshot past the limit of " + Grid.MAX_CELLS
                            + " cells. Use a coarser mesh.");
                }
                if ((pass.row() + 1) % ROWS_BETWEEN_CHECKS == 0) {
                    Heap.require((long) bytesPerCell * tally.rows, "A snapshot of " + tally.rows + " cells or more");
                }
            }
        }
        if (tallies.isEmpty()) {
            throw new Refusal("The table has no rows, but needs one for each cell.");
        }
    }

    private Sheet layOut(int snapshot) {
        monitor.checkCancelled();
        Tally tally = tallies.get(snapshot);
        Axis x = axis("x", tally.xs.sorted(), snapshot, Pass::x);
        Axis y = axis("y", tally.ys.sorted(), snapshot, Pass::y);
        if ((long) x.cells() * y.cells() > Grid.MAX_CELLS) {
            throw new Refusal("The table has " + x.cells() + " values of x and " + y.cells() + " of y, but only "
                    + tally.rows + " rows. It needs a row for each cell of a rectangular mesh.");
        }
        Sheet sheet = new Sheet(tally.run, tally.time, new Grid(x, y), tally.firstRow, tally.lastRow);
        if (tally.rows != sheet.grid().cells()) {
            throw repeatOrGap(snapshot, sheet);
        }
        return sheet;
    }

    private Axis axis(String name, double[] values, int snapshot, ToDoubleFunction<Pass> coordinate) {
        AxisFinder finder = new AxisFinder(name, values);
        Axis axis = finder.find(value -> placeOf(snapshot, row -> coordinate.applyAsDouble(row) == value));
        finder.caveat(axis).ifPresent(caveats::add);
        return axis;
    }

    private Refusal repeatOrGap(int snapshot, Sheet sheet) {
        BitSet seen = new BitSet();
        try (Pass pass = pass(monitor)) {
            while (pass.next()) {
                if (pass.snapshot() == snapshot) {
                    int cell = sheet.cell(pass.x(), pass.y());
                    if (seen.get(cell)) {
                        return repeated(pass, sheet);
                    }
                    seen.set(cell);
                }
            }
        }
        Grid grid = sheet.grid();
        return new Refusal("The table has no row for the cell at " + sheet.describe(seen.nextClearBit(0)) + when(sheet)
                + ". " + grid.describe() + " needs " + grid.cells() + " rows, but has " + seen.cardinality() + ".");
    }

    private String when(Sheet sheet) {
        return tallies.size() > 1 ? ", at " + sheet.describe() : "";
    }

    private String placeOf(int snapshot, Predicate<Pass> wanted) {
        try (Pass pass = pass(monitor)) {
            while (pass.next()) {
                if (pass.snapshot() == snapshot && wanted.test(pass)) {
                    return pass.cursor().place();
                }
            }
        }
        throw changed();
    }

    static Refusal changed() {
        return new Refusal("The table changed while it was being read. Try again when it is complete.");
    }
}
