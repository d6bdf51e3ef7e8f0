package org.mhdnodes.problems;

import org.mhdnodes.core.Monitor;
import org.mhdnodes.state.State;

/**
 * The advected field loop of the Athena tests (Stone et al. 2008). Its field is weak, but not in balance, so the
 * advected loop is no exact solution.
 */
record FieldLoop(Domain domain, Centre centre, double radius, double b0, double rho, double p, double u, double v)
        implements Flow {
    static final Preset PRESET =
            new Preset("field-loop", "A weak loop of field that the flow carries across the mesh", FieldLoop::setup);

    private static Setup setup(Inputs in) {
        double gamma = in.gamma("5/3");
        Domain domain = in.domain("-1", "1", "-0.5", "0.5", "periodic");
        Flow flow = new FieldLoop(
                domain,
                Centre.of(in, "loop"),
                in.positive("radius", "0.3", "of the loop"),
                in.number("b0", "0.001", "field in the loop, anticlockwise"),
                in.positive("rho", "1", "density"),
                in.positive("p", "1", "pressure"),
                in.number("u", "2", "velocity along x"),
                in.number("v", "1", "velocity along y"));
        return new Setup(domain, new Setup.Mesh(200, 100), gamma, in.run("2"), flow, false);
    }

    @Override
    public void at(double x, double y, double time, Cell cell) {
        cell.rho = rho;
        cell.p = p;
        cell.u = u;
        cell.v = v;
    }

    @Override
    public void fill(State state, Monitor monitor) {
        Flow.super.fill(state, monitor);
        Potential.addField(state, (x, y) -> b0 * Math.max(0, radius - centre.distance(x, y)), domain, monitor);
    }
}
