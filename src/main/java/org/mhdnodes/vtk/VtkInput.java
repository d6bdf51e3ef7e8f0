package org.mhdnodes.vtk;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Words;
import org.mhdnodes.csv.FileFaults;

/** Reads lines, words and binary numbers from some place in a file. Any number of these can share the channel. */
final class VtkInput {
    private static final int BUFFER_BYTES = 1 << 14;
    private static final int LONGEST_LINE = 1024;
    private static final int LONGEST_TEXT = 100_000;

    private final Path file;
    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).limit(0);
    private final char[] letters = new char[LONGEST_LINE];

    /** Where in the file the buffer ends. */
    private long end;

    VtkInput(Path file, FileChannel channel, long position) {
        this.file = file;
        this.channel = channel;
        this.end = position;
    }

    long position() {
        return end - buffer.remaining();
    }

    void seek(long position) {
        long ahead = position - position();
        if (ahead >= 0 && ahead <= buffer.remaining()) {
            buffer.position(buffer.position() + (int) ahead);
        } else {
            buffer.limit(0);
            end = position;
        }
    }

    /** Whether more than white space follows. It is passed over. */
    boolean hasMore() {
        while (fill(1) && isSpace(buffer.get(buffer.position()))) {
            buffer.get();
        }
        return buffer.hasRemaining();
    }

    /** The rest of the line, trimmed. What follows it may be binary. */
    String line() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (line.size() < LONGEST_LINE) {
            require(1);
            byte next = buffer.get();
            if (next == '\n') {
                break;
            }
            line.write(next);
        }
        return line.toString(StandardCharsets.UTF_8).strip();
    }

    /** A value of the type string: a line with %20 for a space or, in a binary file, its length and then its bytes. */
    String text(boolean binary) {
        if (!binary) {
            return Pattern.compile("%([0-7]\\p{XDigit})")
                    .matcher(line())
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        }
        require(1);
        int first = Byte.toUnsignedInt(buffer.get());
        long length = first & 0x3f;
        for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
            require(1);
            length = (length << 8) | Byte.toUnsignedInt(buffer.get());
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (long k = 0; k < length; k++) {
            require(1);
            byte next = buffer.get();
            if (k < LONGEST_TEXT) {
                text.write(next);
            }
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    /** The next number: binary in the given order, or text if that is null. */
    double number(NumberType type, @Nullable ByteOrder order) {
        if (order != null) {
            require(type.bytes);
            return type.read(buffer.order(order));
        }
        hasMore();
        require(1);
        int length = 0;
        while (length < letters.length && fill(1) && !isSpace(buffer.get(buffer.position()))) {
            letters[length++] = (char) (buffer.get() & 0xff);
        }
        try {
            return NumberInput.parseDouble(letters, 0, length, true);
        } catch (NumberFormatException unusual) {
            String word = new String(letters, 0, length);
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "nan", "-nan" -> Double.NaN;
                case "inf" -> Double.POSITIVE_INFINITY;
                case "-inf" -> Double.NEGATIVE_INFINITY;
                default ->
                    throw FileFaults.reading(
                            file,
                            "it has " + Words.quoted(word) + " where its header promises a number, before byte "
                                    + position());
            };
        }
    }

    private static boolean isSpace(byte letter) {
        return letter == ' ' || letter == '\n' || letter == '\r' || letter == '\t';
    }

    private void require(int bytes) {
        if (!fill(bytes)) {
            throw FileFaults.reading(file, "it is cut off, and does not hold all that its header promises");
        }
    }

    private boolean fill(int bytes) {
        try {
            while (buffer.remaining() < bytes) {
                int count = channel.read(buffer.compact(), end);
                buffer.flip();
                if (count < 0) {
                    return false;
                }
                end += count;
            }
            return true;
        } catch (IOException fault) {
            throw FileFaults.reading(file, fault);
        }
    }
}
