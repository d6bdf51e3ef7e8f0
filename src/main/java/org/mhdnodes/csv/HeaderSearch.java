package org.mhdnodes.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Numerals;

/** Finds the header among a file's first lines, by splitting them at each separator in turn. */
final class HeaderSearch {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final int LINES_SEARCHED = 100;
    private static final int LETTERS_SEARCHED = 100_000;
    private static final Pattern BRACKETED = Pattern.compile("[\\[(].*[\\])]");
    private static final Pattern LENGTH_UNIT = Pattern.compile(
            "(?i)[\\[(].*[\\])]|[kcmun\u00b5\u03bc]?m|met(er|re)s?|in|ft|a\\.?u\\.?|[km]?pc|[rl]_?(0|e|s|sun)?|code.*|-");
    private static final Pattern TIME_UNIT =
            Pattern.compile("(?i)[\\[(].*[\\])]|[mun\\u00b5\\u03bc]?s(ec(onds?)?)?|min|h|[kmg]?yr|code.*|-");
    private static final Pattern SIZE = Pattern.compile("\\d{1,9}( \\d{1,9}){0,3}");

    /** A line's fields up to the last that is not empty, and their count with the empty ones. */
    private record SplitLine(long number, List<String> fields, int size, long numbers, boolean startsQuoted) {
        long words() {
            return fields.stream().filter(field -> !field.isEmpty()).count() - numbers;
        }

        boolean fits(List<String> names) {
            return size >= names.size() && fields.size() <= names.size();
        }

        boolean isComment() {
            return fields.get(0).startsWith("#");
        }
    }

    /** A line that could be the header, and what speaks for it. The comments are those between it and the rows. */
    private record Candidate(Header header, int usualNames, long words, boolean fits, int comments) {
        static final Comparator<Candidate> LIKELIHOOD = Comparator.comparingInt(Candidate::usualNames)
                .thenComparing(Candidate::namesTheRows)
                .thenComparingLong(Candidate::words)
                .thenComparingInt(one -> -one.comments());

        boolean namesTheRows() {
            return fits && words > 1;
        }

        /** Whether it is rather a title over these rows, or one of them. */
        boolean yieldsTo(Header rows) {
            String first = header.fields().get(0);
            return usualNames == 0
                    && !namesTheRows()
                    && (header.line() >= rows.firstRow() || first.contains(" ") || first.startsWith("#"));
        }
    }

    private final char separator;
    private final List<SplitLine> lines = new ArrayList<>();
    private @Nullable Refusal fault;

    private HeaderSearch(TextFile file, char separator) {
        this.separator = separator;
        try (CsvRecords records = new CsvRecords(file, separator)) {
            int pastLimit = 0;
            while (lines.size() <= LINES_SEARCHED && pastLimit < 2 && records.next()) {
                List<String> fields = records.texts().subList(0, records.usedSize());
                long numbers = fields.stream().filter(Numerals::isNumber).count();
                lines.add(new SplitLine(records.line(), fields, records.size(), numbers, records.startsQuoted()));
                pastLimit += records.lettersRead() > LETTERS_SEARCHED ? 1 : 0;
            }
        } catch (Refusal refusal) {
            fault = refusal; // Another separator may do.
        }
    }

    /**
     * Of equally likely headers, the first wins.
     *
     * @param given the user's names, which serve unless the file's own are those of a state
     */
    static Header find(TextFile file, List<String> given) {
        List<HeaderSearch> searches = SEPARATORS.stream()
                .map(separator -> new HeaderSearch(file, separator))
                .toList();
        Optional<Refusal> fault = searches.stream()
                .flatMap(search -> Stream.ofNullable(search.fault))
                .findFirst();
        Optional<Candidate> best = searches.stream()
                .flatMap(HeaderSearch::candidates)
                .reduce((one, next) -> Candidate.LIKELIHOOD.compare(next, one) > 0 ? next : one)
                .filter(one -> fault.isEmpty() || one.words() > 1);
        Optional<Header> numbers = searches.stream()
                .flatMap(search -> search.firstRowOfNumbers().stream())
                .min(Comparator.comparingLong(Header::firstRow));
        Optional<Candidate> own = best.filter(one -> numbers.isEmpty() || !one.yieldsTo(numbers.get()));
        if (own.isPresent() && (given.isEmpty() || own.get().usualNames() > 1)) {
            return own.get().header();
        }
        Header rows = own.filter(Candidate::namesTheRows)
                .map(Candidate::header)
                .or(() -> numbers)
                .orElseThrow(() -> fault.orElseGet(() -> new Refusal(
                        "The file " + file.path + " has no header. Its first line must name the columns.")));
        int count = rows.fields().size();
        if (given.size() != count) {
            throw new Refusal(
                    given.isEmpty()
                            ? "The file " + file.path + " has no header for the " + count + " columns of its line "
                                    + rows.firstRow()
                                    + ". Put one name for each on the line above, or in the setting header, as in --header \"x y rho u v w p\"."
                            : "The setting header names " + given.size() + " columns, but line " + rows.firstRow()
                                    + " of " + file.path + " has " + count + ".");
        }
        return new Header(rows.separator(), 0, rows.firstRow(), given, rows.title(), rows.sizeAndTime());
    }

    private Optional<Header> firstRowOfNumbers() {
        return IntStream.range(0, lines.size())
                .filter(at -> !lines.get(at).isComment()
                        && lines.get(at).numbers() > Math.max(1, lines.get(at).words()))
                .mapToObj(at -> new Header(
                        separator, 0, lines.get(at).number(), lines.get(at).fields(), title(at, -1), List.of()))
                .findFirst();
    }

    private Stream<Candidate> candidates() {
        int count = lines.size() > LINES_SEARCHED ? LINES_SEARCHED : lines.size();
        return IntStream.range(0, count).mapToObj(this::candidate).flatMap(Optional::stream);
    }

    private Optional<Candidate> candidate(int at) {
        SplitLine line = lines.get(at);
        if (line.words() <= line.numbers()) {
            return Optional.empty();
        }
        List<String> fields = names(at);
        if (separator == ' ') {
            fields = fields.stream()
                    .map(name -> name.replaceFirst("(?<=.)[,;]$", ""))
                    .toList();
        }
        int first = at + 1;
        if (first < lines.size() && areUnits(unmarked(lines.get(first)), fields)) {
            fields = withUnits(fields, unmarked(lines.get(first++)));
        }
        int afterUnits = first;
        while (first < lines.size()
                && lines.get(first).isComment()
                && (separator == ' ' ? line.numbers() == 0 : !lines.get(first).fits(fields))) {
            first++;
        }
        int comments = first - afterUnits;
        List<Double> sizeAndTime = sizeAndTime(first, fields.size());
        first += sizeAndTime.isEmpty() ? 0 : 2;
        SplitLine below = first < lines.size() ? lines.get(first) : null;
        boolean fits = below == null || below.fits(fields);
        // Any title splits at its spaces.
        if (fields.isEmpty() || (separator == ' ' && (below == null || !fits || below.numbers() < 2))) {
            return Optional.empty();
        }
        List<String> usual = fields.stream()
                .filter(field -> ColumnNames.usual(field).isPresent())
                .toList();
        long words = fields.stream()
                .filter(field -> !field.isEmpty() && !Numerals.isNumber(field))
                .count();
        // A lone word may be a title, and a lone letter a value.
        boolean telling = words > 1 && String.join("", usual).length() > 1;
        Header header = new Header(
                separator, line.number(), lines.get(first - 1).number() + 1, fields, title(first, at), sizeAndTime);
        return Optional.of(new Candidate(header, telling ? usual.size() : 0, words, fits, comments));
    }

    /** A line's fields, or another reading of it if only that has a name for each value in the rows below. */
    private List<String> names(int at) {
        SplitLine line = lines.get(at);
        List<String> split = separator == ' ' ? Header.withUnitsJoined(unmarked(line)) : line.fields();
        SplitLine row = lines.subList(at + 1, lines.size()).stream()
                .filter(below -> !below.isComment())
                .findFirst()
                .orElse(line);
        if (row.numbers() <= row.words() || row.fits(split)) {
            return split;
        }
        List<List<String>> others = new ArrayList<>(List.of(separator == ' ' ? unmarked(line) : split));
        // NumPy writes the header as it is given, whatever parts the numbers.
        if (line.isComment() && row.words() == 0 && row.equals(lines.get(at + 1))) {
            String text = String.join(String.valueOf(separator), line.fields()).substring(1);
            others.add(Header.withUnitsJoined(List.of(text.strip().split("[\\s,;|]+"))));
        }
        if (line.startsQuoted() && row.startsQuoted()) { // R gives its rows' names no heading.
            others.add(Stream.concat(Stream.of(""), split.stream()).toList());
        }
        return others.stream()
                .filter(names -> names.size() == row.fields().size())
                .findFirst()
                .orElse(split);
    }

    private List<String> title(int firstRow, int header) {
        return IntStream.range(0, firstRow)
                .filter(at -> at != header)
                .mapToObj(at ->
                        String.join(String.valueOf(separator), lines.get(at).fields()))
                .toList();
    }

    private static List<String> unmarked(SplitLine line) {
        List<String> fields = line.fields();
        return fields.get(0).equals("#") && fields.size() > 1 ? fields.subList(1, fields.size()) : fields;
    }

    /** Words alone do not make a row of units: they may be a case of a sweep, or a cell without values. */
    private static boolean areUnits(List<String> row, List<String> names) {
        if (row.size() > names.size() || row.stream().anyMatch(unit -> !unit.equals("1") && Numerals.isNumber(unit))) {
            return false;
        }
        if (row.stream().allMatch(unit -> unit.isEmpty() || (unit.startsWith("[") && unit.endsWith("]")))) {
            return true;
        }
        List<String> usual = ColumnNames.usual(names.stream().map(Column::text).toList());
        int at = usual.indexOf(usual.contains("x") ? "x" : "time");
        Pattern unit = usual.contains("x") ? LENGTH_UNIT : TIME_UNIT;
        return at >= 0 && at < row.size() && unit.matcher(row.get(at)).matches();
    }

    /** The names of a state keep their meaning with a unit behind them, and the unit of the field matters. */
    private static List<String> withUnits(List<String> names, List<String> units) {
        List<String> joined = new ArrayList<>(names);
        for (int column = 0; column < units.size(); column++) {
            String unit = units.get(column);
            String name = names.get(column) + (BRACKETED.matcher(unit).matches() ? " " + unit : " [" + unit + "]");
            if (!unit.isEmpty() && ColumnNames.usual(name).orElse("").matches("b[123]")) {
                joined.set(column, name);
            }
        }
        return joined;
    }

    /** A line with the cells along each direction, and a line with the time. */
    private List<Double> sizeAndTime(int at, int columns) {
        if (separator != ' ' || at + 1 >= lines.size()) {
            return List.of();
        }
        List<String> size = lines.get(at).fields();
        List<String> time = lines.get(at + 1).fields();
        boolean found = size.size() < columns
                && SIZE.matcher(String.join(" ", size)).matches()
                && time.size() == 1
                && time.get(0).matches("-?\\d*\\.\\d++([eE][-+]?\\d{1,2})?");
        return found
                ? Stream.concat(size.stream(), time.stream())
                        .map(Double::valueOf)
                        .toList()
                : List.of();
    }
}
