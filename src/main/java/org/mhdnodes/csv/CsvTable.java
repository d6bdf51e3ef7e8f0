package org.mhdnodes.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Numerals;
import org.mhdnodes.table.Table;

/**
 * A table in a text file, as people make them. The encoding, the separator, the header, the decimal mark and the
 * columns' types are found from the start of the file. Each pass reads the file anew and holds one line.
 */
public final class CsvTable implements Table {
    public static final int MAX_LINE_LENGTH = 1_000_000;
    public static final int MAX_COLUMNS = 20_000;

    private final Path file;
    private final Header header;
    private final List<Column> columns;
    private final Numerals numerals;
    private final long estimatedRows;

    private CsvTable(Path file, long bytes) {
        this.file = file;
        this.header = Header.find(file);
        Sample sample = new Sample(file, header);
        this.columns = sample.columns();
        this.numerals = sample.numerals();
        this.estimatedRows = sample.estimatedRows(bytes);
    }

    public static CsvTable open(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Refusal("Cannot read " + file + ": it is " + (Files.isDirectory(file) ? "a folder" : "a stream")
                    + ". Give the name of a CSV file.");
        }
        try {
            return new CsvTable(file, Files.size(file));
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    /** A cursor whose {@code number} also reads the numbers in a text column. */
    @Override
    public Cursor rows() {
        return new CsvCursor(file, header, columns, numerals);
    }

    @Override
    public long estimatedRows() {
        return estimatedRows;
    }
}
