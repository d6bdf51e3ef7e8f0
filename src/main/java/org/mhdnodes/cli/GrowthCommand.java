package org.mhdnodes.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.GrowthRate;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "growth",
        description = {
            "Finds the phase in which a column grows or decays as exp(rate t), and fits the rate.",
            "Where there is no such phase, the rate is missing. Stacked runs are fitted one by one."
        },
        footer = "%nExample:%n  mhd growth history.csv --column wave")
final class GrowthCommand extends AnalysisCommand {
    @Option(
            names = "--column",
            paramLabel = "NAME",
            split = ",",
            description = "The columns to fit. Default: your measures, or else the kinetic and magnetic energies.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "T",
            description = "The earliest time to use. With --to, exactly that window is fitted.")
    private @Nullable Double from;

    @Option(names = "--to", paramLabel = "T", description = "The latest time to use.")
    private @Nullable Double to;

    @Option(
            names = "--oscillation",
            description = "Fits a damped wave, and gives its angular frequency beside its rate.")
    private boolean oscillation;

    @Override
    void run(Monitor monitor) {
        GrowthRate.Settings settings =
                new GrowthRate.Settings(columns, optional(from), optional(to), groupBy, oscillation);
        Table table = inputs.readText(input);
        write(
                out,
                GrowthRate.columns(table.columns(), settings),
                rows -> GrowthRate.run(table, settings, rows, monitor));
    }
}
