package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ZERO;

import java.util.HashMap;
import java.util.Map;
import org.mhdnodes.numerics.kernel.Real;

/** Collects the fluxes and sources of each variable, and makes its rate of change from them. */
public final class Rates {
    public static final String MASS = "rho";
    public static final String ENERGY = "p";

    /** With a velocity's name after it, the given value that is 1 if that velocity goes round an axis of symmetry. */
    public static final String ANGULAR = "angular ";

    private final Cells cells;
    private final Map<String, Real> atFaces = new HashMap<>();
    private final Map<String, Real> inCells = new HashMap<>();
    private final Map<String, Real> powell = new HashMap<>();
    private final Map<String, Real> sources = new HashMap<>();

    private Real inverseStep = ZERO;

    public Rates(Cells cells) {
        this.cells = cells;
    }

    /**
     * Adds to the flux through a line's face.
     *
     * @param inCell the same flux from the cell's own values, to raise its order; or 0
     */
    public void addFlux(Line line, String name, Real atFace, Real inCell) {
        atFaces.merge(line.direction().own(name), atFace, Real::plus);
        inCells.merge(line.direction().own(name), inCell, Real::plus);
    }

    /** The same for the gas, with x along the line. */
    public void addFlux(Line line, Conserved atFace, Conserved inCell) {
        addAlong(line, atFaces, atFace);
        addAlong(line, inCells, inCell);
    }

    /** Adds Powell's terms along a line, integrated over the cell's width. They exert no torque about an axis of symmetry. */
    public void addPowell(Line line, Conserved terms) {
        Vec angular = line.direction()
                .turn(new Vec(ZERO, cells.given(ANGULAR + "v", ZERO), cells.given(ANGULAR + "w", ZERO)));
        Vec torque = terms.momentum().zip(angular, Real::times);
        addAlong(
                line,
                powell,
                terms.minus(new Conserved(ZERO, torque, torque.dot(line.gas().u()), Vec.ZERO)));
    }

    /** Adds the force along a line that the stresses in the two other directions exert, where those are curved. */
    public void addHoopForce(Line line, Vec normalStress) {
        addSource(line.direction().turn(hoopForce(line, normalStress)));
    }

    private static Conserved hoopForce(Line line, Vec normalStress) {
        Real force = line.curvature().dot(normalStress).times(line.metric(Metric.CURVATURE_WEIGHT));
        return new Conserved(ZERO, Vec.ZERO.withX(force), ZERO, Vec.ZERO);
    }

    /**
     * Adds {@link Safeguards#heatTakenByCurvature} to Powell's terms. The curvature's part of the rates is what is left once each
     * face's difference from the cell's own flux, which keeps the pressure positive, is taken away.
     */
    public void returnHeat(Line line) {
        Real spreading = line.outflow(Real.ONE);
        if (spreading.isZero()) {
            return;
        }
        Primitive gas = line.gas();
        Conserved ofScales = line.direction().turn(Conserved.ZERO.generate(k -> {
            String name = Conserved.NAMES.get(k);
            return line.outflow(flux(line, name)).minus(line.outflow(name, flux(line, name)));
        }));
        Conserved ofSpreading =
                Equations.powell(gas.u(), gas.b()).times(gas.b().x()).minus(Equations.flux(gas));
        Conserved rates = ofScales.plus(ofSpreading.times(spreading))
                .times(line.perWidth())
                .plus(hoopForce(line, Equations.normalStress(gas)));
        addPowell(line, new Conserved(ZERO, Vec.ZERO, Safeguards.heatTakenByCurvature(line, rates), Vec.ZERO));
    }

    public void addSource(String name, Real source) {
        sources.merge(name, source, Real::plus);
    }

    public void addSource(Conserved source) {
        for (int k = 0; k < Conserved.NAMES.size(); k++) {
            addSource(Conserved.NAMES.get(k), source.parts().get(k));
        }
    }

    /**
     * Puts the fluxes of a wall in place of those so far, since what lies beyond a wall is not always a mirror image. No
     * mass passes. A wall that moves carries the field lines along, and does work.
     */
    public void closeWalls(Line line) {
        Conserved flux = line.direction().turn(Conserved.ZERO.generate(k -> flux(line, Conserved.NAMES.get(k))));
        Real open = line.metric(Metric.OPEN);
        Real gripping = Real.ONE.minus(line.metric(Metric.SLIPPERY));
        Vec wall = line.gas().u().map(line::mean).withX(ZERO).times(line.metric(Metric.DRIVEN));
        Vec momentum = flux.momentum().times(gripping).withX(flux.momentum().x());
        Vec field = flux.b()
                .times(gripping.minus(line.metric(Metric.TIED)))
                .minus(wall.times(line.mean(line.gas().b().x())))
                .withX(flux.b().x().times(Real.ONE.minus(line.metric(Metric.TIED))));
        for (String name : Conserved.NAMES) {
            atFaces.remove(line.direction().own(name));
            inCells.remove(line.direction().own(name));
        }
        addAlong(
                line,
                atFaces,
                new Conserved(
                        flux.mass().times(open),
                        momentum,
                        flux.energy().times(open).plus(wall.dot(momentum)),
                        field));
    }

    /**
     * Has the safeguards redo the cells where a value is above 0, by making a variable infinite there.
     *
     * @return 0 in those cells, unless they are being redone already, and otherwise 1
     */
    public Real redoWhere(String name, Real value) {
        Real stands = Real.ONE.minus(value.indicator().times(cells.sloped()));
        addSource(name, cells.traits().safeguards() ? stands.inverse().minus(Real.ONE) : ZERO);
        return stands;
    }

    /** Keeps every stage shorter than the inverse of this. */
    public void limitStep(Real least) {
        inverseStep = inverseStep.isZero() ? least : inverseStep.max(least);
    }

    public Real inverseStep() {
        return inverseStep;
    }

    /** All that has been added to the flux through a line's face. */
    public Real flux(Line line, String name) {
        Real correction = cells.traits().recipe().reconstruction().fluxCorrection(line, along(line, inCells, name));
        return along(line, atFaces, name).plus(correction);
    }

    public Real of(String name) {
        return sum(name, Real.ONE, Real.ONE).plus(sources.getOrDefault(name, ZERO));
    }

    /** The part of a rate that comes through the faces. */
    public Real inflow(String name) {
        return sum(name, Real.ONE, ZERO);
    }

    /** The part of a rate that comes from Powell's terms. */
    public Real powell(String name) {
        return sum(name, ZERO, Real.ONE);
    }

    private Real sum(String name, Real ofFluxes, Real ofPowell) {
        Real sum = ZERO;
        for (Line line : cells.lines()) {
            Real gain = along(line, powell, name)
                    .times(ofPowell)
                    .minus(line.outflow(name, flux(line, name)).times(ofFluxes));
            sum = sum.plus(gain.times(line.perWidth()));
        }
        return sum;
    }

    private static Real along(Line line, Map<String, Real> terms, String name) {
        return terms.getOrDefault(line.direction().own(name), ZERO);
    }

    private static void addAlong(Line line, Map<String, Real> terms, Conserved more) {
        int k = 0;
        for (Real part : line.direction().turn(more).parts()) {
            terms.merge(line.direction().own(Conserved.NAMES.get(k++)), part, Real::plus);
        }
    }
}
