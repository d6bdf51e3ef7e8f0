package org.mhdnodes.cli;

import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Spectrum;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;

@Command(
        name = "spectrum",
        description = "Gives the kinetic and magnetic energy by wavenumber, for every snapshot of a state.",
        footer = "%nExample:%n  mhd spectrum state.csv --out spectrum.csv")
final class SpectrumCommand extends AnalysisCommand {
    @Override
    void run(Monitor monitor) {
        Table table = inputs.read(input);
        write(out, Spectrum.columns(table.columns(), groupBy), rows -> Spectrum.run(table, groupBy, rows, monitor));
    }
}
