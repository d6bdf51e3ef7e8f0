package org.mhdnodes.plot.data;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.Run;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;
import org.mhdnodes.table.Table;

/** Finds the positions of a table's columns, and words the refusal when a setting names one that it lacks. */
public record PlotColumns(List<Column> all) {
    public static Refusal nothingToDraw() {
        return new Refusal("The table has no numeric column to draw, apart from its coordinates and counters.");
    }

    /** The least and greatest values of some columns. */
    public static List<ValueExtent> extents(Table table, List<Integer> columns, Monitor monitor) {
        PlotColumns header = new PlotColumns(table.columns());
        List<ValueExtent> extents =
                columns.stream().map(column -> new ValueExtent()).toList();
        table.forEachRow(monitor, row -> {
            for (int each = 0; each < columns.size(); each++) {
                extents.get(each).add(header.number(row, columns.get(each)));
            }
        });
        return extents;
    }

    /** That of the first row, by its column geometry or else its problem. */
    public static Geometry geometry(Table table) {
        PlotColumns header = new PlotColumns(table.columns());
        try (Cursor row = table.rows()) {
            if (!header.has("x") || !row.next()) {
                return Geometry.CARTESIAN;
            }
            Function<String, String> text = name -> header.has(name) ? row.text(header.find(name)) : "";
            return Geometry.named(text.apply(MeshColumns.GEOMETRY))
                    .or(() -> Problems.find(text.apply("problem")).map(Problem::geometry))
                    .orElse(Geometry.CARTESIAN);
        }
    }

    /** Whether a column holds a norm or an error, which suits a logarithmic scale. */
    public boolean isNorm(int column) {
        return name(column).matches("(.*_)?(l1|l2|linf|error)(_(?!rate|order|growth|max_time).*)?");
    }

    /** Whether a column counts the cells along an axis. */
    public boolean isMesh(int column) {
        return present("nx", "ny").contains(column);
    }

    public String name(int column) {
        return all.get(column).name();
    }

    /** A row's value, also if it is a number that arrived as text. NaN if it is missing, or if the column is -1. */
    public double number(Cursor row, int column) {
        return column < 0 ? Double.NaN : Numerals.read(row, column, all.get(column));
    }

    /** By its name, or by the formula that it was added for; -1 if the table lacks it. */
    public int find(String name) {
        int formula = Column.names(all).indexOf(AddedColumns.MARK + name.strip());
        return formula >= 0 ? formula : ColumnNames.find(all, name);
    }

    public boolean has(String name) {
        return find(name) >= 0;
    }

    /** Those of the named columns that the table has. */
    public List<Integer> present(String... names) {
        return Stream.of(names).map(this::find).filter(column -> column >= 0).toList();
    }

    /** The numeric columns, but for those that number runs. */
    public List<Integer> numbers() {
        List<Integer> runs = runs();
        return positions()
                .filter(column -> all.get(column).isNumeric() && !runs.contains(column))
                .toList();
    }

    /** The numeric columns that are not there to place or count the rows. */
    public List<Integer> values() {
        List<Integer> places = present("x", "y", "time", "step", MeshColumns.WIDTH_X, MeshColumns.WIDTH_Y);
        return numbers().stream().filter(column -> !places.contains(column)).toList();
    }

    /** The columns in which a loop or a sweep numbers its runs. */
    public List<Integer> runs() {
        return labelFirst(Run.columns(all).stream().map(all::indexOf));
    }

    /** The text columns, but for those of a state that should be numbers or that do not name its run. */
    public List<Integer> texts() {
        return labelFirst(positions()
                .filter(column -> !all.get(column).isNumeric())
                .filter(column ->
                        ColumnNames.usual(name(column)).orElse("problem").equals("problem")));
    }

    /** The first column that tells runs apart names them in a legend, and a sweep's label does that best. */
    private List<Integer> labelFirst(Stream<Integer> columns) {
        return columns.sorted(Comparator.comparing(column -> !name(column).equals(Run.CASE_LABEL)))
                .toList();
    }

    public int require(String setting, String name) {
        if (!has(name)) {
            boolean derived = Quantity.ALL.stream().map(Quantity::column).anyMatch(name::equalsIgnoreCase);
            String advice = derived
                    ? "Add it with MHD Derived Quantities or mhd derive."
                    : "Its columns are " + ColumnNames.list(all) + ".";
            throw Refusal.ofSetting(
                    setting, "names " + Words.quoted(name) + ", but the table has no such column. " + advice);
        }
        return find(name);
    }

    public int requireNumeric(String setting, String name) {
        int column = require(setting, name);
        if (!all.get(column).isNumeric()) {
            throw Refusal.ofSetting(
                    setting,
                    "names " + Words.quoted(name)
                            + ", but that column holds text. Convert it to numbers, or name it in group_by.");
        }
        return column;
    }

    public List<Integer> requireNumeric(String setting, List<String> names) {
        return names.stream()
                .map(name -> requireNumeric(setting, name))
                .distinct()
                .toList();
    }

    public int requireInReference(String name) {
        if (!has(name)) {
            throw new Refusal("The reference has no column " + Words.quoted(name) + ". Its columns are "
                    + ColumnNames.list(all) + ".");
        }
        return find(name);
    }

    private Stream<Integer> positions() {
        return IntStream.range(0, all.size()).boxed();
    }
}
