package org.mhdnodes.ops;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.scheme.Simulation;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.MeshColumns;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;

/**
 * What the tables of a run hold beyond those of ideal MHD. It follows from the names of the input's columns and from the
 * settings, so it is known before any row is read.
 */
record RunColumns(List<String> extras, boolean heatingFormula, MeshColumns mesh) {
    static RunColumns of(List<Column> input, SolverSettings settings) {
        Set<String> extras = new LinkedHashSet<>(Extras.in(input));
        boolean heatingFormula = Extras.hasHeatingFormula(input);
        for (TermFormula term : SolverSetting.terms(settings)) {
            if (!term.staysFormula()) {
                extras.add(term.name());
            } else {
                extras.remove(term.name());
            }
            if (term.name().equals(Extras.HEATING)) {
                heatingFormula = term.staysFormula();
            }
        }
        return new RunColumns(
                Simulation.extrasAfter(List.copyOf(extras), settings.scheme(), settings.correction()),
                heatingFormula,
                MeshColumns.in(input));
    }

    List<Column> ofStates() {
        return StateWriter.columns(extras, heatingFormula, mesh);
    }

    List<HistoryColumn> budget() {
        return Simulation.budgetColumns(extras, heatingFormula).stream()
                .<HistoryColumn>map(BudgetColumn::new)
                .toList();
    }

    private record BudgetColumn(String name) implements HistoryColumn {
        @Override
        public double value(Simulation simulation) {
            return simulation.budget(name);
        }
    }
}
