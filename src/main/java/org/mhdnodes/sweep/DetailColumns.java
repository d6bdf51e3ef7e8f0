package org.mhdnodes.sweep;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.problems.setup.TermFormulas;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Table;

/** The columns of a sweep's slices, histories and states: all that any of its cases has. */
final class DetailColumns {
    private final Set<String> extras = new LinkedHashSet<>();
    private final MeasureList measures;
    private final Set<String> formulas = new HashSet<>();
    private MeshColumns mesh = MeshColumns.NONE;

    /** Those of ideal MHD by the paper's schemes. */
    DetailColumns(SweepSettings settings) {
        this.measures = MeasureResults.of(settings);
    }

    /** Passes over a faulty row, which the sweep's own check will name. */
    static DetailColumns of(Table cases, SweepSettings settings) {
        DetailColumns all = new DetailColumns(settings);
        CaseReader reader = new CaseReader(cases.columns(), settings);
        boolean wanted = !DetailRequest.of(settings).details().isEmpty();
        if (wanted && dependOnRows(reader.positions.keySet(), settings.defaults())) {
            try (Cursor row = cases.rows()) {
                for (int count = 0; count < Sweep.MAX_CASES && row.next(); count++) {
                    all.addIfSound(reader, row);
                }
            }
        }
        return all;
    }

    /** False if no case can have a further column, whatever the rows hold. */
    private static boolean dependOnRows(Set<String> varied, Map<String, String> defaults) {
        String scheme = SolverSetting.SCHEME.key();
        if (Stream.of(Case.PROBLEM, scheme, Assignments.TRACERS).anyMatch(varied::contains)
                || Lists.joined(varied, defaults.keySet()).stream()
                        .anyMatch(name -> MeshColumns.NAMES.contains(name) || TermFormulas.isTerm(name))) {
            return true;
        }
        SolverSettings.Builder solver = Case.withScheme(defaults);
        List<Column> posed =
                Problems.create(defaults.getOrDefault(Case.PROBLEM, "")).columns(0);
        return !Solve.stateColumns(posed, solver.build()).equals(StateWriter.COLUMNS);
    }

    List<Column> of(Detail detail) {
        List<String> numeric =
                extras.stream().filter(name -> !formulas.contains(name)).toList();
        return switch (detail) {
            case SLICES -> Slice.columns(StateWriter.columns(List.copyOf(extras), List.of(), mesh));
            case STATES -> StateWriter.columns(numeric, formulas, mesh);
            case HISTORIES -> {
                List<String> further = Lists.joined(Simulation.budgetColumns(of(Detail.STATES)), measures.names());
                yield Lists.joined(Solve.HISTORY_COLUMNS, Column.numbers(further));
            }
        };
    }

    private void addIfSound(CaseReader reader, Cursor row) {
        List<Column> columns;
        try {
            Case each = reader.read(row);
            columns = Solve.stateColumns(
                    each.initialCondition().posed().columns(0), each.solver().build());
        } catch (Refusal faulty) {
            return;
        }
        extras.addAll(Extras.in(columns));
        mesh = mesh.and(MeshColumns.in(columns));
        formulas.addAll(Extras.formulasIn(columns));
    }
}
