package org.mhdnodes.state;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;

/**
 * The distinct values of a coordinate in one snapshot, unboxed, with the widths of their cells. Snapshots on one mesh
 * share them, at a bit each. A width is NaN if the rows give none, and 0 if they give several.
 */
final class DistinctCoordinates {
    private final Pool pool;
    private final BitSet used = new BitSet();

    /** Shares with the snapshot before, if the first value suggests that the mesh is the same. */
    DistinctCoordinates(double first, double width, @Nullable DistinctCoordinates before) {
        this.pool = before != null && before.pool.contains(first, width) ? before.pool : new Pool();
    }

    void add(double value, double width) {
        used.set(pool.numberOf(value, width));
    }

    /** For one of the values. */
    double width(double value) {
        return pool.widths[pool.slots[pool.slotOf(value)] - 1];
    }

    int size() {
        return used.cardinality();
    }

    double[] sorted() {
        double[] values =
                used.stream().mapToDouble(number -> pool.values[number]).toArray();
        Arrays.sort(values);
        return values;
    }

    /** Numbers values in the order of their first use. */
    private static final class Pool {
        private static final long SCATTER = 0x9E3779B97F4A7C15L;

        /** The doubled table, and the sorted copies that finding the axis takes. */
        private static final int BYTES_PER_VALUE = 80;

        private double[] values = new double[4];
        private double[] widths = new double[values.length];

        /** An open hash table, at most half full, of each value's number plus 1. */
        private int[] slots = new int[2 * values.length];

        private int size;

        boolean contains(double value, double width) {
            int number = slots[slotOf(value)] - 1;
            return number >= 0 && Double.compare(widths[number], width) == 0;
        }

        int numberOf(double value, double width) {
            int slot = slotOf(value);
            if (slots[slot] != 0) {
                int number = slots[slot] - 1;
                if (Math.abs(width - widths[number]) > 1e-3 * Math.abs(width)) {
                    widths[number] = 0;
                }
                return number;
            }
            widths[size] = width;
            values[size++] = value;
            slots[slot] = size;
            if (size == values.length) {
                grow();
            }
            return size - 1;
        }

        private int slotOf(double value) {
            int mask = slots.length - 1;
            int slot = (int) ((Double.doubleToLongBits(value) * SCATTER) >>> Long.numberOfLeadingZeros(mask));
            while (slots[slot] != 0 && values[slots[slot] - 1] != value) {
                slot = (slot + 1) & mask;
            }
            return slot;
        }

        private void grow() {
            Heap.require((long) BYTES_PER_VALUE * size, "A table with " + size + " or more different coordinates");
            values = Arrays.copyOf(values, 2 * size);
            widths = Arrays.copyOf(widths, 2 * size);
            slots = new int[2 * values.length];
            for (int number = 0; number < size; number++) {
                slots[slotOf(values[number])] = number + 1;
            }
        }
    }
}
