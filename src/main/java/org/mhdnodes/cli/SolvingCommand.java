package org.mhdnodes.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import picocli.CommandLine.Option;

/** What {@code solve} and {@code run} share: the solver's settings, its checkpoint and its two tables. */
abstract class SolvingCommand extends MhdCommand {
    @Option(names = "--no-checkpoint", description = "Neither writes nor reads a checkpoint.")
    private boolean noCheckpoint;

    /** The settings of a run whose states go to the given file, or to standard output. */
    SolverSettings settings(@Nullable Path states) {
        SolverSettings.Builder builder = SolverSettings.builder();
        checkpointBeside(states).ifPresent(builder::checkpoint);
        SolverOptions.forEachGiven(command, builder::set);
        return (noCheckpoint ? builder.set(SolverSetting.CHECKPOINT.key(), "") : builder).build();
    }

    /** Writes a run's two tables, and drops its checkpoint only when both are stored. */
    void store(
            List<Column> input,
            SolverSettings settings,
            @Nullable Path states,
            @Nullable Path history,
            BiFunction<RowWriter, RowWriter, Solve.Summary> run) {
        List<Solve.Summary> outcome = new ArrayList<>();
        Consumer<RowWriter> withHistory = rows ->
                write(states, Solve.stateColumns(input, settings), cells -> outcome.add(run.apply(cells, rows)));
        if (history == null) {
            withHistory.accept(RowWriter.DISCARD);
        } else {
            write(history, Solve.historyColumns(input, settings), withHistory);
        }
        outcome.get(0).discardCheckpoint();
        exitCode = outcome.get(0).failure().isPresent() ? Main.REFUSED : 0;
    }

    /** Standard output, a pipe and a device have none. */
    static Optional<Path> checkpointBeside(@Nullable Path out) {
        return Optional.ofNullable(out)
                .filter(file -> !file.toString().equals("-") && !file.startsWith("/dev"))
                .filter(file -> Files.isRegularFile(file) || !Files.exists(file))
                .map(file -> Path.of(file + ".checkpoint"));
    }
}
