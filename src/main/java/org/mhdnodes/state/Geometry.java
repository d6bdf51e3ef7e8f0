package org.mhdnodes.state;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;

/**
 * What the coordinates x and y of a mesh are. Vectors have their components along x, y and the third direction, along
 * which nothing varies. A step in x, y or the third coordinate has the length h1 = 1, h2 or h3 times that step.
 */
@Internal
public enum Geometry {
    CARTESIAN("xyz", 0, 0),
    CYLINDRICAL("rz\u03c6", 0, 1),
    POLAR("r\u03c6z", 1, 0),
    SPHERICAL("r\u03b8\u03c6", 1, 1);

    public static final List<Geometry> ALL = List.of(values());

    private final String label = name().toLowerCase(Locale.ROOT);
    private final String letters;
    private final int h2Power;
    private final int h3Power;

    Geometry(String letters, int h2Power, int h3Power) {
        this.letters = letters;
        this.h2Power = h2Power;
        this.h3Power = h3Power;
    }

    public static Geometry parse(String text) {
        return Require.oneOf(MeshColumns.GEOMETRY, text, ALL, Geometry::label);
    }

    /** As {@link #parse}, but empty for any other text. */
    public static Optional<Geometry> named(String text) {
        return ALL.stream().filter(one -> one.label().equals(Words.key(text))).findFirst();
    }

    public String label() {
        return label;
    }

    /** The textbook's letter for direction 0, 1 or 2, such as r, z and phi. */
    public String letter(int direction) {
        return letters.substring(direction, direction + 1);
    }

    public boolean isCurved() {
        return this != CARTESIAN;
    }

    /** Whether y is an angle, so that h2 = x. */
    public boolean hasAngle() {
        return h2Power > 0;
    }

    /** The power of x in h2: 0 or 1. */
    public int h2Power() {
        return h2Power;
    }

    /** The power of x in h3: 0, or 1 where the third coordinate goes round an axis. */
    public int h3Power() {
        return h3Power;
    }

    /** The sign of every curl and cross product: -1 for (r, z, phi), which is left-handed, and 1 otherwise. */
    public int handedness() {
        return this == CYLINDRICAL ? -1 : 1;
    }

    /** The horizontal place of a point in a picture of the true shape. An axis of symmetry is upright there. */
    public double across(double x, double y) {
        return this == POLAR ? x * Math.cos(y) : this == SPHERICAL ? x * Math.sin(y) : x;
    }

    /** Its vertical place. */
    public double up(double x, double y) {
        return this == POLAR ? x * Math.sin(y) : this == SPHERICAL ? x * Math.cos(y) : y;
    }
}
