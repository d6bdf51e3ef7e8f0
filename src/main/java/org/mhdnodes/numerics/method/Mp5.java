package org.mhdnodes.numerics.method;

import static org.mhdnodes.numerics.kernel.Real.ONE;
import static org.mhdnodes.numerics.kernel.Real.ZERO;

import java.util.function.IntFunction;
import org.mhdnodes.numerics.kernel.Real;

/** Fifth-order interpolation of point values, within the monotonicity-preserving bounds of Suresh and Huynh (1997). */
public record Mp5() implements Reconstruction {
    /** Of the four jumps around a cell, of which the third crosses the face. */
    private static final double[] WEIGHTS = {-3.0 / 128, 17.0 / 128, 55.0 / 128, -5.0 / 128};

    /** A cell is rough if its second difference in density or pressure is above this share of l + 2m + r. */
    private static final double ROUGH = 0.05;

    @Override
    public Sides<Real> steps(IntFunction<Real> jump) {
        Real a = jump.apply(-2);
        Real b = jump.apply(-1);
        Real c = jump.apply(0);
        Real d = jump.apply(1);
        Real e = jump.apply(2);
        Real left = c.minus(b);
        Real right = d.minus(c);
        Real behind = curvature(b.minus(a), left);
        Real here = curvature(left, right);
        Real ahead = curvature(right, e.minus(d));
        Sides<Real> smooth = unlimited(jump);
        return new Sides<>(
                limit(smooth.east(), b, c, behind, here),
                limit(smooth.west().negate(), d, c, ahead.negate(), here.negate())
                        .negate());
    }

    /** The steps along the polynomial through five cells. */
    static Sides<Real> unlimited(IntFunction<Real> jump) {
        Real east = Real.ZERO;
        Real west = Real.ZERO;
        for (int k = 0; k < WEIGHTS.length; k++) {
            east = east.plus(jump.apply(k - 2).times(WEIGHTS[k]));
            west = west.minus(jump.apply(2 - k).times(WEIGHTS[k]));
        }
        return new Sides<>(east, west);
    }

    /** It is left out near rough cells, and near those that are being redone. */
    @Override
    public Real fluxCorrection(Line line, Real flux) {
        if (flux.isZero()) {
            return flux;
        }
        Real correction = line.at(-2, flux)
                .plus(line.at(3, flux))
                .times(19.0 / 3840)
                .minus(line.at(-1, flux).plus(line.at(2, flux)).times(137.0 / 3840))
                .plus(flux.plus(line.at(1, flux)).times(118.0 / 3840));
        Real rough = roughness(line, line.gas().rho())
                .plus(roughness(line, line.gas().p()))
                .plus(line.cells().flat());
        Real near = line.at(-1, rough).plus(rough).plus(line.at(1, rough)).plus(line.at(2, rough));
        return correction.times(ONE.minus(near.indicator()));
    }

    /** Bounds a step by the jumps behind the cell and across the face, and by the curvatures at those two faces. */
    private static Real limit(Real smooth, Real b, Real c, Real behind, Real here) {
        Real median = c.minus(here).half();
        Real upper = b.times(4);
        Real curved = b.half().plus(behind.times(4.0 / 3));
        Real least = c.min(median).max(upper.min(curved)).min(ZERO);
        Real most = c.max(median).min(upper.max(curved)).max(ZERO);
        return least.mean(most)
                .plus(smooth.minus(least).abs().minus(smooth.minus(most).abs()).half());
    }

    /** minmod(4 k - l, 4 l - k, k, l), from the sizes of the sum and the difference. */
    private static Real curvature(Real k, Real l) {
        Real difference = k.minus(l).abs();
        Real smaller = k.plus(l).abs().minus(difference).half();
        Real size =
                smaller.minus(difference.minus(smaller.times(2)).positivePart()).positivePart();
        return k.mean(l).within(size);
    }

    private static Real roughness(Line line, Real value) {
        Real neighbours = line.at(-1, value).plus(line.at(1, value));
        Real twice = value.times(2);
        return neighbours
                .minus(twice)
                .abs()
                .minus(neighbours.plus(twice).times(ROUGH))
                .positivePart();
    }
}
