package org.mhdnodes.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Norms;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "norms",
        description = {
            "Measures a state, or its error, in the L1, L2 and Linf norms.",
            "For each snapshot, of each variable and of both divergences; or of each variable's difference from the"
                    + " exact solution or a reference. L1 is the sum of |value| times the cell's volume."
        })
final class NormsCommand extends AnalysisCommand {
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

    @Override
    void run(Monitor monitor) {
        Norms.Settings settings = new Norms.Settings(exact, !noCorrection, optional(theta));
        Table table = inputs.read(input);
        Table compared = reference == null ? null : inputs.read(reference);
        write(
                out,
                Norms.columns(table.columns(), groupBy),
                rows -> Norms.run(table, groupBy, compared, settings, rows, monitor));
    }
}
