package org.mhdnodes.state;

import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/**
 * A mesh: two axes, and the geometry that says what they are. Cell (i, j) is the i-th along x and the j-th along y,
 * counted from 0.
 *
 * <p>Volumes are exact, and are those of the whole ring about an axis of symmetry. Along a straight direction
 * in which nothing varies they are per unit of length. A lone cell along an angle is the whole ring or shell.
 */
public record Grid(Axis x, Axis y, @Internal Geometry geometry) {
    /** The most cells of a mesh: 10,000 by 10,000, which takes the solver about 30 GB. */
    public static final int MAX_CELLS = 100_000_000;

    /** An edge that is short of the axis by this share of its cell lies on it, as 3.14159 does on pi. */
    private static final double SHORT_OF_AXIS = 1e-3;

    /** Rounded coordinates may pass the axis, or the full circle, by this share of a cell. */
    private static final double PAST_AXIS = 0.05;

    public Grid {
        if ((long) x.cells() * y.cells() > MAX_CELLS) {
            throw new Refusal("A mesh of " + x.cells() + " x " + y.cells() + " cells is past the limit of " + MAX_CELLS
                    + " cells. Use a smaller nx or ny.");
        }
        if (geometry.isCurved() && (x.cells() == 1 ? x.first() < 0 : x.min() < -PAST_AXIS * x.width(0))) {
            throw misfit(geometry, "x is the radius, which cannot be negative", x);
        }
        if (y.cells() > 1) {
            double below = PAST_AXIS * y.width(0);
            double above = PAST_AXIS * y.width(y.cells() - 1);
            if (geometry == Geometry.SPHERICAL && (y.min() < -below || y.max() > Math.PI + above)) {
                throw misfit(geometry, "y is the angle from the axis, in radians from 0 to pi", y);
            }
            if (geometry == Geometry.POLAR && y.max() - y.min() > 2 * Math.PI + below + above) {
                throw misfit(geometry, "y is an angle in radians, which can span at most 2 pi", y);
            }
        }
    }

    /** A Cartesian mesh. */
    public Grid(Axis x, Axis y) {
        this(x, y, Geometry.CARTESIAN);
    }

    public int nx() {
        return x.cells();
    }

    public int ny() {
        return y.cells();
    }

    public int cells() {
        return nx() * ny();
    }

    /** The cell's position in an array that runs along x first. */
    public int index(int i, int j) {
        return j * nx() + i;
    }

    /** Whether the mesh is Cartesian and uniform, so that all cells are alike. */
    @Internal
    public boolean isPlain() {
        return !geometry.isCurved() && x.isUniform() && y.isUniform();
    }

    /** That of every cell. A curved or stretched mesh is refused. */
    public double cellArea() {
        if (geometry.isCurved()) {
            throw new Refusal("The mesh is " + geometry.label() + ", but this takes a Cartesian one.");
        }
        return x.spacing() * y.spacing();
    }

    /** The length of a unit step in y, at the radius r. */
    @Internal
    public double h2(double r) {
        return geometry.hasAngle() ? r : 1;
    }

    /** The length of a unit step in the third coordinate, at x = r and y = theta. */
    @Internal
    public double h3(double r, double theta) {
        return (geometry.h3Power() > 0 ? r : 1) * sine(theta);
    }

    /** The factor of h3 that depends on y. A lone cell along theta counts as lying on the equator. */
    @Internal
    public double sine(double theta) {
        return hasLatitudes() ? StrictMath.sin(theta) : 1;
    }

    /** The slope of {@link #sine} over its value. */
    @Internal
    public double cotangent(double theta) {
        return hasLatitudes() ? StrictMath.cos(theta) / StrictMath.sin(theta) : 0;
    }

    @Internal
    public double volume(int i, int j) {
        return volumeAlongX(i) * volumeAlongY(j);
    }

    /** The factor of a cell's volume that depends on i: the integral over the cell of 1, r or r squared. */
    @Internal
    public double volumeAlongX(int i) {
        double r = x.centre(i);
        double width = x.width(i);
        return switch (geometry) {
            case CARTESIAN -> width;
            case CYLINDRICAL, POLAR -> r * width;
            case SPHERICAL -> (r * r + (nx() == 1 ? 0 : width * width / 12)) * width;
        };
    }

    /** The factor that depends on j, with the 2 pi of a ring. */
    @Internal
    public double volumeAlongY(int j) {
        double width = y.width(j);
        return switch (geometry) {
            case CARTESIAN -> width;
            case CYLINDRICAL -> 2 * Math.PI * width;
            case POLAR -> ny() == 1 ? 2 * Math.PI : width;
            case SPHERICAL -> 4 * Math.PI * (ny() == 1 ? 1 : sine(y.centre(j)) * StrictMath.sin(width / 2));
        };
    }

    /** Whether the left side is at r = 0: the axis of a cylindrical mesh, or the centre of a polar or spherical one. */
    @Internal
    public boolean isLeftOnAxis() {
        return geometry.isCurved() && nx() > 1 && x.min() < SHORT_OF_AXIS * x.width(0);
    }

    /** Whether the bottom side is at theta = 0. */
    @Internal
    public boolean isBottomOnAxis() {
        return hasLatitudes() && y.min() < SHORT_OF_AXIS * y.width(0);
    }

    /** Whether the top side is at theta = pi. */
    @Internal
    public boolean isTopOnAxis() {
        return hasLatitudes() && y.max() > Math.PI - SHORT_OF_AXIS * y.width(ny() - 1);
    }

    /** The mesh as the subject of a sentence. */
    public String describe() {
        return "A mesh of " + nx() + " x " + ny() + " cells";
    }

    /** A cell's coordinates for a message: "x = 0.31, y = 0.07". */
    public String describe(int i, int j) {
        return "x = " + Words.number(x.centre(i)) + ", y = " + Words.number(y.centre(j));
    }

    /** "Cartesian", "stretched" or "stretched spherical", for a message. */
    @Internal
    public String kind() {
        boolean uniform = x.isUniform() && y.isUniform();
        return geometry.isCurved()
                ? (uniform ? "" : "stretched ") + geometry.label()
                : uniform ? "Cartesian" : "stretched";
    }

    private boolean hasLatitudes() {
        return geometry == Geometry.SPHERICAL && ny() > 1;
    }

    private static Refusal misfit(Geometry geometry, String rule, Axis axis) {
        return new Refusal("In the geometry " + geometry.label() + ", " + rule + ". But it "
                + (axis.cells() == 1 ? "is " + Words.number(axis.first()) : "runs from " + axis.describe()) + ".");
    }
}
