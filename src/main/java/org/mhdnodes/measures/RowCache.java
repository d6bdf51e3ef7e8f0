package org.mhdnodes.measures;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.Variable;

/**
 * A snapshot that keeps the last three rows of each variable. A running simulation gives a row far quicker than its
 * cells one by one, and a derivative asks for each row three times.
 */
final class RowCache implements Snapshot {
    private static final int ROWS = 3;

    private final Grid grid;
    private final double[][] rows = new double[ROWS * Variable.ALL.size()][0];
    private final int[] held = new int[rows.length];
    private @Nullable Snapshot source;
    private int current;

    RowCache(Grid grid) {
        this.grid = grid;
    }

    /** Null lets go of the snapshot. */
    void show(@Nullable Snapshot snapshot) {
        source = snapshot;
        Arrays.fill(held, -1);
    }

    void moveTo(int j) {
        current = j;
    }

    /** The own array, which holds until the next rows are asked for. */
    double[] row(Variable variable, int j) {
        int slot = ROWS * variable.ordinal() + j % ROWS;
        if (held[slot] != j) {
            held[slot] = j;
            double[] row = rows[slot].length == 0 ? new double[grid.nx()] : rows[slot];
            rows[slot] = row;
            source().row(variable, j, row);
            for (int i = 0; i < row.length; i++) {
                row[i] += 0.0; // A table holds no -0.0, which atan2 or a division would tell from 0.0.
            }
        }
        return rows[slot];
    }

    /** Only the rows beside the current one are kept: one across a periodic side would push one of them out. */
    @Override
    public double value(Variable variable, int i, int j) {
        return Math.abs(j - current) <= 1 ? row(variable, j)[i] : source().value(variable, i, j) + 0.0;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public double time() {
        return source().time();
    }

    @Override
    public double gamma() {
        return source().gamma();
    }

    @Override
    public Boundaries boundaries() {
        return source().boundaries();
    }

    @Override
    public String problem() {
        return source().problem();
    }

    @Override
    public List<String> extras() {
        return source().extras();
    }

    @Override
    public double extra(int position, int i, int j) {
        return source().extra(position, i, j);
    }

    private Snapshot source() {
        return Objects.requireNonNull(source);
    }
}
