package org.mhdnodes.state;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Internal;

/** A snapshot that holds its own values. They start at 0, and its maker fills them in. */
public final class State implements Snapshot {
    public static final int BYTES_PER_CELL = Double.BYTES * Variable.ALL.size();

    private final Grid grid;
    private final double time;
    private final double gamma;
    private final Boundaries boundaries;
    private final String problem;
    private final List<String> extras;
    private final Map<String, String> formulas;
    private final double[][] values;

    public State(Grid grid, double time, double gamma, Boundaries boundaries, String problem) {
        this(grid, time, gamma, boundaries, problem, List.of());
    }

    /** A state with {@link #extras}. */
    public State(Grid grid, double time, double gamma, Boundaries boundaries, String problem, List<String> extras) {
        this(grid, time, gamma, boundaries, problem, extras, Map.of());
    }

    /** A state with {@link #extras} and a formula for {@link #heating}. */
    public State(
            Grid grid,
            double time,
            double gamma,
            Boundaries boundaries,
            String problem,
            List<String> extras,
            String heating) {
        this(grid, time, gamma, boundaries, problem, extras);
        if (!heating.isEmpty()) {
            formulas.put(Extras.HEATING, heating);
        }
    }

    /** A state with {@link #extras} and {@link #formulas}. */
    @Internal
    public State(
            Grid grid,
            double time,
            double gamma,
            Boundaries boundaries,
            String problem,
            List<String> extras,
            Map<String, String> formulas) {
        Heap.require((BYTES_PER_CELL + (long) Double.BYTES * extras.size()) * grid.cells(), grid.describe());
        this.extras = List.copyOf(extras);
        this.formulas = new TreeMap<>(formulas);
        this.grid = grid;
        this.time = time;
        this.gamma = gamma;
        this.boundaries = boundaries;
        this.problem = problem;
        this.values = new double[Variable.ALL.size() + extras.size()][grid.cells()];
    }

    public static State copyOf(Snapshot source) {
        Grid grid = source.grid();
        State copy = new State(
                grid,
                source.time(),
                source.gamma(),
                source.boundaries(),
                source.problem(),
                source.extras(),
                source.formulas());
        for (Variable variable : Variable.ALL) {
            Arrays.setAll(copy.values(variable), cell -> source.value(variable, cell % grid.nx(), cell / grid.nx()));
        }
        for (int k = 0; k < copy.extras.size(); k++) {
            int position = k;
            Arrays.setAll(copy.extraValues(k), cell -> source.extra(position, cell % grid.nx(), cell / grid.nx()));
        }
        return copy;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public double gamma() {
        return gamma;
    }

    @Override
    public Boundaries boundaries() {
        return boundaries;
    }

    @Override
    public String problem() {
        return problem;
    }

    @Override
    public double value(Variable variable, int i, int j) {
        return values[variable.ordinal()][grid.index(i, j)];
    }

    @Override
    public List<String> extras() {
        return extras;
    }

    @Override
    public double extra(int position, int i, int j) {
        return extraValues(position)[grid.index(i, j)];
    }

    @Override
    public String heating() {
        return formulas.getOrDefault(Extras.HEATING, "");
    }

    @Override
    @Internal
    public Map<String, String> formulas() {
        return formulas;
    }

    /** The own array of one of the {@link #extras}, in the order of {@link Grid#index}. */
    public double[] extraValues(int position) {
        return values[Variable.ALL.size() + position];
    }

    public void set(Variable variable, int i, int j, double value) {
        values[variable.ordinal()][grid.index(i, j)] = value;
    }

    /** The variable's own array, not a copy, in the order of {@link Grid#index}. */
    public double[] values(Variable variable) {
        return values[variable.ordinal()];
    }

    /** Sets db1_dx to b1's part of the divergence, which on a Cartesian mesh is its {@link #ddx}. */
    public void deriveDb1Dx() {
        Arrays.setAll(
                values(Variable.DB1_DX),
                cell -> Calculus.ACROSS_MIRRORS.divergenceAlongX(
                        this, Variable.B1, cell % grid.nx(), cell / grid.nx()));
    }
}
