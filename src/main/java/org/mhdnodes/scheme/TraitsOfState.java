package org.mhdnodes.scheme;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.Traits;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.scheme.stepper.RowLayout;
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

    /** Each of these stays 0 if it starts so, unless a side or a term brings it in. */
    private static final List<List<String>> MAY_DROP_OUT =
            List.of(List.of("w", "b3"), List.of("b1", "b2", "b3", "db1_dx", Extras.PSI));

    private final Snapshot state;
    private final Boundaries boundaries;
    private final Grid grid;
    private final Forcing forcing;

    private TraitsOfState(Snapshot state, Forcing forcing) {
        this.state = state;
        this.boundaries = MeshSide.boundaries(state);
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
        return terms.isEmpty()
                ? List.of()
                : Stream.concat(
                                terms.stream().flatMap(term -> term.budget().stream()),
                                Stream.of(Discretization.THROUGH_SIDES, Discretization.BY_POWELL))
                        .toList();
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
        List<MeshSide> sides = directions.stream()
                .flatMap(direction -> MeshSide.across(direction, grid, boundaries).stream())
                .toList();
        MeshMetric.giveWhole(grid, directions, inputs);
        for (Direction direction : directions) {
            MeshMetric metric = new MeshMetric(grid, boundaries, direction, inputs);
            metric.giveCells();
            metric.giveWalls(
                    columns.stream().anyMatch(Extras.TERMS::contains),
                    forcing.held().isPresent() || grid.geometry().isCurved());
        }
        boolean isothermal = columns.contains(Cells.SOUND_SPEED);
        boolean open = sides.stream().anyMatch(side -> side.kind().isOpen() || side.kind() == Boundary.DRIVEN_WALL);
        boolean fed = sides.stream().anyMatch(side -> side.kind() == Boundary.DRIVEN || side.kind() == Boundary.INFLOW);
        List<String> budget = budget(named).stream()
                .filter(name -> !isothermal
                        && (name.equals(Discretization.BY_POWELL)
                                || (open && name.equals(Discretization.THROUGH_SIDES))))
                .toList();
        Map<String, Boolean> given = new HashMap<>();
        inputs.given.forEach((name, values) -> given.put(name, values.varies()));
        Direction alongRows = new RowLayout(grid.nx(), grid.ny()).alongRows();
        Function<Set<String>, Traits> without = absent -> new Traits(
                method.scheme().recipe(),
                method.correction(),
                method.safeguards(),
                absent,
                directions,
                alongRows,
                fed,
                columns,
                given,
                inputs.formulas,
                budget);
        Set<String> absent = new HashSet<>();
        for (List<String> group : MAY_DROP_OUT) {
            Set<String> more = Stream.concat(absent.stream(), group.stream()).collect(Collectors.toSet());
            if (staysZero(group)
                    && Discretization.actsOn(without.apply(more), Terms.of(columns)).stream()
                            .noneMatch(more::contains)) {
                absent = more;
            }
        }
        if (isothermal) {
            checkIsothermal(without.apply(Set.of()));
            absent.add(Rates.ENERGY);
        }
        return without.apply(absent);
    }

    private void checkIsothermal(Traits adiabatic) {
        CellValues speed = CellValues.of(state, Cells.SOUND_SPEED);
        if (!isEverywhere(grid, (i, j) -> Math.signum(speed.at(i, j)), (i, j) -> 1)) {
            throw Refusal.ofSetting(
                    Cells.SOUND_SPEED, "is 0 in some cells, but must be above 0 in all of them, or 0 in all.");
        }
        for (AddedTerm term : Terms.of(adiabatic.columns())) {
            if (Discretization.actsOn(adiabatic, List.of(term)).equals(List.of(Rates.ENERGY))) {
                throw Refusal.ofSetting(
                        term.settings().get(0).key(),
                        "changes only the heat, but " + Cells.SOUND_SPEED
                                + " fixes the temperature. Set one of the two to 0.");
            }
        }
    }

    private boolean staysZero(List<String> names) {
        List<Variable> variables = Variable.ALL.stream()
                .filter(variable -> names.contains(variable.column()))
                .toList();
        Stream<Snapshot> states = Stream.of(
                        Stream.of(state),
                        forcing.inflow().stream().map(Supplier::get),
                        forcing.held().stream().map(Equilibrium::state))
                .flatMap(each -> each);
        return variables.stream()
                        .allMatch(variable -> forcing.driver()
                                .map(driver -> driver.isZero(variable))
                                .orElse(true))
                && states.allMatch(gas -> names.stream()
                        .filter(name -> !name.equals(Extras.PSI) || gas.extras().contains(name))
                        .allMatch(name -> CellValues.of(gas, name).isZero(grid)));
    }

    private boolean matters(Direction direction) {
        Axis own = MeshSide.axis(grid, direction);
        Axis other = MeshSide.axis(grid, direction.other());
        if (own.cells() == 1 || other.cells() == 1 || !grid.isPlain() || own.spacing() * THIN > other.spacing()) {
            return own.cells() > 1;
        }
        boolean staysLevel = state.formulas().isEmpty()
                && forcing.driver().isEmpty()
                && forcing.held().isEmpty()
                && MeshSide.across(direction, grid, boundaries).stream()
                        .allMatch(side -> side.kind() == Boundary.PERIODIC || side.kind() == Boundary.OUTFLOW)
                && Stream.concat(Variable.ALL.stream().map(Variable::column), state.extras().stream())
                        .allMatch(name -> isLevel(grid, CellValues.of(state, name), direction));
        return !staysLevel;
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
