package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ONE;
import static org.mhdnodes.numerics.kernel.Real.ZERO;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/**
 * The paper's treatment of the divergence. Powell's terms carry it away, and the slopes of b1 and b2 in each cell are made
 * to cancel. For that it evolves A, b1's part of the divergence; the paper's B is always -A.
 */
public record SlopeCorrection() implements DivergenceControl {
    private static final String A = "db1_dx";

    @Override
    public List<Unknown> unknowns(boolean correction) {
        return List.of(Unknown.of(A));
    }

    /** Only a flat cell gives up its slope: on one face alone, that would leave the cell with a divergence. */
    @Override
    public Sides<Real> normalField(Line line) {
        Real bn = line.gas().b().x();
        Real part = correctedPart(line.cells()).times(line.direction() == Direction.X ? 1 : -1);
        Real half = line.cells().traits().correction()
                ? part.times(line.width())
                        .minus(bn.times(line.outflow(ONE)))
                        .over(line.meanByArea(ONE))
                        .half()
                : Minmod.halfChange(line, bn);
        Real kept = half.times(line.cells().sloped());
        return new Sides<>(bn.plus(kept), line.at(1, bn.minus(kept)));
    }

    @Override
    public void addTo(Rates rates, Face face) {
        Line line = face.line();
        Primitive east = face.gas().east();
        Conserved onFace = Equations.powell(east, face.gas().west());
        Conserved inCell = Equations.powell(line.at(-1, face.gas().west()), east);
        Conserved ofSpreading = Equations.powell(line.gas().u(), line.gas().b())
                .times(line.gas().b().x().times(line.outflow(ONE)));
        rates.addPowell(
                line,
                inCell.times(line.meanByArea(ONE))
                        .plus(onFace.map(line::meanByArea))
                        .plus(ofSpreading));

        // The flux of A is u A - b2 du/dy along x, and v A + b1 dv/dx along y.
        Real shear = slope(line.across(), line.gas().u().x())
                .minus(line.gas().u().x().times(line.across().curvature().y()))
                .times(line.direction() == Direction.X ? 1 : -1);
        Real a = Real.input(A);
        Sides<Real> steps = new Minmod().steps(line, a);
        Real eastA = a.plus(steps.east().times(face.kept().east()));
        Real westA = line.at(1, a).plus(steps.west().times(face.kept().west()));
        Real eastFlux = fluxOfA(east, eastA, shear);
        Real westFlux = fluxOfA(face.gas().west(), westA, line.at(1, shear));
        Real upwinding = face.fan().upwind(westA.minus(eastA), westFlux.minus(eastFlux));
        rates.addFlux(line, A, eastFlux.mean(westFlux).plus(upwinding), ZERO);
    }

    /** Otherwise the correction would fight a field that diffuses. Half comes from each component, so that x and y are alike. */
    @Override
    public void follow(Rates rates, Cells cells, Real rateOfB1, Real rateOfB2) {
        for (Line line : cells.lines()) {
            Real rate = line.direction() == Direction.X ? rateOfB1 : rateOfB2.negate();
            rates.addSource(
                    A, line.outflow(line.mean(rate)).times(line.perWidth()).half());
        }
    }

    private static Real fluxOfA(Primitive gas, Real a, Real shear) {
        return gas.u().x().times(a).minus(gas.b().y().times(shear));
    }

    /** minmod(A, b1's part of the divergence, minus b2's). In one dimension, no part can cancel another. */
    private static Real correctedPart(Cells cells) {
        if (cells.lines().size() < 2) {
            return ZERO;
        }
        return Minmod.of(
                Real.input(A),
                Minmod.of(
                        part(cells.along(Direction.X)),
                        part(cells.along(Direction.Y)).negate()));
    }

    private static Real part(Line line) {
        Real bn = line.gas().b().x();
        return slope(line, bn)
                .times(line.meanByArea(ONE))
                .plus(bn.times(line.outflow(ONE).times(line.perWidth())));
    }

    private static Real slope(Line line, Real value) {
        return Minmod.halfChange(line, value).times(line.perWidth()).times(2);
    }
}
