package org.mhdnodes.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;

/**
 * What an operation accepts of a table of cells, and what it uses. The readers warn only of assumptions about that.
 *
 * @param groupBy the columns that the user names as telling runs apart; absent if the operation has no such setting
 * @param gaps whether rows and values may be missing; they are then NaN
 * @param own columns of the user's that are read as further extras, under these names
 */
@Internal
public record Reading(
        Optional<List<String>> groupBy,
        boolean gaps,
        ProblemFacts.Catalogue problems,
        Set<StatePart> uses,
        List<String> own) {
    /** For an operation that needs every cell, and has no setting group_by. */
    public static final Reading ONE_RUN =
            new Reading(Optional.empty(), false, ProblemFacts.UNKNOWN, Set.of(), List.of());

    /** A part of a state that a table may lack. */
    public enum StatePart {
        /** The velocity and the field. */
        VARIABLES,
        TIME,
        GAMMA,
        BOUNDARY,
        /** The {@link Extras}, which are not even read otherwise. */
        EXTRAS
    }

    /** For an operation that takes stacked runs, and gaps in them. */
    public static Reading ofRuns(List<String> groupBy) {
        return new Reading(Optional.of(List.copyOf(groupBy)), true, ProblemFacts.UNKNOWN, Set.of(), List.of());
    }

    public Reading withGaps() {
        return new Reading(groupBy, true, problems, uses, own);
    }

    public Reading withoutGaps() {
        return new Reading(groupBy, false, problems, uses, own);
    }

    public Reading alsoReading(List<String> columns) {
        return new Reading(groupBy, gaps, problems, uses, List.copyOf(columns));
    }

    public Reading knowing(ProblemFacts.Catalogue catalogue) {
        return new Reading(groupBy, gaps, catalogue, uses, own);
    }

    public Reading using(StatePart... parts) {
        return new Reading(groupBy, gaps, problems, Set.of(parts), own);
    }

    public Reading usingIf(boolean needed, StatePart part) {
        return needed ? new Reading(groupBy, gaps, problems, Set.copyOf(Lists.joined(uses, Set.of(part))), own) : this;
    }

    List<String> named() {
        return groupBy.orElse(List.of());
    }
}
