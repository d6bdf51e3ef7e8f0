package org.mhdnodes.ops;

import java.nio.file.Path;
import java.util.List;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.formats.ReadOptions;
import org.mhdnodes.formats.StateFiles;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Reading;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;

/** Reads the files of another code, or our own, as a state table. It holds no more than a row at a time. */
@Internal
public final class StateImport {

    private static final double SURVEY_SHARE = 0.3;

    private final Table table;
    private final boolean mayBeCurve;
    private final Monitor monitor;

    /** Reads the files' headers. */
    public StateImport(List<Path> files, ReadOptions options, Monitor monitor) {
        StateFiles opened = StateFiles.open(files, options, monitor);
        this.table = opened.state();
        this.mayBeCurve = opened.mayBeCurve();
        this.monitor = monitor;
    }

    public List<Column> columns() {
        return table.columns();
    }

    /** Checks the mesh before it writes a row. */
    public void run(RowWriter out) {
        try {
            FrameReader.open(table, Reading.ONE_RUN, monitor.part(0, SURVEY_SHARE));
        } catch (Refusal noMesh) {
            if (!mayBeCurve) {
                throw noMesh;
            }
            monitor.warn(
                    "The rows are no mesh, so they can serve only as a curve to compare with. " + noMesh.getMessage());
        }
        List<Column> columns = columns();
        table.forEachRow(monitor.part(SURVEY_SHARE, 1), "Reading the state", row -> out.copyRow(row, columns));
    }
}
