package org.mhdnodes.ops;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.Assignments;

/**
 * The values that a {@link SolverSetting} can have, and how they are written.
 *
 * @param range the values in words that complete "must be"; empty if the setting's help describes them
 * @param parser takes the setting's key and the user's text, and refuses what is no value
 * @param printer gives the one text of a value, which the parser reads back
 * @param valid whether a number is in the range
 */
@Internal
public record SettingType<T>(
        Form form,
        String range,
        BiFunction<String, String, T> parser,
        Function<T, String> printer,
        Predicate<T> valid) {

    /** What a flag, a column or a field for the setting must be able to hold. */
    public enum Form {
        NUMBER,
        WHOLE_NUMBER,
        SWITCH,
        CHOICE,
        TEXT,
        /** Entries between semicolons or line ends. Its flag can be repeated. */
        LIST
    }

    static final SettingType<Boolean> SWITCH =
            new SettingType<>(Form.SWITCH, "", SettingType::truth, String::valueOf, value -> true);

    /** A finite number, which may be typed as a formula without names, such as 5/3. */
    static SettingType<Double> number(String range, DoublePredicate valid) {
        Predicate<Double> allowed = value -> Double.isFinite(value) && valid.test(value);
        return new SettingType<>(Form.NUMBER, range, Assignments::number, Assignments::text, allowed);
    }

    static SettingType<Integer> whole(int least, int most) {
        return new SettingType<>(
                Form.WHOLE_NUMBER,
                "a whole number from " + least + (most < Integer.MAX_VALUE ? " to " + most : " up"),
                (key, text) -> Require.whole(key, Assignments.number(key, text), least, most),
                String::valueOf,
                value -> value >= least && value <= most);
    }

    static <T> SettingType<T> choice(List<T> choices, Function<T, String> label) {
        String range = "one of " + choices.stream().map(label).collect(Collectors.joining(", "));
        return new SettingType<>(
                Form.CHOICE, range, (key, text) -> Require.oneOf(key, text, choices, label), label, value -> true);
    }

    /** Anything with a syntax of its own, such as boundaries or a formula in x and y. */
    static <T> SettingType<T> text(BiFunction<String, String, T> parser, Function<T, String> printer) {
        return new SettingType<>(Form.TEXT, "", parser, printer, value -> true);
    }

    /** Entries between semicolons or line ends, which the parser reads all at once. */
    static <T> SettingType<T> list(BiFunction<String, String, T> parser, Function<T, String> printer) {
        return new SettingType<>(Form.LIST, "", parser, printer, value -> true);
    }

    T checked(String key, T value) {
        if (value instanceof Number number) {
            Require.check(valid.test(value), key, number.doubleValue(), range);
        }
        return value;
    }

    private static boolean truth(String key, String text) {
        return switch (Words.key(text)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw Refusal.mustBe(key, Words.quoted(text), "true or false");
        };
    }
}
