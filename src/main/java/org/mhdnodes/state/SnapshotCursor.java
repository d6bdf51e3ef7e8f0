package org.mhdnodes.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;

/** One pass over a table of cells, which tells of each row what snapshot it belongs to. */
final class SnapshotCursor implements AutoCloseable {
    private static final int ROWS_BETWEEN_REPORTS = 4096;

    private record Key(Run run, double time) {}

    final Cursor cursor;

    private final SnapshotRows rows;
    private final List<Column> columns;
    private final SoughtColumn x;
    private final SoughtColumn y;
    private final SoughtColumn time;
    private final SoughtColumn widthX;
    private final SoughtColumn widthY;
    private final SoughtColumn geometry;
    private final Monitor monitor;

    private final Map<Key, Integer> snapshots = new HashMap<>();
    private Key key = new Key(new Run(List.of()), Double.NaN);
    private int snapshot;
    private long row = -1;

    SnapshotCursor(SnapshotRows rows, Monitor monitor) {
        this.rows = rows;
        this.columns = rows.table().columns();
        this.x = SoughtColumn.required(columns, "x");
        this.y = SoughtColumn.optional(columns, "y");
        this.time = SoughtColumn.optional(columns, "time");
        this.widthX = SoughtColumn.optional(columns, MeshColumns.WIDTH_X);
        this.widthY = SoughtColumn.optional(columns, MeshColumns.WIDTH_Y);
        this.geometry =
                SoughtColumn.optional(MeshColumns.in(columns).geometry() ? columns : List.of(), MeshColumns.GEOMETRY);
        this.monitor = monitor;
        this.cursor = rows.table().rows();
    }

    boolean next() {
        if (++row % ROWS_BETWEEN_REPORTS == 0) {
            monitor.checkCancelled();
            monitor.progress(Math.min(1, row / (rows.table().estimatedRows() + 1.0)), "Reading the table");
        }
        if (!cursor.next()) {
            return false;
        }
        double now = time.finite(cursor);
        if (now != key.time() || !key.run().owns(cursor, rows.parting())) {
            key = new Key(Run.of(cursor, columns, rows.parting()), now);
            int unused = snapshots.size();
            snapshot = snapshots.computeIfAbsent(key, first -> unused);
            if (snapshot == FrameReader.MAX_SNAPSHOTS) {
                throw new Refusal(cursor.place() + " takes the table past the limit of " + FrameReader.MAX_SNAPSHOTS
                        + " snapshots. Keep fewer, and give all cells of a snapshot the same time.");
            }
        }
        return true;
    }

    /** The number of the row's snapshot. They count from 0 in the order of their first rows, alike in every pass. */
    int snapshot() {
        return snapshot;
    }

    long row() {
        return row;
    }

    double x() {
        return x.finite(cursor);
    }

    double y() {
        return y.finite(cursor);
    }

    /** NaN if the row gives none. */
    double widthX() {
        return width(widthX);
    }

    double widthY() {
        return width(widthY);
    }

    /** Empty if the row gives none. */
    String geometry() {
        return geometry.text(cursor);
    }

    /** The text in any column, which is looked up anew. Empty if there is none. */
    String text(String name) {
        return SoughtColumn.optional(columns, name).text(cursor);
    }

    double time() {
        return key.time();
    }

    /** The row's labels in the columns that part the runs. */
    Run partingRun() {
        return key.run();
    }

    /** See {@link Run#sharedWith}. */
    Run shared(Run run) {
        return rows.labels().length == rows.parting().length ? run : run.sharedWith(cursor, rows.labels());
    }

    Run run() {
        return Run.of(cursor, columns, rows.labels());
    }

    @Override
    public void close() {
        cursor.close();
    }

    private double width(SoughtColumn column) {
        if (column.isBlank(cursor)) {
            return Double.NaN;
        }
        double width = column.finite(cursor);
        if (width <= 0) {
            throw column.refuse(cursor.place(), cursor, "above 0");
        }
        return width;
    }
}
