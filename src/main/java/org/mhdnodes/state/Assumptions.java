package org.mhdnodes.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Reading.StatePart;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;

/** Supplies what a table does not say, from its problem or by default, and tells the user of each kind once. */
final class Assumptions {
    private final Reading reading;
    private final Monitor monitor;
    private final Map<String, Optional<ProblemFacts>> problems = new HashMap<>();
    private final Set<String> told = new HashSet<>();
    private final List<String> untold = new ArrayList<>();

    Assumptions(Reading reading, Monitor monitor) {
        this.reading = reading;
        this.monitor = monitor;
    }

    /**
     * A table that a person or another code made may well have no field, or no time. It draws a warning if it has
     * columns that we do not know, or if it is one of ours, which had them all.
     */
    void checkColumns(List<Column> columns, StateColumns found) {
        boolean ours = found.problem().isPresent() || ColumnNames.find(columns, Variable.DB1_DX.column()) >= 0;
        List<String> absent = Variable.PRIMITIVE.stream()
                .filter(variable -> !found.has(variable))
                .map(Variable::column)
                .toList();
        List<Column> labels = Run.columns(columns, reading.named());
        List<String> usual = ColumnNames.usual(columns);
        List<Column> unknown = Lists.positions(usual, String::isEmpty).stream()
                .map(columns::get)
                .filter(column -> column.isNumeric() && !labels.contains(column) && !MeshColumns.includes(column))
                .filter(column ->
                        found.extras().stream().map(SoughtColumn::column).noneMatch(column::equals))
                .filter(column -> Extras.usual(column.name()).isEmpty())
                .toList();
        String rename =
                unknown.isEmpty() ? "" : " If any of " + ColumnNames.list(unknown) + " was meant for that, rename it.";
        if (!absent.isEmpty() && (ours || !unknown.isEmpty())) {
            warn(
                    StatePart.VARIABLES,
                    "The table has no column for " + String.join(", ", absent) + ", so 0 is taken." + rename);
        }
        if (ours && ColumnNames.find(columns, "time") < 0) {
            warn(StatePart.TIME, "The table has no column time, so the state is taken to be at time 0." + rename);
        }
    }

    /** For a variable that has no value in the row that the place names. */
    void noteMissing(Column variable, Supplier<String> place) {
        if (told.add("missing")) {
            untold.add(place.get() + ": " + variable.name() + " has no value. What needs such a value is left out.");
        }
    }

    /** For a state that is given no gamma. */
    double gamma(String problem) {
        Optional<Double> posed = facts(problem).map(ProblemFacts::gamma);
        if (posed.isPresent()) {
            inform(
                    StatePart.GAMMA,
                    "The table gives no gamma, so that of its problem is taken: " + Words.number(posed.get()) + ".");
        } else {
            warn(
                    StatePart.GAMMA,
                    "The table gives no gamma, so 5/3 is taken. Add a column gamma, or set it in the solver.");
        }
        return posed.orElse(StateReader.DEFAULT_GAMMA);
    }

    /** The table's boundaries, or else its problem's, opened where the mesh was cut. Empty if neither gives any. */
    Optional<Boundaries> boundaries(Optional<Boundaries> given, String problem, Grid mesh) {
        Optional<Boundaries> sides = given.or(() -> facts(problem).map(ProblemFacts::boundaries));
        if (sides.isEmpty()) {
            return sides;
        }
        if (given.isEmpty()) {
            inform(
                    StatePart.BOUNDARY,
                    "The table gives no boundary, so that of its problem is taken: "
                            + sides.get().label() + ".");
        }
        Optional<Crop> crop =
                crop(problem, mesh).filter(unused -> reading.uses().contains(StatePart.BOUNDARY));
        crop.flatMap(part -> part.caveat(sides.get()))
                .filter(caveat -> told.add("cut"))
                .ifPresent(untold::add);
        return crop.map(part -> part.open(sides.get())).or(() -> sides);
    }

    /** For a state of which {@link #boundaries} knows none. */
    Boundaries defaultBoundaries() {
        warn(
                StatePart.BOUNDARY,
                "The table gives no boundary, so outflow is taken on all sides. Add a column boundary, or set it in the solver.");
        return StateReader.DEFAULT_BOUNDARIES;
    }

    /** Where no problem tells whether a periodic mesh is whole, its values may. */
    void checkPeriodic(Grid mesh, Boundaries sides, String problem, Function<Variable, Optional<double[]>> values) {
        if (!reading.uses().contains(StatePart.BOUNDARY) || crop(problem, mesh).isPresent()) {
            return;
        }
        for (boolean alongX : new boolean[] {true, false}) {
            String edges = alongX ? "left and right" : "bottom and top";
            if ((alongX ? sides.left() : sides.bottom()) == Boundary.PERIODIC && !told.contains(edges)) {
                Optional<Variable> broken = new PeriodicSeam(mesh, alongX).broken(values);
                if (broken.isPresent() && told.add(edges)) {
                    untold.add("The boundary is periodic, but " + broken.get().column() + " jumps between the " + edges
                            + " edges as nowhere else, so what is computed beside them may be wrong. If the table is cut out"
                            + " of a larger one, set its column boundary to outflow on those sides.");
                }
            }
        }
    }

    /** Gives the warnings so far. They wait for a whole snapshot, so that a refusal of it stands alone. */
    void report() {
        untold.forEach(monitor::warn);
        untold.clear();
    }

    private Optional<Crop> crop(String problem, Grid mesh) {
        return facts(problem).flatMap(facts -> Crop.of(mesh, facts));
    }

    private Optional<ProblemFacts> facts(String problem) {
        return problems.computeIfAbsent(problem, reading.problems()::find);
    }

    private void warn(StatePart use, String sentence) {
        if (reading.uses().contains(use) && told.add(sentence)) {
            untold.add(sentence);
        }
    }

    private void inform(StatePart use, String sentence) {
        if (reading.uses().contains(use) && told.add(sentence)) {
            monitor.inform(sentence);
        }
    }
}
