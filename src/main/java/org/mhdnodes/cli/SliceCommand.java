package org.mhdnodes.cli;

import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "slice",
        description = {
            "Gives the values along a line, in every snapshot.",
            "They are interpolated between the cell centres. Without --x, --y or --from, the line runs along x through"
                    + " the middle."
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SliceCommand extends AnalysisCommand {
    @Mixin
    private SliceOptions line;

    @Override
    void run(Monitor monitor) {
        Slice.Settings settings = line.settings();
        Table table = inputs.read(input);
        write(out, Slice.columns(table.columns(), groupBy), rows -> Slice.run(table, groupBy, settings, rows, monitor));
    }
}
