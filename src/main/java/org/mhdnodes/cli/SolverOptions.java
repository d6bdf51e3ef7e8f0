package org.mhdnodes.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Boundaries;
import picocli.CommandLine.Option;

/** The flags that say how a problem is solved. Those that say how one run is carried out are in {@link RunOptions}. */
final class SolverOptions {
    @Option(names = "--end-time", paramLabel = "T", description = "The time to solve to. Default: the problem's.")
    private @Nullable Double endTime;

    @Option(
            names = "--scheme",
            paramLabel = "S",
            description = "lcd-pccu (the default) is sharper; pccu is quicker and smoother.")
    private @Nullable String scheme;

    @Option(names = "--no-correction", description = "Leaves the divergence of the field uncorrected.")
    private boolean noCorrection;

    @Option(
            names = "--theta",
            paramLabel = "X",
            description = "The limiter, from 1 (smooth) to 2 (sharp). Default: the problem's, or 1.3.")
    private @Nullable Double theta;

    @Option(
            names = "--cfl",
            paramLabel = "X",
            description = "The share of a cell that the fastest wave crosses in a step, up to 1. Default: 0.25.")
    private @Nullable Double cfl;

    @Option(names = "--gamma", paramLabel = "X", description = "The ratio of specific heats. Default: the state's.")
    private @Nullable Double gamma;

    @Option(
            names = "--boundary",
            paramLabel = "B",
            description =
                    "periodic, outflow, reflecting, inflow or line-tied, or four of them as left/right/bottom/top."
                            + " Default: the state's.")
    private @Nullable String boundary;

    @Option(
            names = "--snapshot-every",
            paramLabel = "T",
            description = "Also writes the state at the start and at each multiple of this time.")
    private @Nullable Double snapshotEvery;

    @Option(
            names = "--history-every",
            paramLabel = "N",
            description = "Steps between rows of the history. Default: 10.")
    private @Nullable Integer historyEvery;

    @Option(
            names = "--no-safeguards",
            description = "Runs the scheme as printed, without what keeps density and pressure positive.")
    private boolean noSafeguards;

    @Option(
            names = "--kernel",
            paramLabel = "K",
            description = "auto (the default), vector or plain. All give the same result.")
    private @Nullable String kernel;

    /** A builder with the flags that were given. */
    SolverSettings.Builder builder() {
        SolverSettings.Builder builder =
                SolverSettings.builder().correction(!noCorrection).safeguards(!noSafeguards);
        ifGiven(endTime, builder::endTime);
        ifGiven(scheme, text -> builder.scheme(Scheme.parse(text)));
        ifGiven(theta, builder::theta);
        ifGiven(cfl, builder::cfl);
        ifGiven(gamma, builder::gamma);
        ifGiven(boundary, text -> builder.boundaries(Boundaries.parse(text)));
        ifGiven(snapshotEvery, builder::snapshotEvery);
        ifGiven(historyEvery, builder::historyEvery);
        ifGiven(kernel, text -> builder.kernel(KernelChoice.parse(text)));
        return builder;
    }

    static <T> void ifGiven(@Nullable T value, Consumer<T> action) {
        if (value != null) {
            action.accept(value);
        }
    }
}
