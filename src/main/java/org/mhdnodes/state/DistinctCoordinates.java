package org.mhdnodes.state;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Heap;

/**
 * The distinct values of a coordinate in one snapshot, with the widths of their cells. Snapshots on one mesh
 * share them, at a bit each. A width is NaN if the rows give none, and 0 if they give several.
 */
final class DistinctCoordinates {
    /** An entry of the map, and the sorted copies that finding the axis takes. */
    private static final int BYTES_PER_VALUE = 140;

    /** What is known of a value. They are numbered in the order of their first use. */
    private record KnownValue(int number, double width) {}

    private final Map<Double, KnownValue> pool;
    private final BitSet used = new BitSet();

    /** Shares with the snapshot before, if the first value suggests that the mesh is the same. */
    DistinctCoordinates(double first, double width, @Nullable DistinctCoordinates before) {
        this.pool = before != null && before.pool.containsKey(first) && Double.compare(before.width(first), width) == 0
                ? before.pool
                : new HashMap<>();
    }

    void add(double value, double width) {
        KnownValue known = pool.get(value);
        if (known == null) {
            int size = pool.size();
            if (Integer.bitCount(size) == 1) {
                Heap.require((long) BYTES_PER_VALUE * size, "A table with " + size + " or more different coordinates");
            }
            known = new KnownValue(size, width);
            pool.put(value, known);
        } else if (Math.abs(width - known.width) > 1e-3 * Math.abs(width)) {
            pool.put(value, new KnownValue(known.number, 0));
        }
        used.set(known.number);
    }

    /** For one of the values. */
    double width(double value) {
        return Objects.requireNonNull(pool.get(value)).width;
    }

    int size() {
        return used.cardinality();
    }

    double[] sorted() {
        return pool.entrySet().stream()
                .filter(entry -> used.get(entry.getValue().number))
                .mapToDouble(Map.Entry::getKey)
                .sorted()
                .toArray();
    }
}
