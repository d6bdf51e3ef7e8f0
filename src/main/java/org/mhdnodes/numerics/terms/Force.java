package org.mhdnodes.numerics.terms;

import java.util.List;
import java.util.function.Function;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Primitive;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.numerics.method.Vec;

/** A force for each volume, and its work. */
interface Force extends AddedTerm {
    List<String> VELOCITY = List.of("u", "v", "w");

    /** The force's response is found at a speed that is higher by this share of the speed of sound and of the flow. */
    double PROBE = 1e-6;

    /** A step changes the velocity by at most this share of the way to where a drag would stop, or turns it by this angle. */
    double SHARE = 0.2;

    /** Its column in the budget of energy. */
    String work();

    /** The force, from the values of its settings. */
    Vec of(Function<TermSetting, Real> values, Primitive gas);

    @Override
    default List<Unknown> unknowns() {
        return List.of(Unknown.budget(work()));
    }

    @Override
    default void addTo(Rates rates, Cells cells) {
        Vec force = of(cells::column, cells.gas());
        Real work = force.dot(cells.gas().u());
        rates.addSource(new Conserved(Real.ZERO, force, work, Vec.ZERO));
        rates.addSource(work(), work);
    }

    /** A stage takes the kinetic energy of its own push, (f dt)^2 / (2 rho), from the heat. This leaves half of that. */
    @Override
    default Real inverseStep(Cells cells) {
        Primitive gas = cells.gas();
        Vec force = of(cells::column, gas);
        Real heat = cells.traits().isIsothermal() ? gas.p() : gas.p().times(Equations.TO_HEAT);
        Real perRho = gas.rho().inverse();
        Real nudge = gas.p().times(perRho).plus(gas.u().squared()).sqrt().times(PROBE);
        Real response = Real.ZERO;
        for (String part : VELOCITY) {
            if (!cells.variable(part).isZero()
                    && settings().stream().anyMatch(each -> cells.follows(each, List.of(part)))) {
                Vec nudged = of(
                        each -> cells.column(each, (name, value) -> name.equals(part) ? value.plus(nudge) : value),
                        gas);
                response = response.plus(nudged.minus(force).squared());
            }
        }
        Real ofResponse = response.sqrt().times(perRho).over(nudge.times(SHARE));
        return force.squared()
                .times(perRho)
                .over(heat)
                .plus(ofResponse.squared())
                .sqrt();
    }
}
