package org.mhdnodes.ops;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;

/** Warns where a table's terms beyond ideal MHD may not be those that the user has in mind. */
final class TermWarnings {

    private static final int MOST_SLIPS = 2;

    /** Allows for a coefficient that was saved with four digits. */
    private static final double SAME_SHARE = 5e-4;

    private TermWarnings() {}

    /** Says which of a table's columns switch terms on, and warns where one may have been meant for something else. */
    static void ofColumns(List<Column> input, SolverSettings settings, Monitor monitor) {
        List<String> run = Column.names(Solve.stateColumns(input, settings));
        boolean ourTable =
                ColumnNames.find(input, "problem") >= 0 || ColumnNames.find(input, Variable.DB1_DX.column()) >= 0;
        List<String> taken = new ArrayList<>();
        for (String name : run) {
            int position = Extras.find(input, name);
            if (position < 0 || isSet(name, settings)) {
                continue;
            }
            String column = input.get(position).name();
            String fact = Words.quoted(column) + " is taken as " + meaning(name);
            taken.add(fact);
            if (!column.equals(name) || (name.equals(Extras.PSI) && !ourTable)) {
                monitor.warn("The column " + fact + ". If it means something else, remove it or give it another name."
                        + (column.equals(name)
                                ? ""
                                : " If that is right, rename it to " + name + "; units are not converted."));
            }
        }
        if (!taken.isEmpty()) {
            monitor.inform("Of the table's columns, " + String.join("; ", taken) + ".");
        }
        ofMisspelt(input, settings, monitor);
    }

    private static String meaning(String name) {
        return name.equals(Extras.PSI)
                ? "the scalar that cleans the field's divergence, not as a flux function"
                : Terms.setting(name).map(term -> "the " + term.meaning()).orElse("a tracer");
    }

    /** Of each column that the solver leaves out, though it looks like a term that the run lacks. */
    private static void ofMisspelt(List<Column> input, SolverSettings settings, Monitor monitor) {
        for (Column column : input) {
            String name = column.name().strip().toLowerCase(Locale.ROOT);
            List<String> meant = Extras.TERMS.stream()
                    .filter(term -> Extras.ofSymbol(name).equals(Optional.of(term)) || isNear(name, term))
                    .toList();
            if (!meant.isEmpty()
                    && Extras.usual(name).isEmpty()
                    && meant.stream().noneMatch(term -> isSet(term, settings) || Extras.find(input, term) >= 0)) {
                monitor.warn("The solver leaves out the column " + Words.quoted(column.name()) + ". If it is meant as "
                        + String.join(" or ", meant) + ", rename it.");
            }
        }
    }

    /** Of the terms that a state's problem has, but neither its table nor the solver's settings. */
    static void ofDropped(Snapshot start, SolverSettings settings, Monitor monitor) {
        List<String> dropped = Problems.find(start.problem()).stream()
                .flatMap(problem -> problem.actingTerms().stream())
                .filter(name -> !has(start, name) && !isSet(name, settings))
                .toList();
        if (!dropped.isEmpty()) {
            monitor.warn("The table has no column for " + String.join(", ", dropped) + ", so 0 is taken, unlike in its"
                    + " problem. Keep the column, or give the solver's setting of that name, if only as 0.");
        }
    }

    /** Of the terms in which a state differs from the exact solution that it is compared with. */
    static void ofExact(Snapshot state, Snapshot exact, Monitor monitor) {
        List<String> others =
                Extras.TERMS.stream().filter(term -> differ(state, exact, term)).toList();
        if (!others.isEmpty()) {
            monitor.warn("The state differs from its problem in " + String.join(", ", others) + ", so the exact"
                    + " solution is that of another flow. Set such terms in the initial condition, not in the solver.");
        }
    }

    private static boolean isNear(String name, String term) {
        return new DamerauLevenshteinDistance(MOST_SLIPS).apply(name, term) >= 0;
    }

    private static boolean isSet(String term, SolverSettings settings) {
        return SolverSetting.terms(settings).stream().map(TermFormula::name).anyMatch(term::equals);
    }

    private static boolean has(Snapshot state, String term) {
        return state.extras().contains(term) || state.formulas().containsKey(term);
    }

    private static boolean differ(Snapshot state, Snapshot exact, String term) {
        if (!Objects.equals(state.formulas().get(term), exact.formulas().get(term))) {
            return true;
        }
        CellValues own = values(state, term);
        CellValues posed = values(exact, term);
        CellValues apart =
                (i, j) -> Math.abs(own.at(i, j) - posed.at(i, j)) > SAME_SHARE * Math.abs(posed.at(i, j)) ? 1 : 0;
        return (has(state, term) || has(exact, term)) && !apart.isZero(state.grid());
    }

    private static CellValues values(Snapshot state, String term) {
        return state.extras().contains(term) ? CellValues.of(state, term) : (i, j) -> 0;
    }
}
