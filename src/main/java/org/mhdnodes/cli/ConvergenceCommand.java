package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Convergence;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convergence",
        description = "From the errors on several meshes, gives the rates between them and a fitted order.",
        footer = "%nExample:%n  mhd convergence errors20.csv errors40.csv errors80.csv --variables u,b3")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvergenceCommand extends TableCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "ERRORS",
            description = "Tables of errors from 'mhd norms', apart or stacked, or the results of 'mhd sweep'.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--norm", paramLabel = "NORM", description = "l1, l2 or linf. Default: ${DEFAULT-VALUE}.")
    private String norm = Convergence.Settings.DEFAULT.norm();

    @Option(names = "--variables", split = ",", paramLabel = "NAME", description = "Those to report. Default: all.")
    private List<String> variables = new ArrayList<>();

    @Option(
            names = "--group-by",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns that tell series of meshes apart, such as scheme."
                    + " Default: all that do not change with the mesh.")
    private List<String> groupBy = new ArrayList<>();

    @Mixin
    private InputOptions inputs;

    @Override
    void run(Monitor monitor) {
        Convergence.Settings settings = new Convergence.Settings(norm, variables, groupBy);
        List<Table> tables = files.stream().map(inputs::readText).toList();
        write(
                out,
                Convergence.columns(tables.get(0).columns(), settings),
                rows -> Convergence.run(tables, settings, rows, monitor));
    }
}
