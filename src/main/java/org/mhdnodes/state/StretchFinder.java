package org.mhdnodes.state;

import static org.mhdnodes.core.Words.number;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mhdnodes.core.Internal;

/** Finds a stretched axis from the centres of its cells, with or without their widths. The centres rise. */
@Internal
public final class StretchFinder {
    /** Two cells adjoin if the way between their centres is their mean width, to within this share. */
    private static final double ADJOINING = 0.2;

    /** Over a whole axis, those misfits cancel to within this share. */
    private static final double SAME_LENGTH = 0.01;

    /** A missing line of cells about doubles a gap. No usable mesh grows nearly so fast. */
    private static final double STEEPEST = 1.5;

    /** A change from one gap to the next by less than this share may be rounding. */
    private static final double NOTICEABLE = 0.02;

    private StretchFinder() {}

    /** Drops values that differ from the one before by round-off. Each is judged by the cells beside it. */
    static double[] withoutTwins(double[] values) {
        IntToDoubleFunction gap = k -> k > 0 && k < values.length ? values[k] - values[k - 1] : 0;
        return IntStream.range(0, values.length)
                .filter(k -> k == 0
                        || gap.applyAsDouble(k) > 1e-3 * Math.max(gap.applyAsDouble(k - 1), gap.applyAsDouble(k + 1)))
                .mapToDouble(k -> values[k])
                .toArray();
    }

    /**
     * Empty if the widths are not those of cells at these centres, as after a change of the units of one of them.
     *
     * @param fills whether a hole that a filter has left is filled with cells. It is refused otherwise.
     */
    static Optional<Axis> withWidths(String name, double[] centres, double[] widths, boolean fills) {
        int gaps = centres.length - 1;
        double[] room = new double[gaps];
        Arrays.setAll(room, k -> centres[k + 1] - centres[k] - (widths[k] + widths[k + 1]) / 2);
        int[] holes = IntStream.range(0, gaps)
                .filter(k -> !(Math.abs(room[k]) <= ADJOINING * Math.min(widths[k], widths[k + 1])))
                .toArray();
        double misfit = Arrays.stream(room).sum()
                - Arrays.stream(holes).mapToDouble(k -> room[k]).sum();
        if (2 * holes.length > gaps
                || Arrays.stream(widths).anyMatch(width -> !(width > 0))
                || Arrays.stream(holes).anyMatch(k -> !(room[k] > 0))
                || !(Math.abs(misfit) <= SAME_LENGTH * Arrays.stream(widths).sum())) {
            return Optional.empty();
        }
        if (holes.length > 0 && !fills) {
            throw new MeshClash(
                    "The table has no cells between " + name + " = " + number(centres[holes[0]]) + " and " + name
                            + " = " + number(centres[holes[0] + 1]) + ", though their widths leave room there.",
                    " Add the missing rows.");
        }
        DoubleStream.Builder allCentres = DoubleStream.builder();
        DoubleStream.Builder allWidths = DoubleStream.builder();
        for (int k = 0; k <= gaps; k++) {
            allCentres.add(centres[k]);
            allWidths.add(widths[k]);
            if (Arrays.binarySearch(holes, k) >= 0) {
                long absent = Math.max(1, Math.min(gaps, Math.round(2 * room[k] / (widths[k] + widths[k + 1]))));
                for (int cell = 0; cell < absent; cell++) {
                    allCentres.add(centres[k] + widths[k] / 2 + (cell + 0.5) * room[k] / absent);
                    allWidths.add(room[k] / absent);
                }
            }
        }
        return Optional.of(
                Axis.of(allCentres.build().toArray(), allWidths.build().toArray()));
    }

    /** Empty unless the gaps change smoothly, as they do not where cells are missing, mistyped or of two meshes. */
    public static Optional<Axis> fromCentres(double[] centres) {
        double[] gaps = AxisFinder.gaps(centres);
        return gaps.length >= 4 && areSmooth(gaps) ? Optional.of(Axis.of(centres, widths(centres))) : Optional.empty();
    }

    /** The widths of three or more cells. They are exact if each is the same multiple of the one before. */
    public static double[] widths(double[] centres) {
        int cells = centres.length;
        double[] faces = new double[cells + 1];
        for (int k = 0; k < cells - 1; k++) {
            int before = Math.max(0, k - 1);
            int after = Math.min(cells - 2, k + 1);
            double growth = (centres[after + 1] - centres[after]) / (centres[before + 1] - centres[before]);
            faces[k + 1] = centres[k]
                    + (centres[k + 1] - centres[k]) / (1 + (after - before > 1 ? Math.sqrt(growth) : growth));
        }
        faces[0] = edge(centres[0], faces[1]);
        faces[cells] = edge(centres[cells - 1], faces[cells - 1]);
        double[] widths = new double[cells];
        Arrays.setAll(widths, k -> faces[k + 1] - faces[k]);
        widths[0] = 2 * (centres[0] - faces[0]);
        widths[cells - 1] = 2 * (faces[cells] - centres[cells - 1]);
        return widths;
    }

    /** An edge that comes out near 0 or pi is meant to lie there, on the axis. */
    private static double edge(double centre, double innerFace) {
        double edge = 2 * centre - innerFace;
        double axis = edge > Math.PI / 2 ? Math.PI : 0;
        return Math.abs(edge - axis) < NOTICEABLE * Math.abs(edge - innerFace) ? axis : edge;
    }

    private static boolean areSmooth(double[] gaps) {
        double[] growth = new double[gaps.length - 1];
        Arrays.setAll(growth, k -> Math.log(gaps[k + 1] / gaps[k]));
        boolean zigzag = IntStream.range(2, growth.length)
                .anyMatch(k -> Math.abs(growth[k - 1]) > NOTICEABLE
                        && growth[k - 1] * growth[k - 2] < -NOTICEABLE * NOTICEABLE / 4
                        && growth[k - 1] * growth[k] < -NOTICEABLE * NOTICEABLE / 4);
        double usual = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
        long unusual = Arrays.stream(gaps)
                .filter(gap -> Math.abs(gap / usual - 1) > 1e-3)
                .count();
        return !zigzag && unusual > 2 && Arrays.stream(growth).allMatch(step -> Math.abs(step) <= Math.log(STEEPEST));
    }
}
