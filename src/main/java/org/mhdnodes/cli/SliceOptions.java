package org.mhdnodes.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.ops.Slice;
import picocli.CommandLine.Option;

/** The flags that give a slice's line. */
final class SliceOptions {
    @Option(names = "--x", paramLabel = "X", description = "Slice along y, at this x.")
    private @Nullable Double x;

    @Option(names = "--y", paramLabel = "Y", description = "Slice along x, at this y.")
    private @Nullable Double y;

    @Option(
            names = "--from",
            paramLabel = "X,Y",
            split = ",",
            hideParamSyntax = true,
            description = "Slice from this point to that of --to.")
    private double @Nullable [] from;

    @Option(
            names = "--to",
            paramLabel = "X,Y",
            split = ",",
            hideParamSyntax = true,
            description = "The end of the line that starts at --from.")
    private double @Nullable [] to;

    @Option(names = "--points", paramLabel = "N", description = "The number of points. Default: one for each cell.")
    private @Nullable Integer points;

    Slice.Settings settings() {
        return points == null ? line() : line().withPoints(points);
    }

    private Slice.Settings line() {
        if (Stream.of(x, y, from).filter(Objects::nonNull).count() > 1 || (from == null) != (to == null)) {
            throw new Refusal("Give the line in one way only: by --x, by --y, or by both --from and --to.");
        }
        if (from != null && to != null) {
            if (from.length != 2 || to.length != 2) {
                throw new Refusal("The settings from and to must each be two numbers with decimal points, joined by"
                        + " a comma: 0.5,0.25.");
            }
            return Slice.Settings.between(from[0], from[1], to[0], to[1]);
        }
        if (x != null) {
            return Slice.Settings.alongY(x);
        }
        return y != null ? Slice.Settings.alongX(y) : Slice.Settings.automatic();
    }
}
