package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Table;

/**
 * The rule by which a table that stacks several runs is split, for cells, histories and pictures alike.
 *
 * <p>The columns that the user names always part the rows. Any other label, such as a loop's counter or a text, parts
 * them only where its groups overlap in time. Otherwise they are stretches of one run, as after a loop over the
 * snapshots, or one that carries a run onward.
 */
@Internal
public final class RunSplit {
    private static final int MOST_GROUPS = FrameReader.MAX_SNAPSHOTS;

    private final List<Column> columns;
    private final List<Integer> labels;

    /** The times of the rows that share a value in every label. */
    private final Map<List<String>, DoubleSummaryStatistics> groups = new HashMap<>();

    private RunSplit(List<Column> columns, List<Integer> labels) {
        this.columns = columns;
        this.labels = labels;
    }

    /** The columns that describe a run, and that an operation passes on: {@link Run#columns}, and the user's texts. */
    public static List<Column> labels(List<Column> table, List<String> groupBy) {
        List<Column> counters = Run.columns(table, groupBy);
        return table.stream()
                .filter(column -> counters.contains(column) || isOwnText(column))
                .toList();
    }

    /** An operation's own columns, and then the {@link #labels}. One with a name that is taken is numbered, as in KNIME. */
    public static List<Column> withLabels(List<Column> results, List<Column> table, List<String> groupBy) {
        Stream<Column> labels = labels(table, groupBy).stream()
                .map(label -> results.stream().anyMatch(ours -> ours.name().equalsIgnoreCase(label.name()))
                        ? new Column(label.name() + " (#1)", label.type())
                        : label);
        return Stream.concat(results.stream(), labels).toList();
    }

    /** The positions of the columns that part the rows: those that are named, and as few of the labels as it takes. */
    public static List<Integer> parting(Table table, List<String> groupBy, List<Column> labels, Monitor monitor) {
        List<Column> columns = table.columns();
        List<Integer> named = IntStream.of(Run.named(columns, groupBy)).boxed().toList();
        Set<Integer> all = new LinkedHashSet<>(named);
        labels.forEach(label -> all.add(columns.indexOf(label)));
        RunSplit split = new RunSplit(columns, List.copyOf(all));
        if (split.labels.equals(named)) {
            return named;
        }
        if (!split.read(table, monitor)) {
            return IntStream.of(Run.positions(columns, groupBy)).boxed().toList();
        }
        long rows = split.groups.values().stream()
                .mapToLong(DoubleSummaryStatistics::getCount)
                .sum();
        List<Integer> parting = new ArrayList<>(split.labels);
        // The finest goes first: of nested loops, that is the inner one.
        for (int label : split.labels.stream()
                .sorted(Comparator.comparingInt(split::values).reversed())
                .toList()) {
            boolean namesRows = !Run.isLabel(columns.get(label)) && 2L * split.values(label) > rows;
            if (!named.contains(label) && (namesRows || !split.overlaps(label, parting))) {
                parting.remove(Integer.valueOf(label));
            }
        }
        return parting;
    }

    private static boolean isOwnText(Column column) {
        return !column.isNumeric()
                && ColumnNames.usual(column.name()).isEmpty()
                && Extras.usual(column.name()).isEmpty()
                && !MeshColumns.includes(column);
    }

    /** False if there are too many groups to hold. */
    private boolean read(Table table, Monitor monitor) {
        SoughtColumn time = SoughtColumn.optional(columns, "time");
        return table.whileRows(monitor, row -> {
            List<String> key = labels.stream().map(row::text).toList();
            groups.computeIfAbsent(key, first -> new DoubleSummaryStatistics()).accept(time.number(row));
            return groups.size() <= MOST_GROUPS;
        });
    }

    private int values(int label) {
        return (int) groups.keySet().stream()
                .map(key -> key.get(labels.indexOf(label)))
                .distinct()
                .count();
    }

    /** Whether the label's groups overlap anywhere among rows that the other parting columns leave together. */
    private boolean overlaps(int label, List<Integer> parting) {
        Map<List<String>, Map<String, DoubleSummaryStatistics>> together = new HashMap<>();
        groups.forEach((key, times) -> together.computeIfAbsent(
                        parting.stream()
                                .filter(other -> other != label)
                                .map(other -> key.get(labels.indexOf(other)))
                                .toList(),
                        first -> new HashMap<>())
                .computeIfAbsent(key.get(labels.indexOf(label)), first -> new DoubleSummaryStatistics())
                .combine(times));
        boolean ofSweep = Words.key(columns.get(label).name()).matches("case|case-label");
        return together.values().stream().anyMatch(spans -> !followEachOther(spans.values(), ofSweep));
    }

    /** One stretch may start where another ends. The final states of a sweep's cases are no film, whatever their times. */
    private static boolean followEachOther(Collection<DoubleSummaryStatistics> spans, boolean ofSweep) {
        List<DoubleSummaryStatistics> sorted = spans.stream()
                .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
                .toList();
        return IntStream.range(1, sorted.size()).allMatch(k -> {
            DoubleSummaryStatistics before = sorted.get(k - 1);
            DoubleSummaryStatistics after = sorted.get(k);
            boolean stretches = before.getMin() < before.getMax() && after.getMin() < after.getMax();
            return stretches ? before.getMax() <= after.getMin() : !ofSweep && before.getMax() < after.getMin();
        });
    }
}
