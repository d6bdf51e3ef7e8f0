package org.mhdnodes.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/**
 * Steers a text around two ways in which FastCSV 4.1 loses rows without a word. A carriage return in quotes makes it
 * miss the next line end, so all line ends become line feeds. And a quote that is never closed takes in the rest of the
 * file, so a mark follows the last line, which then shows up in a quoted field.
 */
final class ParserInput extends Reader {
    /** No text holds this. */
    static final char END_MARK = '\uffff';

    private final Reader text;
    private final Reader end = new StringReader("\n" + END_MARK);
    private boolean afterReturn;

    ParserInput(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] into, int offset, int most) throws IOException {
        int kept = offset;
        while (kept == offset && most > 0) {
            int count = text.read(into, offset, most);
            if (count < 0) {
                return end.read(into, offset, most);
            }
            for (int at = offset; at < offset + count; at++) {
                char letter = into[at];
                if (letter != '\n' || !afterReturn) {
                    into[kept++] = letter == '\r' ? '\n' : letter;
                }
                afterReturn = letter == '\r';
            }
        }
        return kept - offset;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
