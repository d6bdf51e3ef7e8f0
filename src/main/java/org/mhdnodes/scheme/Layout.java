package org.mhdnodes.scheme;

import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.state.Grid;

/**
 * How a mesh is cut into strips, narrow enough for a sweep's rows to stay in the cache, and those into tiles. The bands
 * depend on the mesh alone, so that sums depend on neither the threads nor the strips.
 *
 * @param pitch the places in a row of a strip, as in {@link Workspace}
 */
record Layout(Grid grid, int pitch) {
    private static final int WIDEST_STRIP = Workspace.LONGEST_ROW - 2 * Workspace.HALO;

    private static final int NARROWEST_STRIP = 48;

    /** With fewer cells for each, threads spend longer meeting than working. */
    private static final int CELLS_PER_THREAD = 1000;

    /** Each band repeats a row of faces and loads four more rows of cells, so bands must not be too low. */
    private static final int HIGHEST_BAND = 50;

    private static final int LOWEST_BAND = 16;

    /** Wide strips are quickest, so they are narrowed only to give each thread a tile. */
    static Layout of(Grid grid, int threads) {
        int wanted = ceilDiv(usefulThreads(grid, threads), bands(grid));
        int strips = Math.max(ceilDiv(grid.nx(), WIDEST_STRIP), Math.min(wanted, grid.nx() / NARROWEST_STRIP));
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
        int bands = bands(grid);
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

    /** As many of the given threads as pay off on this mesh. */
    static int usefulThreads(Grid grid, int threads) {
        return Math.max(1, Math.min(threads, grid.cells() / CELLS_PER_THREAD));
    }

    private static int bands(Grid grid) {
        return grid.ny() < 2 * LOWEST_BAND ? 1 : 2 * ceilDiv(grid.ny(), 2 * HIGHEST_BAND);
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
