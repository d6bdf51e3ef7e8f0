package org.mhdnodes.vtk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.state.Geometry;

/**
 * The lines of a mesh whose file lists every corner, as it lies in a picture of the true shape. The sense in which the
 * angle turns tells a polar mesh from a spherical one.
 */
record MeshPoints(Geometry geometry, List<MeshLines> lines) {
    /** The corners come along x first, so many to a row. Their relative error is the precision. */
    static MeshPoints of(Path file, double[] across, double[] up, int perRow, double precision) {
        int lastRow = across.length - perRow;
        for (Geometry geometry : List.of(Geometry.CARTESIAN, Geometry.POLAR, Geometry.SPHERICAL)) {
            double[] x = new double[perRow];
            double[] y = new double[across.length / perRow];
            Arrays.setAll(x, i -> geometry.isCurved() ? Math.hypot(across[i], up[i]) : across[i]);
            for (int j = 0; j < y.length; j++) {
                int outer = j * perRow + perRow - 1;
                y[j] = coordinate(geometry, across[outer], up[outer], j == 0 ? Math.PI / 2 : y[j - 1]);
            }
            boolean fits = IntStream.range(0, across.length).allMatch(point -> {
                double r = x[point % perRow];
                double angle = y[point / perRow];
                double off = Math.hypot(geometry.across(r, angle) - across[point], geometry.up(r, angle) - up[point]);
                return off <= 20 * precision * Math.hypot(across[point], up[point]);
            });
            if (fits && (lastRow == 0 || y[1] > y[0])) {
                boolean curved = geometry.isCurved();
                MeshLines alongX = MeshLines.of(file, "x", curved ? meant(x, precision, 1) : x, 4 * precision);
                MeshLines alongY =
                        MeshLines.of(file, "y", curved ? meant(y, precision, Math.PI / 8) : y, 4 * precision);
                return new MeshPoints(geometry, List.of(alongX, alongY, new MeshLines(1, 0, 0)));
            }
        }
        throw FileFaults.reading(
                file, "its points are not those of a Cartesian, polar or spherical mesh in two dimensions");
    }

    /** An angle is taken within half a turn of the one before. */
    private static double coordinate(Geometry geometry, double across, double up, double before) {
        if (!geometry.isCurved()) {
            return up;
        }
        double angle = geometry == Geometry.POLAR ? Math.atan2(up, across) : Math.atan2(across, up);
        return angle + 2 * Math.PI * Math.rint((before - angle) / (2 * Math.PI));
    }

    /** The two edges are rounded, in multiples of the unit, if that is within their error. */
    private static double[] meant(double[] faces, double precision, double unit) {
        for (int edge : new int[] {0, faces.length - 1}) {
            double count = faces[edge] / unit;
            double round =
                    unit * (unit == 1 ? new BigDecimal(count, new MathContext(5)).doubleValue() : Math.rint(count));
            if (Math.abs(round - faces[edge]) <= 4 * precision * (unit == 1 ? faces[edge] : 1)) {
                faces[edge] = round;
            }
        }
        return faces;
    }
}
