package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.state.Grid;

/**
 * How a mesh is cut into strips, narrow enough for a sweep's rows to stay in the cache, and those into tiles. The bands
 * depend on the mesh alone, so that sums depend on neither the threads nor the kernel.
 *
 * @param pitch the places in a row of a strip, as in {@link Workspace}
 */
record Layout(Grid grid, int pitch) {
    private static final int WIDEST_STRIP = Workspace.LONGEST_ROW - 2 * Workspace.HALO;

    /** The vector kernel gains from rows that stay in the first cache, until the mesh outgrows the last one. */
    private static final int NARROW_STRIP = 124;

    private static final int MOST_CELLS_IN_CACHE = 500_000;

    /** Each band repeats a row of faces and loads four more rows of cells, so bands must not be too low. */
    private static final int HIGHEST_BAND = 50;

    private static final int LOWEST_BAND = 16;

    static Layout of(Grid grid, boolean vector) {
        int strips = ceilDiv(grid.nx(), vector && grid.cells() <= MOST_CELLS_IN_CACHE ? NARROW_STRIP : WIDEST_STRIP);
        int vectors = ceilDiv(ceilDiv(grid.nx(), strips) + 2 * Workspace.HALO, Workspace.WIDEST_VECTOR);
        return new Layout(grid, vectors * Workspace.WIDEST_VECTOR);
    }

    /** The cells across every strip but the last. */
    int width() {
        return pitch - 2 * Workspace.HALO;
    }

    int strips() {
        return ceilDiv(grid.nx(), width());
    }

    int strip(int column) {
        return column / width();
    }

    /** The place of a column in the rows of its strip. */
    int place(int column) {
        return Workspace.HALO + column % width();
    }

    int columns(int strip) {
        return Math.min(width(), grid.nx() - strip * width());
    }

    /** The length of an array that holds all variables of one row of a strip. */
    int storedLength() {
        return Rows.SLOTS * pitch;
    }

    /** The memory of one {@link Field}, with each array's header and reference. */
    long fieldBytes() {
        return (long) strips() * grid.ny() * (storedLength() + 3) * Double.BYTES;
    }

    /** Band by band, and from left to right within each. */
    List<Tile> tiles() {
        long ny = grid.ny();
        int bands = ny < 2 * LOWEST_BAND ? 1 : 2 * ceilDiv(grid.ny(), 2 * HIGHEST_BAND);
        List<Tile> tiles = new ArrayList<>();
        for (int band = 0; band < bands; band++) {
            int firstRow = (int) (band * ny / bands);
            int endRow = (int) ((band + 1) * ny / bands);
            for (int strip = 0; strip < strips(); strip++) {
                tiles.add(new Tile(strip, strip * width(), columns(strip), firstRow, endRow));
            }
        }
        return tiles;
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
