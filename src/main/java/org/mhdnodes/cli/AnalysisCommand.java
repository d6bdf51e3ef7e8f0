package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that makes a table from the snapshots of one run, or of several that are stacked. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class AnalysisCommand extends TableCommand {
    @Parameters(paramLabel = "TABLE", description = "The table to analyse, or - for standard input.")
    Path input;

    @Option(
            names = "--group-by",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns that tell stacked runs apart, beside Iteration and case.")
    List<String> groupBy = new ArrayList<>();

    @Mixin
    InputOptions inputs;

    static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
