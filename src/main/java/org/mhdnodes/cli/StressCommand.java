package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.Stress;
import org.mhdnodes.scheme.Scheme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "stress", description = "Runs seeded problems that try the solver hard, and counts how many it passes.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StressCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--suite",
            paramLabel = "NAME",
            description =
                    "violent (the default); round, which is the same on curved and stretched meshes; or mixed, for mixes of terms, sides and meshes.")
    private String suite = "violent";

    @Option(names = "--cases", paramLabel = "N", description = "Default: 10000.")
    private int cases = 10_000;

    @Option(names = "--seed", paramLabel = "N", description = "The first case's seed; the others follow. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--scheme",
            paramLabel = "NAME",
            description = "Solves all cases by this scheme, at its default cfl.")
    private @Nullable String scheme;

    @Option(names = "--out", paramLabel = "FILE", description = "The file for the table. Default: standard output.")
    private @Nullable Path out;

    @Override
    public void run() {
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            Optional<Scheme> chosen = Optional.ofNullable(scheme).map(Scheme::parse);
            TableFiles.write(
                    out,
                    command,
                    Stress.COLUMNS,
                    rows -> Stress.run(Stress.Suite.parse(suite), seed, cases, chosen, rows, monitor));
        }
    }
}
