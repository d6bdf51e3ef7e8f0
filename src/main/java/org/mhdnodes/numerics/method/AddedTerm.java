package org.mhdnodes.numerics.method;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/**
 * Something that is added to ideal MHD: a source, a flux, or a variable that the flow carries. This is its whole
 * declaration. Which variables it acts on is seen from what it adds to the rates.
 */
public interface AddedTerm {
    /** The term is on where any of these is set. {@link Cells#column} gives their values. */
    List<TermSetting> settings();

    /** The variables that it adds, such as its column in the budget of energy. */
    default List<Unknown> unknowns() {
        return List.of();
    }

    /** Its columns in the budget of energy. */
    default List<String> budget() {
        return unknowns().stream()
                .filter(unknown -> unknown.kind() == Unknown.Kind.BUDGET)
                .map(Unknown::name)
                .toList();
    }

    /** The fluxes of ideal MHD are already in the rates. */
    void addTo(Rates rates, Cells cells);

    /** One over the longest explicit step that it allows in a cell, or 0. */
    default Real inverseStep(Cells cells) {
        return Real.ZERO;
    }

    /** Whether it is a diffusion, which takes steps of its own when it is stiff. */
    default boolean diffuses() {
        return false;
    }
}
