package org.mhdnodes.state;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;

/** Writes snapshots as a state table: one row for each cell, along x first. */
public final class StateWriter {
    public static final List<Column> COLUMNS = Lists.joined(
            Column.numbers(List.of("x", "y")),
            Column.numbers(Variable.ALL.stream().map(Variable::column).toList()),
            List.of(Column.number("time"), Column.number("gamma"), Column.text("boundary"), Column.text("problem")));

    private static final int ROWS_BETWEEN_REPORTS = 8192;

    private StateWriter() {}

    /** The columns of a table that holds all of this state: {@link #COLUMNS}, and then the further ones that it has. */
    @Internal
    public static List<Column> columns(Snapshot state) {
        return columns(state.extras(), state.formulas().keySet(), MeshColumns.of(state.grid()));
    }

    /** The same for the states that are read from a table with these columns. */
    @Internal
    public static List<Column> columns(List<Column> input) {
        return columns(Extras.in(input), Extras.formulasIn(input), MeshColumns.in(input));
    }

    /** The same for states with these {@link Snapshot#extras}, terms with formulas, and kind of mesh. */
    @Internal
    public static List<Column> columns(List<String> extras, Collection<String> formulas, MeshColumns mesh) {
        List<Column> columns = new ArrayList<>(COLUMNS);
        extras.forEach(name -> columns.add(Column.number(name)));
        Extras.TERMS.stream().filter(formulas::contains).forEach(name -> columns.add(Column.text(name)));
        columns.addAll(mesh.columns());
        return List.copyOf(columns);
    }

    /** Writes the {@link #COLUMNS} only, and so nothing of a curved or stretched mesh but its centres. */
    public static void write(Snapshot state, RowWriter out, Monitor monitor) {
        write(state, COLUMNS, out, monitor);
    }

    /** Writes the given {@link #columns}. An extra that the state lacks is 0, so that unlike states can share a table. */
    @Internal
    public static void write(Snapshot state, List<Column> columns, RowWriter out, Monitor monitor) {
        Grid grid = state.grid();
        String boundary = state.boundaries().label();
        MeshColumns mesh = MeshColumns.in(columns);
        List<Column> further =
                columns.subList(COLUMNS.size(), columns.size() - mesh.columns().size());
        int[] extras = further.stream()
                .mapToInt(column -> state.extras().indexOf(column.name()))
                .toArray();
        for (int cell = 0; cell < grid.cells(); cell++) {
            if (cell % ROWS_BETWEEN_REPORTS == 0) {
                monitor.checkCancelled();
                monitor.progress((double) cell / grid.cells(), "Writing the state");
            }
            int i = cell % grid.nx();
            int j = cell / grid.nx();
            out.number(grid.x().centre(i)).number(grid.y().centre(j));
            for (Variable variable : Variable.ALL) {
                out.number(state.value(variable, i, j) + 0.0); // Turns -0.0 into 0.0.
            }
            out.number(state.time()).number(state.gamma()).text(boundary).text(state.problem());
            for (int k = 0; k < extras.length; k++) {
                double value = extras[k] < 0 ? 0 : state.extra(extras[k], i, j) + 0.0;
                if (further.get(k).isNumeric()) {
                    out.number(value);
                } else {
                    String formula =
                            state.formulas().getOrDefault(further.get(k).name(), "");
                    out.text(extras[k] < 0 ? formula : NumberOutput.toString(value, true));
                }
            }
            mesh.write(grid, i, j, out);
            out.endRow();
        }
    }
}
