package org.mhdnodes.state;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The place where a periodic mesh joins its two ends. In a periodic flow it is a place like any other. In a part that
 * was cut out of one, the values jump or kink there.
 */
record PeriodicSeam(Grid grid, boolean alongX, int cells) {
    /** Variables that share a unit, so that round-off in one is known by the size of the others. */
    private static final List<List<Variable>> KINDS = List.of(
            List.of(Variable.RHO),
            List.of(Variable.P),
            List.of(Variable.U, Variable.V, Variable.W),
            List.of(Variable.B1, Variable.B2, Variable.B3));

    private static final double NOISE = 1e-6;

    /** A seam is broken if its kink is this many times the sharpest inside. A coarse Orszag-Tang vortex reaches 2.3. */
    private static final double KINK = 3;

    /** A few cells cannot be much smoother than their seam. If it has the largest jump too, less of a kink will do. */
    private static final double LEAST_KINK = 1.4;

    private static final double KINK_PER_CELL = 0.2;

    PeriodicSeam(Grid grid, boolean alongX) {
        this(grid, alongX, alongX ? grid.nx() : grid.ny());
    }

    /** The first of the given variables that does not join up. */
    Optional<Variable> broken(Function<Variable, Optional<double[]>> values) {
        for (List<Variable> kind : cells < 3 ? List.<List<Variable>>of() : KINDS) {
            double size = kind.stream()
                    .flatMap(variable -> values.apply(variable).stream())
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            for (Variable variable : kind) {
                if (values.apply(variable)
                        .filter(each -> isBroken(each, NOISE * size))
                        .isPresent()) {
                    return Optional.of(variable);
                }
            }
        }
        return Optional.empty();
    }

    /** Compares means along whole lines of cells, in which a shock that crosses a line counts for little. */
    private boolean isBroken(double[] values, double noise) {
        double[] jumps = new double[cells];
        double[] kinks = new double[cells];
        int[] counts = new int[cells];
        for (int j = 0; j < grid.ny(); j++) {
            for (int i = 0; i < grid.nx(); i++) {
                int line = alongX ? i : j;
                double here = values[grid.index(i, j)];
                double jump = beside(values, i, j, 1) - here;
                double kink = jump + beside(values, i, j, -1) - here;
                if (Double.isFinite(kink)) {
                    jumps[line] += Math.abs(jump);
                    kinks[line] += Math.abs(kink);
                    counts[line]++;
                }
            }
        }
        Arrays.setAll(jumps, line -> jumps[line] / Math.max(1, counts[line]));
        Arrays.setAll(kinks, line -> kinks[line] / Math.max(1, counts[line]));
        int last = cells - 1;
        boolean largestJump = jumps[last] + noise >= Arrays.stream(jumps).max().orElse(0);
        double inside = Arrays.stream(kinks, 1, last).max().orElse(0);
        double factor = largestJump ? Math.max(LEAST_KINK, Math.min(KINK, KINK_PER_CELL * cells)) : KINK;
        return (kinks[0] + kinks[last]) / 2 > factor * inside + noise;
    }

    private double beside(double[] values, int i, int j, int step) {
        return values[alongX ? grid.index((i + step + cells) % cells, j) : grid.index(i, (j + step + cells) % cells)];
    }
}
