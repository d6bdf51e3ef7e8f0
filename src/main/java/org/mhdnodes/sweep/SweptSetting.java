package org.mhdnodes.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.ops.SettingType;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.table.Column;

/**
 * The values of one setting, from a list or a range. Each is a Double, a Long or a String, as its column's type says.
 *
 * @param count 0 for a range without a step or a count, which can only be sampled
 * @param level the value at a position below the count
 * @param sample the value at a share of the way, from 0 to below 1
 */
record SweptSetting(Column column, int count, IntFunction<Object> level, DoubleFunction<Object> sample) {
    private static final String NUMBER = "(" + Ranges.NUMBER.pattern() + ")";
    private static final Pattern RANGE = Pattern.compile(
            NUMBER + "(?: +to +| *\\.\\. *)" + NUMBER + "( +log)?(?: +(step|count) +" + NUMBER + ")?( +log)?");
    private static final Pattern LIKE_A_RANGE = Pattern.compile(".*( to |\\d to$|\\.\\.|\\d:\\d).*");
    private static final Pattern BARE_COMMA = Pattern.compile("\\d,\\d");

    /** Signs that whole numbers between commas were meant as fractions: "1,5, 2,5", "0,25", "0,25,0,5" and "1,05". */
    private static final Pattern DECIMAL_COMMA = Pattern.compile(", |^[-+]?0,\\d+[1-9]$|^[-+]?0,\\d+,[-+]?0,\\d|,0\\d");

    /** Steps in decimal, rounded to 15 digits, so that 0.1 to 0.5 passes through 0.3 and not 0.30000000000000004. */
    private static final MathContext DIGITS = new MathContext(15);

    /** Fewer than a step has, so that three thirds are one. */
    private static final MathContext OFFSET_DIGITS = new MathContext(30);

    /** Fewer than survive a logarithm and its inverse, so that 1 to 100 passes through 10. */
    private static final MathContext LOG_DIGITS = new MathContext(13);

    static SweptSetting parse(String name, String text) {
        Matcher range = RANGE.matcher(text.toLowerCase(Locale.ROOT));
        if (range.matches()) {
            return range(name, text, range).withoutRepeats();
        }
        if (LIKE_A_RANGE.matcher(text).matches()) {
            String demand = "must be a range such as 1 to 2 step 0.25, 1 to 2 count 5 or 1 to 100 count 3 log";
            throw fault(name, text, demand + ", with decimal points");
        }
        return list(name, text);
    }

    private static SweptSetting list(String name, String text) {
        List<String> items = Words.parts(text);
        if (items.contains("")) {
            throw fault(name, text, "must be values with one comma between each two");
        }
        if (!items.stream().allMatch(Ranges.NUMBER.asMatchPredicate())) {
            return levels(Column.text(name), items.size(), items::get);
        }
        if (BARE_COMMA.matcher(text).find()
                && !text.contains(".")
                && DECIMAL_COMMA.matcher(text).find()) {
            String remedy = "Write decimal points, and a space after each comma between values";
            throw fault(name, text, "its commas could be decimal commas. " + remedy);
        }
        double[] values = items.stream().mapToDouble(Double::parseDouble).toArray();
        boolean whole = isWhole(name) && items.stream().allMatch(item -> item.matches("\\d{1,9}"));
        return levels(column(name, whole), values.length, index -> cell(values[index], whole));
    }

    private static SweptSetting range(String name, String text, Matcher parts) {
        double from = Double.parseDouble(parts.group(1));
        double to = Double.parseDouble(parts.group(2));
        boolean log = parts.group(3) != null || parts.group(6) != null;
        if (!Double.isFinite(to - from) || from == to || (log && !(from > 0 && to > 0))) {
            throw fault(name, text, "must run between two different " + (log ? "positive" : "finite") + " numbers");
        }
        boolean whole = isWhole(name);
        Column column = column(name, whole);
        DoubleFunction<Object> between =
                share -> cell(log ? geometric(from, to, share) : rounded(from + (to - from) * share, DIGITS), whole);
        if (parts.group(4) == null) {
            return new SweptSetting(column, 0, index -> between.apply(0), between);
        }
        boolean counted = parts.group(4).equals("count");
        if (log && !counted) {
            throw fault(name, text, "a log range takes a count, not a step");
        }
        double size = Math.abs(Double.parseDouble(parts.group(5)));
        // The slack lets a step that is no exact double still reach the end.
        double count = counted ? size : Math.floor(Math.abs(to - from) / size * (1 + 1e-12)) + 1;
        if (!(count >= 2 && count <= Sweep.MAX_CASES && count == Math.rint(count))) {
            throw fault(name, text, "must give a whole number of values from 2 to " + Sweep.MAX_CASES);
        }
        if (log) {
            return levels(column, (int) count, index -> between.apply(index / (count - 1)));
        }
        BigDecimal start = new BigDecimal(from, DIGITS);
        BigDecimal span = new BigDecimal(to, DIGITS).subtract(start);
        BigDecimal step = counted
                ? span.divide(BigDecimal.valueOf(count - 1), MathContext.DECIMAL128)
                : new BigDecimal(Math.copySign(size, to - from), DIGITS);
        return levels(column, (int) count, index -> {
            BigDecimal offset = step.multiply(BigDecimal.valueOf(index), OFFSET_DIGITS);
            return cell(start.add(offset).doubleValue(), whole);
        });
    }

    private static boolean isWhole(String name) {
        Optional<SettingType.Form> form = Case.ofSolver(name).map(SolverSetting::form);
        return name.equals(Case.NX) || name.equals(Case.NY) || form.equals(Optional.of(SettingType.Form.WHOLE_NUMBER));
    }

    private static double geometric(double from, double to, double share) {
        return rounded(StrictMath.exp(StrictMath.log(from) * (1 - share) + StrictMath.log(to) * share), LOG_DIGITS);
    }

    private static SweptSetting levels(Column column, int count, IntFunction<Object> level) {
        return new SweptSetting(column, count, level, share -> level.apply(Math.min(count - 1, (int) (share * count))));
    }

    /** A range of whole numbers may round to one of them twice, but a grid runs it once. */
    private SweptSetting withoutRepeats() {
        if (column.type() != Column.Type.INTEGER || count == 0) {
            return this;
        }
        List<Object> distinct =
                IntStream.range(0, count).mapToObj(level).distinct().toList();
        return new SweptSetting(column, distinct.size(), distinct::get, sample);
    }

    private static double rounded(double value, MathContext digits) {
        return new BigDecimal(value, digits).doubleValue();
    }

    private static Column column(String name, boolean whole) {
        return whole ? Column.integer(name) : Column.number(name);
    }

    private static Object cell(double value, boolean whole) {
        return whole ? (Object) Math.round(value) : (Object) value;
    }

    private static Refusal fault(String name, String text, String demand) {
        return Refusal.naming("The values of ", name, " are " + Words.quoted(text) + ", but " + demand + ".")
                .withHint(Character.toUpperCase(demand.charAt(0)) + demand.substring(1) + ".");
    }
}
