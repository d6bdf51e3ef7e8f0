package org.mhdnodes.numerics.method;

import java.util.function.Function;

/** What stands on the two sides of a face: the east value of the left cell, and the west value of the right one. */
public record Sides<T>(T east, T west) {
    public <R> Sides<R> map(Function<T, R> function) {
        return new Sides<>(function.apply(east), function.apply(west));
    }
}
