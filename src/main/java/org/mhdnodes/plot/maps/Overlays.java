package org.mhdnodes.plot.maps;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.PlotSettings.Limits;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.plot.figure.PlotNotes;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Grid;

/** The lines over a map, in fractions of its window. */
final class Overlays {
    /** Lines are traced on a mesh no finer than this each way, which is about a cell for each point of the picture. */
    private static final int MOST_CELLS = 500;

    private static final int MOST_CROSSINGS = 200_000;
    private static final double MOST_MISFIT = 0.1;

    private static final Color LIGHT = new Color(255, 255, 255, 150);
    private static final Color DARK = new Color(0, 0, 0, 150);
    private static final Color CORE = new Color(255, 255, 255, 215);
    private static final Color HALO = new Color(0, 0, 0, 60);

    private Overlays() {}

    /** Contours that are evenly spaced along the colour bar, each light or dark to stand out from its own shade. */
    static List<OverlayLayer> contours(
            MeshValues field, MapWindow window, AxisRange colours, Palette palette, int levels) {
        if (field.extent(window).isConstant()) {
            return List.of();
        }
        MeshValues part = traceable(field, window, colours, levels);
        ContourTracer contours = new ContourTracer(part.values(), part.grid().nx());
        return fractions(levels)
                .mapToObj(level -> new OverlayLayer(
                        placed(contours.at(level), part.grid(), field.grid(), window),
                        palette.isDark(level) ? LIGHT : DARK,
                        0.55f))
                .toList();
    }

    /** Field lines with equal flux between them. */
    static List<OverlayLayer> fieldLines(
            MeshValues b1, MeshValues b2, MapWindow window, Palette palette, int levels, PlotNotes notes) {
        MeshValues x = b1.part(window, MOST_CELLS);
        MeshValues y = b2.part(window, MOST_CELLS);
        if (x.grid().nx() < 2 || x.grid().ny() < 2) {
            notes.warn("Field lines need a mesh of at least 2 x 2 cells, so none are drawn.");
            return List.of();
        }
        FluxFunction flux = new FluxFunction(x, y, b1.grid().geometry());
        ValueExtent extent = ValueExtent.of(Arrays.stream(flux.values()));
        if (extent.hasMissing()) {
            notes.warn("Field lines end at the cells that have no value of b1 or b2.");
        }
        if (extent.isConstant()) {
            notes.warn("There is no magnetic field in the plane, so no field lines are drawn.");
            return List.of();
        }
        if (flux.misfit() > MOST_MISFIT) {
            notes.warn("The magnetic field is far from free of divergence, or too rough for its mesh. The field lines"
                    + " show only its part without divergence.");
        }
        AxisRange range = extent.range(Limits.NONE, false, 0);
        ContourTracer contours = new ContourTracer(flux.values(), x.grid().nx());
        Path2D all = new Path2D.Float();
        fractions(levels).forEach(level -> all.append(contours.at(range.low() + level * range.width()), false));
        Shape lines = placed(all, x.grid(), b1.grid(), window);
        return palette == Palette.BLUE_RED
                ? List.of(new OverlayLayer(lines, DARK, 0.8f))
                : List.of(
                        new OverlayLayer(lines, HALO, 1.6f),
                        new OverlayLayer(lines, CORE, 0.7f)); // Shows on every shade.
    }

    /** The window's values as fractions of the colour bar. Noise is averaged until its contours can be drawn. */
    private static MeshValues traceable(MeshValues field, MapWindow window, AxisRange colours, int levels) {
        for (int cells = MOST_CELLS; ; cells = cells * 2 / 3) {
            MeshValues part = field.part(window, cells);
            double[] shares =
                    Arrays.stream(part.values()).map(colours::fraction).toArray();
            int nx = part.grid().nx();
            double crossings = IntStream.range(nx, shares.length)
                            .mapToDouble(cell ->
                                    step(shares[cell], shares[cell - 1]) + step(shares[cell], shares[cell - nx]))
                            .sum()
                    * levels;
            if (crossings <= MOST_CROSSINGS) {
                return new MeshValues(part.grid(), shares);
            }
        }
    }

    private static double step(double one, double other) {
        double step = Math.abs(Math.max(0, Math.min(1, one)) - Math.max(0, Math.min(1, other)));
        return Double.isNaN(step) ? 0 : step;
    }

    private static DoubleStream fractions(int levels) {
        return IntStream.range(0, levels).mapToDouble(level -> (level + 0.5) / levels);
    }

    /** The lines' points are given in cells of a part of the mesh. */
    private static Shape placed(Path2D lines, Grid part, Grid mesh, MapWindow window) {
        Plane plane = Plane.of(mesh, window.mirror());
        Path2D placed = new Path2D.Float();
        double[] point = new double[6];
        for (int side : plane.mirrored() ? new int[] {1, -1} : new int[] {1}) {
            for (PathIterator piece = lines.getPathIterator(null); !piece.isDone(); piece.next()) {
                boolean starts = piece.currentSegment(point) == PathIterator.SEG_MOVETO;
                double x = coordinate(part.x(), point[0]);
                double y = coordinate(part.y(), point[1]);
                // A line that ends beside the axis goes on to it, where it meets its mirror image.
                if (plane.mirrored() && plane.geometry().hasAngle()) {
                    y = mesh.isBottomOnAxis() && mesh.y().amongCentres(y) < 1e-3 ? 0 : y;
                    y = mesh.isTopOnAxis() && mesh.y().amongCentres(y) > mesh.ny() - 1.001 ? Math.PI : y;
                } else if (plane.mirrored() && mesh.isLeftOnAxis() && mesh.x().amongCentres(x) < 1e-3) {
                    x = 0;
                }
                double across = window.x().fraction(side * plane.geometry().across(x, y));
                double up = window.y().fraction(plane.geometry().up(x, y));
                if (starts) {
                    placed.moveTo(across, up);
                } else {
                    placed.lineTo(across, up);
                }
            }
        }
        return placed;
    }

    private static double coordinate(Axis axis, double place) {
        int below = (int) place;
        return axis.centre(below) + (place - below) * axis.distance(below, below + 1, false);
    }
}
