package org.mhdnodes.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter.CsvWriterRecord;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.RowWriter;

/**
 * Writes a table as CSV: a header, commas, line feeds, and the fewest digits that read back to the same double. The
 * bytes are the same in every locale.
 */
public final class CsvWriter implements RowWriter, Flushable {
    private static final int BUFFER_CHARS = 1 << 16;

    private final de.siegmar.fastcsv.writer.CsvWriter csv;
    private final String[] cells;
    private final boolean[] needsQuotes;

    /** The number that each cell spells, or NaN: most columns of a state repeat, and digits are costly. */
    private final double[] spelled;

    private final Function<IOException, Refusal> refusal;
    private int column;

    /** Starts with the header. Nothing need reach the writer before {@link #flush}. */
    public CsvWriter(Writer writer, List<Column> columns) {
        this(writer, columns, fault -> new Refusal("Cannot write the table: " + fault.getMessage() + ".", fault));
    }

    private CsvWriter(Writer writer, List<Column> columns, Function<IOException, Refusal> refusal) {
        this.refusal = refusal;
        cells = new String[columns.size()];
        needsQuotes = new boolean[columns.size()];
        spelled = new double[columns.size()];
        Arrays.fill(spelled, Double.NaN);
        csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new QuoteStrategy() {
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        return needsQuotes[field];
                    }
                })
                .bufferSize(BUFFER_CHARS)
                .build(writer);
        columns.forEach(each -> text(each.name()));
        endRow();
    }

    /** Writes a whole file in UTF-8. If the rows end in an exception, an existing file stays as it was. */
    public static void write(Path file, List<Column> columns, Consumer<RowWriter> rows) {
        AtomicFile.write(file, stream -> {
            Writer text = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
            CsvWriter writer = new CsvWriter(text, columns, fault -> FileFaults.writing(file, fault));
            rows.accept(writer);
            writer.flush();
        });
    }

    @Override
    public CsvWriter number(double value) {
        boolean repeats = !Double.isNaN(value) && Double.compare(value, spelled[column]) == 0;
        return add(repeats ? cells[column] : NumberOutput.toString(value, true), value, false);
    }

    @Override
    public CsvWriter integer(long value) {
        return add(Long.toString(value), Double.NaN, false);
    }

    @Override
    public CsvWriter text(String value) {
        // Unquoted, its outer spaces would be trimmed, and its marks could pass for the separator.
        boolean quoted = !value.isEmpty()
                && (CsvRecords.isBlank(value.charAt(0))
                        || CsvRecords.isBlank(value.charAt(value.length() - 1))
                        || value.indexOf(';') >= 0
                        || value.indexOf('\t') >= 0);
        return add(FormulaGuard.add(value), Double.NaN, quoted);
    }

    @Override
    public CsvWriter missing() {
        return add("", Double.NaN, false);
    }

    @Override
    public void endRow() {
        if (column != cells.length) {
            throw new IllegalStateException("A row has " + column + " of its " + cells.length + " cells");
        }
        column = 0;
        try {
            CsvWriterRecord row = csv.writeRecord();
            for (String cell : cells) {
                row.writeField(cell);
            }
            row.endRecord();
        } catch (UncheckedIOException fault) {
            throw refusal.apply(Objects.requireNonNull(fault.getCause()));
        }
    }

    @Override
    public void flush() {
        try {
            csv.flush();
        } catch (IOException fault) {
            throw refusal.apply(fault);
        }
    }

    private CsvWriter add(String cell, double number, boolean quoted) {
        cells[column] = cell;
        spelled[column] = number;
        needsQuotes[column++] = quoted;
        return this;
    }
}
