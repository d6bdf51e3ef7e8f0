package org.mhdnodes.problems.presets;

import java.util.List;
import org.mhdnodes.problems.setup.Domain;
import org.mhdnodes.problems.setup.Flow;
import org.mhdnodes.problems.setup.PointValues;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.problems.setup.ProblemSetup;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Variable;

/**
 * The light Mach 10 jet of Athena++'s input athinput.jet, in a smaller box. It is a slab that runs along x, unless the
 * geometry is cylindrical. Then it is round, and runs along the axis, which is y.
 */
public record Jet(
        boolean round,
        double edge,
        double axis,
        double radius,
        double rhoInside,
        double rhoOutside,
        double p,
        double v0,
        double b1)
        implements Flow {
    public static final Preset PRESET =
            new Preset("jet", "A light supersonic jet that enters through part of a driven side", Jet::setup);

    private static ProblemSetup setup(ProblemInputs in) {
        double gamma = in.gamma("5/3");
        boolean round = in.mesh("cartesian", "1", "1").geometry() == Geometry.CYLINDRICAL;
        Domain domain = round
                ? in.domain("0", "10", "0", "30", "reflecting/outflow/driven/outflow")
                : in.domain("0", "30", "-10", "10", "driven/outflow/outflow/outflow");
        Flow flow = new Jet(
                round,
                round ? domain.yMin() : domain.xMin(),
                round ? 0 : in.number("y0", "(y_min+y_max)/2", "height of the jet's axis"),
                in.positive("radius", "1", "half the width of the jet"),
                in.positive("rho_inside", "0.1", "density of the jet"),
                in.positive("rho_outside", "1", "density of the gas around it"),
                in.positive("p", "0.006", "pressure of both"),
                in.number("v0", "1", "speed of the jet"),
                in.number("b1", "0.1", "field along the jet"));
        in.term("tracer_jet", round ? "y < y_min and x < radius" : "x < x_min and abs(y - y0) < radius");
        ProblemSetup.Mesh mesh = round ? new ProblemSetup.Mesh(60, 180) : new ProblemSetup.Mesh(240, 160);
        return new ProblemSetup(domain, mesh, gamma, in.run(round ? "80" : "120"), flow, false);
    }

    @Override
    public void at(double x, double y, double time, PointValues cell) {
        boolean inNozzle = (round ? y : x) < edge && Math.abs((round ? x : y) - axis) < radius;
        cell.rho = inNozzle ? rhoInside : rhoOutside;
        cell.u = inNozzle ? v0 : 0;
        cell.p = p;
        cell.b1 = b1;
        if (round) {
            cell.transpose();
        }
    }

    @Override
    public boolean isZero(Variable variable) {
        return variable == (round ? Variable.B2 : Variable.B1)
                ? b1 == 0
                : !List.of(Variable.RHO, round ? Variable.V : Variable.U, Variable.P)
                        .contains(variable);
    }
}
