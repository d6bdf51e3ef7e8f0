package org.mhdnodes.scheme;

import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Require;
import org.mhdnodes.numerics.method.HyperbolicCleaning;
import org.mhdnodes.numerics.method.Minmod;
import org.mhdnodes.numerics.method.Mp5;
import org.mhdnodes.numerics.method.Recipe;
import org.mhdnodes.numerics.method.SlopeCorrection;

/** The two schemes of Chu, Kurganov, Lukáčová-Medviďová and Na (arXiv 2512.16346), and one that builds on them. */
public enum Scheme {
    /** Limits and upwinds each wave on its own, by local characteristic decomposition. */
    LCD_PCCU("lcd-pccu", 0.25, 0.55, new Recipe(new Minmod(), true, new SlopeCorrection(), true)),
    /** Limits the primitive variables, and treats every wave as the fastest. */
    PCCU("pccu", 0.25, 0.55, new Recipe(new Minmod(), false, new SlopeCorrection(), true)),
    /** The flux of LCD-PCCU at fifth order, in conservative form. */
    LCD_MP5("lcd-mp5", 0.6, 0.65, new Recipe(new Mp5(), true, new HyperbolicCleaning(), false));

    private final String label;
    private final double defaultCfl;
    private final double stableCfl;

    @SuppressWarnings("ImmutableEnumChecker") // Its parts are records without fields.
    private final Recipe recipe;

    Scheme(String label, double defaultCfl, double stableCfl, Recipe recipe) {
        this.recipe = recipe;
        this.label = label;
        this.defaultCfl = defaultCfl;
        this.stableCfl = stableCfl;
    }

    public static Scheme parse(String text) {
        return Require.oneOf("scheme", text, List.of(values()), Scheme::label);
    }

    public String label() {
        return label;
    }

    @Internal
    public double defaultCfl() {
        return defaultCfl;
    }

    /** Where waves cross cells along x and y at once, the time stepping is stable only to a little above this. */
    @Internal
    public double stableCfl() {
        return stableCfl;
    }

    /** Whether the setting theta changes anything. */
    @Internal
    public boolean usesTheta() {
        return recipe.reconstruction() instanceof Minmod;
    }

    /** Whether a state's db1_dx changes anything. */
    @Internal
    public boolean usesDb1Dx() {
        return recipe.divergence() instanceof SlopeCorrection;
    }

    Recipe recipe() {
        return recipe;
    }
}
