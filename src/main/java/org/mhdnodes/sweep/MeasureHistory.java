package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Lists;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.table.Column;

/** Keeps the times and the measures from the history of one run. */
record MeasureHistory(List<String> names, List<Column> columns, List<double[]> rows) {
    MeasureHistory(Problem problem, SolverSettings settings) {
        this(settings.measures().names(), Solve.historyColumns(problem.columns(0), settings), new ArrayList<>());
    }

    /** Takes the history's rows, and passes each on. */
    RowCollector writer(Consumer<@Nullable Object[]> next) {
        List<Integer> sources = Lists.joined(names, List.of("time")).stream()
                .map(Column.names(columns)::indexOf)
                .toList();
        return new RowCollector(columns.size(), cells -> {
            rows.add(sources.stream()
                    .mapToDouble(at -> cells[at] instanceof Double value ? value : Double.NaN)
                    .toArray());
            next.accept(cells);
        });
    }

    /** Multiplies the values of one measure. */
    void scale(String name, double factor) {
        rows.forEach(row -> row[names.indexOf(name)] *= factor);
    }

    double[] times() {
        return column(names.size());
    }

    double[] values(String name) {
        return column(names.indexOf(name));
    }

    private double[] column(int place) {
        return rows.stream().mapToDouble(row -> row[place]).toArray();
    }
}
