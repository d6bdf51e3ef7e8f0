package org.mhdnodes.plot.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.figure.Labels;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;
import org.mhdnodes.table.TableView;

/** Parts a table's rows by their values in some columns, as when a loop has stacked the results of several runs. */
public record RowGroups(Table table, List<Integer> columns) {
    private static final int MOST = 50;
    private static final int MOST_SINGLE = 12;
    private static final int MOST_ROWS_COMPARED = 20_000;

    /** The rows of one group. */
    public record Part(String label, Table table) {}

    public static RowGroups named(Table table, List<String> names) {
        PlotColumns header = new PlotColumns(table.columns());
        return new RowGroups(
                table,
                names.stream().map(name -> header.require("group_by", name)).toList());
    }

    /** By those of the candidates that tell further rows apart. */
    public static RowGroups found(Table table, List<Integer> candidates, Monitor monitor) {
        RowGroups groups = new RowGroups(table, List.of());
        for (int candidate : candidates) {
            groups = groups.refined(candidate, monitor);
        }
        return groups;
    }

    public static RowGroups namedOrFound(Table table, List<String> names, List<Integer> candidates, Monitor monitor) {
        return names.isEmpty() ? found(table, candidates, monitor) : named(table, names);
    }

    /** Also by as many of the candidates as it takes for no group to have two rows at one place. */
    public RowGroups untangled(List<Integer> candidates, List<Integer> place, Monitor monitor) {
        RowGroups groups = this;
        for (int candidate : candidates) {
            if (!groups.with(place).hasTwins(monitor)) {
                break;
            }
            groups = groups.refined(candidate, monitor);
        }
        return groups;
    }

    public List<String> key(Cursor row) {
        List<String> key = new ArrayList<>(columns.size());
        for (int column : columns) {
            key.add(row.text(column));
        }
        return key;
    }

    /** The name of a row's group in a legend: "pccu, nx = 200". */
    public String label(Cursor row) {
        return columns.stream().map(column -> label(row, column)).collect(Collectors.joining(", "));
    }

    /** The groups in the order of their first rows. */
    public List<Part> parts(Monitor monitor) {
        if (columns.isEmpty()) {
            return List.of(new Part("", table));
        }
        Map<List<String>, Part> parts = new LinkedHashMap<>();
        table.forEachRow(monitor, row -> {
            parts.computeIfAbsent(key(row), key -> new Part(label(row), only(key)));
            requireFew(parts.size());
        });
        return parts.isEmpty() ? List.of(new Part("", table)) : List.copyOf(parts.values());
    }

    public static void requireFew(int groups) {
        if (groups > MOST) {
            throw Refusal.ofSetting(
                    "group_by",
                    "parts the table into more than " + MOST
                            + " groups, which one picture cannot show. Group by other columns, or filter the rows first.");
        }
    }

    private RowGroups with(List<Integer> more) {
        return new RowGroups(table, Lists.joined(columns, more));
    }

    private RowGroups refined(int candidate, Monitor monitor) {
        RowGroups finer = with(List.of(candidate));
        int count = finer.countIfUseful(monitor);
        return count > 1 && (columns.isEmpty() || count > countIfUseful(monitor)) ? finer : this;
    }

    /** Whether two of the first rows are in one group. */
    private boolean hasTwins(Monitor monitor) {
        Set<List<String>> keys = new HashSet<>();
        boolean ended = table.whileRows(monitor, row -> keys.add(key(row)) && keys.size() < MOST_ROWS_COMPARED);
        return !ended && keys.size() < MOST_ROWS_COMPARED;
    }

    /** The number of groups; 0 if they are too many, or are many and hardly more than single rows. */
    private int countIfUseful(Monitor monitor) {
        Set<List<String>> keys = new HashSet<>();
        long rows = 0;
        try (Cursor row = table.rows()) {
            for (; keys.size() <= MOST && row.next(); rows++) {
                monitor.checkCancelled();
                keys.add(key(row));
            }
        }
        return keys.size() > MOST || (keys.size() > MOST_SINGLE && 2L * keys.size() > rows) ? 0 : keys.size();
    }

    private String label(Cursor row, int index) {
        Column column = table.columns().get(index);
        if (row.isMissing(index)) {
            return Labels.shown("no " + column.name());
        }
        return Labels.shown(
                column.isNumeric() ? column.name() + " = " + Words.number(row.number(index)) : row.text(index));
    }

    private Table only(List<String> key) {
        return TableView.of(table, row -> key(row).equals(key), Map.of());
    }
}
