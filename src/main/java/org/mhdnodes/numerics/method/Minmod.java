package org.mhdnodes.numerics.method;

import java.util.function.IntFunction;
import org.mhdnodes.numerics.kernel.Real;

/** Straight lines, limited by the generalized minmod. */
public record Minmod() implements Reconstruction {
    /** The limiter's parameter. */
    public static final String THETA = "theta";

    @Override
    public Sides<Real> steps(IntFunction<Real> jump) {
        return new Sides<>(
                halfChange(jump.apply(-1), jump.apply(0)),
                halfChange(jump.apply(1), jump.apply(0)).negate());
    }

    /** A cell's slope serves both of its faces. */
    @Override
    public Sides<Real> steps(Line line, Real value) {
        Real half = halfChange(line, value);
        return new Sides<>(half, line.at(1, half).negate());
    }

    /** The limited change of a value from the cell's centre to its upper face. */
    static Real halfChange(Line line, Real value) {
        Real jump = line.jump(value);
        return jump.isZero() ? jump : halfChange(line.at(-1, jump), jump);
    }

    /** The one nearer to 0 if they agree in sign, and otherwise 0. */
    public static Real of(Real a, Real b) {
        return a.mean(b).within(agreement(a, b));
    }

    /** The monotonized central limiter: minmod(2 a, (a + b) / 2, 2 b). */
    public static Real central(Real a, Real b) {
        return a.mean(b).within(agreement(a, b).times(2));
    }

    /** Half of minmod(theta a, (a + b) / 2, theta b). */
    private static Real halfChange(Real a, Real b) {
        return a.mean(b).within(agreement(a, b).times(Real.parameter(THETA))).half();
    }

    /** The smaller size if they agree in sign, and otherwise 0. */
    private static Real agreement(Real a, Real b) {
        return a.plus(b).abs().minus(a.minus(b).abs()).half().positivePart();
    }
}
