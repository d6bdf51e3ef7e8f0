package org.mhdnodes.core;

import static org.mhdnodes.core.Words.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Checks of settings. Each returns the value, or refuses it with the setting's key and range. NaN never passes. */
public final class Require {
    private Require() {}

    public static double finite(String setting, double value) {
        return check(Double.isFinite(value), setting, value, "a finite number");
    }

    public static double above(String setting, double value, double bound) {
        return check(value > bound && Double.isFinite(value), setting, value, "above " + number(bound));
    }

    public static double atLeast(String setting, double value, double least) {
        return check(value >= least && Double.isFinite(value), setting, value, "at least " + number(least));
    }

    public static double between(String setting, double value, double least, double most) {
        return check(value >= least && value <= most, setting, value, "from " + number(least) + " to " + number(most));
    }

    /** A count. It may arrive as a double, since loops and tables give doubles. */
    public static int whole(String setting, double value, int least, int most) {
        boolean valid = value >= least && value <= most && value == Math.rint(value);
        return (int) check(valid, setting, value, "a whole number from " + least + " to " + most);
    }

    /** The choice whose name is the text, whatever its letter case and stray spaces. */
    public static <T> T oneOf(String setting, String text, List<T> choices, Function<T, String> name) {
        for (T choice : choices) {
            if (Words.key(name.apply(choice)).equals(Words.key(text))) {
                return choice;
            }
        }
        String names = choices.stream().map(name).collect(Collectors.joining(", "));
        throw Refusal.mustBe(setting, Words.quoted(text), "one of " + names);
    }

    /** The value if it is valid; the range completes the words "must be". */
    public static double check(boolean valid, String setting, double value, String range) {
        if (!valid) {
            // Rounded to six digits, a value just beyond its range would read as the range's own end.
            String rounded = number(value);
            boolean misleads = Double.isFinite(value)
                    && Double.parseDouble(rounded) != value
                    && (range.contains("whole") || List.of(range.split("[ ,]")).contains(rounded));
            throw Refusal.mustBe(
                    setting,
                    misleads ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : rounded,
                    range);
        }
        return value;
    }
}
