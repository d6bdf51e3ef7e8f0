package org.mhdnodes.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Metric;
import org.mhdnodes.scheme.stepper.MeshField;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Boundary;
import org.mhdnodes.state.Variable;

/** What a mirror image lacks to be the gas beyond a wall. Each method changes a ghost cell's values, in the order of {@link CellCodec#names}. */
final class WallImage {
    /** A gas whose scale height the mesh does not resolve is continued by at most so many of them. */
    private static final double MOST_SCALE_HEIGHTS = 2;

    private static final int RHO = Variable.RHO.ordinal();
    private static final int U = Variable.U.ordinal();
    private static final int P = Variable.P.ordinal();
    private static final int B = Variable.B1.ordinal();

    /** Reads a cell near the side. */
    interface Inside {
        void read(MeshField field, int index, int along, double[] values);
    }

    private final Plasma plasma;
    private final MeshSide side;
    private final Direction across;
    private final Axis alongSide;
    private final boolean wrapsAlong;
    private final boolean conducts;
    private final Inside inside;

    /** 0 or 1: the parts of a vector across the wall and along it. */
    private final int normal;

    private final int tangent;
    private final Plasma.ColumnReader gravity;
    private final Plasma.ColumnReader force;
    private final CellValues perScaleAcross;
    private final CellValues perScaleThird;

    /** The curvatures that a line across the wall meets, and then those that a line along it meets. */
    private final CellValues[] curvatures;

    private final double[] other;

    /** At the present place on the wall: the slopes of the field across it and along it. */
    private final double[] slopes = new double[2];

    WallImage(Plasma plasma, MeshSide side, boolean wrapsAlong, Inside inside) {
        this.plasma = plasma;
        this.side = side;
        this.across = side.across();
        this.alongSide = MeshSide.axis(plasma.grid, across.other());
        this.wrapsAlong = wrapsAlong;
        this.inside = inside;
        this.conducts = plasma.traits.columns().stream().anyMatch(column -> column.endsWith("conductivity"));
        this.normal = across.ordinal();
        this.tangent = 1 - normal;
        this.gravity = plasma.atRest(weights(across).get(0));
        this.force = plasma.atRest(weights(across).get(1));
        this.perScaleAcross = plasma.inputs.get(Metric.PER_SCALE_ACROSS.key(across), 1);
        this.perScaleThird = plasma.inputs.get(Metric.PER_SCALE_THIRD.key(across), 1);
        this.curvatures = Stream.of(across, across.other())
                .flatMap(line -> Stream.of(Metric.CURVATURE_ACROSS, Metric.CURVATURE_THIRD)
                        .map(each -> plasma.inputs.get(each.key(line), 0)))
                .toArray(CellValues[]::new);
        this.other = new double[plasma.codec.names.size()];
    }

    static boolean isNeeded(Plasma plasma, MeshSide side) {
        boolean curved = plasma.inputs.given.containsKey(Metric.PER_AREA.key(side.across()));
        boolean magnetic = plasma.codec.number(Variable.B1) >= 0;
        boolean plane = plasma.traits.directions().size() > 1;
        boolean weighs = weights(side.across()).stream().anyMatch(plasma.traits.columns()::contains);
        return side.isWall()
                ? curved
                        || weighs
                        || side.kind() == Boundary.DRIVEN_WALL
                        || (side.kind().isTied() && magnetic && plane)
                : side.kind() == Boundary.OUTFLOW && curved && magnetic && !plane;
    }

    private static List<String> weights(Direction across) {
        return across == Direction.X ? List.of("gravity_x", "body_force_x") : List.of("gravity_y", "body_force_y");
    }

    /**
     * A mirrored field has a kink and a divergence at a wall that it crosses. This continues it free of both, by its slopes
     * along the wall. In one dimension, the flux through an outflow side is kept too.
     */
    void continueField(int index, int place, double[] cell) {
        int source = side.kind().source(index, side.axis().cells());
        double ofAcross = ratio(perScaleAcross, index, source, place);
        double ofThird = ratio(perScaleThird, index, source, place);
        cell[B + normal] *= side.kind() == Boundary.REFLECTING ? 1 : ofAcross * ofThird;
        if (side.kind().isTied()) {
            double distance = distance(source, index, place);
            cell[B + tangent] = cell[B + tangent] * ofAcross + distance * slopes[0];
            cell[B + normal] -= distance * slopes[1];
            cell[B + 2] *= ofThird;
        }
    }

    /** Turns to a place on the wall, and extrapolates the field's slopes to it from the two nearest cells. */
    void moveTo(MeshField field, int place) {
        Arrays.fill(slopes, 0);
        if (side.kind().isTied() && plasma.traits.directions().size() > 1) {
            addSlopes(field, side.index(-1), place, 1.5);
            addSlopes(field, side.index(-2), place, -0.5);
        }
    }

    /** What the field's change along the wall adds to the current and to the divergence. It is one-sided where the wall ends. */
    private void addSlopes(MeshField field, int index, int place, double weight) {
        int cells = alongSide.cells();
        int beyond = place < 0 || place >= cells ? field.halo(across.other()) : 0;
        int from = wrapsAlong ? place - 1 : Math.max(-beyond, place - 1);
        int to = wrapsAlong ? place + 1 : Math.min(cells - 1 + beyond, place + 1);
        double scale = across == Direction.X ? plasma.grid.h2(plasma.grid.x().centre(index)) : 1;
        double perDistance = 1 / (alongSide.distance(from, to, wrapsAlong) * scale);
        int i = side.i(index, place);
        int j = side.j(index, place);
        double bend = curvatures[2].at(i, j);
        double spread = bend + curvatures[3].at(i, j);
        for (int k : new int[] {from, to}) {
            inside.read(field, index, wrapsAlong ? Math.floorMod(k, cells) : k, other);
            slopes[0] += weight * other[B + normal] * ((k == to ? perDistance : -perDistance) + bend / 2);
            slopes[1] += weight * other[B + tangent] * ((k == to ? perDistance : -perDistance) + spread / 2);
        }
    }

    /**
     * Makes the mean of the image and its cell the wall's velocity along itself, and likewise for the temperature. A colder
     * wall takes the geometric mean, which stays above 0. The temperature acts only through conduction.
     */
    void drive(double[] onWall, double[] cell) {
        cell[U + tangent] += 2 * onWall[U + tangent];
        cell[U + 2] += 2 * onWall[U + 2];
        double ratio = onWall[P] / onWall[RHO] * cell[RHO] / cell[P];
        cell[RHO] /= !conducts ? 1 : ratio > 1 ? 2 * ratio - 1 : ratio * ratio;
    }

    /**
     * Goes on hydrostatically at the mirrored temperature, so that no heat is conducted and all stays positive. A denser image
     * also pushes on moving gas, at the cost of its heat. So for a gas far faster than sound, it comes near a plain mirror.
     *
     * @param mirrored the values of the cell that this one is an image of
     */
    void bearWeight(MeshField field, double time, int index, int place, double[] mirrored, double[] cell) {
        int source = side.kind().source(index, side.axis().cells());
        int i = side.i(source, place);
        int j = side.j(source, place);
        double acceleration = gravity.value(field, time, i, j)
                + force.value(field, time, i, j) / mirrored[RHO]
                + mirrored[U + tangent] * mirrored[U + tangent] * curvatures[0].at(i, j)
                + mirrored[U + 2] * mirrored[U + 2] * curvatures[1].at(i, j);
        double kinetic = mirrored[RHO]
                * (mirrored[U] * mirrored[U] + mirrored[U + 1] * mirrored[U + 1] + mirrored[U + 2] * mirrored[U + 2])
                / 2;
        double most = side.isWall() && Double.isFinite(acceleration)
                ? MOST_SCALE_HEIGHTS * mirrored[P] / (mirrored[P] + kinetic)
                : 0;
        double heights = acceleration * distance(source, index, place) * mirrored[RHO] / mirrored[P];
        double factor = most == 0 || heights == 0 ? 1 : StrictMath.exp(Math.max(-most, Math.min(most, heights)));
        cell[RHO] *= factor;
        cell[P] *= factor;
    }

    /** From one cell's centre to another's, across the side. */
    private double distance(int from, int to, int place) {
        double scale =
                across == Direction.X ? 1 : plasma.grid.h2(plasma.grid.x().centre(place));
        return side.axis().distance(from, to, false) * scale;
    }

    private double ratio(CellValues values, int index, int source, int place) {
        return values.at(side.i(index, place), side.j(index, place))
                / values.at(side.i(source, place), side.j(source, place));
    }
}
