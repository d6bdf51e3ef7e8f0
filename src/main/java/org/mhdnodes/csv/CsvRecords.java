package org.mhdnodes.csv;

import com.fasterxml.jackson.core.io.NumberInput;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.mhdnodes.core.Refusal;

/** One pass over the lines of a file that are not empty, split into trimmed fields. It makes no object for a line. */
final class CsvRecords implements AutoCloseable {
    private final TextFile file;
    private final char separator;
    private final CsvReader<Boolean> reader;
    private final Iterator<Boolean> lines;

    private char[] letters = new char[1024];
    /** Field k runs from bounds[k] to bounds[k + 1]. */
    private int[] bounds = new int[32];

    private int fields;
    private boolean startsQuoted;
    private long line;
    private long lettersRead;

    /** A space as the separator stands for any run of them. */
    CsvRecords(TextFile file, char separator) {
        this.file = file;
        this.separator = separator;
        try {
            reader = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(true)
                    .maxBufferSize(2 * CsvTable.MAX_LINE_LENGTH)
                    .build(new Collector(), new ParserInput(file.open()));
        } catch (IOException fault) {
            throw file.refusal(fault);
        }
        lines = reader.iterator();
    }

    static boolean isBlank(char letter) {
        return letter <= ' ' || letter == '\u00a0' || letter == '\ufeff';
    }

    boolean next() {
        try {
            while (lines.hasNext()) {
                if (lines.next()) {
                    return true;
                }
            }
            return false;
        } catch (UncheckedIOException fault) {
            throw file.refusal(Objects.requireNonNull(fault.getCause()));
        } catch (CsvParseException fault) {
            throw fault.getCause() instanceof Refusal refusal ? refusal : tooLong();
        }
    }

    long line() {
        return line;
    }

    String place() {
        return "Line " + line + " of " + file.path.getFileName();
    }

    /** About how much of the file has been read. */
    long lettersRead() {
        return lettersRead;
    }

    int size() {
        return fields;
    }

    boolean startsQuoted() {
        return startsQuoted;
    }

    /** The number of fields up to the last one that is not empty. */
    int usedSize() {
        int used = fields;
        while (used > 0 && isEmpty(used - 1)) {
            used--;
        }
        return used;
    }

    boolean isEmpty(int field) {
        return field >= fields || bounds[field] == bounds[field + 1];
    }

    String text(int field) {
        return isEmpty(field) ? "" : new String(letters, bounds[field], bounds[field + 1] - bounds[field]);
    }

    List<String> texts() {
        return IntStream.range(0, fields).mapToObj(this::text).toList();
    }

    boolean matches(int field, String text) {
        if (isEmpty(field) || text.length() != bounds[field + 1] - bounds[field]) {
            return isEmpty(field) && text.isEmpty();
        }
        for (int at = 0; at < text.length(); at++) {
            if (letters[bounds[field] + at] != text.charAt(at)) {
                return false;
            }
        }
        return true;
    }

    /** A field that is a plain number with the given decimal mark, or else NaN. This is the fast way. */
    double plainNumber(int field, char decimalMark) {
        int start = bounds[field];
        int end = bounds[field + 1];
        for (int at = start; at < end; at++) {
            char letter = letters[at];
            boolean digit = letter >= '0' && letter <= '9';
            if (!digit && letter != decimalMark && letter != '-' && letter != '+' && letter != 'E' && letter != 'e') {
                return Double.NaN;
            }
        }
        try {
            return decimalMark == '.'
                    ? NumberInput.parseDouble(letters, start, end - start, true)
                    : NumberInput.parseDouble(text(field).replace(decimalMark, '.'), true);
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException fault) {
            throw file.refusal(fault);
        }
    }

    private Refusal tooLong() {
        return new Refusal(
                place() + " is past the limit of " + CsvTable.MAX_LINE_LENGTH + " characters or " + CsvTable.MAX_COLUMNS
                        + " columns. Put each row on a line of its own, and close every quotation mark.");
    }

    /** Takes each line from the parser, and tells whether it holds anything. */
    private final class Collector extends CsvCallbackHandler<Boolean> {
        private int length;

        @Override
        protected void beginRecord(long startingLine) {
            line = startingLine;
            fields = 0;
            length = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int count, boolean quoted) {
            startsQuoted = fields == 0 ? quoted : startsQuoted;
            length += count + 1;
            lettersRead += count + 1;
            if (length > CsvTable.MAX_LINE_LENGTH + 1 || fields == CsvTable.MAX_COLUMNS) {
                throw tooLong();
            }
            if (count > 0 && buffer[offset + count - 1] == ParserInput.END_MARK) {
                if (quoted) {
                    throw new Refusal(place() + " opens a quotation mark that is never closed. Close or remove it.");
                }
                if (count == 1 && fields == 0) {
                    return;
                }
            }
            int start = offset;
            int end = offset + count;
            while (!quoted && start < end && isBlank(buffer[start])) {
                start++;
            }
            while (!quoted && start < end && isBlank(buffer[end - 1])) {
                end--;
            }
            if (!quoted && end - start >= 2 && buffer[start] == '"' && buffer[end - 1] == '"') {
                append(buffer, start + 1, end - 1); // After a stray space, the parser leaves the quotes on.
            } else if (quoted || start < end || separator != ' ') {
                append(buffer, start, end);
            }
        }

        private void append(char[] buffer, int start, int end) {
            int filled = bounds[fields] + end - start;
            if (filled > letters.length) {
                letters = Arrays.copyOf(letters, 2 * filled);
            }
            if (fields + 1 == bounds.length) {
                bounds = Arrays.copyOf(bounds, 2 * bounds.length);
            }
            System.arraycopy(buffer, start, letters, bounds[fields], end - start);
            bounds[++fields] = filled;
        }

        @Override
        protected Boolean buildRecord() {
            return bounds[fields] > 0;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return fields;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int count) {}

        @Override
        protected void setEmpty() {}
    }
}
