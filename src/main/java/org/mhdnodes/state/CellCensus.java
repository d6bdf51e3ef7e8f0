package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;

/**
 * Goes through the snapshots whose rows do not simply fill their mesh, for the cells that are absent or repeated. A
 * whole snapshot may be repeated with the same gas, as where a run and its continuation meet. Any other repeat is
 * refused.
 */
final class CellCensus {
    private final SnapshotRows table;
    private final List<SnapshotEntry> entries;
    private final List<SnapshotTally> tallies;
    private final Monitor monitor;
    private final List<SoughtColumn> gas = new ArrayList<>();
    private final List<SoughtColumn> others = new ArrayList<>();
    private final List<String> repeated = new ArrayList<>();
    private final List<String> unlike = new ArrayList<>();

    /** The entries are given their gaps, which are refused unless the table may have some. */
    CellCensus(SnapshotRows table, List<SnapshotEntry> entries, List<SnapshotTally> tallies, Monitor monitor) {
        this.table = table;
        this.entries = entries;
        this.tallies = tallies;
        this.monitor = monitor;
    }

    void take(int[] snapshots) {
        List<Column> columns = table.table().columns();
        Variable.PRIMITIVE.forEach(variable -> gas.add(SoughtColumn.optional(columns, variable.column())));
        gas.removeIf(column -> !column.isPresent());
        List<SoughtColumn> rest = gas.isEmpty() ? gas : others;
        Lists.positions(columns, CellCensus::mustAgree).forEach(at -> rest.add(SoughtColumn.at(columns, at)));
        new SnapshotAssembler(table, entries, Long.BYTES, (snapshot, entry, first) -> new Count(snapshot, entry))
                .assemble(snapshots, monitor);
    }

    /** Tells the user what was found. */
    void report() {
        long absent = entries.stream().mapToLong(SnapshotEntry::gaps).sum();
        long cells = entries.stream().mapToLong(entry -> entry.grid().cells()).sum();
        if (absent > 0) {
            monitor.warn("The table has no rows for " + absent + " of the " + cells + " cells of its "
                    + (entries.size() > 1 ? "snapshots" : "mesh") + ", as after a Row Filter. They count as missing.");
        }
        if (!unlike.isEmpty()) {
            monitor.warn("The snapshot at " + unlike.get(0) + " stands more than once in the table. The gas is the"
                    + " same, but other columns differ, and the values of the first rows are used.");
        } else if (!repeated.isEmpty()) {
            monitor.inform("The snapshot at " + repeated.get(0) + (repeated.size() > 1 ? ", like others," : "")
                    + " stands more than once in the table, and counts once.");
        }
    }

    /** A continuation may start the scheme's own variables afresh, and a loop counts on. */
    private static boolean mustAgree(Column column) {
        return column.isNumeric()
                && !Run.isLabel(column)
                && ColumnNames.usual(column.name()).orElse("gamma").equals("gamma")
                && !Extras.usual(column.name()).orElse("").equals(Extras.PSI);
    }

    private static long hash(List<SoughtColumn> columns, Cursor row) {
        long hash = 0;
        for (SoughtColumn column : columns) {
            hash = SnapshotTally.hash(hash ^ Double.doubleToLongBits(column.number(row) + 0.0));
        }
        return hash >>> Integer.SIZE;
    }

    /** The census of one snapshot. */
    private final class Count implements SnapshotAssembler.Draft {
        private final int snapshot;
        private final SnapshotEntry entry;

        /** For each cell, a hash of the gas and one of the other columns, side by side; 0 if it has no row. */
        private final long[] hashes;

        private int cells;
        private int firstRepeated;
        private String firstRepeat = "";
        private boolean othersDiffer;

        Count(int snapshot, SnapshotEntry entry) {
            Heap.require((long) Long.BYTES * entry.grid().cells(), entry.grid().describe());
            this.snapshot = snapshot;
            this.entry = entry;
            this.hashes = new long[entry.grid().cells()];
        }

        @Override
        public void take(int cell, Cursor row) {
            hashes[cell] = hashesOf(row);
            cells++;
        }

        @Override
        public void repeat(int cell, Cursor row) {
            long difference = hashes[cell] ^ hashesOf(row);
            if (difference >>> Integer.SIZE != 0) {
                throw refusal(row.place(), cell);
            }
            othersDiffer |= difference != 0;
            if (firstRepeat.isEmpty()) {
                firstRepeat = row.place();
                firstRepeated = cell;
            }
        }

        @Override
        public void finish() {
            if (tallies.get(snapshot).rows() % cells != 0) {
                throw refusal(firstRepeat, firstRepeated);
            }
            Grid grid = entry.grid();
            if (cells < grid.cells() && !table.gaps()) {
                int absent = IntStream.range(0, hashes.length)
                        .filter(cell -> hashes[cell] == 0)
                        .findFirst()
                        .orElseThrow();
                throw new Refusal("The table has no row for the cell at " + entry.describe(absent) + when() + ". "
                        + grid.describe() + " needs " + grid.cells() + " rows, but has " + cells + ".");
            }
            entries.set(snapshot, entry.withGaps(grid.cells() - cells));
            if (!firstRepeat.isEmpty()) {
                (othersDiffer ? unlike : repeated).add(entry.describe());
            }
        }

        private long hashesOf(Cursor row) {
            return (hash(gas, row) << Integer.SIZE) | hash(others, row) | 1;
        }

        private Refusal refusal(String place, int cell) {
            String earlier = table.placeOf(snapshot, row -> entry.cell(row.x(), row.y()) == cell, monitor);
            return new MeshClash(
                    place + " (" + entry.describe(cell) + "): this cell is repeated. " + earlier + " has it too"
                            + when() + ".",
                    " Remove one of them, or keep more digits of x and y. A 2-D mesh needs a column y, several"
                            + " snapshots a column time, and several runs a column that tells them apart.");
        }

        private String when() {
            return entries.size() > 1 ? ", at " + entry.describe() : "";
        }
    }
}
