package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ZERO;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.mhdnodes.numerics.kernel.Real;

/** Collects the fluxes and sources of each variable, and makes its rate of change from them. */
public final class Rates {
    public static final String MASS = "rho";
    public static final String ENERGY = "p";

    private final Cells cells;
    private final Map<String, Real> atFaces = new HashMap<>();
    private final Map<String, Real> inCells = new HashMap<>();
    private final Map<String, Real> powell = new HashMap<>();
    private final Map<String, Real> sources = new HashMap<>();
    private final Set<String> sealed = new HashSet<>();
    private Real frequency = ZERO;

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

    /** Adds Powell's terms along a line, integrated over the cell's width. */
    public void addPowell(Line line, Conserved terms) {
        addAlong(line, powell, terms);
    }

    public void addSource(String name, Real source) {
        sources.merge(name, source, Real::plus);
    }

    public void addSource(Conserved source) {
        for (int k = 0; k < Conserved.NAMES.size(); k++) {
            addSource(Conserved.NAMES.get(k), source.parts().get(k));
        }
    }

    /** Lets none of a variable through a wall, even where what lies beyond it is no mirror image. */
    public void seal(String name) {
        sealed.add(name);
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
    public void requireFrequency(Real least) {
        frequency = frequency.isZero() ? least : frequency.max(least);
    }

    public Real frequency() {
        return frequency;
    }

    /** All that has been added to the flux through a line's face. */
    public Real flux(Line line, String name) {
        Real correction = cells.traits().recipe().reconstruction().fluxCorrection(line, along(line, inCells, name));
        return along(line, atFaces, name).plus(correction).times(sealed.contains(name) ? line.open() : Real.ONE);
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
                    .minus(line.outflow(flux(line, name)).times(ofFluxes));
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
