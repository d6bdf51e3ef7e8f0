package org.mhdnodes.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.mhdnodes.core.Heap;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.ops.Solve;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.ops.StandardPictures;
import org.mhdnodes.state.FieldCheck;
import org.mhdnodes.state.Snapshot;
import org.mhdnodes.state.State;
import org.mhdnodes.state.StateWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = "Sets up a problem, solves it, and leaves its tables and pictures in a folder.",
        modelTransformer = SolverOptions.class)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand extends SolvingCommand {
    private static final double SOLVING_SHARE = 0.9;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path folder;

    @Mixin
    private InitOptions init;

    @Override
    void run(Monitor monitor) {
        RunFolder results = new RunFolder(folder);
        Path states = results.file(RunFolder.STATES);
        Path history = results.file(RunFolder.HISTORY);
        SolverSettings settings = settings(states);
        results.files().writesCheckpoint(settings);
        InitialCondition.Settings problem = pose(settings);
        List<Column> input = problem.posed().columns(problem.time());
        Heap.require(Solve.bytesFor(problem.grid(), input), problem.grid().describe());
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Refusal("Cannot write into " + folder + ": it is a file. Give the name of a folder.");
        }
        Solve.adviseOfVectors(monitor);
        Monitor solving = monitor.part(0, SOLVING_SHARE);
        store(input, settings, states, history, (cells, rows) -> {
            Consumer<Snapshot> writer =
                    state -> StateWriter.write(state, Solve.stateColumns(input, settings), cells, monitor.cancelOnly());
            return Solve.run(() -> start(problem, monitor), settings, writer, rows, solving);
        });
        results.clearDerived();
        analyse(problem, settings, CsvTable.open(states), monitor.part(SOLVING_SHARE, 1));
        boolean flat = Math.min(problem.grid().nx(), problem.grid().ny()) == 1;
        monitor.inform(
                "The tables and pictures are in " + folder + ". Start with " + (flat ? "slice" : "density") + ".png.");
    }

    private static State start(InitialCondition.Settings problem, Monitor monitor) {
        State state = InitialCondition.state(problem, monitor.part(0, 0));
        FieldCheck.warn(state, monitor);
        return state;
    }

    private void analyse(InitialCondition.Settings problem, SolverSettings solved, Table states, Monitor monitor) {
        Monitor quiet = monitor.cancelOnly();
        write(RunFolder.INITIAL, InitialCondition.check(problem), rows -> InitialCondition.run(problem, rows, quiet));
        List<Column> columns = Norms.columns(states.columns());
        Norms.Settings norms = new Norms.Settings(false, solved.correction(), solved.theta());
        write(RunFolder.NORMS, columns, rows -> Norms.run(states, null, norms, rows, monitor.part(0, 0.2)));
        if (problem.posed().hasExactSolution()) {
            Norms.Settings exact = new Norms.Settings(true);
            write(RunFolder.ERRORS, columns, rows -> Norms.run(states, null, exact, rows, monitor.part(0.2, 0.3)));
        }
        write(
                RunFolder.SLICE,
                Slice.columns(states.columns()),
                rows -> Slice.run(states, Slice.Settings.automatic(), rows, monitor.part(0.3, 0.4)));
        StandardPictures.write(states, CsvTable.open(folder.resolve(RunFolder.HISTORY)), folder, monitor.part(0.4, 1));
    }

    private void write(String name, List<Column> columns, Consumer<RowWriter> rows) {
        write(folder.resolve(name), columns, rows);
    }

    /** What replaces a value of the state goes to the problem, whose start and exact solution may depend on it. */
    private InitialCondition.Settings pose(SolverSettings settings) {
        InitialCondition.Builder builder = init.builder();
        for (SolverSetting<?> setting : SolverSetting.all()) {
            if (setting.scope() == SolverSetting.Scope.STATE
                    && settings.get(setting).isPresent()) {
                builder.set(setting.key(), settings.text(setting));
            }
        }
        return builder.build();
    }
}
