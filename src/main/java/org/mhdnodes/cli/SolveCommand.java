package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Takes a state table to a later time.",
        modelTransformer = SolverOptions.OfSolve.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SolveCommand extends TableCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STATE", description = "A state table with at least x, rho and p; - for standard input.")
    private Path input;

    @Option(names = "--history", paramLabel = "FILE", description = "The file for the history.")
    private @Nullable Path history;

    @Mixin
    private InputOptions inputs;

    @Mixin
    private RunOptions run;

    @Override
    public Integer call() {
        SolverSettings settings = run.settings(new SolverOptions.OfSolve().builder(command), out);
        CommandFiles.of(command).writesCheckpoint(settings);
        Table table = inputs.read(input, settings.get(SolverSetting.GAMMA).orElse(null));
        Solve.check(table.columns(), settings);
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            return exitCode(store(
                    command,
                    table.columns(),
                    settings,
                    out,
                    history,
                    (states, rows) -> Solve.run(table, settings, states, rows, monitor)));
        }
    }

    /** Writes a run's two tables, and drops its checkpoint only when both are stored. */
    static Solve.Summary store(
            CommandSpec command,
            List<Column> input,
            SolverSettings settings,
            @Nullable Path states,
            @Nullable Path history,
            BiFunction<RowWriter, RowWriter, Solve.Summary> run) {
        List<Solve.Summary> outcome = new ArrayList<>();
        Consumer<RowWriter> withHistory = rows -> TableFiles.write(
                states, command, Solve.stateColumns(input, settings), cells -> outcome.add(run.apply(cells, rows)));
        if (history == null) {
            withHistory.accept(RowWriter.DISCARD);
        } else {
            TableFiles.write(history, command, Solve.historyColumns(input, settings), withHistory);
        }
        outcome.get(0).discardCheckpoint();
        return outcome.get(0);
    }

    static int exitCode(Solve.Summary summary) {
        return summary.failure().isPresent() ? Main.REFUSED : 0;
    }
}
