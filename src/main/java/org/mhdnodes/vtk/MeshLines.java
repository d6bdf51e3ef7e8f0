package org.mhdnodes.vtk;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.csv.FileFaults;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.StretchFinder;

/**
 * The points that a file has along one direction. They are the cells' edges, or a lone cell's centre.
 *
 * @param listed all of them, or none if they are evenly spaced
 */
@Internal
public record MeshLines(int points, double first, double last, List<Double> listed) {
    /** A point that is off by this share of a cell is in place. */
    private static final double NEGLIGIBLE = 1e-3;

    MeshLines(int points, double first, double last) {
        this(points, first, last, List.of());
    }

    /**
     * From points that were rounded.
     *
     * @param precision the relative error of a point as it is stored
     */
    public static MeshLines of(Path file, String name, double[] points, double precision) {
        int gaps = points.length - 1;
        double spacing = (points[gaps] - points[0]) / Math.max(1, gaps);
        double rounding = precision * Math.max(Math.abs(points[0]), Math.abs(points[gaps]));
        for (int k = 1; k < gaps; k++) {
            double offset = Math.abs(points[k] - (points[0] + k * spacing));
            if (!(offset <= Math.min(2 * rounding, spacing / 3) + NEGLIGIBLE * spacing)) {
                if (offset <= 2 * rounding && rounding > spacing / 6) {
                    throw FileFaults.reading(
                            file, "its coordinates have too few digits to tell the cells apart along " + name);
                }
                List<Double> listed =
                        Arrays.stream(points).map(MeshLines::meant).boxed().toList();
                return new MeshLines(points.length, listed.get(0), listed.get(gaps), listed);
            }
        }
        return new MeshLines(points.length, meant(points[0]), meant(points[gaps]));
    }

    /** The mesh whose cells lie between the lines or, for values at points, around them. */
    public static Grid grid(Path file, List<MeshLines> lines, boolean atPoints) {
        int[] cells = lines.stream().mapToInt(one -> one.cells(atPoints)).toArray();
        if (cells[2] > 1) {
            throw FileFaults.reading(
                    file,
                    "its mesh of " + cells[0] + " x " + cells[1] + " x " + cells[2] + " cells is 3-D, or lies along z."
                            + " Write a slice in the plane of x and y");
        }
        if ((long) cells[0] * cells[1] > Grid.MAX_CELLS) {
            throw FileFaults.reading(
                    file,
                    "its header gives " + cells[0] + " x " + cells[1] + " cells, which is past the limit of "
                            + Grid.MAX_CELLS);
        }
        try {
            return new Grid(lines.get(0).axis(atPoints), lines.get(1).axis(atPoints));
        } catch (IllegalArgumentException unordered) {
            throw FileFaults.reading(file, "its coordinates are not finite numbers that rise along x and y");
        }
    }

    private int cells(boolean atPoints) {
        return atPoints || points == 1 ? points : points - 1;
    }

    private Axis axis(boolean atPoints) {
        if (!listed.isEmpty()) {
            double[] all = listed.stream().mapToDouble(Double::doubleValue).toArray();
            return atPoints ? Axis.of(all, StretchFinder.widths(all)) : Axis.between(all);
        }
        return atPoints || points == 1 ? new Axis(points, first, last) : Axis.spanning(first, last, points - 1);
    }

    /** The number that a float stands for: 0.1, or 2 pi, to all digits. Otherwise no other mesh would match it. */
    private static double meant(double edge) {
        float single = (float) edge;
        double eighths = Math.rint(8 * edge / Math.PI);
        if (single != edge || !Double.isFinite(edge)) {
            return Math.abs(eighths * Math.PI / 8 - edge) < 1e-12 * Math.abs(edge) ? eighths * Math.PI / 8 : edge;
        }
        return Math.abs(eighths) <= 256 && (float) (eighths * Math.PI / 8) == single
                ? eighths * Math.PI / 8
                : Double.parseDouble(NumberOutput.toString(single, true));
    }
}
