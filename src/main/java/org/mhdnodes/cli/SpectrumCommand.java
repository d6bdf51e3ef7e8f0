package org.mhdnodes.cli;

import org.mhdnodes.ops.Spectrum;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;

@Command(
        name = "spectrum",
        description = "Gives the kinetic and magnetic energy by wavenumber, for every snapshot of a state.",
        footerHeading = "%nExample:%n",
        footer = "  mhd spectrum state.csv --out spectrum.csv")
final class SpectrumCommand extends AnalysisCommand {
    @Override
    public void run() {
        Table table = inputs.read(input);
        write(
                Spectrum.columns(table.columns(), groupBy),
                (rows, monitor) -> Spectrum.run(table, groupBy, rows, monitor));
    }
}
