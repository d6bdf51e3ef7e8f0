package org.mhdnodes.csv;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;

/** A text file, in whichever encoding it has. A byte order mark counts for more than the user's word. */
final class TextFile {
    static final String EXAMPLES = "windows-1252 (Western), windows-1251 (Cyrillic), GBK or Big5 (Chinese),"
            + " windows-31j (Japanese), or x-windows-949 (Korean)";

    private static final int PROBE_BYTES = 512;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** UTF-32 comes first, since its mark starts with that of UTF-16. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    final Path path;
    private final @Nullable Charset encoding;
    private final Monitor monitor;
    private boolean warned;

    TextFile(Path path, @Nullable Charset encoding, Monitor monitor) {
        this.path = path;
        this.encoding = encoding;
        this.monitor = monitor;
    }

    Refusal refusal(IOException fault) {
        return fault instanceof CharacterCodingException && encoding != null
                ? new Refusal("The file " + path + " is not in " + encoding + ". Change the setting encoding.", fault)
                : FileFaults.reading(path, fault);
    }

    Reader open() throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(path), 1 << 16);
        try {
            in.mark(PROBE_BYTES);
            byte[] start = in.readNBytes(PROBE_BYTES);
            in.reset();
            for (Charset charset : MARKED) {
                byte[] mark = "\ufeff".getBytes(charset);
                if (Arrays.equals(start, 0, Math.min(mark.length, start.length), mark, 0, mark.length)) {
                    in.skipNBytes(mark.length);
                    return new InputStreamReader(in, charset);
                }
            }
            CharsetDecoder decoder = encoding == null
                    ? unmarked(start).onMalformedInput(CodingErrorAction.REPLACE)
                    : encoding.newDecoder();
            return new InputStreamReader(in, decoder);
        } catch (IOException | Refusal fault) {
            in.close();
            throw fault;
        }
    }

    /** In UTF-16, every other byte of digits and Latin letters is 0. Many control codes, or any beside zeros, are no text at all. */
    private CharsetDecoder unmarked(byte[] start) {
        int[] zeros = new int[2];
        int controls = 0;
        for (int at = 0; at < start.length; at++) {
            zeros[at % 2] += start[at] == 0 ? 1 : 0;
            controls += start[at] > 0 && start[at] < ' ' && !Character.isWhitespace(start[at]) ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length / 4) {
            return (zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE).newDecoder();
        }
        if (controls > 0 && (zeros[0] + zeros[1] > 0 || controls > 2 + start.length / 50)) {
            throw new Refusal("The file " + path + " is not text. Save a workbook's table as CSV, and have a simulation"
                    + " write .vtk or text in place of HDF5 or its own binary format.");
        }
        return new Utf8OrWindows();
    }

    /**
     * UTF-8, and Windows-1252 for the bytes that are not. Deciding byte by byte needs no pass over the file, whose first
     * accent may be on its last line. Digits and separators are the same in every code page.
     */
    private final class Utf8OrWindows extends CharsetDecoder {
        private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();

        Utf8OrWindows() {
            super(StandardCharsets.UTF_8, 1, 1);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            CoderResult result = utf8.decode(in, out, false);
            while (result.isError()) {
                if (!out.hasRemaining()) {
                    return CoderResult.OVERFLOW;
                }
                if (!warned) {
                    warned = true;
                    monitor.warn("The file " + path.getFileName() + " is not in UTF-8, so it is read as windows-1252."
                            + " Its numbers are right, but its labels may not be. Name its encoding in the setting"
                            + " encoding (--encoding): " + EXAMPLES + ".");
                }
                out.put(new String(new byte[] {in.get()}, WINDOWS));
                result = utf8.decode(in, out, false);
            }
            return result;
        }
    }
}
