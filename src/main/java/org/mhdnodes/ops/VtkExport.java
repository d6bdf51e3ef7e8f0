package org.mhdnodes.ops;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mhdnodes.analysis.KnownProblems;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Overwriting;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.SoughtColumn;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;
import org.mhdnodes.vtk.TimeSeries;

/** Writes every numeric column of a state, or of any table of cells, as a time series that ParaView opens. */
public final class VtkExport {
    /** One row for each snapshot, with the .vti or .vts file that holds it. */
    public static final List<Column> COLUMNS = List.of(Column.number("time"), Column.text("file"));

    /**
     * Where the series goes.
     *
     * @param file the .pvd file; a name without that ending gains it
     * @param overwrite whether files that exist may be replaced
     */
    public record Settings(Path file, boolean overwrite) {
        public Settings {
            Path name = file.getFileName();
            if (name == null || name.toString().isBlank()) {
                throw Refusal.ofSetting("file", "is empty, but must name a file, such as flow.pvd.");
            }
            if (!name.toString().toLowerCase(Locale.ROOT).endsWith(TimeSeries.EXTENSION)) {
                file = file.resolveSibling(name + TimeSeries.EXTENSION);
            }
        }
    }

    private VtkExport() {}

    public static void check(List<Column> columns) {
        FrameReader.check(columns);
        if (FrameReader.variables(columns).isEmpty()) {
            throw new Refusal("The table has no numeric column to write, apart from its coordinates.");
        }
    }

    public static void run(Table table, Settings settings, RowWriter files, Monitor monitor) {
        check(table.columns());
        Overwriting.requireFree(settings.file(), settings.overwrite());
        String name = String.valueOf(settings.file().getFileName());
        if (name.matches("(?i).*\\.vt[kisru]\\.pvd")) {
            monitor.warn("Open " + name + " in ParaView. The series is a .pvd file that lists a file for each"
                    + " snapshot, so give a name such as " + name.replaceFirst(".{8}$", ".pvd") + ".");
        }
        FrameReader reader = FrameReader.open(table, KnownProblems.ONE_RUN.withGaps(), monitor.part(0, 0.3));
        if (reader.isStacked()) {
            throw new Refusal(
                    "The table holds several runs, such as " + reader.run(0).describe()
                            + ", but a time series holds one. Filter the rows, or write inside the loop.");
        }
        List<Grid> meshes =
                IntStream.range(0, reader.size()).mapToObj(reader::grid).toList();
        try (TimeSeries series = new TimeSeries(settings.file(), meshes, settings.overwrite())) {
            Map<Double, Map<String, String>> constants = constants(table, monitor);
            reader.forEach(
                    FrameReader.variables(table.columns()),
                    monitor.part(0.3, 1),
                    frame -> series.add(frame, constants.getOrDefault(frame.time(), Map.of())));
            monitor.checkCancelled();
            series.commit();
            for (int snapshot = 0; snapshot < reader.size(); snapshot++) {
                files.number(reader.time(snapshot))
                        .text(series.image(snapshot).toString())
                        .endRow();
            }
        }
    }

    /** For each time, what a state holds beside its cells, as the first row at that time has it. */
    private static Map<Double, Map<String, String>> constants(Table table, Monitor monitor) {
        List<Column> columns = table.columns();
        SoughtColumn time = SoughtColumn.optional(columns, "time");
        Map<Double, Map<String, String>> byTime = new HashMap<>();
        table.whileRows(monitor, row -> {
            byTime.computeIfAbsent(time.number(row) + 0.0, key -> constants(row, columns));
            return time.isPresent();
        });
        return byTime;
    }

    private static Map<String, String> constants(Cursor row, List<Column> columns) {
        Map<String, String> constants = new TreeMap<>();
        SoughtColumn gamma = SoughtColumn.optional(columns, "gamma");
        if (gamma.isPresent() && Double.isFinite(gamma.number(row))) {
            constants.put("gamma", Double.toString(gamma.number(row)));
        }
        for (String name : Extras.TEXTS) {
            int column = ColumnNames.find(columns, name);
            if (column >= 0 && !columns.get(column).isNumeric()) {
                constants.put(name, row.text(column));
            }
        }
        return constants;
    }
}
