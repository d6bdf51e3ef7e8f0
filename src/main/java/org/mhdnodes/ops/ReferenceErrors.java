package org.mhdnodes.ops;

import static org.mhdnodes.core.Words.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mhdnodes.analysis.Reference;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.Run;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Table;

/** Measures snapshots against a reference table, and says what of either table is left out. */
final class ReferenceErrors {
    /** Columns that place or describe the reference's values, and that nobody expects to be compared. */
    private static final List<String> DESCRIPTIVE = List.of("x", "y", "time", "db1_dx", "gamma", "boundary", "problem");

    private final Reference reference;
    private final boolean timed;
    private final Monitor monitor;
    private final List<Double> skipped = new ArrayList<>();
    private final Set<Double> compared = new HashSet<>();

    ReferenceErrors(List<Column> state, Table table, Monitor monitor) {
        this.reference = new Reference(table, Extras.in(state), monitor);
        this.timed = ColumnNames.find(table.columns(), "time") >= 0;
        this.monitor = monitor;
        warnOfLeftOut(table.columns(), state);
        List<String> absent = reference.variables().stream()
                .map(Variable::column)
                .filter(name -> ColumnNames.find(state, name) < 0)
                .toList();
        if (!absent.isEmpty()) {
            monitor.warn("The state has no column for " + String.join(", ", absent)
                    + ", so 0 is compared with the reference.");
        }
    }

    /** None if the reference lacks the state's time. */
    List<Norms.Norm> of(Snapshot state) {
        Optional<Double> time = reference.timeFor(state.time());
        if (time.isEmpty()) {
            skipped.add(state.time());
            return List.of();
        }
        compared.add(state.time());
        if (timed && !Reference.isSameTime(state.time(), time.get())) {
            monitor.warn("The reference has only " + reference.describeTimes()
                    + ", and snapshots at other times are compared with that too.");
        }
        return reference.names().stream()
                .map(name -> Norms.difference(state, name, reference.on(state.grid(), state.time(), name)))
                .toList();
    }

    /** To be called after the last snapshot. */
    void finish() {
        if (!timed && compared.size() > 1) {
            monitor.warn("The reference has no column time, so it is compared with the snapshots at all "
                    + compared.size() + " times.");
        }
        if (!skipped.isEmpty()) {
            String lack = "The reference has " + reference.describeTimes() + ", but not the state's time "
                    + number(skipped.get(0)) + (skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "");
            if (compared.isEmpty()) {
                throw new Refusal(lack + ". Give both the same snapshots, or keep a single one in the reference.");
            }
            monitor.warn(lack + ". The norms leave that out.");
        }
    }

    private void warnOfLeftOut(List<Column> columns, List<Column> state) {
        Set<Column> understood = new HashSet<>(reference.columns());
        understood.addAll(Run.columns(columns));
        columns.stream().filter(MeshColumns::includes).forEach(understood::add);
        IntStream descriptive = DESCRIPTIVE.stream().mapToInt(name -> ColumnNames.find(columns, name));
        IntStream formulas = Extras.formulasIn(state).stream().mapToInt(term -> Extras.find(columns, term));
        IntStream.concat(descriptive, formulas)
                .filter(position -> position >= 0)
                .forEach(position -> understood.add(columns.get(position)));
        List<Column> rest =
                columns.stream().filter(column -> !understood.contains(column)).toList();
        if (!rest.isEmpty()) {
            monitor.warn("The norms leave out the reference's " + ColumnNames.list(rest) + ". They compare "
                    + String.join(", ", reference.names())
                    + ". If another column is one of the state's variables, rename it.");
        }
    }
}
