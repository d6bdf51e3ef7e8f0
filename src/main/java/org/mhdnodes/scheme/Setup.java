package org.mhdnodes.scheme;

import org.mhdnodes.state.Axis;

/**
 * What stays the same throughout a simulation.
 *
 * @param planar whether w and b3 are 0 everywhere
 */
record Setup(Layout layout, Edges edges, Method method, double gamma, boolean planar) {
    /** Nothing varies along an axis of one cell, so it is not swept. */
    boolean sweeps(Direction direction) {
        return axis(direction).cells() > 1;
    }

    double width(Direction direction) {
        return axis(direction).spacing();
    }

    private Axis axis(Direction direction) {
        return direction == Direction.X ? layout.grid().x() : layout.grid().y();
    }
}
