package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/** What one pass over a table's coordinates shows of a snapshot. It holds nothing for a row. */
final class SnapshotTally {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 14;

    final int snapshot;
    final int runNumber;
    final DistinctCoordinates xs;
    final DistinctCoordinates ys;

    /** The texts of the first row, which may be empty. */
    final String geometry;

    final String problem;
    final boolean repeatsAlongX;

    private final Run run;
    private final double time;
    private final long firstRow;
    private Run shared;
    private long lastRow;
    private int rows;

    /** The sum over the rows of a hash of x times a hash of y. It factorises if each x meets each y once. */
    private long checksum;

    private SnapshotTally(SnapshotCursor first, int runNumber, @Nullable SnapshotTally before) {
        this.snapshot = first.snapshot();
        this.runNumber = runNumber;
        this.xs = new DistinctCoordinates(first.x(), first.widthX(), before == null ? null : before.xs);
        this.ys = new DistinctCoordinates(first.y(), first.widthY(), before == null ? null : before.ys);
        this.geometry = first.geometry();
        this.problem = first.text("problem");
        this.repeatsAlongX = first.text("boundary").startsWith(Boundary.PERIODIC.label());
        this.run = first.run();
        this.shared = run;
        this.time = first.time();
        this.firstRow = first.row();
    }

    /** Reads the table. A snapshot that would not fit in memory at so many bytes for each cell is refused early. */
    static List<SnapshotTally> count(SnapshotRows table, int bytesPerCell, Monitor monitor) {
        List<SnapshotTally> tallies = new ArrayList<>();
        Map<Run, Integer> runs = new HashMap<>();
        try (SnapshotCursor pass = table.pass(monitor)) {
            while (pass.next()) {
                if (pass.snapshot() == tallies.size()) {
                    int unused = runs.size();
                    int run = runs.computeIfAbsent(pass.partingRun(), first -> unused);
                    tallies.add(
                            new SnapshotTally(pass, run, tallies.isEmpty() ? null : tallies.get(tallies.size() - 1)));
                }
                tallies.get(pass.snapshot()).add(pass, bytesPerCell);
            }
        }
        if (tallies.isEmpty()) {
            throw new Refusal("The table has no rows, but needs one for each cell.");
        }
        return tallies;
    }

    /** Mixes the bits of a value, as SplitMix64 does. */
    static long hash(long bits) {
        long mixed = bits + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    int rows() {
        return rows;
    }

    /** Whether the rows are known to fill the mesh, each cell once. */
    boolean fills(Grid grid) {
        return rows == grid.cells() && checksum == sumOfHashes(xs, 0) * sumOfHashes(ys, 1);
    }

    /** A snapshot that stands twice, as where a run and its continuation meet, keeps the labels of its first rows. */
    SnapshotEntry on(Grid grid) {
        return new SnapshotEntry(rows > grid.cells() ? run : shared, runNumber, time, grid, firstRow, lastRow, 0);
    }

    private void add(SnapshotCursor pass, int bytesPerCell) {
        double x = pass.x();
        double y = pass.y();
        xs.add(x, pass.widthX());
        ys.add(y, pass.widthY());
        if (!pass.geometry().equals(geometry) && !Words.key(pass.geometry()).equals(Words.key(geometry))) {
            throw new MeshClash(
                    pass.cursor.place() + ": geometry is " + Words.quoted(pass.geometry()) + ", but earlier rows have "
                            + Words.quoted(geometry) + ".",
                    " All cells of a snapshot must have the same one.");
        }
        checksum += hash(x, 0) * hash(y, 1);
        shared = pass.shared(shared);
        lastRow = pass.row();
        if (++rows > Grid.MAX_CELLS) {
            throw new Refusal(pass.cursor.place() + " takes its snapshot past the limit of " + Grid.MAX_CELLS
                    + " cells. Use a coarser mesh.");
        }
        if ((pass.row() + 1) % ROWS_BETWEEN_CHECKS == 0) {
            long cells = Math.min(rows, (long) xs.size() * ys.size());
            Heap.require(bytesPerCell * cells, "A snapshot of " + cells + " cells or more");
        }
    }

    /** Each axis has its own hash, or a cell could stand in for its mirror image. */
    private static long hash(double coordinate, int axis) {
        return hash(hash(Double.doubleToLongBits(coordinate)) + axis);
    }

    private static long sumOfHashes(DistinctCoordinates values, int axis) {
        return Arrays.stream(values.sorted())
                .mapToLong(value -> hash(value, axis))
                .sum();
    }
}
