package org.mhdnodes.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;

/**
 * Where a table keeps its errors. Stacked norms have a row for each variable; a sweep's results have a column for each,
 * such as rho_error_l1.
 */
public final class ErrorLayout {
    /** The columns of the input and of the output that never tell one series of meshes from another. */
    private static final Set<String> MEASURES =
            Set.of("nx", "ny", "variable", "l1", "l2", "linf", "norm", "error", "rate", "order");

    private final List<Column> columns;
    private final int nx;
    private final int ny;
    private final int variable;
    private final Map<Integer, String> errors = new LinkedHashMap<>();
    private final List<Integer> labels;

    /**
     * Refuses columns that hold no errors.
     *
     * @param groupBy the columns that tell series apart, beside time; if empty, all that describe a run
     */
    public ErrorLayout(List<Column> columns, String norm, List<String> groupBy) {
        this.columns = columns;
        this.variable = ColumnNames.find(columns, "variable");
        if (variable >= 0) {
            errors.put(ColumnNames.require(columns, norm), "");
        } else {
            String suffix = "-error-" + norm;
            IntStream.range(0, columns.size())
                    .filter(at -> key(at).endsWith(suffix))
                    .forEach(at -> errors.put(at, key(at).replace(suffix, "").replace('-', '_')));
        }
        if (errors.isEmpty()) {
            throw new Refusal(
                    "The table has neither the column variable of stacked norms, nor a sweep's columns such as"
                            + " rho_error_" + norm
                            + (columns.isEmpty()
                                    ? ". It has no columns at all."
                                    : ". Its columns are " + ColumnNames.list(columns) + "."));
        }
        this.nx = ColumnNames.require(columns, "nx");
        this.ny = ColumnNames.find(columns, "ny");
        this.labels = groupBy.isEmpty() ? describingRuns() : chosen(groupBy);
    }

    /** The columns that may tell series apart. */
    public List<Column> labels() {
        return labels.stream().map(this::labelColumn).toList();
    }

    /** Gives the errors that the row has, and tells whether it has any. */
    public boolean read(Cursor row, String place, Consumer<Refinement.Level> action) {
        Run run = new Run(labels.stream().map(at -> label(row, at)).toList());
        boolean any = false;
        for (Map.Entry<Integer, String> column : errors.entrySet()) {
            int at = column.getKey();
            if (row.isMissing(at)) {
                continue;
            }
            double error = Numerals.read(row, at, columns.get(at));
            if (!(error >= 0 && Double.isFinite(error))) {
                throw refusal(row, place, at, "a finite number of at least 0");
            }
            String name = variable >= 0 ? row.text(variable).strip() : column.getValue();
            int high = ny < 0 ? 1 : count(row, place, ny);
            action.accept(new Refinement.Level(run, name, count(row, place, nx), high, error, place));
            any = true;
        }
        return any;
    }

    /** In a sweep's results, the columns from status on are outcomes. */
    private List<Integer> describingRuns() {
        int status = variable >= 0 ? -1 : ColumnNames.find(columns, "status");
        return IntStream.range(0, status < 0 ? columns.size() : status)
                .filter(at -> !MEASURES.contains(key(at)) && !key(at).matches(".+-error-l(1|2|inf)"))
                .boxed()
                .toList();
    }

    private List<Integer> chosen(List<String> groupBy) {
        List<Integer> chosen = new ArrayList<>();
        groupBy.forEach(name -> chosen.add(ColumnNames.require(columns, name)));
        chosen.add(ColumnNames.find(columns, "time"));
        chosen.removeIf(at -> at < 0 || key(at).equals("variable"));
        chosen.stream().filter(at -> MEASURES.contains(key(at))).findFirst().ifPresent(at -> {
            throw Refusal.ofSetting(
                    "group_by",
                    "names " + key(at)
                            + ", but must name columns that stay the same as the mesh is refined, such as scheme.");
        });
        return chosen.stream().distinct().toList();
    }

    /** Only counters stay integers: the time that one file writes as 5, another writes as 5.0. */
    private Column labelColumn(int at) {
        Column column = columns.get(at);
        return column.isNumeric() && Run.columns(List.of(column)).isEmpty() ? Column.number(column.name()) : column;
    }

    private Run.Label label(Cursor row, int at) {
        Column column = labelColumn(at);
        if (row.isMissing(at) || !column.isNumeric()) {
            return new Run.Label(column, row.text(at).strip(), Double.NaN);
        }
        double number = row.number(at) + 0.0;
        return new Run.Label(column, Double.toString(number), number);
    }

    private int count(Cursor row, String place, int at) {
        double cells = Numerals.read(row, at, columns.get(at));
        if (!(cells >= 1 && cells <= Grid.MAX_CELLS && cells == Math.rint(cells))) {
            throw refusal(row, place, at, "a whole number from 1 to " + Grid.MAX_CELLS);
        }
        return (int) cells;
    }

    private Refusal refusal(Cursor row, String place, int at, String range) {
        return new Refusal(place + ": " + columns.get(at).name() + " is "
                + (row.isMissing(at) ? "missing" : Words.quoted(row.text(at))) + ", but must be " + range + ".");
    }

    private String key(int at) {
        return Words.key(columns.get(at).name());
    }
}
