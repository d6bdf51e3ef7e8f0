package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/**
 * Reads any numeric columns of a table of cells, in any row order, snapshot by snapshot. Only x is required, and the
 * values need not make a state. Snapshots are counted from 0, run by run and then by time.
 */
public final class FrameReader {
    public static final int MAX_SNAPSHOTS = 100_000;

    private final List<Column> columns;
    private final SnapshotIndex index;
    private final int[] order;
    private final Assumptions assumptions;

    private FrameReader(Table table, Reading reading, Monitor monitor) {
        this.columns = table.columns();
        this.index = SnapshotIndex.of(table, reading, Double.BYTES, monitor);
        this.order = index.order();
        this.assumptions = new Assumptions(reading, monitor);
    }

    /** Refuses columns that cannot be those of a table of cells. */
    public static void check(List<Column> columns) {
        ColumnNames.require(columns, "x");
        ColumnNames.find(columns, "y");
        ColumnNames.find(columns, "time");
    }

    /**
     * The columns that vary from cell to cell: first those of a state, under our names and in our order, and then every
     * other numeric one.
     */
    public static List<String> variables(List<Column> columns) {
        return variables(columns, List.of());
    }

    /** As {@link #variables(List)}, without the columns that the setting group_by names. */
    @Internal
    public static List<String> variables(List<Column> columns, List<String> groupBy) {
        Set<String> names = new LinkedHashSet<>();
        Set<Column> claimed = new LinkedHashSet<>(Run.columns(columns, groupBy));
        for (Column ours : StateWriter.COLUMNS) {
            int position = ColumnNames.find(columns, ours.name());
            if (position >= 0) {
                claimed.add(columns.get(position));
                if (Variable.ALL.stream().anyMatch(variable -> variable.column().equals(ours.name()))) {
                    names.add(ours.name());
                }
            }
        }
        columns.stream()
                .filter(column -> column.isNumeric() && !claimed.contains(column) && !MeshColumns.includes(column))
                .forEach(column -> names.add(column.name()));
        return List.copyOf(names);
    }

    /**
     * Finds the snapshots and their meshes. Rows that lie on no mesh are refused. Cells without a row are missing, with a warning,
     * and a snapshot that stands twice in the table with the same values counts once.
     */
    public static FrameReader open(Table table, Monitor monitor) {
        return open(table, Reading.ONE_RUN.withGaps(), monitor);
    }

    /** As {@link #open(Table, Monitor)}, for a caller that lets the user name runs, or that knows the problems. */
    @Internal
    public static FrameReader open(Table table, Reading reading, Monitor monitor) {
        check(table.columns());
        return new FrameReader(table, reading, monitor);
    }

    /** Whether some cell of some snapshot has no row. */
    @Internal
    public boolean hasGaps() {
        return index.entries.stream().anyMatch(entry -> entry.gaps() > 0);
    }

    /** The number of snapshots; at least 1. */
    public int size() {
        return order.length;
    }

    public double time(int snapshot) {
        return entry(snapshot).time();
    }

    public Grid grid(int snapshot) {
        return entry(snapshot).grid();
    }

    public Run run(int snapshot) {
        return entry(snapshot).run();
    }

    /** Whether the table stacks several runs, so that a time does not identify a snapshot. */
    public boolean isStacked() {
        return index.isStacked();
    }

    /** The positions of the columns by which its runs were told apart. */
    @Internal
    public List<Integer> partingColumns() {
        return IntStream.of(index.rows.parting()).boxed().toList();
    }

    /** Reads the named columns of one snapshot, in one pass. */
    public Frame read(int snapshot, List<String> names, Monitor monitor) {
        List<Frame> read = new ArrayList<>();
        forEach(new int[] {snapshot}, names, monitor, read::add);
        return read.get(0);
    }

    /** Reads the named columns of every snapshot, and holds one at a time where the order of the rows allows. */
    public void forEach(List<String> names, Monitor monitor, Consumer<Frame> action) {
        assemble(order, names, monitor, action);
    }

    /** As {@link #forEach}, for the given distinct snapshots only, in the given order. */
    public void forEach(int[] snapshots, List<String> names, Monitor monitor, Consumer<Frame> action) {
        assemble(Arrays.stream(snapshots).map(snapshot -> order[snapshot]).toArray(), names, monitor, action);
    }

    private SnapshotEntry entry(int snapshot) {
        return index.entries.get(order[snapshot]);
    }

    private void assemble(int[] snapshots, List<String> names, Monitor monitor, Consumer<Frame> action) {
        List<String> distinct = names.stream().distinct().toList();
        SoughtColumn[] fields = distinct.stream()
                .map(name -> SoughtColumn.required(columns, name))
                .toArray(SoughtColumn[]::new);
        SoughtColumn boundary = SoughtColumn.optional(columns, "boundary");
        SoughtColumn problem = SoughtColumn.optional(columns, "problem");
        index.assemble(snapshots, Double.BYTES * fields.length, monitor, (snapshot, entry, first) -> {
            String label = problem.text(first);
            Optional<Boundaries> sides = assumptions.boundaries(known(boundary.text(first)), label, entry.grid());
            return draft(new Frame(entry, distinct, sides, label), fields, action);
        });
    }

    private SnapshotAssembler.Draft draft(Frame frame, SoughtColumn[] fields, Consumer<Frame> action) {
        double[][] values = frame.names().stream().map(frame::values).toArray(double[][]::new);
        return new SnapshotAssembler.Draft() {
            @Override
            public void take(int cell, Cursor row) {
                for (int k = 0; k < fields.length; k++) {
                    values[k][cell] = fields[k].number(row);
                }
            }

            @Override
            public void finish() {
                Function<Variable, Optional<double[]>> read = variable -> Optional.of(variable.column())
                        .filter(frame.names()::contains)
                        .map(frame::values);
                frame.boundaries()
                        .ifPresent(sides -> assumptions.checkPeriodic(frame.grid(), sides, frame.problem(), read));
                assumptions.report();
                action.accept(frame);
            }
        };
    }

    private static Optional<Boundaries> known(String boundary) {
        try {
            return boundary.isEmpty() ? Optional.empty() : Optional.of(Boundaries.parse(boundary));
        } catch (Refusal foreign) {
            return Optional.empty();
        }
    }
}
