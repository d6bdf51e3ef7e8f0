package org.mhdnodes.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "solve", description = "Takes a state table to a later time.", modelTransformer = SolverOptions.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand extends SolvingCommand {
    @Parameters(paramLabel = "STATE", description = "A state table with at least x, rho and p; - for standard input.")
    private Path input;

    @Option(names = "--out", paramLabel = "FILE", description = "The file for the states. Default: standard output.")
    private @Nullable Path out;

    @Option(names = "--history", paramLabel = "FILE", description = "The file for the history.")
    private @Nullable Path history;

    @Mixin
    private InputOptions inputs;

    @Override
    void run(Monitor monitor) {
        SolverSettings settings = settings(out);
        CommandFiles.of(command).writesCheckpoint(settings);
        Table table = inputs.read(input, settings.get(SolverSetting.GAMMA).orElse(null));
        Solve.check(table.columns(), settings);
        store(
                table.columns(),
                settings,
                out,
                history,
                (states, rows) -> Solve.run(table, settings, states, rows, monitor));
    }
}
