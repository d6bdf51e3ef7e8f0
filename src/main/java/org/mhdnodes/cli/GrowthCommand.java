package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.GrowthRate;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "growth",
        description = {
            "Finds the phase in which a column grows or decays as exp(rate t), and fits the rate.",
            "Where there is no such phase, the rate is missing. Stacked runs are fitted one by one."
        },
        footerHeading = "%nExample:%n",
        footer = "  mhd growth history.csv --column wave")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GrowthCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "HISTORY", description = "A table with the column time, or - for standard input.")
    private Path history;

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

    @Mixin
    private GroupByOption runs;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write the table. Default: standard output.")
    private @Nullable Path out;

    @Mixin
    private InputOptions inputs;

    @Override
    public void run() {
        GrowthRate.Settings settings =
                new GrowthRate.Settings(columns, optional(from), optional(to), runs.groupBy(), oscillation);
        Table table = inputs.readText(history);
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            TableFiles.write(
                    out,
                    command,
                    GrowthRate.columns(table.columns(), settings),
                    rows -> GrowthRate.run(table, settings, rows, monitor));
        }
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
