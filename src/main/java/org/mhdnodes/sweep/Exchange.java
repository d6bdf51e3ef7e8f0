package org.mhdnodes.sweep;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.state.SoughtColumn;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** A sweep's round trip through a cluster: its cases go out complete, and come back as a local run's results. */
public final class Exchange {

    private Exchange() {}

    /** The columns of exported cases: the input's, one for each default, and a hash by which results are recognised. */
    public static List<Column> exportColumns(List<Column> cases, SweepSettings settings) {
        List<Column> columns = new ResultLayout(cases, settings)
                .exported(entry -> "").stream()
                        .map(ResultLayout.ResultColumn::column)
                        .toList();
        MeasureResults.columns(settings, columns); // The cluster would refuse a name that stands twice.
        return columns;
    }

    /** Checks every row, and writes it with the defaults filled in: {@code mhd sweep} then needs no other setting. */
    public static void export(Table cases, SweepSettings settings, RowWriter out, Monitor monitor) {
        ResultLayout layout = new ResultLayout(cases.columns(), settings);
        CaseCheck.CaseSurvey survey = new CaseCheck(cases, layout.reader, false, monitor).run();
        List<ResultLayout.ResultColumn> columns = layout.exported(new CaseLabels(layout.reader, survey)::of);
        AtomicInteger count = new AtomicInteger();
        cases.forEachRow(monitor, row -> {
            var entry =
                    new ResultLayout.Entry(row, count.incrementAndGet(), layout.reader.read(row), new CaseOutcome());
            columns.forEach(column -> column.cell().accept(entry, out));
            out.endRow();
        });
    }

    /**
     * Writes the table that {@link Sweep#run} would, from the results of the exported cases. Results of other cases or
     * other settings are refused.
     */
    public static void readBack(Table cases, SweepSettings settings, Table results, RowWriter out, Monitor monitor) {
        ResultLayout layout = new ResultLayout(cases.columns(), settings);
        CaseCheck.CaseSurvey survey = new CaseCheck(cases, layout.reader, false, monitor).run();
        int count = survey.cases();
        int hash = results.indexOf(ResultLayout.HASH);
        if (hash < 0 || results.indexOf(CaseOutcome.STEPS) < 0) {
            throw new Refusal("The results have no column " + (hash < 0 ? ResultLayout.HASH : CaseOutcome.STEPS)
                    + ". Give the file that \"mhd sweep\" wrote for the exported cases.");
        }
        List<Column> returned = Lists.joined(ResultLayout.IN_FORCE, CaseOutcome.COLUMNS, layout.measureColumns());
        List<SoughtColumn> sources = returned.stream()
                .map(column -> SoughtColumn.at(results.columns(), results.indexOf(column.name())))
                .toList();
        ResultWriter report = new ResultWriter(layout, survey, new DetailColumns(settings), out, Map.of());
        try (Cursor row = cases.rows();
                Cursor result = results.rows()) {
            while (row.next()) {
                monitor.checkCancelled();
                if (!result.next()) {
                    throw mismatch("The results end after " + report.cases() + " of the " + count + " cases");
                }
                Case subject = layout.reader.read(row);
                if (!result.text(hash).equals(layout.hash(subject))) {
                    throw mismatch(result.place() + " of the results was run with other settings than case "
                            + (report.cases() + 1) + " now has");
                }
                report.add(
                        new ResultLayout.Entry(row, report.cases() + 1, subject, outcome(result, returned, sources)));
            }
            if (result.next()) {
                throw mismatch("The results have more rows than the " + count + " cases");
            }
        }
        report.warn(monitor);
    }

    private static CaseOutcome outcome(Cursor result, List<Column> returned, List<SoughtColumn> sources) {
        CaseOutcome outcome = new CaseOutcome();
        for (int at : Lists.positions(sources, source -> source.isPresent() && !result.isMissing(source.position()))) {
            Object value = switch (returned.get(at).type()) {
                case NUMBER -> Double.valueOf(sources.get(at).number(result));
                case INTEGER -> Long.valueOf((long) sources.get(at).number(result));
                case TEXT -> result.text(sources.get(at).position());
            };
            outcome.values().put(returned.get(at).name(), value);
        }
        return outcome;
    }

    private static Refusal mismatch(String fact) {
        return new Refusal(fact + ". Export the cases again, and run them as they are.");
    }
}
