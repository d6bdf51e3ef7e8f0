package org.mhdnodes.ops;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.state.Variable;

/** A state with what the solver's settings put in place of its own, and with the extras that the run will put out. */
final class StartingState implements Snapshot {
    private final Snapshot state;
    private final double gamma;
    private final Boundaries boundaries;
    private final List<String> extras;
    private final int isothermal;
    private final int[] ownPositions;
    private final double[][] replaced;
    private final Map<String, String> formulas;

    /** Refuses a term that has no value in some cell. */
    StartingState(Snapshot state, SolverSettings settings, Monitor monitor) {
        this.state = state;
        this.gamma = settings.gamma().orElse(state.gamma());
        this.boundaries = settings.boundaries().orElse(state.boundaries());
        this.extras = RunColumns.of(StateWriter.columns(state), settings).extras();
        this.isothermal = extras.indexOf(Cells.SOUND_SPEED);
        this.ownPositions = extras.stream().mapToInt(state.extras()::indexOf).toArray();
        this.replaced = new double[extras.size()][0];
        this.formulas = new TreeMap<>(state.formulas());
        for (TermFormula term : SolverSetting.terms(settings)) {
            if (extras.contains(term.name())) {
                Heap.require(
                        (long) Double.BYTES * state.grid().cells(), state.grid().describe());
                double[] values = new double[state.grid().cells()];
                term.fill(state, values, monitor);
                replaced[extras.indexOf(term.name())] = values;
            }
            formulas.compute(term.name(), (name, own) -> term.staysFormula() ? term.text() : null);
        }
    }

    /** The state as it was read, with any columns of the user's. */
    Snapshot given() {
        return state;
    }

    @Override
    public Grid grid() {
        return state.grid();
    }

    @Override
    public double time() {
        return state.time();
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
        return state.problem();
    }

    @Override
    public double value(Variable variable, int i, int j) {
        return variable == Variable.P && isothermal >= 0
                ? Extras.pressure(state, i, j, extra(isothermal, i, j))
                : state.value(variable, i, j);
    }

    @Override
    public List<String> extras() {
        return extras;
    }

    @Override
    public double extra(int position, int i, int j) {
        if (replaced[position].length > 0) {
            return replaced[position][state.grid().index(i, j)];
        }
        return ownPositions[position] < 0 ? 0 : state.extra(ownPositions[position], i, j);
    }

    @Override
    public String heating() {
        return formulas.getOrDefault(Extras.HEATING, "");
    }

    @Override
    public Map<String, String> formulas() {
        return formulas;
    }
}
