package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;

/**
 * Which of the runs that a table stacks a snapshot belongs to: its values in the Iteration columns of KNIME's Loop End,
 * in the case column of a sweep, and in any that the user names. A table without such columns has one run, with no labels.
 */
public record Run(List<Label> labels) {
    /** The column in which a sweep says what varied. */
    @Internal
    public static final String CASE_LABEL = "case_label";

    private static final Pattern COLUMN = Pattern.compile("iteration(-\\(#\\d+\\))?|case|case-label");
    private static final List<String> OF_A_RUN = List.of("gamma", "boundary", "problem");

    /** A run's value in one column. The text is empty if it is missing; the number is NaN unless it is a number. */
    public record Label(Column column, String text, double number) {}

    /** Those of a table's columns that tell runs apart. */
    public static List<Column> columns(List<Column> table) {
        return table.stream().filter(Run::isLabel).toList();
    }

    /** As {@link #columns(List)}, with those that the setting group_by names. One that cannot do so is refused. */
    @Internal
    public static List<Column> columns(List<Column> table, List<String> groupBy) {
        return IntStream.of(positions(table, groupBy)).mapToObj(table::get).toList();
    }

    /** Writes one cell for each of the {@link #columns}. */
    public void writeTo(RowWriter out) {
        for (Label label : labels) {
            if (label.text().isEmpty()) {
                out.missing();
            } else {
                switch (label.column().type()) {
                    case NUMBER -> out.number(label.number());
                    case INTEGER -> out.integer((long) label.number());
                    case TEXT -> out.text(label.text());
                }
            }
        }
    }

    /** The run for a message or a title: "Iteration 2", or a sweep's "b1 = 0.2". Empty if it has no labels. */
    public String describe() {
        List<Label> given =
                labels.stream().filter(label -> !label.text().isEmpty()).toList();
        boolean worded = given.stream().anyMatch(label -> label.column().name().equals(CASE_LABEL));
        return given.stream()
                .filter(label -> !(worded && label.column().name().equals("case")))
                .map(label -> label.column().name().equals(CASE_LABEL)
                        ? label.text()
                        : label.column().name() + " "
                                + (label.column().isNumeric()
                                        ? Words.number(label.number())
                                        : Words.quoted(label.text())))
                .collect(Collectors.joining(", "));
    }

    static boolean isLabel(Column column) {
        return COLUMN.matcher(Words.key(column.name())).matches();
    }

    static int[] positions(List<Column> table, List<String> groupBy) {
        IntStream counters = IntStream.range(0, table.size()).filter(position -> isLabel(table.get(position)));
        return IntStream.concat(counters, IntStream.of(named(table, groupBy)))
                .distinct()
                .sorted()
                .toArray();
    }

    static int[] named(List<Column> table, List<String> groupBy) {
        return groupBy.stream()
                .filter(name -> !name.isBlank())
                .mapToInt(name -> named(table, name))
                .distinct()
                .toArray();
    }

    /** Whether a column may have one value for each run, as coordinates and the variables of the gas do not. */
    @Internal
    public static boolean mayLabel(Column column) {
        return ColumnNames.usual(column.name())
                .filter(name -> !OF_A_RUN.contains(name))
                .isEmpty();
    }

    private static int named(List<Column> table, String name) {
        int position = ColumnNames.find(table, name);
        if (position < 0 || !mayLabel(table.get(position))) {
            String fault = position < 0
                    ? "the table has no such column. Its columns are " + ColumnNames.list(table)
                    : "must name a column that has one value for each run, such as a label";
            throw Refusal.ofSetting("group_by", "names " + Words.quoted(name) + ", but " + fault + ".");
        }
        return position;
    }

    /** The labels that a row has in the columns at these positions. */
    @Internal
    public static Run of(Cursor row, List<Column> table, int[] positions) {
        return new Run(IntStream.of(positions)
                .mapToObj(at ->
                        new Label(table.get(at), row.text(at), table.get(at).isNumeric() ? row.number(at) : Double.NaN))
                .toList());
    }

    /** This run without the labels in which a further row of it differs, since those do not describe it. */
    @Internal
    public Run sharedWith(Cursor row, int[] positions) {
        return sharedWith(k -> row.text(positions[k]));
    }

    /** The same for a further stretch of it. */
    @Internal
    public Run sharedWith(Run other) {
        return sharedWith(k -> other.labels.get(k).text());
    }

    private Run sharedWith(IntFunction<String> texts) {
        Run shared = this;
        for (int k = 0; k < labels.size(); k++) {
            Label label = labels.get(k);
            if (!label.text().isEmpty() && !label.text().equals(texts.apply(k))) {
                List<Label> fewer = new ArrayList<>(shared.labels);
                fewer.set(k, new Label(label.column(), "", Double.NaN));
                shared = new Run(fewer);
            }
        }
        return shared;
    }

    /** Whether the row has this run's labels, without making a run of it. */
    boolean owns(Cursor row, int[] positions) {
        for (int k = 0; k < positions.length; k++) {
            if (!labels.get(k).text().equals(row.text(positions[k]))) {
                return false;
            }
        }
        return true;
    }
}
