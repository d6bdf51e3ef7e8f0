package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Words;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.scheme.stepper.Edges;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Variable;

/**
 * The ghost cells beyond one side. Most are images of the cells inside. This changes those that are more: beyond a driven side,
 * an inflow or the centre of the mesh, beyond a wall that holds the field or the weight of the gas, and around an equilibrium.
 */
final class GhostCells implements Edges.Edge {
    private static final int RHO = Variable.RHO.ordinal();
    private static final int P = Variable.P.ordinal();

    private final Plasma plasma;
    private final MeshSide side;
    private final Axis along;
    private final boolean wrapsAlong;
    private final Optional<Surroundings> driver;
    private final Optional<Equilibrium> held;
    private final @Nullable WallImage wall;
    private final boolean adjusts;
    private final double[] signs;
    private final double[] signsOfValues;
    private final double[] mirrored;
    private final double[] cell;

    /** The equilibrium's values at each place along the side, from the deepest ghost cell inwards. */
    private final Map<Integer, double[][]> balance = new HashMap<>();

    /** What flows in at each place along the side, for each ghost cell and stored variable. */
    private final Map<Integer, double[][]> inflow = new HashMap<>();

    GhostCells(Plasma plasma, MeshSide side, Forcing forcing) {
        this.plasma = plasma;
        this.side = side;
        this.along = MeshSide.axis(plasma.grid, side.across().other());
        this.wrapsAlong = MeshSide.across(side.across().other(), plasma.grid, plasma.sides)
                        .get(0)
                        .kind()
                == Boundary.PERIODIC;
        this.driver = forcing.driver();
        this.held = forcing.held().filter(any -> !side.isOnAxis() && side.kind() != Boundary.DRIVEN);
        this.signs = plasma.unknowns().stream()
                .map(Unknown::name)
                .mapToDouble(side::sign)
                .toArray();
        this.signsOfValues = plasma.codec.names.stream().mapToDouble(side::sign).toArray();
        this.mirrored = new double[signsOfValues.length];
        this.cell = new double[signsOfValues.length];
        this.wall = WallImage.isNeeded(plasma, side) ? new WallImage(plasma, side, wrapsAlong, this::departure) : null;
        this.adjusts = !isPeriodic()
                && plasma.traits.directions().contains(side.across())
                && (wall != null
                        || held.isPresent()
                        || side.kind() == Boundary.DRIVEN
                        || side.kind() == Boundary.INFLOW
                        || side.opposite(0) != 0);
    }

    @Override
    public boolean isPeriodic() {
        return side.kind() == Boundary.PERIODIC;
    }

    @Override
    public int source(int index) {
        return side.kind().source(index, side.axis().cells());
    }

    @Override
    public double[] signs() {
        return signs;
    }

    @Override
    public boolean adjusts() {
        return adjusts;
    }

    /** Takes the ghost cells of a field, which so far were those of an outflow, as what flows in from now on. */
    void holdInflow(MeshField field) {
        int beyond = field.halo(side.across().other());
        for (int place = -beyond; place < along.cells() + beyond && side.kind() == Boundary.INFLOW; place++) {
            double[][] values = new double[field.halo(side.across())][signs.length];
            for (int depth = 0; depth < values.length; depth++) {
                int i = side.i(side.index(depth), place);
                int j = side.j(side.index(depth), place);
                Arrays.setAll(values[depth], k -> field.get(k, i, j));
            }
            inflow.put(place, values);
        }
    }

    @Override
    public void adjust(MeshField field, double time, int place) {
        double[][] entering = inflow.get(place);
        double[] onWall = side.kind() == Boundary.DRIVEN_WALL ? onWall(time, place) : null;
        if (wall != null) {
            wall.moveTo(field, place);
        }
        for (int depth = 0; depth < field.halo(side.across()); depth++) {
            int index = side.index(depth);
            int i = side.i(index, place);
            int j = side.j(index, place);
            if (entering != null) {
                for (int k = 0; k < signs.length; k++) {
                    field.set(k, i, j, entering[depth][k]);
                }
            } else if (side.kind() != Boundary.INFLOW || held.isPresent()) {
                image(field, time, index, place, onWall);
                plasma.codec.store(cell, field, i, j);
            }
        }
    }

    private void image(MeshField field, double time, int index, int place, double @Nullable [] onWall) {
        departure(field, source(index), side.opposite(place), mirrored);
        for (int k = 0; k < cell.length; k++) {
            cell[k] = mirrored[k] * signsOfValues[k];
        }
        if (side.kind() == Boundary.DRIVEN) {
            List<String> columns = driver.orElseThrow().columns();
            double[] values = driven(time, side.axis().centre(index), place, columns.size());
            for (int k = 0; k < cell.length; k++) {
                int position = k < Variable.ALL.size() ? k : columns.indexOf(plasma.codec.names.get(k));
                cell[k] = position < 0 ? cell[k] : values[position];
            }
        }
        if (wall != null) {
            wall.continueField(index, place, cell);
            if (onWall != null) {
                wall.drive(onWall, cell);
            }
            if (held.isEmpty()) {
                wall.bearWeight(field, time, index, place, mirrored, cell);
            }
        }
        if (held.isPresent()) {
            double[] base = balanced(index, place);
            for (int k = 0; k < Variable.ALL.size(); k++) {
                cell[k] = k == RHO || k == P ? cell[k] * base[k] : cell[k] + base[k];
            }
        }
    }

    /** A cell's values. With an equilibrium, density and pressure are ratios to it, and the others differences from it. */
    private void departure(MeshField field, int index, int place, double[] values) {
        plasma.codec.read(field, side.i(index, place), side.j(index, place), values);
        if (held.isPresent()) {
            takeAway(balanced(index, place), values);
        }
    }

    private static void takeAway(double[] base, double[] values) {
        for (int k = 0; k < Variable.ALL.size(); k++) {
            values[k] = k == RHO || k == P ? values[k] / base[k] : values[k] - base[k];
        }
    }

    private double[] balanced(int index, int place) {
        double[][] cells = balance.computeIfAbsent(place, absent -> {
            double[][] values = new double[2 * Given.HALO][];
            int wrapped = wrapsAlong ? Math.floorMod(place, along.cells()) : place;
            Arrays.setAll(
                    values,
                    k -> held.orElseThrow()
                            .at(
                                    side.i(side.index(Given.HALO - 1 - k), wrapped),
                                    side.j(side.index(Given.HALO - 1 - k), wrapped)));
            return values;
        });
        return cells[Given.HALO + (side.upper() ? side.axis().cells() - 1 - index : index)];
    }

    /** The problem's gas on the wall itself, as a departure from the equilibrium if there is one. */
    private double[] onWall(double time, int place) {
        double[] values = driven(time, side.place(), place, P + 1);
        double[] point = point(side.place(), place);
        held.ifPresent(equilibrium -> takeAway(equilibrium.at(point[0], point[1]), values));
        return values;
    }

    /** Refuses a value among the first so many that no gas can have. */
    private double[] driven(double time, double across, int place, int needed) {
        double[] point = point(across, place);
        double[] values = driver.orElseThrow().at(point[0], point[1], time);
        for (int k = 0; k < needed; k++) {
            boolean positive = k == RHO || k == P;
            if (!Double.isFinite(values[k]) || (positive && values[k] <= 0)) {
                throw new Breakdown(Diagnosis.stoppedAt(time) + "the driven boundary gives "
                        + driver.orElseThrow().columns().get(k) + " = "
                        + Words.number(values[k]) + " at x = " + Words.number(point[0]) + ", y = "
                        + Words.number(point[1]) + ", but it must be "
                        + (positive ? "above 0" : "a finite number") + ". Correct its formula.");
            }
        }
        return values;
    }

    /** A corner takes the formulas from the nearest place along the side, since they may end there. */
    private double[] point(double across, int place) {
        return side.point(
                across,
                along.centre(
                        wrapsAlong
                                ? Math.floorMod(place, along.cells())
                                : Math.max(0, Math.min(along.cells() - 1, place))));
    }
}
