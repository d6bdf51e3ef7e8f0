package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;

/** What became of one case, by the names of the result table's columns. A value is a Double, a Long or a String. */
record CaseOutcome(Map<String, Object> values) {
    static final String STATUS = "status";
    static final String MESSAGE = "message";
    static final String STEPS = "steps";
    static final String SECONDS = "seconds";

    /** The names of the variables that the case was solved for. It is stored, but is no column of the results. */
    static final String VARIABLES = "variables";

    static final String OK = "ok";
    static final String FAILED = "failed";

    /** The columns that are the history's last row. */
    static final List<Column> TOTALS = Solve.HISTORY_COLUMNS.stream()
            .filter(column -> !List.of("step", "time", "dt").contains(column.name()))
            .toList();

    static final List<Column> COLUMNS = columns();

    CaseOutcome() {
        this(new HashMap<>());
    }

    boolean failed() {
        return !OK.equals(values.get(STATUS));
    }

    void fail(String message) {
        values.put(STATUS, FAILED);
        values.merge(MESSAGE, message, (remarks, cause) -> cause + " " + remarks);
    }

    void remark(String sentence) {
        values.merge(MESSAGE, sentence, (earlier, later) -> earlier + " " + later);
    }

    void addErrors(List<Norms.Norm> norms) {
        for (Norms.Norm norm : norms) {
            values.put(error(norm.variable(), "l1"), norm.l1());
            values.put(error(norm.variable(), "l2"), norm.l2());
            values.put(error(norm.variable(), "linf"), norm.linf());
        }
    }

    private static List<Column> columns() {
        List<Column> columns = new ArrayList<>(
                List.of(Column.text(STATUS), Column.text(MESSAGE), Column.integer(STEPS), Column.number(SECONDS)));
        columns.addAll(TOTALS);
        for (Variable variable : Variable.PRIMITIVE) {
            Stream.of("l1", "l2", "linf").forEach(norm -> columns.add(Column.number(error(variable.column(), norm))));
        }
        return List.copyOf(columns);
    }

    private static String error(String variable, String norm) {
        return variable + "_error_" + norm;
    }
}
