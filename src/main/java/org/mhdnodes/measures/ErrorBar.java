package org.mhdnodes.measures;

/**
 * Estimates the error of a result from its values on coarser meshes, by Richardson's extrapolation with a margin, as in
 * Roache's grid convergence index. If the error shrinks by a factor q with each refinement, what is left of it is the
 * last change over q - 1. The margins were chosen on problems with known answers; ErrorBarTrial checks them.
 *
 * @param refinement how many times wider the cells of each mesh are than those of the one before
 */
public record ErrorBar(double refinement) {
    /** The coarser meshes are seldom fine enough for q to have settled. */
    private static final double MARGIN = 2.5;

    /** The limits of the error, as multiples of the last change. */
    private static final double LEAST = 0.5;

    private static final double MOST = 4;

    /** The multiple where the values scatter, and show no trend. */
    private static final double OF_SCATTER = 1.5;

    /** With one coarser mesh, first order is taken, as at a shock. That is cautious enough for a smaller margin. */
    private static final double MARGIN_OF_FIRST_ORDER = 1.25;

    /** Changes that do not shrink by this factor show no convergence, unless they are a negligible share of the result. */
    private static final double LEAST_SIGN_OF_CONVERGENCE = 1.1;

    private static final double NEGLIGIBLE = 0.02;

    /**
     * NaN if the meshes tell nothing.
     *
     * @param values on the mesh itself and on one or two coarser ones; NaN where there is none
     * @param scale the size against which a change counts as large or small
     */
    double of(double[] values, double scale) {
        double last = values[0] - values[1];
        double earlier = values.length > 2 ? values[1] - values[2] : Double.NaN;
        if (Double.isNaN(last) || Double.isNaN(earlier)) {
            return MARGIN_OF_FIRST_ORDER * Math.abs(last) / (refinement - 1);
        }
        if (Math.abs(earlier) < LEAST_SIGN_OF_CONVERGENCE * Math.abs(last) && Math.abs(last) > NEGLIGIBLE * scale) {
            return Double.NaN;
        }
        double q = earlier / last;
        double multiple = q > 1 ? Math.max(LEAST, Math.min(MOST, MARGIN / (q - 1))) : q > 0 ? MOST : OF_SCATTER;
        // A last change that is smaller than third order allows may be luck.
        return Math.max(multiple * Math.abs(last), Math.abs(earlier) / (refinement * refinement * refinement));
    }
}
