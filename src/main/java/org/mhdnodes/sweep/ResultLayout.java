package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Lists;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;

/** The result table's columns: the case, the input's columns, the mesh and end time that held, and the outcome. */
final class ResultLayout {
    static final String CASE = "case";

    /** Exported cases carry this to a cluster, and its results carry it back. */
    static final String HASH = "case_hash";

    /** Every result has these, whether the row, the defaults or the problem gave them. */
    static final List<Column> IN_FORCE =
            List.of(Column.integer(Case.NX), Column.integer(Case.NY), Column.number(Case.END_TIME));

    private static final Set<String> OUTCOME_NAMES = Set.copyOf(Column.names(CaseOutcome.COLUMNS));

    /** One row of the input, with what has been made of it. */
    record Entry(Cursor row, int number, Case subject, CaseOutcome outcome) {}

    /** An output column, and how its cell is written. */
    record ResultColumn(Column column, BiConsumer<Entry, RowWriter> cell) {}

    final CaseReader reader;
    final ResultColumn key;

    /** Whether the slices, histories and states have the column case_label after the key. */
    final boolean labelled;

    private final List<Column> input;
    private final Map<String, Integer> positions;
    private final SweepSettings settings;

    private final List<ResultColumn> fields = new ArrayList<>();

    ResultLayout(List<Column> input, SweepSettings settings) {
        this.reader = new CaseReader(input, settings);
        this.settings = settings;
        this.input = input;
        this.positions = reader.positions;
        // Exported cases that have labels ask for them by themselves.
        this.labelled = settings.options().contains(SweepOption.LABELS)
                || positions.keySet().containsAll(List.of(CaseLabels.COLUMN, HASH));
        Integer own = positions.get(CASE);
        key = own == null
                ? new ResultColumn(Column.integer(CASE), (entry, out) -> out.integer(entry.number()))
                : copied(CASE, own);
        fields.add(key);
        Lists.joined(positions.keySet(), List.of(Case.PROBLEM, Case.NX, Case.NY, Case.END_TIME)).stream()
                .distinct()
                .filter(name -> !isOurs(name, input))
                .forEach(name -> fields.add(field(name)));
        CaseOutcome.COLUMNS.forEach(column -> fields.add(ofOutcome(column)));
        measureColumns().forEach(column -> fields.add(ofOutcome(column)));
        if (positions.containsKey(HASH)) {
            fields.add(text(HASH, entry -> hash(entry.subject())));
        }
    }

    /** Whether a sweep wrote the column. Rows of an earlier result table can be run again, and get new results. */
    static boolean isOurs(String name, List<Column> input) {
        boolean results =
                Column.names(input).containsAll(List.of(CaseOutcome.STATUS, CaseOutcome.STEPS, CaseOutcome.SECONDS));
        return name.equals(CASE)
                || name.equals(HASH)
                || (List.of(CaseLabels.COLUMN, SweepOption.COLUMN).contains(name) && input.contains(Column.text(HASH)))
                || (results && OUTCOME_NAMES.contains(name))
                || MeasureResults.isEarlier(name, input);
    }

    /** It starts with a letter, so that no reader takes it for a number. */
    String hash(Case subject) {
        return "h" + subject.hash(SweepOption.text(settings.options()));
    }

    List<Column> columns() {
        return fields.stream().map(ResultColumn::column).toList();
    }

    List<Column> measureColumns() {
        return MeasureResults.columns(settings, input);
    }

    /** The columns of exported cases: the input's, one for each default, and a hash by which results are recognised. */
    List<ResultColumn> exported(Function<Entry, @Nullable String> labels) {
        List<ResultColumn> columns = new ArrayList<>(List.of(key));
        for (String name : new LinkedHashSet<>(
                Lists.joined(positions.keySet(), settings.defaults().keySet()))) {
            Integer position = positions.get(name);
            if (name.equals(Case.PROBLEM)) {
                columns.add(text(name, this::problem));
            } else if (!isOurs(name, input) && !(labelled && name.equals(CaseLabels.COLUMN))) {
                columns.add(
                        position == null || settings.defaults().containsKey(name)
                                ? text(name, entry -> entry.subject().values().get(name))
                                : copied(input.get(position).name(), position));
            }
        }
        if (labelled) {
            columns.add(text(CaseLabels.COLUMN, labels));
        }
        String options = SweepOption.text(settings.options());
        if (!options.isEmpty()) {
            columns.add(text(SweepOption.COLUMN, entry -> options));
        }
        columns.add(text(HASH, entry -> hash(entry.subject())));
        return columns;
    }

    void write(Entry entry, RowWriter out) {
        fields.forEach(field -> field.cell().accept(entry, out));
        out.endRow();
    }

    private ResultColumn field(String name) {
        Integer position = positions.get(name);
        for (Column column : IN_FORCE) {
            if (column.name().equals(name)) {
                return ofOutcome(column);
            }
        }
        if (position == null || name.equals(Case.PROBLEM)) {
            return text(Case.PROBLEM, this::problem);
        }
        String shown = input.get(position).name();
        if (OUTCOME_NAMES.contains(name)) {
            do {
                shown = "input_" + shown;
            } while (positions.containsKey(Assignments.key(shown)));
        }
        return copied(shown, position);
    }

    /** The row's own text, which may hold parameters. */
    private String problem(Entry entry) {
        Integer position = positions.get(Case.PROBLEM);
        return position == null || CaseReader.isEmpty(entry.row(), position)
                ? entry.subject().problem()
                : entry.row().text(position);
    }

    private ResultColumn copied(String name, int position) {
        Column.Type type = input.get(position).type();
        return new ResultColumn(new Column(name, type), (entry, out) -> out.copy(entry.row(), position, type));
    }

    private static ResultColumn text(String name, Function<Entry, @Nullable String> value) {
        return new ResultColumn(Column.text(name), (entry, out) -> RowCollector.write(value.apply(entry), out));
    }

    private static ResultColumn ofOutcome(Column column) {
        return new ResultColumn(
                column,
                (entry, out) -> RowCollector.write(entry.outcome().values().get(column.name()), out));
    }
}
