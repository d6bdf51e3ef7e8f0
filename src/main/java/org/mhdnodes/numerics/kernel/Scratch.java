package org.mhdnodes.numerics.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives out the scratch rows of a program, and uses each again as soon as it is free.
 *
 * <p>A loop is quickest on rows at fixed places of one array, the block: their addresses need no registers. But a loop
 * that serves several steps can do so only where all those steps agree on the place. The other rows are arrays of their own.
 */
final class Scratch {
    /** The doubles from one row of the block to the next: an odd number of cache lines, so that they do not collide. */
    static final int PITCH = 232;

    /** With an array's header of two doubles, this makes rows that follow each other in memory lie alike in the cache. */
    private static final int SLACK = 2 * RowMachine.WIDEST_VECTOR - 2;

    /** The block is the first. */
    private int arrays = 1;

    private int rowsInBlock;

    private final List<Row> rows = new ArrayList<>();
    private final Map<Object, Row> firstInRole = new HashMap<>();

    /** A value's need of memory. */
    static final class Row {
        /** The steps during which it is held. */
        private final BitSet held = new BitSet();

        private final int turns;
        private boolean apart;
        private @Nullable Row sameAs;
        private int array;
        private int offset;

        private Row(int turns, boolean apart) {
            this.turns = turns;
            this.apart = apart || turns > 1;
        }

        void holdThrough(int step) {
            held.set(held.isEmpty() ? step : held.nextSetBit(0), step + 1);
        }

        int array() {
            return array;
        }

        /** Its place in the block, or -1. */
        int offset() {
            return offset;
        }

        private Row leader() {
            Row leader = this;
            while (leader.sameAs != null) {
                leader = leader.sameAs;
            }
            return leader;
        }
    }

    Row add(int turns, boolean apart) {
        rows.add(new Row(turns, apart));
        return rows.get(rows.size() - 1);
    }

    /** Rows in the same role share their place in the block, or else stay out of it. */
    void cast(Row row, Object role) {
        Row leader = firstInRole.computeIfAbsent(role, absent -> row).leader();
        if (row.leader() != leader) {
            row.leader().sameAs = leader;
        }
    }

    void allocate() {
        Map<Row, BitSet> together = new HashMap<>();
        for (Row row : rows) {
            BitSet held = together.computeIfAbsent(row.leader(), absent -> new BitSet());
            row.leader().apart |= row.apart || held.intersects(row.held);
            held.or(row.held);
        }
        List<BitSet> block = new ArrayList<>();
        List<BitSet> own = new ArrayList<>();
        Map<Row, Integer> places = new HashMap<>();
        for (Row row : rows) {
            if (row.leader().apart) {
                row.array = row.turns > 1 ? 0 : 1 + take(own, row.held);
                row.offset = -1;
            } else {
                row.offset = PITCH
                        * places.computeIfAbsent(
                                row.leader(), all -> take(block, together.getOrDefault(all, all.held)));
            }
        }
        rowsInBlock = block.size();
        arrays += own.size();
        for (Row row : rows) {
            if (row.turns > 1) {
                row.array = arrays;
                arrays += row.turns;
            }
        }
    }

    /** The arrays for each turn. Those of a value that is kept for several turns form a ring, with the newest first. */
    double[][][] newArrays(int length) {
        if (length + SLACK > PITCH) {
            throw new IllegalArgumentException("A row of " + length + " is longer than those of the block.");
        }
        double[][] all = new double[arrays][];
        Arrays.setAll(all, array -> new double[(array == 0 ? rowsInBlock * PITCH : length) + SLACK]);
        List<Row> rings = rows.stream().filter(row -> row.turns > 1).toList();
        List<double[][]> turns = new ArrayList<>();
        do {
            turns.add(all);
            all = all.clone();
            for (Row ring : rings) {
                Collections.rotate(Arrays.asList(all).subList(ring.array, ring.array + ring.turns), 1);
            }
        } while (!Arrays.equals(all, turns.get(0)));
        return turns.toArray(double[][][]::new);
    }

    /** Of the places that are free throughout, takes the one that was used last, which is likeliest to be in the cache. */
    private static int take(List<BitSet> places, BitSet steps) {
        int best = places.size();
        int latest = -2;
        for (int place = 0; place < places.size(); place++) {
            int used = places.get(place).previousSetBit(steps.nextSetBit(0));
            if (used > latest && !places.get(place).intersects(steps)) {
                best = place;
                latest = used;
            }
        }
        if (best == places.size()) {
            places.add(new BitSet());
        }
        places.get(best).or(steps);
        return best;
    }
}
