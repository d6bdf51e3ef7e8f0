package org.mhdnodes.ops;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.State;
import org.mhdnodes.state.Variable;

/**
 * A violent random problem: two to four uniform regions, whose densities differ by up to 1e6 and pressures by up to
 * 1e10. Each has a Mach number up to 100 and a plasma beta from 1e-6 to 1e6. The field is free of divergence.
 */
record StressCase(State state, SolverSettings settings) {
    private static final int CELLS_1D = 100;
    private static final int CELLS_2D = 20;
    private static final double LEAST_BETA = 1e-6;
    private static final double MOST_BETA = 1e6;

    /** The fastest signal at the start would cross this share of the domain. */
    private static final double CROSSING = 0.5;

    private static final List<String> ROUND_MESHES = List.of("cartesian", "cylindrical", "polar", "spherical");

    /** @param round whether the mesh is curved or stretched */
    static StressCase of(long seed, boolean round) {
        return new Draw(new SplittableRandom(seed)).draw(round);
    }

    StressCase by(Scheme scheme) {
        return new StressCase(
                state,
                settings.toBuilder().scheme(scheme).cfl(scheme.defaultCfl()).build());
    }

    private static final class Draw {
        private final SplittableRandom random;
        private final boolean planar;
        private final double gamma;

        /** For each region, its values in the order of {@link Variable}. */
        private final double[][] regions;

        Draw(SplittableRandom random) {
            this.random = random;
            this.planar = random.nextInt(4) == 0;
            this.gamma = pick(List.of(1.1, 1.4, 5.0 / 3, 2.0));
            this.regions = new double[random.nextInt(2, 5)][Variable.ALL.size()];
        }

        StressCase draw(boolean round) {
            double densityJump = logUniform(1, 1e6);
            double pressureJump = logUniform(1, 1e10);
            boolean denseIsHot = random.nextBoolean();
            for (int k = 0; k < regions.length; k++) {
                // The first two regions span the whole of both jumps.
                double rho = k < 2 ? (k == 0 ? 1 : densityJump) : logUniform(1, densityJump);
                double p = k < 2 ? ((k == 1) == denseIsHot ? pressureJump : 1) : logUniform(1, pressureJump);
                drawGas(regions[k], rho, p);
            }
            boolean crossesWalls = drawField();
            Boundary wall = crossesWalls ? Boundary.LINE_TIED : Boundary.REFLECTING;
            Boundaries boundaries = Boundaries.all(pick(List.of(Boundary.PERIODIC, Boundary.OUTFLOW, wall)));
            double fastest =
                    Arrays.stream(regions).mapToDouble(this::signalSpeed).max().orElseThrow();
            SolverSettings settings = SolverSettings.builder()
                    .scheme(random.nextInt(5) == 0 ? Scheme.PCCU : Scheme.LCD_PCCU)
                    .theta(pick(List.of(1.0, 1.3, 1.7, 2.0)))
                    .cfl(pick(List.of(0.25, 0.45)))
                    .endTime(CROSSING / fastest)
                    .historyEvery(Integer.MAX_VALUE)
                    .threads(1)
                    .keepLastGood(true)
                    .build();
            State flat = lay(boundaries);
            if (!round) {
                return new StressCase(flat, settings);
            }
            State bent = bend(flat, crossesWalls);
            // Cells that meet at the origin are so narrow that the whole crossing would take thousands of steps.
            boolean narrow = planar && bent.grid().geometry().hasAngle();
            return new StressCase(
                    bent,
                    settings.toBuilder()
                            .endTime(CROSSING / fastest / (narrow ? 8 : 1))
                            .build());
        }

        /** The same cells on another mesh, which may reach the axis. The field that all regions share gets no divergence there. */
        private State bend(State flat, boolean crossesWalls) {
            String geometry = pick(ROUND_MESHES);
            double common =
                    StrictMath.hypot(regions[0][Variable.B1.ordinal()], planar ? regions[0][Variable.B2.ordinal()] : 0);
            String field = planar
                    ? List.of("az=b*x", "az=b*x/2", "az=b*x*sin(y)", "az=b*x*sin(y)/2")
                            .get(ROUND_MESHES.indexOf(geometry))
                    : "b1=b*(0.1/x)^" + List.of(0, 1, 1, 2).get(ROUND_MESHES.indexOf(geometry));
            boolean periodic = flat.boundaries().left() == Boundary.PERIODIC;
            String side = periodic
                    ? (crossesWalls ? "line-tied" : "reflecting")
                    : flat.boundaries().left().label();
            String values = "geometry=" + geometry + "; gamma=" + gamma + "; b=" + common + ";" + field
                    + "; x_max=1; x_min=" + (crossesWalls && !planar ? 0.1 : pick(List.of(0.0, 0.1)))
                    + "; cell_width_x=" + pick(List.of("1", "0.3+x", "1.5-x"))
                    + "; boundary="
                    + String.join("/", side, side, geometry.equals("polar") ? "periodic/periodic" : side + "/" + side);
            State round = InitialCondition.state(InitialCondition.Settings.builder("formula")
                    .setAll(values)
                    .nx(flat.grid().nx())
                    .ny(flat.grid().ny())
                    .build());
            for (Variable variable : Variable.PRIMITIVE) {
                if (variable != Variable.B1 && !(planar && variable == Variable.B2)) {
                    System.arraycopy(
                            flat.values(variable),
                            0,
                            round.values(variable),
                            0,
                            flat.grid().cells());
                }
            }
            return round;
        }

        private void drawGas(double[] region, double rho, double p) {
            region[Variable.RHO.ordinal()] = rho;
            region[Variable.P.ordinal()] = p;
            double speed = logUniform(0.1, 100) * Math.sqrt(gamma * p / rho);
            double[] direction = direction();
            for (int k = 0; k < 3; k++) {
                region[Variable.U.ordinal() + k] = speed * direction[k];
            }
        }

        /**
         * The components that cross the borders of the regions are the same in all, and the others give each its beta.
         * Tells whether there are any of the first kind.
         */
        private boolean drawField() {
            double weakest = Math.sqrt(2 / logUniform(LEAST_BETA, MOST_BETA));
            double share = pick(List.of(0.0, random.nextDouble(), 1.0));
            double angle = planar ? random.nextDouble(2 * Math.PI) : 0;
            double common = share * weakest;
            for (double[] region : regions) {
                double p = region[Variable.P.ordinal()];
                double beta = share == 1 ? MOST_BETA : logUniform(LEAST_BETA, MOST_BETA);
                double own = Math.sqrt(Math.max(0, 2 * p / beta - common * common));
                double turn = planar ? pick(List.of(0.5, 1.5)) * Math.PI : random.nextDouble(2 * Math.PI);
                region[Variable.B1.ordinal()] = common * StrictMath.cos(angle);
                region[Variable.B2.ordinal()] = planar ? common * StrictMath.sin(angle) : own * StrictMath.cos(turn);
                region[Variable.B3.ordinal()] = own * StrictMath.sin(turn);
            }
            return common > 0;
        }

        /** Side by side in 1-D; in 2-D as rings or as sectors about a point. */
        private State lay(Boundaries boundaries) {
            Grid grid = new Grid(
                    Axis.spanning(0, 1, planar ? CELLS_2D : CELLS_1D), Axis.spanning(0, 1, planar ? CELLS_2D : 1));
            State state = new State(grid, 0, gamma, boundaries, "");
            boolean rings = random.nextBoolean();
            double centreX = random.nextDouble(0.4, 0.6);
            double centreY = random.nextDouble(0.4, 0.6);
            for (int cell = 0; cell < grid.cells(); cell++) {
                double x = grid.x().centre(cell % grid.nx());
                double dx = x - centreX;
                double dy = grid.y().centre(cell / grid.nx()) - centreY;
                double inPlane = rings ? 2 * StrictMath.hypot(dx, dy) : StrictMath.atan2(dy, dx) / (2 * Math.PI) + 0.5;
                double[] region =
                        regions[Math.min(regions.length - 1, (int) ((planar ? inPlane : x) * regions.length))];
                for (Variable variable : Variable.ALL) {
                    state.values(variable)[cell] = region[variable.ordinal()];
                }
            }
            return state;
        }

        private double signalSpeed(double[] region) {
            double stiffness = gamma * region[Variable.P.ordinal()];
            for (int k = 0; k < 3; k++) {
                stiffness += region[Variable.B1.ordinal() + k] * region[Variable.B1.ordinal() + k];
            }
            double flow = Math.max(
                    Math.abs(region[Variable.U.ordinal()]), planar ? Math.abs(region[Variable.V.ordinal()]) : 0);
            return flow + Math.sqrt(stiffness / region[Variable.RHO.ordinal()]);
        }

        /** Half of all flows are along x, where they collide or part head-on. */
        private double[] direction() {
            double alongX = random.nextBoolean() ? pick(List.of(-1.0, 1.0)) : random.nextDouble(-1, 1);
            double across = Math.sqrt(1 - alongX * alongX);
            double angle = random.nextDouble(2 * Math.PI);
            return new double[] {alongX, across * StrictMath.cos(angle), across * StrictMath.sin(angle)};
        }

        private double logUniform(double least, double most) {
            return least * StrictMath.pow(most / least, random.nextDouble());
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
