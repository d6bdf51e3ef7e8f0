package org.mhdnodes.numerics.terms;

import java.util.List;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.TermSetting;

/** A gas with p = rho c^2. It adds nothing to the rates: {@link Cells} takes its pressure from c, and stores no energy. */
public record Isothermal() implements AddedTerm {
    /** In the budget of energy: all that the forces' work does not explain. */
    public static final String ENERGY = "isothermal_energy";

    private static final TermSetting SOUND_SPEED = new TermSetting(
            Cells.SOUND_SPEED,
            "Isothermal sound speed",
            "sound speed c of a gas that keeps its temperature, with p = rho c^2",
            TermSetting.Range.AT_LEAST_ZERO,
            TermSetting.Reads.PLACE);

    @Override
    public List<TermSetting> settings() {
        return List.of(SOUND_SPEED);
    }

    @Override
    public List<String> budget() {
        return List.of(ENERGY);
    }

    @Override
    public void addTo(Rates rates, Cells cells) {}
}
