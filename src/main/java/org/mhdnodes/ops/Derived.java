package org.mhdnodes.ops;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.state.Reading;
import org.mhdnodes.state.Reading.StatePart;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.StateTable;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Adds derived quantities to each row of a state table. The rows keep their order, and the result is a state table. */
public final class Derived {
    /** Writing the rows takes about as long as the two passes that read them. */
    private static final double READING_SHARE = 0.5;

    private Derived() {}

    /** The quantities, in the order of their columns. A repeat counts once. */
    public record Settings(List<Quantity> quantities) {
        public static final Settings DEFAULT = new Settings(Quantity.ALL);

        public Settings {
            quantities = quantities.stream().distinct().toList();
            if (quantities.isEmpty()) {
                throw Refusal.ofSetting("quantities", "is empty, but must name at least one quantity.");
            }
        }

        /** From the names of the columns. */
        public static Settings of(List<String> names) {
            return new Settings(names.stream().map(Quantity::parse).toList());
        }
    }

    /** Where a column of the result comes from. */
    private enum Origin {
        /** The input's column as it is. */
        COPY,
        /** A column of the state that the input has under another name, or with another type. */
        CONVERSION,
        /** A column of the state that the input lacks. */
        ASSUMPTION,
        QUANTITY
    }

    /** A column of the result, and the position of the input's column that it keeps or replaces, or -1. */
    private record Output(Column column, Origin origin, int source) {}

    /** What is kept of a snapshot beside its cells' records, which start at the given position in the store. */
    private record StoredSnapshot(long start, double gamma, String boundary) {}

    /**
     * The state's columns under our names, the input's other columns, the quantities, and last the counters of stacked
     * runs. Refuses what is no state.
     */
    public static List<Column> columns(List<Column> input, Settings settings) {
        return outputs(input, settings).stream().map(Output::column).toList();
    }

    /** Those of the {@link #columns} that are the input's own, and are written by {@link RowWriter#copy}. */
    @Internal
    public static List<Column> copied(List<Column> input, Settings settings) {
        return outputs(input, settings).stream()
                .filter(output -> output.origin() == Origin.COPY)
                .map(Output::column)
                .toList();
    }

    /** A quantity is missing where it is not finite, as plasma beta without a field, and where it lacks a cell. */
    public static void run(Table states, Settings settings, RowWriter out, Monitor monitor) {
        run(states, List.of(), settings, out, monitor);
    }

    /** For a table whose runs are told apart by the named columns. */
    public static void run(Table states, List<String> groupBy, Settings settings, RowWriter out, Monitor monitor) {
        List<Column> input = states.columns();
        RowMaker rows = new RowMaker(input, outputs(input, settings), out, new LinkedHashSet<>());
        // What is assumed goes into the result, where the next node would take it for a fact.
        boolean needsSides = settings.quantities().stream().anyMatch(Quantity::isDerivative)
                || Stream.of("boundary", "db1_dx").anyMatch(name -> ColumnNames.find(input, name) < 0);
        boolean isothermal = ColumnNames.findWithoutUnit(input, Cells.SOUND_SPEED) >= 0;
        Reading reading = KnownProblems.ofRuns(groupBy)
                .using(StatePart.VARIABLES, StatePart.TIME, StatePart.GAMMA)
                .usingIf(needsSides, StatePart.BOUNDARY)
                .alsoReading(isothermal ? List.of(Cells.SOUND_SPEED) : List.of());
        StateTable table = new StateTable(states, reading, monitor.part(0, READING_SHARE));
        try (CellRecordStore store = new CellRecordStore(Heap.available() / 8)) {
            Map<Integer, StoredSnapshot> snapshots = new HashMap<>();
            table.forEach((snapshot, run, state) -> {
                String boundary = state.boundaries().label();
                snapshots.put(snapshot, new StoredSnapshot(store.size(), state.gamma(), boundary));
                store(state, settings.quantities(), store, monitor);
            });
            double[] record = new double[settings.quantities().size() + 1];
            table.forEachRow(monitor.part(READING_SHARE, 1), (snapshot, cell, row) -> {
                StoredSnapshot stored = Objects.requireNonNull(snapshots.get(snapshot));
                store.read(stored.start() + (long) cell * record.length, record);
                rows.write(row, stored, record);
            });
        }
        if (!rows.replaced.isEmpty()) {
            monitor.warn("The table had other values in " + ColumnNames.list(List.copyOf(rows.replaced))
                    + ", which the derived ones replace. To keep a column, rename it first.");
        }
    }

    /** A cell's record holds its db1_dx, and then the quantities. */
    private static void store(State state, List<Quantity> quantities, CellRecordStore store, Monitor monitor) {
        for (int j = 0; j < state.grid().ny(); j++) {
            monitor.checkCancelled();
            DoubleBuffer records = DoubleBuffer.allocate(state.grid().nx() * (quantities.size() + 1));
            for (int i = 0; i < state.grid().nx(); i++) {
                records.put(state.value(Variable.DB1_DX, i, j));
                for (Quantity quantity : quantities) {
                    records.put(quantity.of(state, i, j));
                }
            }
            store.append(records.array());
        }
    }

    private static List<Output> outputs(List<Column> input, Settings settings) {
        StateReader.check(input);
        List<Output> outputs = new ArrayList<>();
        for (Column ours : StateWriter.COLUMNS) {
            int source = ColumnNames.find(input, ours.name());
            Origin origin =
                    source < 0 ? Origin.ASSUMPTION : input.get(source).equals(ours) ? Origin.COPY : Origin.CONVERSION;
            outputs.add(new Output(ours, origin, source));
        }
        List<Output> quantities = settings.quantities().stream()
                .map(Quantity::column)
                .map(name -> new Output(
                        Column.number(name),
                        Origin.QUANTITY,
                        Column.names(input).indexOf(name)))
                .toList();
        List<Integer> used =
                Lists.joined(outputs, quantities).stream().map(Output::source).toList();
        List<Output> counters = new ArrayList<>();
        for (int source = 0; source < input.size(); source++) {
            Column column = input.get(source);
            if (!used.contains(source)) {
                (Run.columns(List.of(column)).isEmpty() ? outputs : counters)
                        .add(new Output(column, Origin.COPY, source));
            }
        }
        return Lists.joined(outputs, quantities, counters);
    }

    /** Writes the result's row for each row of the input. */
    private record RowMaker(List<Column> input, List<Output> outputs, RowWriter out, Set<Column> replaced) {
        void write(Cursor row, StoredSnapshot snapshot, double[] record) {
            int quantity = 0;
            for (Output output : outputs) {
                switch (output.origin()) {
                    case COPY -> copy(row, output);
                    case CONVERSION -> convert(row, output);
                    case ASSUMPTION -> assume(output.column().name(), snapshot, record[0]);
                    case QUANTITY -> derive(row, output.source(), record[++quantity]);
                }
            }
            out.endRow(row);
        }

        /** A file's types are told from its first rows, so a column of the user's may hold a word further down. */
        private void copy(Cursor row, Output output) {
            try {
                out.copy(row, output.source(), output.column().type());
            } catch (Refusal noNumber) {
                out.text(row.text(output.source()));
            }
        }

        private void convert(Cursor row, Output output) {
            if (output.column().isNumeric()) {
                out.numberOrMissing(Numerals.read(row, output.source(), input.get(output.source())));
            } else {
                out.text(row.text(output.source()));
            }
        }

        private void assume(String name, StoredSnapshot snapshot, double db1Dx) {
            switch (name) {
                case "db1_dx" -> out.numberOrMissing(db1Dx);
                case "gamma" -> out.number(snapshot.gamma());
                case "boundary" -> out.text(snapshot.boundary());
                case "problem" -> out.text("");
                default -> out.number(0);
            }
        }

        private void derive(Cursor row, int former, double value) {
            if (former >= 0
                    && !row.isMissing(former)
                    && !(input.get(former).isNumeric() && row.number(former) == value)) {
                replaced.add(input.get(former));
            }
            out.numberOrMissing(value);
        }
    }
}
