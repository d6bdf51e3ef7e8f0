package org.mhdnodes.numerics.method;

/**
 * All that the method knows of the mesh and its walls, along each direction. A run gives those values that differ from the
 * ones of a uniform Cartesian mesh without walls, and the others drop out of the formulas.
 *
 * <p>The scale factors are those of the direction across the line and of the third one. They may leave out any factor
 * that stays the same along the line. "The face" is the cell's upper one.
 */
public enum Metric {
    /** The length of the cell. */
    WIDTH(1),
    /** From the cell's centre to the next, if that is not the width. */
    DISTANCE(0),
    SCALE_ACROSS_AT_FACE(1),
    SCALE_THIRD_AT_FACE(1),
    /** One over the scale factor at the centre. */
    PER_SCALE_ACROSS(1),
    PER_SCALE_THIRD(1),
    /** One over the mean of the two scale factors' product in the cell. */
    PER_AREA(1),
    /** The slope of the scale factor over its value: 1 / r along a radius. */
    CURVATURE_ACROSS(0),
    CURVATURE_THIRD(0),
    /** The growth of the faces' area for each volume, over the sum of the curvatures. It tends to 1 on a fine mesh. */
    CURVATURE_WEIGHT(1),
    /** 0 where the face is a wall. */
    OPEN(1),
    /** 1 where it is a wall that holds the field lines. */
    TIED(0),
    /** 1 where it is a wall that moves and has a temperature. */
    DRIVEN(0),
    /** 1 where it is a wall without friction, beyond which lies no exact mirror image. */
    SLIPPERY(0);

    final int otherwise;

    Metric(int otherwise) {
        this.otherwise = otherwise;
    }

    /** The name under which a run gives it. */
    public String key(Direction direction) {
        return direction.own(name());
    }
}
