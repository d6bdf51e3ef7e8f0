package org.mhdnodes.ops;

import java.util.List;
import java.util.stream.Stream;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.StateReader;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Adds derived quantities to every snapshot of a state table. The result is still a state table. */
public final class Derived {
    private Derived() {}

    /** The quantities, in the order of their columns. A repeat counts once. */
    public record Settings(List<Quantity> quantities) {
        public static final Settings DEFAULT = new Settings(Quantity.ALL);

        public Settings {
            quantities = quantities.stream().distinct().toList();
            if (quantities.isEmpty()) {
                throw new Refusal("The setting quantities is empty, but must name at least one quantity.");
            }
        }

        /** From the names of the columns. */
        public static Settings of(List<String> names) {
            return new Settings(names.stream().map(Quantity::parse).toList());
        }
    }

    /** The state's columns, the quantities, and the input's columns that tell runs apart. Refuses what is no state. */
    public static List<Column> columns(List<Column> input, Settings settings) {
        StateReader.check(input);
        return Stream.of(
                        StateWriter.COLUMNS.stream(),
                        settings.quantities().stream().map(quantity -> Column.number(quantity.column())),
                        Run.columns(input).stream())
                .flatMap(columns -> columns)
                .toList();
    }

    /** A value that is not finite, such as plasma beta where there is no field, is written as missing. */
    public static void run(Table states, Settings settings, RowWriter out, Monitor monitor) {
        StateReader.forEachOfRuns(
                states,
                StateReader.Options.DEFAULT,
                monitor,
                (run, state) ->
                        StateWriter.write(state, new Appender(out, state, settings, run), monitor.cancelOnly()));
    }

    /** Lengthens each row of one snapshot. */
    private static final class Appender implements RowWriter {
        private final RowWriter out;
        private final Snapshot state;
        private final List<Quantity> quantities;
        private final Run run;
        private int cell;

        Appender(RowWriter out, Snapshot state, Settings settings, Run run) {
            this.out = out;
            this.state = state;
            this.quantities = settings.quantities();
            this.run = run;
        }

        @Override
        public RowWriter number(double value) {
            return out.number(value);
        }

        @Override
        public RowWriter integer(long value) {
            return out.integer(value);
        }

        @Override
        public RowWriter text(String value) {
            return out.text(value);
        }

        @Override
        public RowWriter missing() {
            return out.missing();
        }

        @Override
        public void endRow() {
            int nx = state.grid().nx();
            for (Quantity quantity : quantities) {
                writeFinite(out, quantity.of(state, cell % nx, cell / nx));
            }
            run.writeTo(out);
            out.endRow();
            cell++;
        }
    }

    /** No NaN or infinity reaches a table, nor a negative zero. */
    static void writeFinite(RowWriter out, double value) {
        if (Double.isFinite(value)) {
            out.number(value + 0.0);
        } else {
            out.missing();
        }
    }
}
