package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ZERO;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/**
 * The paper's treatment of the divergence. Powell's terms carry it away, and the slopes of b1 and b2 in each cell are made
 * to cancel. For that it evolves A, the x-derivative of b1; the paper's B is always -A.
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
        Real half = line.cells().traits().correction()
                ? correctedSlope(line.cells()).times(line.width()).times(line.direction() == Direction.X ? 0.5 : -0.5)
                : Minmod.halfChange(line, line.gas().b().x());
        Real kept = half.times(line.cells().sloped());
        Real bn = line.gas().b().x();
        return new Sides<>(bn.plus(kept), line.at(1, bn.minus(kept)));
    }

    @Override
    public void addTo(Rates rates, Face face) {
        Line line = face.line();
        Primitive east = face.gas().east();
        Conserved onFace = Equations.powell(east, face.gas().west());
        Conserved inCell = Equations.powell(line.at(-1, face.gas().west()), east);
        rates.addPowell(line, inCell.plus(onFace.mean(line.at(-1, onFace))));

        // The flux of A is u A - b2 du/dy along x, and v A + b1 dv/dx along y.
        Real shear = slope(line.across(), line.gas().u().x()).times(line.direction() == Direction.X ? 1 : -1);
        Real a = Real.input(A);
        Sides<Real> steps = new Minmod().steps(line, a);
        Real eastA = a.plus(steps.east().times(face.kept().east()));
        Real westA = line.at(1, a).plus(steps.west().times(face.kept().west()));
        Real eastFlux = fluxOfA(east, eastA, shear);
        Real westFlux = fluxOfA(face.gas().west(), westA, line.at(1, shear));
        Real upwinding = face.fan().upwind(westA.minus(eastA), westFlux.minus(eastFlux));
        rates.addFlux(line, A, eastFlux.mean(westFlux).plus(upwinding), ZERO);
    }

    /** Otherwise the correction would fight a field that diffuses. */
    @Override
    public void follow(Rates rates, Cells cells, Real rateOfB1) {
        rates.addSource(A, cells.along(Direction.X).slope(rateOfB1));
    }

    private static Real fluxOfA(Primitive gas, Real a, Real shear) {
        return gas.u().x().times(a).minus(gas.b().y().times(shear));
    }

    /** minmod(A, the slope of b1, minus that of b2). In one dimension, no slope can cancel another. */
    private static Real correctedSlope(Cells cells) {
        if (cells.lines().size() < 2) {
            return ZERO;
        }
        Real ofB1 = slope(cells.along(Direction.X), cells.gas().b().x());
        Real ofB2 = slope(cells.along(Direction.Y), cells.gas().b().y());
        return Minmod.of(Real.input(A), Minmod.of(ofB1, ofB2.negate()));
    }

    private static Real slope(Line line, Real value) {
        return Minmod.halfChange(line, value).times(line.perWidth()).times(2);
    }
}
