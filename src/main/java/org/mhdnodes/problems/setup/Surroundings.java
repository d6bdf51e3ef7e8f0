package org.mhdnodes.problems.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mhdnodes.problems.formula.FormulaPart;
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
    private final List<String> columns = new ArrayList<>();
    private final List<FormulaPart> tracers = new ArrayList<>();
    private final PointProgram program;

    /** It keeps nothing of the state but its mesh. */
    public Surroundings(Flow flow, TermFormulas terms, Snapshot state) {
        this.flow = flow;
        this.grid = state.grid();
        Variable.ALL.forEach(variable -> columns.add(variable.column()));
        for (TermFormula term : terms.numeric(0)) {
            if (Extras.isTracer(term.name())) {
                columns.add(term.name());
                tracers.add(term.on(state));
            }
        }
        this.program = new PointProgram(tracers, READ_BY_TRACERS);
    }

    /** The variables, and then the problem's tracers. */
    public List<String> columns() {
        return columns;
    }

    public boolean isZero(Variable variable) {
        return flow.isZero(variable);
    }

    /** Those of the user's that it follows. */
    public List<FormulaPart> formulas() {
        return Stream.concat(flow.formulas().stream(), tracers.stream()).toList();
    }

    /** A value for each of the {@link #columns}. */
    public double[] at(double x, double y, double time) {
        PointValues cell = new PointValues();
        flow.onMesh(grid, x, y, time, cell);
        double[] values = new double[columns.size()];
        cell.storeIn(values);
        if (!tracers.isEmpty()) {
            double[] shares =
                    program.values(x, y, time, cell.rho, cell.u, cell.v, cell.w, cell.p, cell.b1, cell.b2, cell.b3);
            System.arraycopy(shares, 0, values, Variable.ALL.size(), shares.length);
        }
        return values;
    }
}
