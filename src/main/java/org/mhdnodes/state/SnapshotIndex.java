package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/** The runs and snapshots of a table, and their meshes. One pass finds them, unless cells are absent or repeated. */
final class SnapshotIndex {
    final SnapshotRows rows;

    /** The snapshots, numbered as a {@link SnapshotCursor} numbers them. */
    final List<SnapshotEntry> entries = new ArrayList<>();

    private final List<SnapshotTally> tallies;
    private final MeshFinder meshes;
    private final CellCensus census;
    private final int[] irregular;

    /** Finds the meshes, but leaves the irregular snapshots to {@link #counted}. */
    private SnapshotIndex(SnapshotRows rows, int bytesPerCell, Monitor monitor) {
        this.tallies = SnapshotTally.count(rows, bytesPerCell, monitor);
        this.rows = rows;
        this.meshes = new MeshFinder(rows, monitor);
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
        this.census = new CellCensus(rows, entries, tallies, monitor);
    }

    /** The caller will need so many bytes for each cell, so that a snapshot too large for it is refused early. */
    static SnapshotIndex of(Table table, Reading reading, int bytesPerCell, Monitor monitor) {
        SnapshotIndex index;
        try {
            index = find(table, reading, reading.named(), bytesPerCell, monitor);
        } catch (MeshClash clash) {
            index = byFurtherColumn(clash, table, reading, bytesPerCell, monitor);
        }
        for (SnapshotTally tally : index.tallies) {
            SnapshotEntry entry = index.entries.get(tally.snapshot);
            index.entries.set(tally.snapshot, entry.in(index.meshes.geometry(tally, entry.grid(), reading.problems())));
        }
        index.meshes.caveats().forEach(monitor::warn);
        index.census.report();
        return index;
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

    void assemble(int[] snapshots, int bytesPerCell, Monitor monitor, SnapshotAssembler.DraftMaker start) {
        new SnapshotAssembler(rows, entries, bytesPerCell, start).assemble(snapshots, monitor);
    }

    /**
     * Splits the rows as {@link RunSplit} says, unless they are whole meshes as they stand: a loop may build one state
     * piece by piece, and a text may name regions of it. An operation that takes one run has no use for texts.
     */
    private static SnapshotIndex find(
            Table table, Reading reading, List<String> groupBy, int bytesPerCell, Monitor monitor) {
        List<Column> columns = table.columns();
        List<Column> described =
                reading.groupBy().isPresent() ? RunSplit.labels(columns, groupBy) : Run.columns(columns, groupBy);
        int[] labels = described.stream().mapToInt(columns::indexOf).toArray();
        int[] named = Run.named(columns, groupBy);
        BiFunction<int[], Boolean, SnapshotIndex> parted = (parting, gaps) ->
                new SnapshotIndex(new SnapshotRows(table, parting, labels, gaps), bytesPerCell, monitor);
        Function<int[], Optional<SnapshotIndex>> wholeMeshes =
                parting -> attempt(() -> parted.apply(parting, false)).filter(index -> index.irregular.length == 0);
        Supplier<SnapshotIndex> asNamed =
                () -> parted.apply(named, reading.gaps()).counted();
        if (labels.length == named.length) {
            return asNamed.get();
        }
        return wholeMeshes
                .apply(named)
                .or(() -> {
                    int[] parting = RunSplit.parting(table, groupBy, described, monitor.cancelOnly()).stream()
                            .mapToInt(position -> position)
                            .toArray();
                    return parting.length == named.length
                            ? attempt(asNamed)
                            : wholeMeshes.apply(parting).filter(index -> !index.numbersRows());
                })
                .orElseGet(() -> {
                    int[] counters = Run.positions(columns, groupBy);
                    SnapshotIndex stacked =
                            parted.apply(counters, reading.gaps()).counted();
                    return stacked.numbersRows() ? asNamed.get() : stacked;
                });
    }

    /** Looks for a column that makes runs of rows that clash. A text is used, and any other is offered. */
    private static SnapshotIndex byFurtherColumn(
            MeshClash clash, Table table, Reading reading, int bytesPerCell, Monitor monitor) {
        for (Column column : LabelColumns.candidates(table, reading.named(), monitor)) {
            List<String> named = Lists.joined(reading.named(), List.of(column.name()));
            boolean used = reading.groupBy().isPresent()
                    && RunSplit.labels(table.columns(), reading.named()).contains(column);
            Optional<SnapshotIndex> runs = attempt(() -> find(table, reading, named, used ? bytesPerCell : 0, monitor))
                    .filter(index -> !index.numbersRows());
            if (runs.isPresent() && used) {
                return runs.get();
            }
            if (runs.isPresent() && !runs.get().followsCoordinate()) {
                throw new Refusal(
                        clash.fault() + " The table seems to stack several runs, which the column "
                                + Words.quoted(column.name()) + " tells apart. "
                                + (reading.groupBy().isPresent()
                                        ? "Name that column in the setting group_by (--group-by)."
                                        : "Keep the rows of one run, as with a Row Filter on that column."),
                        clash);
            }
        }
        throw clash;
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

    /** Whether the runs are mere lines of one mesh, as a column that is a function of x or y makes them. */
    private boolean followsCoordinate() {
        return Stream.<Function<Grid, Axis>>of(Grid::x, Grid::y)
                .map(axis -> entries.stream()
                        .map(entry -> axis.apply(entry.grid()))
                        .distinct()
                        .toList())
                .anyMatch(axes -> axes.size() > 2 && axes.stream().allMatch(axis -> axis.cells() <= 2));
    }
}
