package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ONE;
import static org.mhdnodes.numerics.kernel.Real.ZERO;

import java.util.List;
import org.mhdnodes.numerics.kernel.Real;

/**
 * The conservative treatment of Dedner et al. (2002): a further variable, psi, carries the divergence away as damped
 * waves. Powell's terms remain only in cells that are being redone, or everywhere if the correction is off.
 */
public record HyperbolicCleaning() implements DivergenceControl {
    public static final String PSI = "psi";

    /** The rate at which psi decays, as a share of its speed over the width of the cell. */
    private static final double DAMPING = 0.2;

    @Override
    public List<Unknown> unknowns(boolean correction) {
        return correction ? List.of(Unknown.of(PSI)) : List.of();
    }

    @Override
    public Sides<Real> normalField(Line line) {
        Real star = star(atFace(line, line.gas().b().x()), atFace(line, psi(line)), speed().inverse());
        return new Sides<>(star, star);
    }

    @Override
    public void addTo(Rates rates, Face face) {
        Line line = face.line();
        Real psi = psi(line);
        Real bn = line.gas().b().x();
        Real bnStar = face.gas().east().b().x();
        boolean cleaning = line.cells().traits().correction();
        Conserved powell =
                Equations.powell(line.gas().u(), line.gas().b()).plus(new Conserved(ZERO, Vec.ZERO, psi, Vec.ZERO));
        rates.addPowell(
                line,
                powell.times(line.outflow(bnStar).times(cleaning ? line.cells().flat() : ONE)));
        if (cleaning) {
            Real speed = speed();
            Real psiStar = star(atFace(line, psi), atFace(line, bn), speed);
            rates.addFlux(line, flux(psiStar, bnStar), flux(psi, bn));
            rates.addFlux(line, PSI, bnStar.times(speed.squared()), bn.times(speed.squared()));
            double share = DAMPING / line.cells().lines().size();
            Real width = line.cells().lines().stream()
                    .map(Line::width)
                    .reduce(Real::min)
                    .orElseThrow();
            rates.addSource(PSI, psi.times(speed.times(-share).over(width)));
        }
    }

    /** The energy must follow the field that psi moves, or a strong field turns the pressure negative. */
    private static Conserved flux(Real psi, Real bn) {
        return new Conserved(ZERO, Vec.ZERO, psi.times(bn), Vec.ZERO.withX(psi));
    }

    /** The value of one of bn and psi between their two waves. */
    private static Real star(Sides<Real> own, Sides<Real> other, Real weight) {
        return own.east()
                .mean(own.west())
                .minus(other.west().minus(other.east()).half().times(weight));
    }

    /** Neither jumps at a shock, so they need no limiter. */
    private static Sides<Real> atFace(Line line, Real value) {
        if (value.isZero()) {
            return new Sides<>(value, value);
        }
        Real jump = line.jump(value);
        Sides<Real> steps = Mp5.unlimited(offset -> line.at(offset, jump));
        Real kept = line.cells().sloped();
        return new Sides<>(
                value.plus(steps.east().times(kept)),
                line.at(1, value).plus(steps.west().times(line.at(1, kept))));
    }

    private static Real psi(Line line) {
        return line.cells().traits().correction() ? Real.input(PSI) : ZERO;
    }

    /** The highest that the time step allows. */
    private static Real speed() {
        return Real.parameter(Cells.LEAST_WIDTH).times(Real.parameter(Cells.CROSSING_RATE));
    }
}
