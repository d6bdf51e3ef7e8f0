package org.mhdnodes.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.mhdnodes.analysis.Quantity;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Derived;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "derive",
        description = "Adds speed, pressures, plasma beta, Mach numbers, current, vorticity and divergence to a state.",
        footer = "%nExample:%n  mhd derive state.csv --quantities speed,magnetic_pressure --out derived.csv")
final class DeriveCommand extends AnalysisCommand {
    @Option(
            names = "--quantities",
            split = ",",
            paramLabel = "NAME",
            completionCandidates = QuantityNames.class,
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<String> quantities = new ArrayList<>();

    @Override
    void run(Monitor monitor) {
        Derived.Settings settings = quantities.isEmpty() ? Derived.Settings.DEFAULT : Derived.Settings.of(quantities);
        Table table = inputs.read(input);
        write(
                out,
                Derived.columns(table.columns(), settings),
                rows -> Derived.run(table, groupBy, settings, rows, monitor));
    }

    /** The quantities' names, for the help. */
    static final class QuantityNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Quantity.ALL.stream().map(Quantity::column).iterator();
        }
    }
}
