package org.mhdnodes.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.SolverSettings;
import picocli.CommandLine.Option;

/** The flags that say how one run is carried out, and what is kept of it if it stops. */
final class RunOptions {
    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: all cores.")
    private int threads;

    @Option(
            names = "--keep-last-good",
            description = "If the run cannot go on, writes its last good state and its history. It still exits with 1.")
    private boolean keepLastGood;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Where a long run saves itself. The same command resumes from there after a stop."
                    + " Default: beside the state's file.")
    private @Nullable Path checkpoint;

    @Option(
            names = "--checkpoint-seconds",
            paramLabel = "S",
            description = "The time between checkpoints. Default: 60.")
    private @Nullable Double checkpointSeconds;

    @Option(names = "--no-checkpoint", description = "Neither writes nor reads a checkpoint.")
    private boolean noCheckpoint;

    /** The settings of a run whose states go to the given file, or to standard output. */
    SolverSettings settings(SolverSettings.Builder builder, @Nullable Path out) {
        builder.threads(threads).keepLastGood(keepLastGood);
        SolverOptions.ifGiven(checkpointSeconds, builder::checkpointSeconds);
        if (!noCheckpoint && checkpoint != null) {
            builder.checkpoint(checkpoint);
        } else if (!noCheckpoint && out != null && isOrdinaryFile(out)) {
            builder.checkpoint(Path.of(out + ".checkpoint"));
        }
        return builder.build();
    }

    static boolean isOrdinaryFile(Path file) {
        return !file.toString().equals("-")
                && !file.startsWith("/dev")
                && (Files.isRegularFile(file) || !Files.exists(file));
    }
}
