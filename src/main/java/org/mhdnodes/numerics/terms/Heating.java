package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Unknown;

/** Energy for each volume and time, which cools if it is negative. */
record Heating() implements AddedTerm {
    private static final TermSetting HEATING = new TermSetting(
            "heating",
            "Heating",
            "heating for each volume and time, which cools if it is negative",
            TermSetting.Range.ANY,
            TermSetting.Reads.STATE_AND_TERMS);

    private static final String ADDED = "heating_energy";

    /** The heating's response is found at a pressure that is higher by this share. */
    private static final double PROBE = 1e-3;

    /** A step changes the heat by at most this share of itself, or of the way to where the heating would stop. */
    private static final double SHARE = 0.25;

    @Override
    public List<TermSetting> settings() {
        return List.of(HEATING);
    }

    @Override
    public List<Unknown> unknowns() {
        return List.of(Unknown.budget(ADDED));
    }

    @Override
    public void addTo(Rates rates, Cells cells) {
        rates.addSource(Rates.ENERGY, cells.column(HEATING));
        rates.addSource(ADDED, cells.column(HEATING));
    }

    @Override
    public Real inverseStep(Cells cells) {
        Real heating = cells.column(HEATING);
        Real hotter = cells.column(HEATING, (name, value) -> name.equals("p") ? value.times(1 + PROBE) : value);
        Real response = cells.follows(HEATING, List.of("p"))
                ? hotter.minus(heating).abs().times(1 / PROBE)
                : Real.ZERO;
        Real heat = cells.gas().p().times(Equations.TO_HEAT);
        return heating.abs().max(response).over(heat).times(1 / SHARE);
    }
}
