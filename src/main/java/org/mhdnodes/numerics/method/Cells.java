package org.mhdnodes.numerics.method;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.mhdnodes.numerics.kernel.Real;

/** What a formula can know of a cell. */
public final class Cells {
    /** The input that is 1 in a cell which is being redone at first order, and otherwise 0. */
    public static final String FLAT = "flat";

    /** The parameter that holds the largest of speed / cell width at the start of the step. */
    public static final String CROSSING_RATE = "crossing rate";

    /** The length of a step that is taken again because it left a cell inadmissible, and otherwise 0. */
    public static final String RETRIED_STEP = "retried step";

    /** The given value that is the width of the narrowest cell. */
    public static final String LEAST_WIDTH = "least width";

    /** The given value that is -1 if the mesh's directions are left-handed. */
    public static final String HANDEDNESS = "handedness";

    /** The term that fixes the temperature. */
    public static final String SOUND_SPEED = "isothermal_sound_speed";

    /** The names of the current in a formula. */
    public static final List<String> CURRENT = List.of("current_x", "current_y", "current_z");

    private final Traits traits;
    private final Map<String, Real> givens = new HashMap<>();
    private final Real flat;
    private final Conserved conserved;
    private final Primitive gas;

    /** The cells of a first try, or of a stage that is being redone. */
    public Cells(Traits traits, boolean redoing) {
        this.traits = traits;
        this.flat = redoing ? Real.input(FLAT) : Real.ZERO;
        this.conserved = Conserved.ZERO.generate(k -> stored(Conserved.NAMES.get(k)));
        Primitive adiabatic = Equations.primitive(conserved);
        this.gas = traits.isIsothermal()
                ? adiabatic.withPressure(
                        conserved.mass().times(given(SOUND_SPEED, Real.ZERO).squared()))
                : adiabatic;
    }

    private Real stored(String name) {
        return traits.absent().contains(name) ? Real.ZERO : Real.input(name);
    }

    public Traits traits() {
        return traits;
    }

    public Primitive gas() {
        return gas;
    }

    public Conserved conserved() {
        return conserved;
    }

    /** One of the gas's variables, a tracer or a part of the current, as a user's formula has it. */
    public Real variable(String name) {
        if (CURRENT.contains(name)) {
            return current().parts().get(CURRENT.indexOf(name));
        }
        int position = Conserved.NAMES.indexOf(name);
        return position >= 0 ? gas.parts().get(position) : stored(name).over(gas.rho());
    }

    /** The value of a term's setting; 0 if it is not set. */
    public Real column(TermSetting setting) {
        return column(setting, (name, value) -> value);
    }

    /** The same, if the names that its formula reads had other values. */
    public Real column(TermSetting setting, BiFunction<String, Real, Real> change) {
        CellFormula formula = traits.formulas().get(setting.key());
        return formula == null
                ? given(setting.key(), Real.ZERO)
                : formula.of(name ->
                        traits.given().containsKey(name) ? given(name, Real.ZERO) : change.apply(name, variable(name)));
    }

    /** Whether a setting is a formula in any of these names. */
    public boolean follows(TermSetting setting, List<String> names) {
        CellFormula formula = traits.formulas().get(setting.key());
        return formula != null && names.stream().anyMatch(formula::reads);
    }

    /** A value that the run is given, or what stands in if it is not. */
    public Real given(String name, Real otherwise) {
        Boolean varies = traits.given().get(name);
        return varies == null ? otherwise : givens.computeIfAbsent(name, varies ? Real::input : Real::parameter);
    }

    private Vec current() {
        Line x = along(Direction.X);
        Line y = along(Direction.Y);
        Vec b = gas.b();
        return new Vec(
                        y.slope(b.z()).plus(y.curvature().z().times(b.z())),
                        x.slope(b.z()).plus(x.curvature().z().times(b.z())).negate(),
                        x.slope(b.y()).plus(x.curvature().y().times(b.y())).minus(y.slope(b.x())))
                .times(given(HANDEDNESS, Real.ONE));
    }

    /** The waves into which a change is split at a state. An isothermal gas of one temperature has no contacts. */
    Basis basis(Primitive state, Real usualPressure) {
        boolean contacts = !traits.isIsothermal() || traits.given().getOrDefault(SOUND_SPEED, false);
        return state.b().squared().isZero()
                ? new SoundWaves(state, contacts)
                : new Eigenvectors(state, usualPressure, contacts);
    }

    public Line along(Direction direction) {
        return new Line(this, direction);
    }

    /** One for each direction along which anything can vary. */
    public List<Line> lines() {
        return traits.directions().stream().map(this::along).toList();
    }

    Real flat() {
        return flat;
    }

    /** 0 in a cell that is being redone, and otherwise 1. */
    Real sloped() {
        return Real.ONE.minus(flat);
    }
}
