package org.mhdnodes.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Numerals;

/**
 * The line that names a file's columns, and the separator that splits it. Lines above it are a title.
 *
 * @param fields the line's fields, up to the last that is not empty
 */
record Header(char separator, long line, List<String> fields) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final int LINES_SEARCHED = 100;
    private static final int LETTERS_SEARCHED = 100_000;

    /** A line that could be the header, and what speaks for it. */
    private record Candidate(Header header, int usualNames, long words, boolean fits) {
        static final Comparator<Candidate> LIKELIHOOD = Comparator.comparingInt(Candidate::usualNames)
                .thenComparing(one -> one.fits && one.words > 1)
                .thenComparingLong(Candidate::words);
    }

    /** Tries each separator on the first lines. Of equally likely headers, the first wins. */
    static Header find(Path file) {
        List<Candidate> candidates = new ArrayList<>();
        Refusal unreadable = null;
        for (char separator : SEPARATORS) {
            try (CsvRecords lines = new CsvRecords(file, separator)) {
                collect(lines, separator, candidates);
            } catch (Refusal refusal) {
                unreadable = unreadable == null ? refusal : unreadable; // Another separator may do.
            }
        }
        Refusal cause = unreadable;
        return candidates.stream()
                .reduce((best, next) -> Candidate.LIKELIHOOD.compare(next, best) > 0 ? next : best)
                .filter(best -> cause == null || best.words() > 1)
                .orElseThrow(() -> cause != null
                        ? cause
                        : new Refusal("The file " + file + " has no header. Its first line must name the columns."))
                .header();
    }

    /** The columns' names. Those that have none, as a row index often has not, are numbered. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (String field : fields) {
            names.add(field.isEmpty() ? "Column " + (names.size() + 1) : FormulaGuard.remove(field));
        }
        return names;
    }

    private static void collect(CsvRecords lines, char separator, List<Candidate> candidates) {
        boolean more = lines.next();
        for (int count = 0; more && count < LINES_SEARCHED; count++) {
            List<String> fields = lines.texts().subList(0, lines.usedSize());
            if (separator == ' ' && fields.get(0).equals("#")) {
                fields = fields.subList(1, fields.size());
            }
            Header header = new Header(separator, lines.line(), fields);
            boolean last = lines.lettersRead() > LETTERS_SEARCHED;
            try {
                more = lines.next();
            } catch (Refusal below) {
                header.propose(null, candidates);
                throw below;
            }
            header.propose(more ? lines : null, candidates);
            more &= !last;
        }
    }

    private void propose(@Nullable CsvRecords below, List<Candidate> candidates) {
        long numbers = countNumbers(fields);
        long words = fields.stream().filter(field -> !field.isEmpty()).count() - numbers;
        if (words <= numbers) {
            return;
        }
        boolean fits = below == null || (below.size() >= fields.size() && below.usedSize() <= fields.size());
        // Any title splits at its spaces.
        if (separator == ' ' && (below == null || !fits || countNumbers(below.texts()) < 2)) {
            return;
        }
        List<String> usual = fields.stream()
                .filter(field -> ColumnNames.usual(field).isPresent())
                .toList();
        // A lone word may be a title, and a lone letter a value.
        boolean telling = words > 1 && String.join("", usual).length() > 1;
        candidates.add(new Candidate(this, telling ? usual.size() : 0, words, fits));
    }

    private static long countNumbers(List<String> fields) {
        return fields.stream().filter(Numerals::isNumber).count();
    }
}
