package org.mhdnodes.state;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/** Finds the columns of a table that look like labels of runs: they have a few different values. */
final class LabelColumns {
    private static final int MOST_VALUES = 1000;

    /** Each one that is tried costs a pass over the table. */
    private static final int MOST_CANDIDATES = 4;

    private LabelColumns() {}

    /** Texts come first, and then those with fewer values. The columns that label runs already are left out. */
    static List<Column> candidates(Table table, List<String> groupBy, Monitor monitor) {
        List<Column> columns = table.columns();
        List<Column> taken = Run.columns(columns, groupBy);
        Map<Integer, Set<String>> values = new LinkedHashMap<>();
        Lists.positions(columns, column -> Run.mayLabel(column) && !taken.contains(column))
                .forEach(position -> values.put(position, new HashSet<>()));
        table.whileRows(monitor, row -> {
            values.forEach((position, seen) -> seen.add(row.text(position)));
            values.values().removeIf(seen -> seen.size() > MOST_VALUES);
            return !values.isEmpty();
        });
        return values.entrySet().stream()
                .filter(column -> column.getValue().size() > 1)
                .sorted(Comparator.comparingInt(column ->
                        column.getValue().size() + (columns.get(column.getKey()).isNumeric() ? MOST_VALUES : 0)))
                .limit(MOST_CANDIDATES)
                .map(column -> columns.get(column.getKey()))
                .toList();
    }
}
