package org.mhdnodes.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.csv.CsvTable;
import org.mhdnodes.csv.CsvWriter;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;
import org.mhdnodes.table.Table;
import picocli.CommandLine.Model.CommandSpec;

/** The tables that commands read and write. */
final class TableFiles {
    private TableFiles() {}

    /** The table in a file or a pipe; "-" is standard input. */
    static Table read(Path file) {
        try {
            if (file.toString().equals("-")) {
                return spool(System.in, "standard input");
            }
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    return spool(pipe, "the pipe");
                }
            }
        } catch (IOException fault) {
            throw new Refusal("Cannot read " + file + ": " + fault.getMessage() + ".", fault);
        }
        return CsvTable.open(file);
    }

    /** Writes a table to a file, whole or not at all; without a file, to the command's standard output. */
    static void write(@Nullable Path file, CommandSpec command, List<Column> columns, Consumer<RowWriter> rows) {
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

    /** A table is read more than once, which a stream cannot be. The name is the one that messages use. */
    private static Table spool(InputStream in, String name) throws IOException {
        Path folder = Files.createTempDirectory("mhd");
        Path copy = folder.resolve(name);
        folder.toFile().deleteOnExit();
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return CsvTable.open(copy);
    }
}
