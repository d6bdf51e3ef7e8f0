package org.mhdnodes.sweep;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.measures.ErrorBar;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.state.FieldCheck;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;

/** Solves one case, and measures it. */
final class CaseRun {
    private final Problem problem;
    private final Grid grid;
    private final DetailRequest request;

    private final CaseFile.Writer file;
    private final CaseOutcome outcome;
    private final Map<Detail, Consumer<@Nullable Object[]>> tables = new EnumMap<>(Detail.class);
    private final Map<String, Object> lastHistory = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    CaseRun(Problem problem, Grid grid, DetailRequest request, CaseFile.Writer file, CaseOutcome outcome) {

        this.problem = problem;
        this.grid = grid;
        this.request = request;

        this.file = file;
        this.outcome = outcome;
        outcome.values().put(Case.NX, (long) grid.nx());
        outcome.values().put(Case.NY, (long) grid.ny());
        outcome.values().put(Case.END_TIME, problem.endTime());
    }

    /** Every warning on the way becomes part of the case's message. */
    void solve(SolverSettings.Builder solver, Monitor monitor) {
        monitor.checkCancelled();
        MeasureList measures = solver.build().measures();

        if (!request.details().contains(Detail.HISTORIES) && measures.isEmpty()) {
            solver.historyEvery(Integer.MAX_VALUE);
        }
        SolverSettings settings = solver.endTime(problem.endTime())
                .theta(problem.theta())
                .threads(1)
                .keepLastGood(true)
                .build();
        Monitor aside = monitor.cancelOnly().telling(warnings::add, note -> {});
        MeasureHistory measured = new MeasureHistory(problem, settings);
        RowCollector history = measured.writer(cells -> takeHistory(measured.columns(), cells));
        Consumer<Snapshot> states =
                state -> take(state, settings.snapshotEvery().isPresent(), aside);
        try {
            record(Solve.run(
                    () -> start(aside), settings, states, history, monitor.telling(warnings::add, note -> {})));
            if (!outcome.failed()) {
                sumUp(measured, solver, aside);
            }
        } finally {
            warnings.forEach(outcome::remark);
        }
    }

    private void sumUp(MeasureHistory history, SolverSettings.Builder solver, Monitor monitor) {
        MeasureResults results = new MeasureResults(history, request.options());
        results.putInto(outcome.values(), monitor);
        if (request.options().contains(SweepOption.ESTIMATE_ERRORS)) {
            CoarseRuns runs = new CoarseRuns(problem, grid, solver);
            List<MeasureHistory> coarser = runs.histories(monitor);
            if (!coarser.isEmpty()) {
                results.putErrors(coarser, new ErrorBar(runs.refinement()), outcome.values(), monitor);
            }
        }
    }

    private void record(Solve.Summary summary) {
        Map<String, Object> values = outcome.values();
        values.put(CaseOutcome.STEPS, summary.steps());
        values.put(CaseOutcome.SECONDS, summary.seconds());
        values.put(SolverSetting.KERNEL.key(), summary.kernel());
        if (summary.failure().isPresent()) {
            String cause = summary.failure().get();
            warnings.removeIf(sentence -> sentence.startsWith(cause));
            outcome.fail(cause);
        } else {
            values.put(CaseOutcome.STATUS, CaseOutcome.OK);
            Column.names(CaseOutcome.TOTALS)
                    .forEach(column -> values.compute(column, (name, none) -> lastHistory.get(name)));
        }
    }

    /** With the warnings that the solver would give of this state in a table. */
    private Snapshot start(Monitor monitor) {
        Snapshot start = problem.state(grid, 0, monitor);
        FieldCheck.warn(start, monitor);
        return start;
    }

    private void takeHistory(List<Column> columns, @Nullable Object[] cells) {
        RowCollector.put(Column.names(columns), cells, lastHistory);
        if (request.details().contains(Detail.HISTORIES)) {
            table(Detail.HISTORIES, columns).accept(cells);
        }
    }

    /** The last good state of a case that fails is left out, unless snapshots are wanted: it would pass for final. */
    private void take(Snapshot state, boolean snapshots, Monitor monitor) {
        List<String> variables =
                Lists.joined(Variable.ALL.stream().map(Variable::column).toList(), state.extras());
        outcome.values().put(CaseOutcome.VARIABLES, String.join(" ", variables));
        boolean last = state.time() == problem.endTime();
        if (last || snapshots) {
            List<Column> columns = StateWriter.columns(state);
            Consumer<RowCollector> slice = rows -> Slice.write(state, state.extras(), request.slice(), rows);
            ifWanted(Detail.SLICES, Slice.columns(columns), slice);
            ifWanted(Detail.STATES, columns, rows -> StateWriter.write(state, columns, rows, monitor));
        }
        if (last && problem.hasExactSolution()) {
            try {
                outcome.addErrors(Norms.fromExact(state, monitor));
            } catch (Heap.Shortage shortage) {
                throw shortage;
            } catch (Refusal unknown) {
                monitor.warn("The errors are not known. " + unknown.getMessage());
            }
        }
    }

    private void ifWanted(Detail detail, List<Column> columns, Consumer<RowCollector> writing) {
        if (request.details().contains(detail)) {
            writing.accept(new RowCollector(columns.size(), table(detail, columns)));
        }
    }

    /** A table is begun with its first row, when its columns are known. */
    private Consumer<@Nullable Object[]> table(Detail detail, List<Column> columns) {
        return tables.computeIfAbsent(detail, first -> file.table(detail.name(), Column.names(columns)));
    }
}
