package org.mhdnodes.problems.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mhdnodes.problems.formula.PointProgram;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/** What a problem has beyond the edges of a mesh, at any time. */
public final class Surroundings {
    private static final List<String> READ_BY_TRACERS = Stream.concat(
                    PointProgram.COORDINATES.stream(),
                    Variable.PRIMITIVE.stream().map(Variable::column))
            .toList();

    private final Flow flow;
    private final Grid grid;
    private final Map<Integer, PointProgram> tracers = new LinkedHashMap<>();

    /** It keeps nothing of the state but its mesh and the order of its columns. */
    public Surroundings(Flow flow, TermFormulas terms, Snapshot state) {
        this.flow = flow;
        this.grid = state.grid();
        for (TermFormula term : terms.numeric(0)) {
            int position = state.extras().indexOf(term.name());
            if (position >= 0 && Extras.isTracer(term.name())) {
                tracers.put(Variable.ALL.size() + position, new PointProgram(List.of(term.on(state)), READ_BY_TRACERS));
            }
        }
    }

    public boolean isPlanar() {
        return flow.isPlanar();
    }

    /** Sets the variables, and of the extras that follow them, those tracers that the problem has. */
    public void at(double x, double y, double time, double[] values) {
        PointValues cell = new PointValues();
        flow.onMesh(grid, x, y, time, cell);
        cell.storeIn(values);
        tracers.forEach((position, formula) -> values[position] =
                formula.value(x, y, time, cell.rho, cell.u, cell.v, cell.w, cell.p, cell.b1, cell.b2, cell.b3));
    }
}
