package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.core.Heap;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Minmod;
import org.mhdnodes.numerics.method.Traits;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.PointProgram;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.scheme.stepper.Edges;
import org.mhdnodes.scheme.stepper.Evolution;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.scheme.stepper.RowLayout;
import org.mhdnodes.scheme.stepper.Stepper;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** Gives the programs of one simulation their numbers: all that is kept of its initial state but the variables. */
final class Plasma implements Evolution {
    final Grid grid;
    final RowLayout layout;

    /** As they act. */
    final Boundaries sides;

    final double gamma;

    /** The ratio of the squared sound speed to p / rho, which is 1 in an isothermal gas. */
    final double soundGamma;

    final Method method;
    final RunInputs inputs;

    /** The terms that follow the time or the state. */
    final Map<String, FormulaPart> formulas = new TreeMap<>();

    final Traits traits;
    final Discretization programs;
    final CellCodec codec;
    final Edges edges;

    private final List<GhostCells> ghosts = new ArrayList<>();
    private final FormulaTimes times;
    private double crossingRate;
    private double retriedStep;

    /** Reads one column of a table from a field. */
    interface ColumnReader {
        double value(MeshField field, double time, int i, int j);
    }

    /** Takes some of a program's results in a cell. The cells of a tile come on one thread. */
    interface ResultReader {
        void read(int tile, int i, int j, double[] results);
    }

    /** @param heldRates those of the equilibrium, to take away */
    Plasma(Snapshot state, Method method, Forcing forcing, Map<String, CellValues> heldRates) {
        this.grid = state.grid();
        this.layout = new RowLayout(grid.nx(), grid.ny());
        this.sides = MeshSide.boundaries(state);
        this.gamma = state.gamma();
        this.method = method;
        this.inputs = new RunInputs(grid, sides, state.time());
        state.extras().stream()
                .filter(Extras.TERMS::contains)
                .forEach(name -> inputs.putColumn(name, CellValues.of(state, name)));
        state.formulas().forEach((name, text) -> formulas.put(name, new TermFormula(name, text).on(state)));
        formulas.forEach(inputs::putFormula);
        heldRates.forEach(inputs::putColumn);
        Given soundSpeed = inputs.given.get(Cells.SOUND_SPEED);
        this.soundGamma = soundSpeed == null ? gamma : 1;
        inputs.put(Equations.GAMMA_NAME, soundGamma);
        inputs.put(Minmod.THETA, method.theta());
        this.traits = TraitsOfState.find(state, method, forcing, inputs);
        this.programs = Discretization.of(traits);
        this.codec = new CellCodec(programs.unknowns, layout, gamma, soundSpeed);
        for (Direction direction : Direction.values()) {
            MeshSide.across(direction, grid, sides).forEach(side -> ghosts.add(new GhostCells(this, side, forcing)));
        }
        this.edges = new Edges(
                layout,
                programs.rates(false, true),
                direction -> ghosts.subList(2 * direction.ordinal(), 2 * direction.ordinal() + 2));
        this.times = new FormulaTimes(this, forcing.driver());
    }

    /** Makes the field of an initial state, and fixes what flows in. */
    MeshField start(Snapshot state, Forcing forcing) {
        Heap.require(edges.fieldBytes(), grid.describe());
        MeshField field = edges.newField();
        if (sides.has(Boundary.INFLOW)) {
            load(forcing.inflow().map(Supplier::get).orElse(state), state, field);
            edges.fill(field, 0);
            ghosts.forEach(side -> side.holdInflow(field));
        }
        load(state, state, field);
        return field;
    }

    /** What is neither stored nor given is 0. */
    ColumnReader reader(String column) {
        int position = codec.names.indexOf(column);
        CellValues given = inputs.get(column, 0);
        return switch (column) {
            case "x" -> (field, time, i, j) -> grid.x().centre(i);
            case "y" -> (field, time, i, j) -> grid.y().centre(j);
            case "t" -> (field, time, i, j) -> time;
            default -> (field, time, i, j) -> position < 0 ? given.at(i, j) : codec.value(field, position, i, j);
        };
    }

    /** A term's value if the gas were at rest, for one thread. */
    ColumnReader atRest(String term) {
        FormulaPart formula = formulas.get(term);
        if (formula == null) {
            return reader(term);
        }
        List<String> names = List.copyOf(formula.variables());
        List<ColumnReader> readers = names.stream()
                .map(name -> reader(List.of("u", "v", "w").contains(name) ? "" : name))
                .toList();
        PointProgram program = new PointProgram(List.of(formula), names);
        double[] values = new double[names.size()];
        return (field, time, i, j) -> {
            Arrays.setAll(values, k -> readers.get(k).value(field, time, i, j));
            return program.value(values);
        };
    }

    /** In a cell that is counted as in {@link Grid#index}. */
    double value(MeshField field, Variable variable, int cell) {
        return codec.value(field, variable, cell % grid.nx(), cell / grid.nx());
    }

    /** Hands on a program's results of these names, cell by cell. One that it lacks is 0. */
    Stepper.RowReader inEachCell(Program program, List<String> names, ResultReader reader) {
        int[] numbers = names.stream().mapToInt(program::result).toArray();
        return (number, tile, row, machine) -> {
            double[] results = new double[numbers.length];
            for (int column = tile.firstColumn(); column < tile.endColumn(); column++) {
                for (int k = 0; k < numbers.length; k++) {
                    results[k] = numbers[k] < 0
                            ? 0
                            : machine.result(numbers[k])[machine.firstCell() + column - tile.firstColumn()];
                }
                reader.read(number, layout.column(column, row), layout.row(column, row), results);
            }
        };
    }

    /** Sets a field from a state, which may be a view of that field. Tracers that it lacks come from another. */
    void load(Snapshot state, Snapshot other, MeshField field) {
        CellValues[] sources = codec.names.stream()
                .map(name -> source(Extras.isTracer(name) && !state.extras().contains(name) ? other : state, name))
                .toArray(CellValues[]::new);
        double[] cell = new double[sources.length];
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                for (int k = 0; k < cell.length; k++) {
                    cell[k] = sources[k].at(i, j) + 0.0; // A table holds no -0.0.
                }
                codec.store(cell, field, i, j);
            }
        }
    }

    private CellValues source(Snapshot state, String name) {
        boolean known = codec.names.indexOf(name) < Variable.ALL.size()
                || state.extras().contains(name);
        return known && codec.number(name) >= 0 ? CellValues.of(state, name) : (i, j) -> 0;
    }

    @Override
    public List<Unknown> unknowns() {
        return programs.unknowns;
    }

    @Override
    public Program rates(boolean redoing, boolean diffusing) {
        return programs.rates(redoing, diffusing);
    }

    @Override
    public Program diffusion() {
        return programs.diffusion;
    }

    @Override
    public Program limits() {
        return programs.limits;
    }

    @Override
    public RowInput input(String name) {
        return inputs.get(name);
    }

    @Override
    public double parameter(String name) {
        return switch (name) {
            case Cells.CROSSING_RATE -> crossingRate;
            case Cells.RETRIED_STEP -> retriedStep;
            default -> inputs.get(name).at(0, 0);
        };
    }

    @Override
    public void setTime(double time) {
        inputs.setTime(time);
    }

    @Override
    public void startStep(double rate) {
        crossingRate = rate;
    }

    @Override
    public void setRetriedStep(double length) {
        retriedStep = length;
    }

    @Override
    public boolean isAdmissible(MeshField field, int row, int from, int to) {
        return codec.isAdmissible(field, row, from, to);
    }

    @Override
    public double resolvedStep(double time, double length) {
        return times.longestStep(time, length);
    }

    @Override
    public double inverseDiffusionStep(Stepper stepper) {
        return DiffusionStep.inverse(this, stepper);
    }
}
