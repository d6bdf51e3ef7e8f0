package org.mhdnodes.scheme;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solved;

/**
 * What each feature adds to a step on one thread, in processor time. The runs take turns step by step, because a shared machine
 * changes its pace within seconds. The arguments are the scheme, the kernel, and a pattern for the names of the rows to measure.
 */
public final class StepBenchmark {
    private static final int WARM_UP_STEPS = 120;
    private static final int STEPS = 50;

    /** A time that no run reaches. */
    private static final double FAR = 100;

    private static final String GAS =
            "formula; rho=1+0.1*sin(6*x); u=0.1*sin(2*pi*y); v=0.1*sin(2*pi*x); x_min=1; x_max=2; y_min=1; y_max=2;";
    private static final String VORTEX = GAS + "az=0.02*cos(2*pi*x)*cos(2*pi*y);";
    private static final String WALLS = VORTEX + "boundary=reflecting; b3=0.1;";

    private record Case(String name, String problem, int nx, int ny, boolean safeguards) {
        Case(String name, String problem) {
            this(name, problem, 200, 200, true);
        }
    }

    /** The first of each group is what the others are measured against. */
    private static final List<List<Case>> GROUPS = List.of(
            List.of(
                    new Case("ideal", VORTEX),
                    new Case("no safeguards", VORTEX, 200, 200, false),
                    new Case("no field", GAS),
                    new Case("b3", VORTEX + "b3=0.1"),
                    new Case("isothermal", VORTEX + "isothermal_sound_speed=1"),
                    new Case("force of arithmetic", VORTEX + "body_force_x=0.2*rho*v; body_force_y=-0.2*rho*u"),
                    new Case("force with exp", VORTEX + "body_force_x=-u*exp(-rho)"),
                    new Case("heating with a power", VORTEX + "heating=-0.01*rho^2*(p/rho)^0.7"),
                    new Case("viscosity of arithmetic", VORTEX + "viscosity=1e-5*p/rho"),
                    new Case("resistivity of arithmetic", VORTEX + "resistivity=1e-5*p/rho"),
                    new Case("conductivity of arithmetic", VORTEX + "conductivity=1e-5*p/rho"),
                    new Case("conductivity with a power", VORTEX + "conductivity=1e-5*(p/rho)^2.3"),
                    new Case("stiff viscosity", VORTEX + "viscosity=0.5"),
                    new Case("tracer", VORTEX + "tracer_dye=y>1.5")),
            List.of(
                    new Case("walls", WALLS),
                    new Case("cylindrical", WALLS + "geometry=cylindrical"),
                    new Case("polar", WALLS + "geometry=polar"),
                    new Case("spherical", WALLS + "geometry=spherical"),
                    new Case("stretched", WALLS + "cell_width_x=x; cell_width_y=y"),
                    new Case("stretched spherical", WALLS + "geometry=spherical; cell_width_x=x"),
                    new Case("line-tied", WALLS + "boundary=line-tied"),
                    new Case("held", WALLS + "hold_equilibrium=start")),
            List.of(new Case("192 x 16", VORTEX, 192, 16, true), new Case("16 x 192", VORTEX, 16, 192, true)),
            List.of(new Case("400 x 1", VORTEX, 400, 1, true), new Case("1 x 400", VORTEX, 1, 400, true)));

    private StepBenchmark() {}

    public static void main(String[] args) {
        System.out.println("run,against,kernel,ns a cell-step,ratio");
        for (List<Case> group : GROUPS) {
            for (Case each : group.subList(1, group.size())) {
                if (args.length < 3 || each.name().matches(args[2])) {
                    compare(each, group.get(0), Scheme.parse(args[0]), KernelChoice.parse(args[1]));
                }
            }
        }
    }

    private static void compare(Case measured, Case against, Scheme scheme, KernelChoice kernel) {
        try (Simulation run = start(measured, scheme, kernel);
                Simulation other = start(against, scheme, kernel)) {
            int repeats = 200 * 200 / run.grid().cells();
            double[] nanos = new double[STEPS];
            double[] ratios = new double[STEPS];
            for (int turn = -WARM_UP_STEPS; turn < STEPS; turn++) {
                int row = Math.max(0, turn);
                nanos[row] = time(run, repeats);
                ratios[row] = nanos[row] / time(other, repeats);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s,%s,%s,%.0f,%.2f%n",
                    measured.name(),
                    against.name(),
                    run.usesVectorKernel() ? "vector" : "plain",
                    median(nanos) / repeats / run.grid().cells(),
                    median(ratios));
        }
    }

    private static Simulation start(Case each, Scheme scheme, KernelChoice kernel) {
        Method method = new Method(scheme, true, 1.3, scheme.defaultCfl(), each.safeguards());
        return new Simulation(
                () -> Solved.pose(each.problem(), each.nx(), each.ny()), method, 1, kernel, Monitor.SILENT);
    }

    private static double time(Simulation run, int steps) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int step = 0; step < steps; step++) {
            run.step(FAR, FAR);
        }
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
