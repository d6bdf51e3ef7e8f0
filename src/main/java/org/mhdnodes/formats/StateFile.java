package org.mhdnodes.formats;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;
import org.mhdnodes.table.Values;

/** One file's rows, and the columns that a state takes from them. They start as the file's own, under our names. Where
 * two could have the same one, both keep their own. */
final class StateFile {
    /** As in "Athena++ data at time=2.5e-01", but not "end time = 2" or "gamma = 5/3". */
    private static final String STATED = "(?<![\\w-])(?<!(?i:end|final|max|stop) )(?:%s) *= *"
            + "([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)(?![\\w/*^:]|[.,]\\d| [/*])";

    private static final Map<String, Pattern> IN_TITLE = Map.of(
            "time", Pattern.compile(STATED.formatted("[Tt]ime|TIME|t")),
            "gamma", Pattern.compile(STATED.formatted("[Gg]amma")));

    final Path path;
    final Table rows;

    /** The axes, if the file or one beside it lists them. */
    Optional<Grid> mesh = Optional.empty();

    /** The geometry that the file states, or that the names of its coordinates imply. */
    Optional<Geometry> geometry = Optional.empty();

    /** The time of all rows, if the file has one apart from its columns. */
    Optional<Double> time = Optional.empty();

    boolean athena;

    /** Whether the file calls its x a radius. */
    boolean radial;

    /** Whether there is more to the state than the file's columns under other names. */
    boolean changed;

    /** Whether the file is in a simulation code's layout, and so is meant to be a whole mesh. */
    boolean simulated;

    private final Map<String, Values> columns = new LinkedHashMap<>();

    StateFile(Path path, Table rows) {
        this.path = path;
        this.rows = rows;
        List<Column> own = rows.columns();
        List<String> usual = ColumnNames.usual(own);
        for (int at = 0; at < own.size(); at++) {
            Column column = own.get(at);
            boolean ours = !usual.get(at).isEmpty() && usual.indexOf(usual.get(at)) == usual.lastIndexOf(usual.get(at));
            Column.Type type = ours && column.isNumeric() ? Column.Type.NUMBER : column.type();
            String name = ours ? usual.get(at) : column.name();
            // A twin must stay one, so that it is refused where it matters.
            while (columns.containsKey(name)) {
                name += " ";
            }
            columns.put(name, Values.stored(at, type));
        }
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** The state's columns in their usual order, and then the others. */
    List<String> names() {
        return Stream.concat(StateWriter.COLUMNS.stream().map(Column::name), columns.keySet().stream())
                .filter(columns::containsKey)
                .distinct()
                .toList();
    }

    boolean has(String name) {
        return columns.containsKey(name);
    }

    /** 0 for a column that is absent. */
    Values get(String name) {
        return columns.getOrDefault(name, Values.constant(0));
    }

    /** The first column whose name matches, in any letter case. */
    Optional<String> matching(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
        return columns.keySet().stream().filter(pattern.asMatchPredicate()).findFirst();
    }

    void put(String name, Values values) {
        changed = true;
        columns.put(name, values);
    }

    void remove(String name) {
        changed |= columns.remove(name) != null;
    }

    void rename(String from, String to) {
        put(to, get(from));
        remove(from);
    }

    /** Whether a column takes a second value while another comes back to its first, as a second coordinate does. */
    boolean varies(String name, String beside) {
        try (Cursor row = rows.rows()) {
            if (!row.next()) {
                return false;
            }
            String first = get(name).text(row);
            String place = get(beside).text(row);
            String start = get("time").text(row);
            while (row.next()) {
                if (get(beside).text(row).equals(place) && get("time").text(row).equals(start)) {
                    return !get(name).text(row).equals(first);
                }
            }
            return false;
        }
    }

    void offer(Geometry stated) {
        geometry = geometry.or(() -> Optional.of(stated));
    }

    void requireColumnsIn(StateFile other) {
        for (String name : names()) {
            if (!other.has(name)) {
                throw new Refusal("The file " + name() + " has " + Words.quoted(name) + ", but " + other.name()
                        + " has not. Files that are read together must hold the same variables.");
            }
        }
    }

    /** Takes a number for all rows, unless the file has given one already. */
    void offer(String name, double value) {
        if (!has(name)) {
            put(name, Values.constant(value));
            time = name.equals("time") ? Optional.of(value) : time;
        }
    }

    /** Takes the time and gamma from a title that states one of each at most. */
    void readTitle(String title) {
        athena = title.contains("Athena");
        IN_TITLE.forEach((name, pattern) -> {
            List<String> found =
                    pattern.matcher(title).results().map(one -> one.group(1)).toList();
            if (found.size() == 1) {
                offer(name, Double.parseDouble(found.get(0)));
            }
        });
    }

    /** The fault completes "Cannot read flow.tab: ". */
    Refusal refusal(String fault) {
        return FileFaults.reading(path, fault);
    }
}
