package org.mhdnodes.plot.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.problems.formula.PointProgram;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;
import org.mhdnodes.table.TableView;
import org.mhdnodes.table.Values;

/** The columns that a plot works out from a table's own: the user's formulas, and the distance along a slice. */
public final class AddedColumns {
    /** It starts the name of a formula's column, or "v / x" would pass for vx. */
    public static final String MARK = "=";

    private final PlotColumns header;
    private final Map<String, Values> added = new LinkedHashMap<>();

    public AddedColumns(List<Column> own) {
        this.header = new PlotColumns(own);
    }

    /** With a column for each formula that the settings draw. */
    public AddedColumns withFormulasOf(PlotSettings settings) {
        settings.columns().forEach(text -> addIfFormula("columns", text));
        settings.against().ifPresent(text -> addIfFormula("against", text));
        return this;
    }

    /** A faulty formula is refused. */
    public void addIfFormula(String setting, String text) {
        if (Column.names(header.all()).contains(text) || !text.matches("(?s).*[-+*/^(<>].*")) {
            return;
        }
        try {
            Formula formula = new Formula(setting, text);
            List<String> names =
                    formula.names().stream().filter(name -> !name.equals("pi")).toList();
            int[] sources = names.stream()
                    .mapToInt(name -> header.requireNumeric(setting, name))
                    .toArray();
            PointProgram program = new PointProgram(List.of(formula.resolve(Formula.scope(names))), names);
            added.put(MARK + text.strip(), Values.computed(row -> {
                double[] values = new double[sources.length];
                Arrays.setAll(values, k -> header.number(row, sources[k]));
                return Arrays.stream(values).anyMatch(Double::isNaN) ? Double.NaN : program.value(values);
            }));

        } catch (Refusal noFormula) {
            if (!header.has(text)) { // It may be a name such as "total-pressure", or one with its unit.
                throw noFormula.at(setting);
            }
        }
    }

    /** Unless the table has a column of that name. */
    public void addDistance(Optional<SliceLine> line) {
        int x = header.find("x");
        int y = header.find("y");
        if (line.isPresent() && !header.has(SliceLine.DISTANCE)) {
            Values distance = Values.computed(
                    row -> line.get().distance(header.number(row, x), y < 0 ? 0 : header.number(row, y)));
            added.put(SliceLine.DISTANCE, distance);
        }
    }

    public List<Column> columns() {
        return Lists.joined(header.all(), Column.numbers(List.copyOf(added.keySet())));
    }

    /** The table with the columns so far. */
    public Table to(Table table) {
        return added.isEmpty() ? table : TableView.of(table, row -> true, added);
    }
}
