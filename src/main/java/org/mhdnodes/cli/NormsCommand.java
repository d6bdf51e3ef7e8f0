package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "norms",
        description = {
            "Measures a state, or its error, in the L1, L2 and Linf norms.",
            "For each snapshot, of each variable and of both divergences; or of each variable's difference from the"
                    + " exact solution or a reference. L1 is the sum of |value| times the cell's volume."
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class NormsCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "STATE", description = "The state table, or - for standard input.")
    private Path state;

    @Option(names = "--exact", description = "Measure the difference from the exact solution of the state's problem.")
    private boolean exact;

    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "Measure the difference from this table, which may be on a finer mesh.")
    private @Nullable Path reference;

    @Option(
            names = "--no-correction",
            description = "Take the paper's divergence without the correction, as for a run made with this flag.")
    private boolean noCorrection;

    @Option(
            names = "--theta",
            paramLabel = "X",
            description = "The limiter's parameter for the paper's divergence, from 1 to 2. Default: the solver's.")
    private @Nullable Double theta;

    @Mixin
    private GroupByOption runs = new GroupByOption();

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write the norms. Default: standard output.")
    private @Nullable Path out;

    @Mixin
    private InputOptions inputs;

    @Override
    public void run() {
        Norms.Settings settings = new Norms.Settings(
                exact, !noCorrection, theta == null ? OptionalDouble.empty() : OptionalDouble.of(theta));
        Table table = inputs.read(state);
        Table compared = reference == null ? null : inputs.read(reference);
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            TableFiles.write(
                    out,
                    command,
                    Norms.columns(table.columns(), runs.groupBy()),
                    rows -> Norms.run(table, runs.groupBy(), compared, settings, rows, monitor));
        }
    }
}
