package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Minmod;
import org.mhdnodes.numerics.method.Traits;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.problems.formula.FormulaPart;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.scheme.stepper.Evolution;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** Gives the programs of one simulation their numbers: all that is kept of its initial state but the variables. */
final class Plasma implements Evolution {
    final Grid grid;
    final Boundaries boundaries;
    final double gamma;
    final Method method;
    final Traits traits;
    final Discretization programs;
    final CellCodec codec;

    /** The variables of a table, and then the state's extras. */
    final List<String> columns = new ArrayList<>();

    final RunInputs inputs;

    /** The terms that follow the time or the state. */
    final Map<String, FormulaPart> formulas = new TreeMap<>();

    private final GhostCells ghosts;
    private double waveFrequency;

    /** Reads one column of a table from a field. */
    interface ColumnReader {
        double value(MeshField field, int i, int j);
    }

    Plasma(Snapshot state, Method method, Forcing forcing) {
        this.grid = state.grid();
        this.boundaries = state.boundaries();
        this.gamma = state.gamma();
        this.method = method;
        this.inputs = new RunInputs(grid, boundaries, state.time());
        inputs.put(Equations.GAMMA_NAME, gamma);
        inputs.put(Minmod.THETA, method.theta());
        inputs.put(Direction.X.own(Line.WIDTH), grid.x().spacing());
        inputs.put(Direction.Y.own(Line.WIDTH), grid.y().spacing());
        state.extras().stream()
                .filter(Extras.TERMS::contains)
                .forEach(name -> inputs.putColumn(name, CellValues.of(state, name)));
        state.formulas().forEach((name, text) -> formulas.put(name, new TermFormula(name, text).on(state)));
        formulas.forEach(inputs::putFormula);
        this.traits = TraitsOfState.find(state, method, forcing, inputs);
        this.programs = Discretization.of(traits);
        this.codec = new CellCodec(programs.unknowns, gamma);
        Variable.ALL.forEach(variable -> columns.add(variable.column()));
        columns.addAll(state.extras());
        this.ghosts = new GhostCells(this, forcing);
    }

    /** What is neither stored nor a coefficient is 0. */
    ColumnReader reader(String column) {
        Given coefficient = inputs.given.get(column);
        int number = codec.number(column);
        return coefficient == null
                ? (field, i, j) -> codec.value(field, number, i, j)
                : (field, i, j) -> coefficient.at(i, j);
    }

    /** Sets a field from a state, which may be a view of that field. Tracers that it lacks come from another. */
    void load(Snapshot state, Snapshot other, MeshField field) {
        ColumnReader[] sources = unknowns().stream()
                .map(Unknown::name)
                .map(name -> source(Extras.isTracer(name) && !state.extras().contains(name) ? other : state, name))
                .toArray(ColumnReader[]::new);
        double[] cell = new double[sources.length];
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                for (int k = 0; k < cell.length; k++) {
                    cell[k] = sources[k].value(field, i, j) + 0.0; // A table holds no -0.0.
                }
                codec.store(cell, field, i, j);
            }
        }
    }

    private static ColumnReader source(Snapshot state, String name) {
        for (Variable variable : Variable.ALL) {
            if (variable.column().equals(name)) {
                return (field, i, j) -> state.value(variable, i, j);
            }
        }
        int position = state.extras().indexOf(name);
        return (field, i, j) -> position < 0 ? 0 : state.extra(position, i, j);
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
    public Program frequencies() {
        return programs.frequencies;
    }

    @Override
    public RowInput input(String name) {
        return inputs.get(name);
    }

    @Override
    public double parameter(String name) {
        return name.equals(Cells.FREQUENCY) ? waveFrequency : inputs.get(name).at(0, 0);
    }

    @Override
    public void setTime(double time) {
        inputs.setTime(time);
    }

    @Override
    public int sign(Boundary side, boolean acrossX, String name) {
        return Variable.ALL.stream()
                .filter(variable -> variable.column().equals(name.replace(Extras.PSI, "db1_dx")))
                .mapToInt(variable -> side.sign(variable, acrossX))
                .findFirst()
                .orElse(1);
    }

    @Override
    public void startStep(double frequency) {
        waveFrequency = frequency;
    }

    @Override
    public boolean isAdmissible(MeshField field, int j, int from, int to) {
        return codec.isAdmissible(field, j, from, to);
    }

    @Override
    public boolean adjusts(Boundary side) {
        return ghosts.adjusts(side);
    }

    @Override
    public void adjust(Boundary side, MeshField field, double time, int i, int j, int sourceI, int sourceJ) {
        ghosts.adjust(side, field, time, i, j, sourceI, sourceJ);
    }
}
