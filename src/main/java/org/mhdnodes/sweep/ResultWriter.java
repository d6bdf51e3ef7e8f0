package org.mhdnodes.sweep;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;

/** Writes the output tables case by case, and sums them up. */
final class ResultWriter {
    private final ResultLayout layout;
    private final CaseLabels labels;
    private final IdleNumbers idle;
    private final DetailColumns columns;
    private final RowWriter results;
    private final Map<Detail, RowWriter> details;
    private int cases;
    private int failed;
    private int onVectors;
    private int doubtful;
    private String firstFailure = "";
    private String firstDoubt = "";

    ResultWriter(
            ResultLayout layout,
            CaseCheck.CaseSurvey survey,
            DetailColumns columns,
            RowWriter results,
            Map<Detail, RowWriter> details) {
        this.labels = new CaseLabels(layout.reader, survey);
        this.idle = new IdleNumbers(layout.reader.positions, survey.suspects());
        this.layout = layout;
        this.columns = columns;
        this.results = results;
        this.details = details;
    }

    int cases() {
        return cases;
    }

    int failed() {
        return failed;
    }

    /** Adds a case from the store. */
    void add(Cursor row, Case subject, DetailRequest request, CaseStore store, Monitor monitor) {
        ResultLayout.Entry entry = new ResultLayout.Entry(row, cases + 1, subject, new CaseOutcome());
        store.read(
                new Job(subject, request),
                (table, names) -> table.equals(CaseFile.OUTCOME)
                        ? cells ->
                                RowCollector.put(names, cells, entry.outcome().values())
                        : copier(Detail.valueOf(table), names, entry, monitor));
        add(entry);
    }

    void add(ResultLayout.Entry entry) {
        layout.write(entry, results);
        idle.add(entry);
        cases++;
        Map<String, Object> values = entry.outcome().values();
        onVectors += KernelChoice.VECTOR.label().equals(values.get(SolverSetting.KERNEL.key())) ? 1 : 0;
        Object message = values.get(CaseOutcome.MESSAGE);
        if (entry.outcome().failed()) {
            firstFailure = failed++ == 0 ? entry.row().place() + ": " + message : firstFailure;
        } else if (message != null) {
            firstDoubt = doubtful++ == 0 ? entry.row().place() + ": " + message : firstDoubt;
        }
    }

    void tell(int reused, Monitor monitor) {
        monitor.inform("Finished " + cases + (cases == 1 ? " case" : " cases") + ": " + onVectors
                + " on the vector kernel, " + (cases - onVectors) + " on the plain one."
                + (reused > 0 ? " " + reused + " of them had been solved before." : ""));
        warn(monitor);
    }

    void warn(Monitor monitor) {
        idle.warn(monitor);
        if (doubtful > 0) {
            monitor.warn(doubtful + " of " + cases + " cases have a warning in the column message. " + firstDoubt);
        }
        if (failed > 0) {
            monitor.warn(failed + " of " + cases + " cases failed; the column message says why. " + firstFailure);
        }
    }

    /** Columns go by name, and one that the stored case lacks is missing. */
    private Consumer<@Nullable Object[]> copier(
            Detail detail, List<String> names, ResultLayout.Entry entry, Monitor monitor) {
        RowWriter out = details.getOrDefault(detail, RowWriter.DISCARD);
        List<Column> all = columns.of(detail);
        int[] sources =
                all.stream().mapToInt(column -> names.indexOf(column.name())).toArray();
        String label = labels.of(entry);
        return cells -> {
            monitor.checkCancelled();
            layout.key.cell().accept(entry, out);
            if (layout.labelled) {
                out.text(label);
            }
            for (int k = 0; k < sources.length; k++) {
                Object cell = sources[k] < 0 ? null : cells[sources[k]];
                // A term is text in all cases if it is a formula in any.
                RowCollector.write(
                        cell instanceof Double number && !all.get(k).isNumeric() ? Assignments.text(number) : cell,
                        out);
            }
            out.endRow();
        };
    }
}
