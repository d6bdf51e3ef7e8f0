package org.mhdnodes.numerics.method;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that the formulas of a run depend on. Runs with equal traits share their programs.
 *
 * @param absent the variables that are not stored: those that are 0 everywhere and stay so, which drop out,
 *     and the energy of an isothermal gas
 * @param directions those along which anything can vary
 * @param alongRows the direction of the rows in memory
 * @param fed whether a side brings in gas of its own, which may be faster than any in the mesh
 * @param columns the state's tracers, and its terms that are on
 * @param given the values that the run is given by name, each with whether it differs from cell to cell
 * @param formulas the terms that follow the state
 * @param budget the parts of the energy's budget that the run adds up, beside those of its terms
 */
public record Traits(
        Recipe recipe,
        boolean correction,
        boolean safeguards,
        Set<String> absent,
        List<Direction> directions,
        Direction alongRows,
        boolean fed,
        List<String> columns,
        Map<String, Boolean> given,
        Map<String, CellFormula> formulas,
        List<String> budget) {
    public boolean isIsothermal() {
        return absent.contains(Rates.ENERGY);
    }

    public DivergenceControl divergence() {
        return absent.contains("b1") ? DivergenceControl.WITHOUT_FIELD : recipe.divergence();
    }
}
