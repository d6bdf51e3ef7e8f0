package org.mhdnodes.state;

import java.util.Arrays;
import java.util.BitSet;
import org.mhdnodes.core.Heap;

/** Numbers the distinct values of a coordinate in the order of their first use, without boxing them. */
final class DistinctValues {
    private static final long SCATTER = 0x9E3779B97F4A7C15L;

    /** The value, its two slots, and the sorted copies that finding the axis takes. */
    private static final int BYTES_PER_VALUE = 40;

    private double[] values = new double[64];
    /** An open hash table, at most half full, of each value's number plus 1. */
    private int[] slots = new int[2 * values.length];

    private int size;

    int numberOf(double value) {
        int slot = slotOf(value);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        values[size++] = value;
        slots[slot] = size;
        if (size == values.length) {
            grow();
        }
        return size - 1;
    }

    double[] sorted(BitSet numbers) {
        double[] chosen = numbers.stream().mapToDouble(number -> values[number]).toArray();
        Arrays.sort(chosen);
        return chosen;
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
        Heap.require((long) BYTES_PER_VALUE * size, "A table with more than " + size + " different coordinates");
        values = Arrays.copyOf(values, 2 * size);
        slots = new int[2 * values.length];
        for (int number = 0; number < size; number++) {
            slots[slotOf(values[number])] = number + 1;
        }
    }
}
