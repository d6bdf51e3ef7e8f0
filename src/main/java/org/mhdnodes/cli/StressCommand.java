package org.mhdnodes.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.ops.Stress;
import org.mhdnodes.scheme.Scheme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "stress", description = "Runs seeded problems that try the solver hard, and counts how many it passes.")
final class StressCommand extends TableCommand {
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

    @Override
    void run(Monitor monitor) {
        Optional<Scheme> chosen = Optional.ofNullable(scheme).map(Scheme::parse);
        write(out, Stress.COLUMNS, rows -> Stress.run(Stress.Suite.parse(suite), seed, cases, chosen, rows, monitor));
    }
}
