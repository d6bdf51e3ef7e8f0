package org.mhdnodes.plot.maps;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.Stream;
import org.mhdnodes.plot.Palette;
import org.mhdnodes.plot.axes.AxisRange;
import org.mhdnodes.plot.axes.ValueExtent;
import org.mhdnodes.state.Axis;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.state.Grid;

/** One value for each cell of a mesh; NaN where there is none. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MeshValues(Grid grid, double[] values) {

    /** The values of the cells that a window shows. */
    ValueExtent extent(MapWindow window) {
        Plane plane = Plane.of(grid, window.mirror());
        ValueExtent extent = new ValueExtent();
        CellSpan[] shown = shown(plane, window);
        boolean few = shown[0].end - shown[0].first <= 2 || shown[1].end - shown[1].first <= 2;
        for (int j = shown[1].first; j < shown[1].end; j++) {
            for (int i = shown[0].first; i < shown[0].end; i++) {
                if (plane.isFlat() || few || plane.shows(window, i, j)) {
                    extent.add(values[grid.index(i, j)]);
                }
            }
        }
        return extent;
    }

    /**
     * The part in and just around a window, averaged down to at most so many cells each way. Its mesh has the axes
     * only, without the geometry. A full circle gains its first row again, so that lines close.
     */
    MeshValues part(MapWindow window, int mostCells) {
        CellSpan[] shown = shown(Plane.of(grid, window.mirror()), window);
        Grid coarse = new Grid(part(grid.x(), shown[0], mostCells), part(grid.y(), shown[1], mostCells));
        double[] means = new double[coarse.cells()];
        CellSpan[] across = CellSpan.underEach(grid.x(), coarse.x());
        CellSpan[] up = CellSpan.underEach(grid.y(), coarse.y());
        Arrays.setAll(means, cell -> mean(across[cell % coarse.nx()], up[cell / coarse.nx()]));
        Axis angle = coarse.y();
        if (grid.geometry() != Geometry.POLAR || angle.max() - angle.min() < 2 * Math.PI - angle.narrowest() / 2) {
            return new MeshValues(coarse, means);
        }
        double[] faces = new double[angle.cells() + 2];
        Arrays.setAll(faces, j -> j > angle.cells() ? angle.max() + angle.width(0) : angle.face(j));
        double[] closed = Arrays.copyOf(means, means.length + coarse.nx());
        System.arraycopy(means, 0, closed, means.length, coarse.nx());
        return new MeshValues(new Grid(coarse.x(), Axis.between(faces)), closed);
    }

    /** A window in colours. Each pixel shows the mean over its area, so that thin features neither flicker nor vanish. */
    BufferedImage paint(MapWindow window, int width, int height, AxisRange colours, Palette palette) {
        Plane plane = Plane.of(grid, window.mirror());
        if (!plane.isFlat()) {
            return paintShape(plane, window, width, height, colours, palette);
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette.colours());
        byte[] shades = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        CellSpan[] across = CellSpan.underEach(
                grid.x(), Axis.spanning(window.x().low(), window.x().high(), width));
        CellSpan[] up = CellSpan.underEach(
                grid.y(), Axis.spanning(window.y().low(), window.y().high(), height));
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double value = mean(across[column], up[height - 1 - row]);
                shades[row * width + column] = (byte) Palette.shade(colours.fraction(value));
            }
        }
        return image;
    }

    /** Takes the mean of four points in each pixel. What lies outside the mesh is clear. */
    private BufferedImage paintShape(
            Plane plane, MapWindow window, int width, int height, AxisRange colours, Palette palette) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        IndexColorModel shades = palette.colours();
        for (int pixel = 0; pixel < width * height; pixel++) {
            int column = pixel % width;
            int row = pixel / width;
            double sum = 0;
            int inside = 0;
            int known = 0;
            for (int point = 0; point < 4; point++) {
                int cell = plane.cellAt(
                        window.x().low() + window.x().width() * (column + (point % 2 == 0 ? 0.25 : 0.75)) / width,
                        window.y().high() - window.y().width() * (row + (point < 2 ? 0.25 : 0.75)) / height);
                inside += cell < 0 ? 0 : 1;
                if (cell >= 0 && ValueExtent.isDrawable(values[cell])) {
                    sum += values[cell];
                    known++;
                }
            }
            int rgb = shades.getRGB(Palette.shade(colours.fraction(2 * known < inside ? Double.NaN : sum / known)));
            image.setRGB(column, row, (255 * inside / 4) << 24 | (rgb & 0xffffff));
        }
        return image;
    }

    /** The cells along x and along y among which are all that a window shows. */
    private CellSpan[] shown(Plane plane, MapWindow window) {
        if (plane.isFlat()) {
            return new CellSpan[] {
                CellSpan.under(grid.x(), window.x().low(), window.x().high()),
                CellSpan.under(grid.y(), window.y().low(), window.y().high())
            };
        }
        int middle = plane.cellAt(
                window.x().low() + window.x().width() / 2,
                window.y().low() + window.y().width() / 2);
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        for (int cell = 0; cell < grid.cells(); cell++) {
            if (cell == middle || plane.shows(window, cell % grid.nx(), cell / grid.nx())) {
                columns.accept(cell % grid.nx());
                rows.accept(cell / grid.nx());
            }
        }
        return Stream.of(columns, rows)
                .map(some -> some.getCount() == 0
                        ? new CellSpan(0, 0, 0, 0)
                        : new CellSpan(some.getMin(), some.getMax() + 1, some.getMin(), some.getMax() + 1))
                .toArray(CellSpan[]::new);
    }

    /** NaN if most of the area has no value. */
    private double mean(CellSpan across, CellSpan up) {
        double sum = 0;
        double known = 0;
        for (int j = up.first; j < up.end; j++) {
            for (int i = across.first; i < across.end; i++) {
                double value = values[grid.index(i, j)];
                if (ValueExtent.isDrawable(value)) {
                    double share = across.share(i) * up.share(j);
                    sum += share * value;
                    known += share;
                }
            }
        }
        return known > 0.499 ? sum / known : Double.NaN;
    }

    private static Axis part(Axis axis, CellSpan shown, int mostCells) {
        int first = Math.max(0, Math.min(shown.first, axis.cells()) - 1);
        int count = Math.max(1, Math.min(axis.cells(), shown.end + 1) - first);
        double[] faces = new double[Math.min(count, mostCells) + 1];
        Arrays.setAll(faces, k -> {
            double place = first + (double) k * count / (faces.length - 1);
            return axis.face((int) place) + (place - (int) place) * axis.width((int) place);
        });
        return axis.isUniform()
                ? Axis.spanning(faces[0], faces[faces.length - 1], faces.length - 1)
                : Axis.between(faces);
    }

    /** The cells, from first to before end, that an interval overlaps. Its ends are counted in cells. */
    private record CellSpan(int first, int end, double from, double to) {
        static CellSpan under(Axis axis, double low, double high) {
            if (axis.cells() == 1) {
                return new CellSpan(0, 1, 0, 1);
            }
            double from = axis.amongFaces(low);
            double to = axis.amongFaces(high);
            double slack = 1e-6 * Math.min(1, to - from);
            return new CellSpan(
                    (int) Math.max(0, from + slack), (int) Math.min(axis.cells(), Math.ceil(to - slack)), from, to);
        }

        /** For each cell of another axis. A lone one covers all. */
        static CellSpan[] underEach(Axis axis, Axis parts) {
            CellSpan[] all = new CellSpan[parts.cells()];
            Arrays.setAll(
                    all,
                    part -> parts.cells() == 1
                            ? under(axis, axis.min(), axis.max())
                            : under(axis, parts.face(part), parts.face(part + 1)));
            return all;
        }

        double share(int cell) {
            return (Math.min(to, cell + 1.0) - Math.max(from, cell)) / (to - from);
        }
    }
}
