package org.mhdnodes.cli;

import java.nio.file.Path;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.VtkExport;
import org.mhdnodes.table.RowWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "vtk",
        description = {
            "Writes a state as a time series that ParaView opens.",
            "It makes a .pvd file, and beside it a .vti or .vts file for each snapshot."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class VtkCommand extends MhdCommand {
    @Parameters(paramLabel = "STATE", description = "A state or a table of derived quantities.")
    private Path state;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .pvd file to open in ParaView.")
    private Path out;

    @Option(names = "--overwrite", description = "Replace an earlier series of this name, with all its files.")
    private boolean overwrite;

    @Mixin
    private InputOptions inputs;

    @Override
    void run(Monitor monitor) {
        VtkExport.Settings settings = new VtkExport.Settings(out, overwrite);
        VtkExport.run(inputs.read(state), settings, RowWriter.DISCARD, monitor);
    }
}
