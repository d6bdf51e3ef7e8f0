package org.mhdnodes.ops;

import java.util.HashSet;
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
record RunColumns(List<String> extras, Set<String> formulas, MeshColumns mesh) {
    static RunColumns of(List<Column> input, SolverSettings settings) {
        Set<String> extras = new LinkedHashSet<>(Extras.in(input));
        Set<String> formulas = new HashSet<>(Extras.formulasIn(input));
        for (TermFormula term : SolverSetting.terms(settings)) {
            (term.staysFormula() ? formulas : extras).add(term.name());
            (term.staysFormula() ? extras : formulas).remove(term.name());
        }
        return new RunColumns(
                Simulation.extrasAfter(List.copyOf(extras), settings.scheme(), settings.correction()),
                formulas,
                MeshColumns.in(input));
    }

    List<Column> ofStates() {
        return StateWriter.columns(extras, formulas, mesh);
    }

    List<String> budget() {
        return Simulation.budgetColumns(ofStates());
    }
}
