package org.mhdnodes.state;

import org.mhdnodes.core.Words;

/**
 * Where one snapshot stands in a table, and its mesh. Rows are counted from 0.
 *
 * @param runNumber counts the runs that the table stacks from 0, in the order of their first rows
 * @param gaps how many cells of the mesh have no row
 */
record SnapshotEntry(Run run, int runNumber, double time, Grid grid, long firstRow, long lastRow, int gaps) {
    SnapshotEntry withGaps(int count) {
        return new SnapshotEntry(run, runNumber, time, grid, firstRow, lastRow, count);
    }

    SnapshotEntry in(Geometry geometry) {
        return new SnapshotEntry(run, runNumber, time, new Grid(grid.x(), grid.y(), geometry), firstRow, lastRow, gaps);
    }

    /** The position in the mesh of the cell with this centre. */
    int cell(double x, double y) {
        return grid.index(grid.x().nearest(x), grid.y().nearest(y));
    }

    String describe(int cell) {
        return grid.describe(cell % grid.nx(), cell / grid.nx());
    }

    /** "time 0.2", or "time 0.2 of Iteration 3". */
    String describe() {
        return "time " + Words.number(time) + (run.labels().isEmpty() ? "" : " of " + run.describe());
    }
}
