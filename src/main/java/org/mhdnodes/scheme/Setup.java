package org.mhdnodes.scheme;

import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Snapshot;

/**
 * What stays the same throughout a simulation.
 *
 * @param planar whether w and b3 are 0 everywhere
 */
record Setup(Layout layout, Edges edges, Method method, double gamma, boolean planar) {
    /** The setup of a run from a state, which the field holds. */
    static Setup of(Layout layout, Snapshot state, Field field, Method method) {
        return new Setup(layout, new Edges(layout, state.boundaries(), field), method, state.gamma(), field.isPlanar());
    }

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
