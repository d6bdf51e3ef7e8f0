package org.mhdnodes.numerics.method;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/** How a scheme keeps the divergence of the field small. */
public interface DivergenceControl {
    /** For a gas that has no field. */
    DivergenceControl WITHOUT_FIELD = new DivergenceControl() {
        @Override
        public List<Unknown> unknowns(boolean correction) {
            return List.of();
        }

        @Override
        public Sides<Real> normalField(Line line) {
            return new Sides<>(Real.ZERO, Real.ZERO);
        }

        @Override
        public void addTo(Rates rates, Face face) {}
    };

    /** The variables that it evolves beside the gas. */
    List<Unknown> unknowns(boolean correction);

    /** The normal field on the two sides of the face. */
    Sides<Real> normalField(Line line);

    /** Adds Powell's terms where it has them, and the fluxes of its own variables. */
    void addTo(Rates rates, Face face);

    /** Takes note of a further rate of change of the field. */
    default void follow(Rates rates, Cells cells, Real rateOfB1, Real rateOfB2) {}

    /** The divergence in the cell, from the very face values that the scheme uses. */
    default Real divergence(Cells cells) {
        Real sum = Real.ZERO;
        for (Line line : cells.lines()) {
            Sides<Real> field = normalField(line);
            sum = sum.plus(line.outflow(field.east(), field.west()).times(line.perWidth()));
        }
        return sum;
    }
}
