package org.mhdnodes.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.mhdnodes.csv.TextFormat;
import org.mhdnodes.ops.StateImport;
import org.mhdnodes.state.FrameReader;
import org.mhdnodes.state.Grid;
import org.mhdnodes.state.Heard;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.MemoryTable;

/** What the reader makes of some files, and what it warns of. */
record Imported(MemoryTable table, List<String> warnings) {
    static Imported of(Path... files) {
        return of(ReadOptions.DEFAULT, files);
    }

    static Imported of(ReadOptions options, Path... files) {
        Heard heard = new Heard();
        StateImport state = new StateImport(List.of(files), options, heard);
        MemoryTable table = new MemoryTable(state.columns());
        state.run(table);
        return new Imported(table, heard.warnings());
    }

    static ReadOptions withGamma(double gamma) {
        return new ReadOptions(TextFormat.DETECTED, gamma, null, FieldUnits.CODE);
    }

    double[] get(String column) {
        return table.numbers(column);
    }

    /** The mesh that a later node finds, which must draw no warning. */
    Grid grid() {
        Heard heard = new Heard();
        Grid grid = FrameReader.open(table, heard).grid(0);
        assertThat(heard.warnings()).isEmpty();
        return grid;
    }

    List<String> names() {
        return table.columns().stream().map(Column::name).toList();
    }
}
