package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** A sweep's round trip through a cluster: its cases go out complete, and come back as a local run's results. */
public final class Exchange {
    private static final List<Column> RETURNED = Lists.joined(ResultLayout.IN_FORCE, CaseOutcome.COLUMNS);

    private Exchange() {}

    /** The columns of exported cases: the input's, one for each default, and a hash by which results are recognised. */
    public static List<Column> exportColumns(List<Column> cases, SweepSettings settings) {
        Map<String, Integer> positions = new CaseReader(cases, settings).positions();
        List<Column> columns = new ArrayList<>(List.of(new ResultLayout(cases, positions, settings).key()));
        for (String name : exportNames(cases, positions, settings)) {
            Integer position = positions.get(name);
            columns.add(position == null || isFilledIn(name, settings) ? Column.text(name) : cases.get(position));
        }
        MeasureResults.columns(settings, columns); // The cluster would refuse a name that stands twice.
        if (CaseLabels.areWanted(positions, settings)) {
            columns.add(Column.text(CaseLabels.COLUMN));
        }
        if (!SweepOption.text(settings.options()).isEmpty()) {
            columns.add(Column.text(SweepOption.COLUMN));
        }
        columns.add(Column.text(ResultLayout.HASH));
        return columns;
    }

    /** Checks every row, and writes it with the defaults filled in: {@code mhd sweep} then needs no other setting. */
    public static void export(Table cases, SweepSettings settings, RowWriter out, Monitor monitor) {
        CaseReader reader = new CaseReader(cases.columns(), settings);
        CaseCheck.CaseSurvey survey = new CaseCheck(cases, reader, settings, false, monitor).run();
        ResultLayout layout = new ResultLayout(cases.columns(), reader.positions(), settings);
        CaseLabels labels = layout.labels(survey);
        String options = SweepOption.text(settings.options());
        List<String> names = exportNames(cases.columns(), reader.positions(), settings);
        try (Cursor row = cases.rows()) {
            for (int number = 1; row.next(); number++) {
                monitor.checkCancelled();
                ResultLayout.Entry entry = new ResultLayout.Entry(row, number, reader.read(row), new CaseOutcome());
                layout.writeKey(entry, out);
                for (String name : names) {
                    Integer position = reader.positions().get(name);
                    if (name.equals(Case.PROBLEM)) {
                        out.text(layout.problem(entry));
                    } else if (position == null || isFilledIn(name, settings)) {
                        RowCollector.write(entry.subject().values().get(name), out);
                    } else {
                        out.copy(row, position, cases.columns().get(position).type());
                    }
                }
                if (layout.isLabelled()) {
                    out.text(labels.of(entry));
                }
                if (!options.isEmpty()) {
                    out.text(options);
                }
                out.text(layout.hash(entry.subject())).endRow();
            }
        }
    }

    /**
     * Writes the table that {@link Sweep#run} would, from the results of the exported cases. Results of other cases or
     * other settings are refused.
     */
    public static void readBack(Table cases, SweepSettings settings, Table results, RowWriter out, Monitor monitor) {
        CaseReader reader = new CaseReader(cases.columns(), settings);
        CaseCheck.CaseSurvey survey = new CaseCheck(cases, reader, settings, false, monitor).run();
        int count = survey.cases();
        int hash = results.indexOf(ResultLayout.HASH);
        if (hash < 0 || results.indexOf(CaseOutcome.STEPS) < 0) {
            throw new Refusal("The results have no column " + (hash < 0 ? ResultLayout.HASH : CaseOutcome.STEPS)
                    + ". Give the file that \"mhd sweep\" wrote for the exported cases.");
        }
        ResultLayout layout = new ResultLayout(cases.columns(), reader.positions(), settings);
        List<Column> returned = Lists.joined(RETURNED, layout.measureColumns());
        int[] sources =
                returned.stream().map(Column::name).mapToInt(results::indexOf).toArray();
        ResultWriter report = new ResultWriter(layout, survey, new DetailColumns(settings), out, Map.of());
        try (Cursor row = cases.rows();
                Cursor result = results.rows()) {
            while (row.next()) {
                monitor.checkCancelled();
                if (!result.next()) {
                    throw mismatch("The results end after " + report.cases() + " of the " + count + " cases");
                }
                Case subject = reader.read(row);
                if (!result.text(hash).equals(layout.hash(subject))) {
                    throw mismatch(result.place() + " of the results was run with other settings than case "
                            + (report.cases() + 1) + " now has");
                }
                report.add(new ResultLayout.Entry(
                        row, report.cases() + 1, subject, outcome(result, results, returned, sources)));
            }
            if (result.next()) {
                throw mismatch("The results have more rows than the " + count + " cases");
            }
        }
        report.warn(monitor);
    }

    private static List<String> exportNames(
            List<Column> cases, Map<String, Integer> positions, SweepSettings settings) {
        return Stream.concat(positions.keySet().stream(), settings.defaults().keySet().stream())
                .distinct()
                .filter(name -> !ResultLayout.isOurs(name, cases))
                .filter(name -> !(name.equals(CaseLabels.COLUMN) && CaseLabels.areWanted(positions, settings)))
                .toList();
    }

    private static boolean isFilledIn(String name, SweepSettings settings) {
        return name.equals(Case.PROBLEM) || settings.defaults().containsKey(name);
    }

    private static CaseOutcome outcome(Cursor result, Table results, List<Column> returned, int[] sources) {
        CaseOutcome outcome = new CaseOutcome();
        for (int index = 0; index < sources.length; index++) {
            int source = sources[index];
            if (source >= 0 && !result.isMissing(source)) {
                Column found = results.columns().get(source);
                Object value = switch (returned.get(index).type()) {
                    case NUMBER -> Double.valueOf(Numerals.read(result, source, found));
                    case INTEGER -> Long.valueOf((long) Numerals.read(result, source, found));
                    case TEXT -> result.text(source);
                };
                outcome.values().put(found.name(), value);
            }
        }
        return outcome;
    }

    private static Refusal mismatch(String fact) {
        return new Refusal(fact + ". Export the cases again, and run them as they are.");
    }
}
