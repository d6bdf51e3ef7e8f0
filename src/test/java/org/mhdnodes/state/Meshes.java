package org.mhdnodes.state;

import java.util.List;
import java.util.stream.IntStream;

/** Curved and stretched meshes for tests. */
public final class Meshes {
    private Meshes() {}

    /** Cells that grow by a constant factor, and by about 3 from end to end. */
    public static Axis growing(double min, double max, int cells) {
        return Axis.between(IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> min + (max - min) * (Math.pow(3, (double) k / cells) - 1) / 2)
                .toArray());
    }

    /** From r = 0 to 2, and over the whole angle or from -1 to 1. */
    public static Grid whole(Geometry geometry, boolean stretched, int nx, int ny) {
        double bottom = geometry.hasAngle() ? 0 : -1;
        double top = geometry == Geometry.POLAR ? 2 * Math.PI : geometry == Geometry.SPHERICAL ? Math.PI : 1;
        return stretched
                ? new Grid(growing(0, 2, nx), growing(bottom, top, ny), geometry)
                : new Grid(Axis.spanning(0, 2, nx), Axis.spanning(bottom, top, ny), geometry);
    }

    /** Each geometry, uniform and stretched. */
    public static List<Grid> all(int nx, int ny) {
        return Geometry.ALL.stream()
                .flatMap(geometry -> List.of(false, true).stream().map(stretched -> whole(geometry, stretched, nx, ny)))
                .toList();
    }
}
