package org.mhdnodes.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Arrays;
import org.mhdnodes.plot.MapPanel.Window;
import org.mhdnodes.plot.PlotSettings.Limits;
import org.mhdnodes.state.Grid;

/** The lines over a map, in fractions of its window. */
final class Overlays {
    /** Lines are traced on a mesh no finer than this each way, which is about a cell for each point of the picture. */
    private static final int MOST_CELLS = 500;

    private static final double MOST_MISFIT = 0.1;

    private Overlays() {}

    static Shape none() {
        return new Path2D.Float();
    }

    /** Contours that are evenly spaced along the colour bar. */
    static Shape contours(Field field, Window window, Range colours, int levels) {
        Field part = field.part(window.x(), window.y(), MOST_CELLS);
        if (part.extent(window.x(), window.y()).isConstant()) {
            return none();
        }
        double[] fractions = Arrays.stream(part.values()).map(colours::fraction).toArray();
        return placed(Contours.trace(fractions, part.grid().nx(), 0, 1, levels), part.grid(), window);
    }

    /** Field lines with equal flux between them. */
    static Shape fieldLines(Field b1, Field b2, Window window, int levels, Notes notes) {
        Field x = b1.part(window.x(), window.y(), MOST_CELLS);
        Field y = b2.part(window.x(), window.y(), MOST_CELLS);
        if (x.grid().nx() < 2 || x.grid().ny() < 2) {
            notes.warn("Field lines need a mesh of at least 2 x 2 cells, so none are drawn.");
            return none();
        }
        Flux flux = new Flux(x, y);
        if (!Arrays.stream(flux.values()).allMatch(Extent::isDrawable)) {
            notes.warn("Some cells have no value of b1 or b2, so no field lines are drawn.");
            return none();
        }
        Extent extent = new Field(x.grid(), flux.values()).extent(window.x(), window.y());
        if (extent.isConstant()) {
            notes.warn("There is no magnetic field in the plane, so no field lines are drawn.");
            return none();
        }
        if (flux.misfit() > MOST_MISFIT) {
            notes.warn("The magnetic field is far from free of divergence, or too rough for its mesh. The field lines"
                    + " show only its part without divergence.");
        }
        Range range = extent.range(Limits.NONE, false, 0);
        return placed(
                Contours.trace(flux.values(), x.grid().nx(), range.low(), range.high(), levels), x.grid(), window);
    }

    private static Shape placed(Path2D lines, Grid grid, Window window) {
        lines.transform(new AffineTransform(
                grid.x().spacing() / window.x().width(),
                0,
                0,
                grid.y().spacing() / window.y().width(),
                window.x().fraction(grid.x().first()),
                window.y().fraction(grid.y().first())));
        return lines;
    }
}
