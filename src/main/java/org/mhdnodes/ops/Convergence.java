package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mhdnodes.analysis.ErrorLayout;
import org.mhdnodes.analysis.Refinement;
import org.mhdnodes.analysis.Refinement.Level;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** From errors on several meshes, the rate between each mesh and the one before, and the order fitted to them all. */
public final class Convergence {
    public static final List<String> NORMS = List.of("l1", "l2", "linf");

    /** The errors are held in memory. A table that has more of them is no study of meshes. */
    public static final int MAX_ERRORS = 500_000;

    /** Runs that differ in one of these are never taken for a refinement of each other. */
    private static final Set<String> ALWAYS_GROUPED = Set.of("time", "end-time", "problem", "scheme");

    private static final List<Column> RESULTS = Lists.joined(
            List.of(Column.text("variable"), Column.text("norm"), Column.integer("nx"), Column.integer("ny")),
            Column.numbers(List.of("error", "rate", "order")));

    private Convergence() {}

    /**
     * Which errors to take, and how to group them.
     *
     * @param norm one of {@link #NORMS}
     * @param variables those to report; if empty, all
     * @param groupBy the columns that tell series of meshes apart, beside time; if empty, they are found
     */
    public record Settings(String norm, List<String> variables, List<String> groupBy) {
        public static final Settings DEFAULT = new Settings("l1", List.of(), List.of());

        public Settings {
            norm = Require.oneOf("norm", norm, NORMS, name -> name);
            variables = withoutBlanks(variables);
            groupBy = withoutBlanks(groupBy);
        }

        private static List<String> withoutBlanks(List<String> names) {
            return names.stream()
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }

    /** The input's columns that describe a run, and then the results. Refuses a table without errors. */
    public static List<Column> columns(List<Column> input, Settings settings) {
        return Lists.joined(layout(input, settings).labels(), RESULTS);
    }

    public static void run(Table errors, Settings settings, RowWriter out, Monitor monitor) {
        run(List.of(errors), settings, out, monitor);
    }

    /** Reads the tables as if they were stacked. The output has the {@link #columns} of the first. */
    public static void run(List<Table> tables, Settings settings, RowWriter out, Monitor monitor) {
        List<Column> labels = layout(tables.get(0).columns(), settings).labels();
        List<Level> entries = select(read(tables, labels, settings, monitor), settings.variables());
        List<Integer> grouped = IntStream.range(0, labels.size())
                .filter(at -> !settings.groupBy().isEmpty() || !followsMesh(entries, at, labels.get(at), monitor))
                .boxed()
                .toList();

        Map<List<Run.Label>, Map<String, List<Level>>> groups = new LinkedHashMap<>();
        for (Level entry : entries) {
            List<Run.Label> group =
                    grouped.stream().map(entry.run().labels()::get).toList();
            groups.computeIfAbsent(group, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(entry.variable(), unused -> new ArrayList<>())
                    .add(entry);
        }
        List<Refinement> all = groups.values().stream()
                .flatMap(group -> group.values().stream())
                .map(Refinement::new)
                .toList();
        requireSeveralMeshes(all, grouped.stream().map(labels::get).toList(), monitor);
        all.forEach(series -> write(series, settings.norm(), out));
    }

    private static ErrorLayout layout(List<Column> input, Settings settings) {
        return new ErrorLayout(input, settings.norm(), settings.groupBy());
    }

    private static List<Level> read(List<Table> tables, List<Column> labels, Settings settings, Monitor monitor) {
        List<Level> entries = new ArrayList<>();
        int without = 0;
        for (int index = 0; index < tables.size(); index++) {
            ErrorLayout layout = layout(tables.get(index).columns(), settings);
            if (!layout.labels().equals(labels)) {
                throw new Refusal("Table " + (index + 1) + " describes its runs by other columns, or types of column,"
                        + " than the first. Give all the tables the same columns, or name those to group by.");
            }
            String source = tables.size() == 1 ? "" : " (table " + (index + 1) + ")";
            try (Cursor row = tables.get(index).rows()) {
                while (row.next()) {
                    monitor.checkCancelled();
                    without += layout.read(row, row.place() + source, entries::add) ? 0 : 1;
                    if (entries.size() > MAX_ERRORS) {
                        throw new Refusal("The table holds more than the limit of " + MAX_ERRORS
                                + " errors. Keep fewer snapshots or variables, as with a Row Filter.");
                    }
                }
            }
        }
        if (entries.isEmpty()) {
            throw new Refusal("No row of the table holds an error. Errors need an exact solution or a reference.");
        }
        if (without > 0) {
            monitor.warn("Rows without an error, as of a failed case, are left out: " + without + " in all.");
        }
        return entries;
    }

    private static List<Level> select(List<Level> entries, List<String> variables) {
        List<String> present = entries.stream().map(Level::variable).distinct().toList();
        List<String> wanted = variables.stream()
                .map(name ->
                        present.contains(name) ? name : ColumnNames.usual(name).orElse(name))
                .map(name -> Require.oneOf("variables", name, present, variable -> variable))
                .toList();
        return entries.stream()
                .filter(entry -> wanted.isEmpty() || wanted.contains(entry.variable()))
                .toList();
    }

    /** Whether each of the column's values belongs to one mesh, as a loop's counter does. It then splits no series. */
    private static boolean followsMesh(List<Level> entries, int at, Column column, Monitor monitor) {
        Map<Run.Label, Long> meshes = new HashMap<>();
        boolean follows = !ALWAYS_GROUPED.contains(Words.key(column.name()))
                && entries.stream().allMatch(entry -> {
                    long cells = entry.cells();
                    return meshes.computeIfAbsent(entry.run().labels().get(at), label -> cells) == cells;
                });
        if (follows && meshes.size() > 1 && Run.columns(List.of(column)).isEmpty()) {
            monitor.warn("The column " + Words.quoted(column.name())
                    + " changes with the mesh, so it is not used to tell series apart. If the runs differ in more"
                    + " than their mesh, the rates mean nothing. The setting group_by names the columns to use.");
        }
        return follows;
    }

    private static void requireSeveralMeshes(List<Refinement> all, List<Column> grouped, Monitor monitor) {
        long lone = all.stream().filter(series -> series.levels().size() == 1).count();
        String grouping =
                grouped.isEmpty() ? "" : " Rows that differ in " + ColumnNames.list(grouped) + " are kept apart.";
        if (lone == all.size()) {
            throw new Refusal("A rate needs errors on at least two meshes, but each variable has only one." + grouping);
        }
        if (lone > 0) {
            monitor.warn("No rate is given where there is only one mesh: " + lone + " of " + all.size() + " series."
                    + grouping);
        }
    }

    private static void write(Refinement series, String norm, RowWriter out) {
        double order = series.order();
        for (int index = 0; index < series.levels().size(); index++) {
            Level level = series.levels().get(index);
            level.run().writeTo(out);
            out.text(level.variable()).text(norm).integer(level.nx()).integer(level.ny());
            out.number(level.error());
            out.numberOrMissing(series.rate(index));
            out.numberOrMissing(order);
            out.endRow();
        }
    }
}
