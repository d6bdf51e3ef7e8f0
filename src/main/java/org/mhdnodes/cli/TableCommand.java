package org.mhdnodes.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command whose result is a table. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class TableCommand {
    @Spec
    CommandSpec command;

    @Option(names = "--out", paramLabel = "FILE", description = "The file for the table. Default: standard output.")
    @Nullable
    Path out;

    /** Writes the rows that an operation gives, and shows its progress and warnings. */
    void write(List<Column> columns, BiConsumer<RowWriter, Monitor> operation) {
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            TableFiles.write(out, command, columns, rows -> operation.accept(rows, monitor));
        }
    }
}
