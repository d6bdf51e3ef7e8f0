package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/** The runs and snapshots of a table, and their meshes. One pass finds them, unless cells are absent or repeated. */
final class SnapshotIndex {
    private final SnapshotRows rows;
    private final List<SnapshotEntry> entries = new ArrayList<>();
    private final List<SnapshotTally> tallies;
    private final MeshFinder meshes;
    private final CellCensus census;
    private final int[] irregular;

    /** Finds the meshes, but leaves the irregular snapshots to {@link #counted}. */
    private SnapshotIndex(SnapshotRows rows, boolean gaps, int bytesPerCell, Monitor monitor) {
        this.tallies = SnapshotTally.count(rows, bytesPerCell, monitor);
        this.rows = rows;
        this.meshes = new MeshFinder(rows, gaps, monitor);
        Grid[] grids = new Grid[tallies.size()];
        for (List<SnapshotTally> run : tallies.stream()
                .collect(Collectors.groupingBy(tally -> tally.runNumber, TreeMap::new, Collectors.toList()))
                .values()) {
            List<Grid> found = meshes.meshes(run);
            IntStream.range(0, run.size()).forEach(k -> grids[run.get(k).snapshot] = found.get(k));
        }
        tallies.forEach(tally -> entries.add(tally.on(grids[tally.snapshot])));
        this.irregular = IntStream.range(0, grids.length)
                .filter(k -> !tallies.get(k).fills(grids[k]))
                .toArray();
        this.census = new CellCensus(rows, entries, tallies, gaps, monitor);
    }

    /** The caller will need so many bytes for each cell, so that a snapshot too large for it is refused early. */
    static SnapshotIndex of(Table table, Reading reading, int bytesPerCell, Monitor monitor) {
        try {
            SnapshotIndex index = find(table, reading.named(), reading.gaps(), bytesPerCell, monitor);
            for (SnapshotTally tally : index.tallies) {
                Geometry geometry = index.meshes.geometry(tally, reading.problems());
                index.entries.set(
                        tally.snapshot, index.entries.get(tally.snapshot).in(geometry));
            }
            index.meshes.caveats().forEach(monitor::warn);
            index.census.report();
            return index;
        } catch (MeshClash clash) {
            throw withRunColumn(clash, table, reading, monitor.cancelOnly());
        }
    }

    /** The snapshots, numbered as a {@link SnapshotCursor} numbers them. */
    List<SnapshotEntry> entries() {
        return entries;
    }

    /** The snapshots' numbers, run by run and then by time. */
    int[] order() {
        return IntStream.range(0, entries.size())
                .boxed()
                .sorted(Comparator.comparing(
                        entries::get,
                        Comparator.comparingInt(SnapshotEntry::runNumber).thenComparingDouble(SnapshotEntry::time)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether the table holds several runs. */
    boolean isStacked() {
        return entries.stream().anyMatch(entry -> entry.runNumber() > 0);
    }

    SnapshotCursor pass(Monitor monitor) {
        return rows.pass(monitor);
    }

    void assemble(int[] snapshots, int bytesPerCell, Monitor monitor, SnapshotAssembler.DraftMaker start) {
        new SnapshotAssembler(rows, entries, bytesPerCell, start).assemble(snapshots, monitor);
    }

    /**
     * The columns that the user names always part runs. A loop's counter does so only if the table is not one run
     * without it, since a loop may also build one state piece by piece, or carry one run onward.
     */
    private static SnapshotIndex find(
            Table table, List<String> groupBy, boolean gaps, int bytesPerCell, Monitor monitor) {
        int[] named = Run.named(table.columns(), groupBy);
        int[] labels = Run.positions(table.columns(), groupBy);
        SnapshotRows uncounted = new SnapshotRows(table, named, labels);
        Supplier<SnapshotIndex> asNamed = () -> new SnapshotIndex(uncounted, gaps, bytesPerCell, monitor).counted();
        if (labels.length == named.length) {
            return asNamed.get();
        }
        Optional<SnapshotIndex> whole = attempt(() -> new SnapshotIndex(uncounted, false, bytesPerCell, monitor))
                .filter(index -> index.irregular.length == 0);
        if (whole.isPresent()) {
            return whole.get();
        }
        SnapshotIndex stacked =
                new SnapshotIndex(new SnapshotRows(table, labels, labels), gaps, bytesPerCell, monitor).counted();
        if (stacked.numbersRows()) {
            return asNamed.get();
        }
        return stacked.runsFollowEachOther() ? attempt(asNamed).orElse(stacked) : stacked;
    }

    /** Looks for a column that would make runs of the rows, to offer it. */
    private static Refusal withRunColumn(MeshClash clash, Table table, Reading reading, Monitor monitor) {
        for (Column column : LabelColumns.candidates(table, reading.named(), monitor)) {
            List<String> named = Stream.concat(reading.named().stream(), Stream.of(column.name()))
                    .toList();
            if (attempt(() -> find(table, named, reading.gaps(), 0, monitor))
                    .filter(index -> !index.numbersRows())
                    .isPresent()) {
                return new Refusal(
                        clash.fault() + " The table seems to stack several runs, which the column "
                                + Words.quoted(column.name()) + " tells apart. "
                                + (reading.groupBy().isPresent()
                                        ? "Name that column in the setting group_by (--group-by)."
                                        : "Keep the rows of one run, as with a Row Filter on that column."),
                        clash);
            }
        }
        return clash;
    }

    private static Optional<SnapshotIndex> attempt(Supplier<SnapshotIndex> reading) {
        try {
            return Optional.of(reading.get());
        } catch (Refusal notSo) {
            return Optional.empty();
        }
    }

    private SnapshotIndex counted() {
        if (irregular.length > 0) {
            census.take(irregular);
        }
        return this;
    }

    /** Whether the labels number the rows, and not runs. */
    private boolean numbersRows() {
        return entries.stream().allMatch(entry -> entry.grid().cells() == 1);
    }

    /** Whether each run starts at the time at which the one before ends, and goes on from there. */
    private boolean runsFollowEachOther() {
        Collection<DoubleSummaryStatistics> times = entries.stream()
                .collect(Collectors.groupingBy(
                        SnapshotEntry::runNumber, Collectors.summarizingDouble(SnapshotEntry::time)))
                .values();
        List<DoubleSummaryStatistics> runs = times.stream()
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList();
        return runs.size() > 1
                && runs.stream().allMatch(run -> run.getMax() > run.getMin())
                && IntStream.range(1, runs.size())
                        .allMatch(k -> runs.get(k).getMin() == runs.get(k - 1).getMax());
    }
}
