package org.mhdnodes.numerics.method;

import org.mhdnodes.numerics.kernel.Real;

/** The cells along one direction. The present cell is number 0, and its face lies between it and number 1. */
public record Line(Cells cells, Direction direction) {
    /** The parameter that holds a direction's cell width. */
    public static final String WIDTH = "cell width";

    /** The input that is 0 where a direction's face is a wall, and otherwise 1. */
    public static final String OPEN = "open";

    public Line across() {
        return cells.along(direction.other());
    }

    /** A value so many cells or faces further on. */
    public Real at(int offset, Real value) {
        if (!varies()) {
            return value;
        }
        return direction == Direction.X ? value.alongX(offset) : value.alongY(offset);
    }

    public <T extends Tuple<T>> T at(int offset, T value) {
        return value.map(part -> at(offset, part));
    }

    /** The present cell, with x along the line. */
    public Primitive gas() {
        return direction.turn(cells.gas());
    }

    /** The change of a cell value across the face. */
    public Real jump(Real value) {
        return at(1, value).minus(value);
    }

    /** The mean of a cell value at the face. */
    public Real mean(Real value) {
        return value.mean(at(1, value));
    }

    /** The derivative of a cell value, by central differences. */
    public Real slope(Real value) {
        return at(1, value).minus(at(-1, value)).half().times(perWidth());
    }

    /** The change of a face value from the cell's lower face to its upper one. */
    public Real outflow(Real value) {
        return value.minus(at(-1, value));
    }

    public Real width() {
        return Real.parameter(direction.own(WIDTH));
    }

    public Real perWidth() {
        return width().inverse();
    }

    /** 0 at a wall, and 1 at any other face. */
    public Real open() {
        return cells.given(direction.own(OPEN), Real.ONE);
    }

    boolean varies() {
        return cells.traits().directions().contains(direction);
    }
}
