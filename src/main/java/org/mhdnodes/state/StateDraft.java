package org.mhdnodes.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Cursor;

/**
 * Fills a state from its rows, and refuses the first that no gas could have. An optional column that is blank in all of
 * them counts as absent, since that is how Concatenate fills a column that only another run has.
 */
final class StateDraft implements SnapshotAssembler.Draft {
    /** What the drafts of one table share. If gaps holds, a missing value is NaN and not a fault. */
    record SharedInput(StateColumns columns, StateReader.Options options, Assumptions assumptions, boolean gaps) {}

    private final SharedInput source;
    private final StateColumns columns;
    private final SnapshotEntry entry;
    private final Consumer<State> action;
    private final String firstPlace;
    private final double gamma;
    private final String boundary;
    private final BitSet blankExtras = new BitSet();
    private final boolean blankDb1Dx;
    private final State state;

    StateDraft(SharedInput source, SnapshotEntry entry, Cursor first, Consumer<State> action) {
        this.source = source;
        this.columns = source.columns().startingWith(first);
        this.entry = entry;
        this.action = action;
        this.firstPlace = first.place();
        this.gamma = gamma(first);
        this.boundary = columns.boundary().text(first);
        this.blankDb1Dx = columns.variables().get(Variable.DB1_DX.ordinal()).isBlank(first);
        String problem = columns.problem().text(first);
        Assumptions assumed = source.assumptions();
        Map<String, String> formulas = new HashMap<>();
        columns.formulas().forEach((name, column) -> formulas.put(name, column.text(first)));
        formulas.values().removeIf(String::isEmpty);
        StateReader.Options set = source.options();
        double ratio = set.gamma() != null ? set.gamma() : Double.isNaN(gamma) ? assumed.gamma(problem) : gamma;
        Boundaries sides = Optional.ofNullable(set.boundaries())
                .or(() -> assumed.boundaries(boundaries(first), problem, entry.grid()))
                .orElseGet(assumed::defaultBoundaries);
        this.state = new State(entry.grid(), entry.time(), ratio, sides, problem, columns.extraNames(), formulas);
        for (int k = 0; k < columns.extras().size(); k++) {
            blankExtras.set(k, columns.extras().get(k).isBlank(first));
            Arrays.fill(state.extraValues(k), entry.gaps() > 0 ? Double.NaN : 0);
        }
        if (entry.gaps() > 0) {
            Variable.ALL.forEach(variable -> Arrays.fill(state.values(variable), Double.NaN));
        }
    }

    @Override
    public void take(int cell, Cursor row) {
        for (Variable variable : Variable.ALL) {
            SoughtColumn column = columns.variables().get(variable.ordinal());
            if (variable == Variable.DB1_DX && blankDb1Dx) {
                requireBlank(column, cell, row);
                continue;
            }
            double value = column.number(row);
            boolean positive = StateColumns.isPositive(variable);
            if (!isAllowed(value) || (positive && value <= 0)) {
                throw column.refuse(
                        place(cell, row), row, positive && !Double.isInfinite(value) ? "above 0" : "a finite number");
            }
            if (Double.isNaN(value) && variable != Variable.DB1_DX) {
                source.assumptions().noteMissing(column.column(), () -> place(cell, row));
            }
            state.values(variable)[cell] = value;
        }
        for (int k = 0; k < columns.extras().size(); k++) {
            state.extraValues(k)[cell] = extra(k, cell, row);
        }
        requireAsFirst(cell, row);
    }

    @Override
    public void finish() {
        if (blankDb1Dx) {
            state.deriveDb1Dx();
        }
        blankExtras.stream()
                .filter(k -> Extras.TERMS.contains(columns.extraNames().get(k)))
                .mapToObj(state::extraValues)
                .filter(values -> Arrays.stream(values).allMatch(Double::isNaN))
                .forEach(values -> Arrays.fill(values, 0));
        if (source.options().boundaries() == null) {
            Function<Variable, Optional<double[]>> read = variable -> Optional.of(state.values(variable));
            source.assumptions().checkPeriodic(state.grid(), state.boundaries(), state.problem(), read);
        }
        source.assumptions().report();
        action.accept(state);
    }

    private boolean isAllowed(double value) {
        return Double.isFinite(value) || (source.gaps() && Double.isNaN(value));
    }

    private double extra(int position, int cell, Cursor row) {
        SoughtColumn column = columns.extras().get(position);
        if (blankExtras.get(position) && !source.gaps()) {
            requireBlank(column, cell, row);
            return 0;
        }
        double value = column.number(row);
        if (!isAllowed(value)) {
            throw column.refuse(place(cell, row), row, "a finite number");
        }
        if (value < 0 && !Extras.range(columns.extraNames().get(position)).holds(value)) {
            throw column.refuse(place(cell, row), row, "at least 0");
        }
        return value;
    }

    /** For a column that is blank in the first row. */
    private void requireBlank(SoughtColumn column, int cell, Cursor row) {
        if (!source.gaps() && !column.isBlank(row)) {
            throw new Refusal(firstPlace + ": " + column.column().name()
                    + " has no value, but must have one in every cell or in none. " + place(cell, row) + " has one.");
        }
    }

    private void requireAsFirst(int cell, Cursor row) {
        double here = gamma(row);
        if (Double.compare(here, gamma) != 0) {
            throw differs(cell, row, "gamma", shown(here), shown(gamma));
        }
        String sides = columns.boundary().text(row);
        if (!sides.equals(boundary)
                && (boundary.isEmpty() || !boundaries(row).equals(Optional.of(Boundaries.parse(boundary))))) {
            throw differs(cell, row, "boundary", Words.quoted(sides), Words.quoted(boundary));
        }
        columns.formulas().forEach((name, column) -> {
            String first = state.formulas().getOrDefault(name, "");
            if (!column.text(row).equals(first)) {
                throw differs(cell, row, name, Words.quoted(column.text(row)), Words.quoted(first));
            }
        });
    }

    /** NaN if the row gives none. */
    private double gamma(Cursor row) {
        if (columns.gamma().isBlank(row)) {
            return Double.NaN;
        }
        double value = columns.gamma().number(row);
        if (!(value > 1 && Double.isFinite(value))) {
            throw columns.gamma().refuse(row.place(), row, "above 1");
        }
        return value;
    }

    private static String shown(double gamma) {
        return Double.isNaN(gamma) ? "missing" : Double.toString(gamma);
    }

    private Optional<Boundaries> boundaries(Cursor row) {
        String text = columns.boundary().text(row);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Boundaries.parse(text));
        } catch (Refusal refusal) {
            throw new Refusal(
                    row.place() + ": " + String.valueOf(refusal.getMessage()).replaceFirst("^The setting ", ""),
                    refusal);
        }
    }

    private String place(int cell, Cursor row) {
        return row.place() + " (" + entry.describe(cell) + ")";
    }

    private Refusal differs(int cell, Cursor row, String name, String here, String first) {
        return new Refusal(place(cell, row) + ": " + name + " is " + here + ", but must be the same in all cells. "
                + firstPlace + " has " + first + ".");
    }
}
