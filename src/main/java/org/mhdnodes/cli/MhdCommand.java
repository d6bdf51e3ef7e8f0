package org.mhdnodes.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: its own command line, and the console for its progress and warnings. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class MhdCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    /** For a run that has failed, but has written what it had. A refusal sets the exit code by itself. */
    int exitCode;

    abstract void run(Monitor monitor);

    @Override
    public final Integer call() {
        try (ConsoleMonitor monitor = new ConsoleMonitor(command)) {
            run(monitor);
        }
        return exitCode;
    }

    /** Writes a table to a file, whole or not at all; without a file, to standard output. */
    void write(@Nullable Path file, List<Column> columns, Consumer<RowWriter> rows) {
        if (file != null && !file.toString().equals("-")) {
            CsvWriter.write(file, columns, rows);
            return;
        }
        PrintWriter out = command.commandLine().getOut();
        CsvWriter writer = new CsvWriter(out, columns);
        rows.accept(writer);
        writer.flush();
        if (out.checkError()) {
            throw new Refusal("Cannot write the whole table to standard output: it is closed, or the disk is full.");
        }
    }
}
