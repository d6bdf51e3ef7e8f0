package org.mhdnodes.scheme;

/**
 * One thread's working memory, laid out as {@link Rows} says. It holds nothing from one tile to the next.
 *
 * <p>A pass runs over all of {@code [first, end)}, a whole number of vectors. Places that hold no cell take part too, and
 * may hold anything, even NaN; nothing reads a result from them.
 */
final class Workspace {
    /** The most doubles in a vector, which is also a cache line. */
    static final int WIDEST_VECTOR = 8;

    static final int LONGEST_ROW = 208;

    /** The neighbours on each side that a cell's update reads. */
    static final int HALO = 2;

    final double[] data = new double[Rows.SIZE + 2 * WIDEST_VECTOR];

    /** The places in a row: the strip's cells, the halo on both sides, and padding. */
    final int pitch;

    /**
     * Whether w and b3 are 0 everywhere. Then they stay so, as do the Alfvén waves, and their rows are passed over. Some
     * are still read as 0, so no pass may compute into them: the padding's NaN would stay there when the rows move.
     */
    final boolean planar;

    final int[] liveSlots;

    int first;
    int end;

    Workspace(int pitch, boolean planar) {
        this.planar = planar;
        this.liveSlots = Rows.liveSlots(planar);
        this.pitch = pitch;
        startAt(1);
    }

    /** Moves all rows. They start at 1 to {@link #WIDEST_VECTOR}, so that there is room to look one place back. */
    void startAt(int place) {
        first = place;
        end = place + pitch;
    }

    /** Where a slot begins in a row of a {@link Field}. */
    int stored(int slot) {
        return slot / Rows.ROW * pitch;
    }

    /** The place of a strip's first own cell. */
    int firstCell() {
        return first + HALO;
    }
}
