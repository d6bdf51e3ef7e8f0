package org.mhdnodes.cli;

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
    public void run() {
        Slice.Settings settings = line.settings();
        Table table = inputs.read(input);
        write(
                Slice.columns(table.columns(), groupBy),
                (rows, monitor) -> Slice.run(table, groupBy, settings, rows, monitor));
    }
}
