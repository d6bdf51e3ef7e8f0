package org.mhdnodes.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose result is a table. */
abstract class TableCommand extends MhdCommand {
    @Option(names = "--out", paramLabel = "FILE", description = "The file for the table. Default: standard output.")
    @Nullable
    Path out;
}
