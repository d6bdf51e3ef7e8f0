package org.mhdnodes.sweep;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/**
 * Runs a table of cases, and gives a row of results for each, in the input's order. It passes over the table three
 * times: to check every row, to run the cases that are not yet stored, and to write the tables from the store.
 */
public final class Sweep {
    public static final int MAX_CASES = 1_000_000;

    private static final double CHECKED = 0.02;
    private static final double SOLVED = 0.97;

    /**
     * How a sweep went.
     *
     * @param reused the cases that were found finished, and were not run again
     * @param checkpoint the folder that still holds the cases, in case the results cannot be stored
     */
    public record Summary(int cases, int failed, int reused, Optional<Path> checkpoint) {
        /** To be called once the results are safely stored. Without it, a later sweep runs only its new cases. */
        public void discardCheckpoint() {
            checkpoint.ifPresent(CaseStore::discard);
        }
    }

    private Sweep() {}

    /** Whether a sweep may replace or delete a file of this name in the folder of its checkpoint. */
    @Internal
    public static boolean isStoredWork(String fileName) {
        return CaseStore.isOurs(fileName);
    }

    /** Settings without measures take those of the first case that has some, and exported cases bring their options. */
    @Internal
    public static SweepSettings completedBy(Table cases, SweepSettings settings) {
        Map<String, Integer> positions = new CaseReader(cases.columns(), settings).positions;
        Map<String, String> defaults = new LinkedHashMap<>(settings.defaults());
        if (MeasureResults.of(settings).isEmpty()) {
            firstText(cases, positions.get(MeasureResults.KEY), SolverSetting.MEASURES::canonical)
                    .ifPresent(measures -> defaults.put(MeasureResults.KEY, measures));
        }
        Set<SweepOption> options = new HashSet<>(settings.options());
        if (positions.containsKey(ResultLayout.HASH)) {
            firstText(cases, positions.get(SweepOption.COLUMN), String::strip)
                    .map(SweepOption::parse)
                    .ifPresent(options::addAll);
        }
        return new SweepSettings(
                defaults,
                settings.slices(),
                settings.histories(),
                settings.states(),
                settings.threads(),
                settings.checkpoint(),
                options);
    }

    private static Optional<String> firstText(Table cases, @Nullable Integer position, UnaryOperator<String> tidy) {
        String text = "";
        try (Cursor row = cases.rows()) {
            while (position != null && text.isEmpty() && row.next()) {
                text = tidy.apply(row.text(position));
            }
        }
        return Optional.of(text).filter(found -> !found.isEmpty());
    }

    /** The columns of the results. It refuses what can be refused without reading a row. */
    public static List<Column> columns(List<Column> cases, SweepSettings settings) {
        return new ResultLayout(cases, settings).columns();
    }

    /** The columns of a table of details: the case, and all that a slice, a history or a state of any case has. */
    public static List<Column> columns(Detail detail, Table cases, SweepSettings settings) {
        boolean wanted = DetailRequest.of(settings).details().contains(detail);
        DetailColumns all = wanted ? DetailColumns.of(cases, settings) : new DetailColumns(settings);
        return keyed(all.of(detail), cases.columns(), settings);
    }

    /** The same for cases of ideal MHD by the paper's schemes, which have no further columns. */
    public static List<Column> columns(Detail detail, List<Column> cases, SweepSettings settings) {
        return keyed(new DetailColumns(settings).of(detail), cases, settings);
    }

    private static List<Column> keyed(List<Column> details, List<Column> cases, SweepSettings settings) {
        ResultLayout layout = new ResultLayout(cases, settings);
        List<Column> keys = layout.labelled
                ? List.of(layout.key.column(), Column.text(CaseLabels.COLUMN))
                : List.of(layout.key.column());
        return Lists.joined(keys, details);
    }

    /**
     * Runs the cases on this machine.
     *
     * @param details the writers of those details that the settings ask for
     */
    public static Summary run(
            Table cases, SweepSettings settings, RowWriter results, Map<Detail, RowWriter> details, Monitor monitor) {
        return run(cases, settings, new LocalWorkers(settings.threads()), results, details, monitor);
    }

    /** Runs the cases on the given workers, with the same bits. */
    public static Summary run(
            Table cases,
            SweepSettings settings,
            Workers workers,
            RowWriter results,
            Map<Detail, RowWriter> details,
            Monitor monitor) {
        ResultLayout layout = new ResultLayout(cases.columns(), settings);
        CaseReader reader = layout.reader;
        boolean here = workers instanceof LocalWorkers;
        CaseCheck.CaseSurvey survey = new CaseCheck(cases, reader, here, monitor.part(0, CHECKED)).run();
        int count = survey.cases();
        DetailRequest request = DetailRequest.of(settings);
        try (CaseStore store = CaseStore.open(settings.checkpoint(), monitor)) {
            PendingJobs pending = new PendingJobs(store, count, monitor.part(CHECKED, SOLVED));
            try (Cursor row = cases.rows()) {
                Iterator<Job> jobs = pending.among(row, each -> new Job(reader.read(each), request));
                if (jobs.hasNext()) {
                    workers.run(jobs, pending);
                }
            } catch (CancellationException cancelled) {
                if (settings.checkpoint().isPresent() && pending.finished() > 0) {
                    monitor.inform("The finished cases are kept in " + store.folder()
                            + ", and are not run again when the sweep is started again.");
                }
                throw cancelled;
            }
            if (pending.outdated() > 0) {
                monitor.warn(pending.outdated() + " of " + count
                        + " cases had been stored by a release that gives other results, and were run again.");
            }
            ResultWriter report = new ResultWriter(layout, survey, DetailColumns.of(cases, settings), results, details);
            Monitor writing = monitor.part(SOLVED, 1);
            cases.forEachRow(writing, row -> {
                writing.progress((double) report.cases() / count, "Writing the results");
                report.add(row, reader.read(row), request, store, writing);
            });
            report.tell(pending.reused(), monitor);
            if (here && report.cases() > pending.reused()) {
                Solve.adviseOfVectors(monitor);
            }
            return new Summary(count, report.failed(), pending.reused(), settings.checkpoint());
        }
    }
}
