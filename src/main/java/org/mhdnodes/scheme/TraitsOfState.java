package org.mhdnodes.scheme;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Traits;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** Finds what a run from a state needs of the method, so that it pays for nothing else. */
final class TraitsOfState {
    /** Cells that are this much thinner than long would set the time step for nothing, if nothing varies across them. */
    static final double THIN = 100;

    private final Snapshot state;
    private final Grid grid;
    private final Forcing forcing;

    private TraitsOfState(Snapshot state, Forcing forcing) {
        this.state = state;
        this.grid = state.grid();
        this.forcing = forcing;
    }

    static Traits find(Snapshot state, Method method, Forcing forcing, RunInputs inputs) {
        return new TraitsOfState(state, forcing).traits(method, inputs);
    }

    /** The history's further columns for states with these. They follow from the names alone. */
    static List<String> budget(List<String> columns) {
        List<AddedTerm> terms =
                Terms.of(columns.stream().filter(Extras.TERMS::contains).toList());
        Stream<String> ofTerms =
                terms.stream().flatMap(term -> term.unknowns().stream()).map(Unknown::name);
        return terms.isEmpty()
                ? List.of()
                : Stream.concat(ofTerms, Stream.of(Discretization.THROUGH_SIDES, Discretization.BY_POWELL))
                        .toList();
    }

    static List<Boundary> sides(Boundaries all, Direction direction) {
        return direction == Direction.X ? List.of(all.left(), all.right()) : List.of(all.bottom(), all.top());
    }

    static boolean isWall(Boundary side) {
        return side == Boundary.REFLECTING || side == Boundary.LINE_TIED;
    }

    /** Whether the values stay the same along a direction. */
    static boolean isLevel(Grid grid, CellValues values, Direction along) {
        return isEverywhere(grid, values, (i, j) -> along == Direction.X ? values.at(0, j) : values.at(i, 0));
    }

    private Traits traits(Method method, RunInputs inputs) {
        List<String> named = Stream.concat(state.extras().stream(), state.formulas().keySet().stream())
                .toList();
        List<String> columns = named.stream()
                .filter(name ->
                        Extras.isTracer(name) || inputs.given.containsKey(name) || inputs.formulas.containsKey(name))
                .toList();
        List<Direction> directions =
                Stream.of(Direction.values()).filter(this::matters).toList();
        boolean open = false;
        for (Direction direction : directions) {
            List<Boundary> sides = sides(state.boundaries(), direction);
            int cells = axis(direction).cells();
            open |= sides.stream().anyMatch(Boundary::isOpen);
            if (!columns.isEmpty() && sides.stream().anyMatch(TraitsOfState::isWall)) {
                inputs.put(
                        direction.own(Line.OPEN),
                        direction == Direction.X,
                        direction == Direction.Y,
                        (i, j) -> (i + j == -1 && isWall(sides.get(0))) || (i + j == cells - 1 && isWall(sides.get(1)))
                                ? 0
                                : 1);
            }
        }
        List<String> budget = budget(named).stream()
                .filter(
                        (open
                                        ? Set.of(Discretization.THROUGH_SIDES, Discretization.BY_POWELL)
                                        : Set.of(Discretization.BY_POWELL))::contains)
                .toList();
        Map<String, Boolean> given = new HashMap<>();
        inputs.given.forEach((name, values) -> given.put(name, values.varies()));
        Function<Set<String>, Traits> without = absent -> new Traits(
                method.scheme().recipe(),
                method.correction(),
                method.safeguards(),
                absent,
                directions,
                columns,
                given,
                inputs.formulas,
                budget);
        Traits planar = without.apply(Set.of("w", "b3"));
        return staysZero(Variable.W, Variable.B3) && Discretization.keepsAbsent(planar)
                ? planar
                : without.apply(Set.of());
    }

    private boolean staysZero(Variable... variables) {
        return forcing.driver().map(Surroundings::isPlanar).orElse(true)
                && Stream.concat(Stream.of(state), forcing.inflow().stream().map(Supplier::get))
                        .allMatch(gas -> Stream.of(variables)
                                .allMatch(variable -> isEverywhere(grid, CellValues.of(gas, variable), (i, j) -> 0)));
    }

    private boolean matters(Direction direction) {
        Axis own = axis(direction);
        Axis other = axis(direction.other());
        if (own.cells() == 1 || other.cells() == 1 || own.spacing() * THIN > other.spacing()) {
            return own.cells() > 1;
        }
        boolean staysLevel = state.formulas().isEmpty()
                && !state.boundaries().has(Boundary.DRIVEN)
                && sides(state.boundaries(), direction).stream()
                        .allMatch(side -> side == Boundary.PERIODIC || side == Boundary.OUTFLOW)
                && Stream.concat(Variable.ALL.stream().map(Variable::column), state.extras().stream())
                        .allMatch(name -> isLevel(grid, CellValues.of(state, name), direction));
        return !staysLevel;
    }

    private Axis axis(Direction direction) {
        return direction == Direction.X ? grid.x() : grid.y();
    }

    private static boolean isEverywhere(Grid grid, CellValues value, CellValues expected) {
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                if (value.at(i, j) != expected.at(i, j)) {
                    return false;
                }
            }
        }
        return true;
    }
}
