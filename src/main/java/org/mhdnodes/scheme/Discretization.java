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
import org.mhdnodes.numerics.method.Direction;
import org.mhdnodes.numerics.method.Equations;
import org.mhdnodes.numerics.method.Face;
import org.mhdnodes.numerics.method.Line;
import org.mhdnodes.numerics.method.Rates;
import org.mhdnodes.numerics.method.Traits;
import org.mhdnodes.numerics.method.Unknown;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.scheme.stepper.Evolution;

/** Puts the method and its terms together into programs. Each is made when it is first needed, and then shared. */
final class Discretization {
    /** In the energy's budget: what came in through the sides, and what Powell's terms added. */
    static final String THROUGH_SIDES = "boundary_energy";

    static final String BY_POWELL = "powell_energy";

    /** Each takes some megabytes. */
    private static final Recent<Traits, Discretization> KNOWN = new Recent<>(12);

    final List<Unknown> unknowns = new ArrayList<>();
    final Program frequencies;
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
        unknowns.addAll(traits.recipe().divergence().unknowns(traits.correction()));
        terms.forEach(term -> unknowns.addAll(term.unknowns()));
        traits.budget().forEach(name -> unknowns.add(Unknown.budget(name)));
        Cells cells = new Cells(traits, false);
        frequencies = frequencies(cells);
        Rates diffusing = new Rates(cells);
        terms.stream().filter(AddedTerm::diffuses).forEach(term -> term.addTo(diffusing, cells));
        diffusion = program(diffusing, new LinkedHashMap<>());
        divergence = new Program(Map.of("", traits.recipe().divergence().divergence(cells)));
    }

    static Discretization of(Traits traits) {
        return KNOWN.get(traits, () -> new Discretization(traits));
    }

    /** Whether the terms leave the variables at 0 that these traits leave out. */
    static boolean keepsAbsent(Traits traits) {
        Cells cells = new Cells(traits, false);
        Rates rates = new Rates(cells);
        Terms.of(traits.columns()).forEach(term -> term.addTo(rates, cells));
        return traits.absent().stream().allMatch(name -> rates.of(name).isZero());
    }

    Program rates(boolean redoing, boolean diffusing) {
        int variant = (redoing ? 1 : 0) + (diffusing && frequencies.result(Evolution.DIFFUSION) >= 0 ? 2 : 0);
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

    private Program rates(Cells cells, boolean diffusing) {
        Rates sum = new Rates(cells);
        Map<String, Real> results = new LinkedHashMap<>();
        for (Line line : cells.lines()) {
            Face face = Face.reconstruct(line);
            CentralUpwindFlux upwind = CentralUpwindFlux.at(face);
            sum.addFlux(line, upwind.flux(), Equations.flux(line.gas()));
            traits.recipe().divergence().addTo(sum, face);
            putAtFaces(
                    results,
                    line,
                    Evolution.TALLY,
                    upwind.blunted().plus(face.limited().times(2)));
            if (traits.recipe().speedsFromFaces()) {
                putAtFaces(results, line, Evolution.SPEED, face.fan().fastest().times(line.perWidth()));
            }
        }
        terms.stream().filter(term -> diffusing || !term.diffuses()).forEach(term -> term.addTo(sum, cells));
        results.put(Evolution.SOURCES, sum.frequency());
        return program(sum, results);
    }

    private Program program(Rates sum, Map<String, Real> results) {
        sum.addSource(THROUGH_SIDES, sum.inflow(Rates.ENERGY));
        sum.addSource(BY_POWELL, sum.powell(Rates.ENERGY));
        unknowns.forEach(unknown -> results.put(unknown.name(), sum.of(unknown.name())));
        return new Program(results);
    }

    private Program frequencies(Cells cells) {
        Map<String, Real> results = new LinkedHashMap<>();
        for (AddedTerm term : terms) {
            results.merge(
                    term.diffuses() ? Evolution.DIFFUSION : Evolution.SOURCES, term.inverseStep(cells), Real::max);
        }
        if (!terms.isEmpty() || !traits.recipe().speedsFromFaces()) {
            for (Line line : cells.lines()) {
                Real speed = line.gas().u().x().abs().plus(Equations.fastSpeed(line.gas()));
                results.merge(Evolution.WAVES, speed.times(line.perWidth()), Real::max);
            }
        }
        return new Program(results);
    }

    private static void putAtFaces(Map<String, Real> results, Line line, String name, Real value) {
        results.put(line.direction().own(name), value);
        if (line.direction() == Direction.Y) {
            results.put(line.direction().own(name) + Evolution.BELOW, line.at(-1, value));
        }
    }
}
