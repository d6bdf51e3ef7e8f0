package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.mhdnodes.core.Recent;
import org.mhdnodes.numerics.kernel.Program;
import org.mhdnodes.numerics.kernel.Real;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.Cells;
import org.mhdnodes.numerics.method.CentralUpwindFlux;
import org.mhdnodes.numerics.method.Conserved;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Face;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Primitive;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.Traits;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.numerics.method.Vec;
import org.mhdnodes.numerics.terms.Isothermal;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.scheme.stepper.Evolution;
import org.mhdnodes.state.Extras;

/** Puts the method and its terms together into programs. Each is made when it is first needed, and then shared. */
final class Discretization {
    /** In the energy's budget: what came in through the sides, and what Powell's terms added. */
    static final String THROUGH_SIDES = "boundary_energy";

    static final String BY_POWELL = "powell_energy";

    /** With a variable's name after it, a given rate of the equilibrium that a run holds. */
    static final String HELD_FLOW = "held flow of ";

    static final String HELD_DIFFUSION = "held diffusion of ";

    /** Each takes some megabytes. */
    private static final Recent<Traits, Discretization> KNOWN = new Recent<>(12);

    final List<Unknown> unknowns = new ArrayList<>();
    final Program limits;
    final Program diffusion;

    /** Its one result, if any, is the divergence. */
    final Program divergence;

    private final Traits traits;
    private final List<AddedTerm> terms;
    private final AtomicReferenceArray<Program> rates = new AtomicReferenceArray<>(4);

    private Discretization(Traits traits) {
        this.traits = traits;
        this.terms = Terms.of(traits.columns());
        Conserved.NAMES.stream()
                .filter(name -> !traits.absent().contains(name))
                .map(Unknown::of)
                .forEach(unknowns::add);
        unknowns.addAll(traits.divergence().unknowns(traits.correction()));
        terms.forEach(term -> unknowns.addAll(term.unknowns()));
        traits.budget().forEach(name -> unknowns.add(Unknown.budget(name)));

        Cells cells = new Cells(traits, false);
        limits = limits(cells);
        Rates diffusing = new Rates(cells);
        terms.stream().filter(AddedTerm::diffuses).forEach(term -> term.addTo(diffusing, cells));
        diffusion = program(cells, diffusing, List.of(HELD_DIFFUSION), new LinkedHashMap<>());
        divergence = new Program(Map.of("", traits.divergence().divergence(cells)));
    }

    static Discretization of(Traits traits) {
        return KNOWN.get(traits, () -> new Discretization(traits));
    }

    /** The variables that some terms change. A formula's check of its own sign changes none. */
    static List<String> actsOn(Traits traits, List<AddedTerm> terms) {
        Cells cells = new Cells(traits, false);
        Rates rates = new Rates(cells);
        terms.forEach(term -> term.addTo(rates, cells));
        return Conserved.NAMES.stream()
                .filter(name -> !name.equals(Rates.MASS) && !rates.of(name).isZero())
                .toList();
    }

    Program rates(boolean redoing, boolean diffusing) {
        int variant = (redoing ? 1 : 0) + (diffusing && limits.result(Evolution.DIFFUSION) >= 0 ? 2 : 0);
        if (rates.get(variant) == null) {
            rates.compareAndSet(variant, null, rates(new Cells(traits, redoing), diffusing));
        }
        return rates.get(variant);
    }

    /** The value of each term that is a formula, by its key. */
    Program formulas() {
        Cells cells = new Cells(traits, false);
        Map<String, Real> values = new HashMap<>();
        Terms.SETTINGS.stream()
                .filter(setting -> traits.formulas().containsKey(setting.key()))
                .forEach(setting -> values.put(setting.key(), cells.column(setting)));
        return new Program(values);
    }

    /** The parts of a {@link Balance} in each cell. */
    Program balance() {
        Cells cells = new Cells(traits, false);
        Rates near = new Rates(cells);
        Rates far = new Rates(cells);
        Rates added = new Rates(cells);
        terms.forEach(term -> term.addTo(added, cells));
        Real forces = size(force(added));
        for (Line line : cells.lines()) {
            Primitive gas = line.gas();
            Conserved flux = Equations.flux(gas);
            Conserved mean = flux.map(line::mean);
            near.addFlux(line, mean, Conserved.ZERO);
            far.addFlux(line, line.at(-1, mean).mean(line.at(1, mean)), Conserved.ZERO);
            near.addHoopForce(line, Equations.normalStress(gas));
            far.addHoopForce(line, Equations.normalStress(gas));
            forces = forces.plus(line.slope(gas.p()).abs())
                    .plus(size(gas.b()).times(size(gas.b().map(line::slope))))
                    .plus(gas.rho().times(size(gas.u())).times(size(gas.u().map(line::slope))))
                    .plus(size(line.curvature())
                            .times(gas.rho()
                                    .times(gas.u().squared())
                                    .plus(gas.b().squared())));
        }
        List<Real> parts =
                List.of(size(force(near).plus(force(added))), size(force(far).minus(force(near))), forces);
        Map<String, Real> results = new LinkedHashMap<>();
        Balance.PARTS.forEach(name ->
                results.put(name, parts.get(results.size()).over(cells.gas().rho())));
        return new Program(results);
    }

    private static Vec force(Rates rates) {
        return new Vec(rates.of("u"), rates.of("v"), rates.of("w"));
    }

    private static Real size(Vec vector) {
        return vector.squared().sqrt();
    }

    private Program rates(Cells cells, boolean diffusing) {
        Rates sum = new Rates(cells);
        Map<String, Real> results = new LinkedHashMap<>();
        for (Line line : cells.lines()) {
            Face face = Face.reconstruct(line);
            CentralUpwindFlux upwind = CentralUpwindFlux.at(face);
            sum.addFlux(line, upwind.flux(), Equations.flux(line.gas()));
            sum.addHoopForce(line, Equations.normalStress(line.gas()));
            traits.divergence().addTo(sum, face);
            sum.closeWalls(line);
            sum.returnHeat(line);
            putAtFaces(
                    results,
                    line,
                    Evolution.TALLY,
                    upwind.fellBack().plus(face.limited().times(2)));
            if (traits.recipe().speedsFromFaces()) {
                putAtFaces(results, line, Evolution.SPEED, face.fan().fastest().times(line.perWidth()));
            }
        }
        terms.stream().filter(term -> diffusing || !term.diffuses()).forEach(term -> term.addTo(sum, cells));
        results.put(Evolution.SOURCES, sum.inverseStep());
        return program(cells, sum, diffusing ? List.of(HELD_FLOW, HELD_DIFFUSION) : List.of(HELD_FLOW), results);
    }

    /** A tracer keeps its share of the mass that an equilibrium is held by. */
    private Program program(Cells cells, Rates sum, List<String> held, Map<String, Real> results) {
        sum.addSource(THROUGH_SIDES, sum.inflow(Rates.ENERGY));
        sum.addSource(BY_POWELL, sum.powell(Rates.ENERGY));
        for (Unknown unknown : unknowns) {
            String name = unknown.name();
            for (String prefix : held) {
                Real rate = Extras.isTracer(name)
                        ? cells.given(prefix + Rates.MASS, Real.ZERO).times(cells.variable(name))
                        : cells.given(prefix + name, Real.ZERO);
                sum.addSource(name, rate.negate());
            }
            results.put(name, sum.of(name));
        }
        return new Program(results);
    }

    private Program limits(Cells cells) {
        Map<String, Real> results = new LinkedHashMap<>();
        for (AddedTerm term : terms) {
            results.merge(
                    term.diffuses() ? Evolution.DIFFUSION : Evolution.SOURCES,
                    term.inverseStep(cells),
                    Discretization::larger);
        }
        if (terms.stream().anyMatch(term -> !(term instanceof Isothermal))
                || !traits.recipe().speedsFromFaces()) {
            for (Line line : cells.lines()) {
                Real speed = line.gas().u().x().abs().plus(Equations.fastSpeed(line.gas()));
                Real withNeighbours =
                        traits.fed() ? speed.max(line.at(-1, speed).max(line.at(1, speed))) : speed;
                results.merge(Evolution.WAVES, withNeighbours.times(line.perWidth()), Real::max);
            }
        }
        return new Program(results);
    }

    private static Real larger(Real one, Real other) {
        return one.isZero() || other.isZero() ? one.plus(other) : one.max(other);
    }

    private void putAtFaces(Map<String, Real> results, Line line, String name, Real value) {
        results.put(line.direction().own(name), value);
        if (line.direction() != traits.alongRows()) {
            results.put(line.direction().own(name) + Evolution.BELOW, line.at(-1, value));
        }
    }
}
