package org.mhdnodes.scheme.stepper;

import java.util.ArrayList;
import java.util.List;

/** A band of rows of one strip of the mesh: the unit of work of a thread. The ends lie just beyond it. */
public record Tile(int firstColumn, int endColumn, int firstRow, int endRow) {
    /** Longer rows would push each other out of the cache; shorter ones spend more on starting each loop. */
    private static final int WIDEST = 202;

    private static final int NARROWEST = 48;

    /** Each band repeats the work of the rows around it, so bands must not be too low. */
    private static final int HIGHEST = 100;

    private static final int LOWEST = 12;

    /** With fewer cells for each, threads spend longer meeting than working. */
    private static final int CELLS_PER_THREAD = 1000;

    /** As many of the given threads as pay off on this mesh. */
    static int usefulThreads(RowLayout layout, int threads) {
        return Math.max(1, Math.min(threads, layout.cells() / CELLS_PER_THREAD));
    }

    /** Cuts a mesh so that each of so many threads has as many tiles, if it is large enough. */
    static List<Tile> cut(RowLayout layout, int threads) {
        int strips = ceilDiv(layout.columns(), WIDEST);
        int bands = ceilDiv(layout.rows(), HIGHEST);
        int wanted = ceilDiv(strips * bands, threads) * threads;
        bands = Math.max(bands, Math.min(ceilDiv(wanted, strips), layout.rows() / LOWEST));
        strips = Math.max(strips, Math.min(ceilDiv(wanted, bands), layout.columns() / NARROWEST));
        List<Tile> tiles = new ArrayList<>();
        for (long band = 0; band < bands; band++) {
            for (long strip = 0; strip < strips; strip++) {
                tiles.add(new Tile(
                        (int) (strip * layout.columns() / strips),
                        (int) ((strip + 1) * layout.columns() / strips),
                        (int) (band * layout.rows() / bands),
                        (int) ((band + 1) * layout.rows() / bands)));
            }
        }
        return tiles;
    }

    static int mostColumns(RowLayout layout) {
        return ceilDiv(layout.columns(), ceilDiv(layout.columns(), WIDEST));
    }

    public int columns() {
        return endColumn - firstColumn;
    }

    private static int ceilDiv(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
