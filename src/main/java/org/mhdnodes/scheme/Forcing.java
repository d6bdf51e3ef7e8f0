package org.mhdnodes.scheme;

import java.util.Optional;
import java.util.function.Supplier;
import org.mhdnodes.core.Internal;
import org.mhdnodes.problems.setup.Surroundings;
import org.mhdnodes.state.Snapshot;

/**
 * What a simulation needs of its problem, beside its state.
 *
 * @param inflow the state whose edge cells flow in, on the same mesh; the initial state gives what it lacks
 * @param driver gives what lies beyond a driven side
 */
@Internal
public record Forcing(Optional<Supplier<Snapshot>> inflow, Optional<Surroundings> driver) {
    public static final Forcing NONE = new Forcing(Optional.empty(), Optional.empty());
}
