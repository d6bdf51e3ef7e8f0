package org.mhdnodes.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.ops.StandardPictures;
import org.mhdnodes.state.FieldCheck;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Sets up a problem, solves it, and leaves its tables and pictures in a folder.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    private static final double SOLVING_SHARE = 0.9;
    private static final String HISTORY = "history.csv";

    @Spec
    private CommandSpec command;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Mixin
    private InitOptions init;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private RunOptions run;

    @Override
    public Integer call() {
        Path states = folder.resolve("state.csv");
        Path history = folder.resolve(HISTORY);
        SolverSettings settings = run.settings(solver.builder(), states);
        InitialCondition.Settings problem = pose(settings);
        Heap.require(Solve.bytesFor(problem.grid()), problem.grid().describe());
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal("Cannot write into " + folder + ": it is a file. Give the name of a folder.");
        }
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            Solve.adviseOfVectors(monitor);
            Monitor quiet = monitor.cancelOnly();
            Solve.Summary summary = SolveCommand.store(
                    command,
                    states,
                    history,
                    (cells, rows) -> Solve.run(
                            () -> start(problem, monitor),
                            settings,
                            state -> StateWriter.write(state, cells, quiet),
                            rows,
                            monitor.part(0, SOLVING_SHARE)));
            analyse(problem, settings, TableFiles.read(states), monitor.part(SOLVING_SHARE, 1));
            monitor.inform("The tables and pictures are in " + folder + ". Start with density.png.");
            return SolveCommand.exitCode(summary);
        }
    }

    private static State start(InitialCondition.Settings problem, Monitor monitor) {
        State state = InitialCondition.state(problem, monitor.part(0, 0));
        FieldCheck.warn(state, monitor);
        return state;
    }

    private void analyse(InitialCondition.Settings problem, SolverSettings solved, Table states, Monitor monitor) {
        Monitor quiet = monitor.cancelOnly();
        write("initial.csv", InitialCondition.COLUMNS, rows -> InitialCondition.run(problem, rows, quiet));
        List<Column> columns = Norms.columns(states.columns());
        Norms.Settings norms = new Norms.Settings(false, solved.correction(), solved.theta());
        write("norms.csv", columns, rows -> Norms.run(states, null, norms, rows, monitor.part(0, 0.2)));
        if (problem.posed().hasExactSolution()) {
            write("errors.csv", columns, rows -> Norms.run(states, null, new Norms.Settings(true), rows, quiet));
        }
        write(
                "slice.csv",
                Slice.columns(states.columns()),
                rows -> Slice.run(states, Slice.Settings.automatic(), rows, monitor.part(0.2, 0.4)));
        StandardPictures.write(states, TableFiles.read(folder.resolve(HISTORY)), folder, monitor.part(0.4, 1));
    }

    private void write(String name, List<Column> columns, Consumer<RowWriter> rows) {
        TableFiles.write(folder.resolve(name), command, columns, rows);
    }

    /** The problem gets gamma and the boundaries too, since its initial state and exact solution may depend on them. */
    private InitialCondition.Settings pose(SolverSettings settings) {
        InitialCondition.Builder builder = init.builder();
        settings.gamma().ifPresent(gamma -> builder.set("gamma", gamma));
        settings.boundaries().ifPresent(boundaries -> builder.set("boundary", boundaries.label()));
        return builder.build();
    }
}
