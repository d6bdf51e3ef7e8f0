package org.mhdnodes.nodes;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.problems.Assignments;

/**
 * Reads the dialog's fields. Numbers are kept as text: an empty field then means the operation's default, 5/3 and pi can
 * be typed, and a flow variable of any type can set it, whereas a double variable cannot set an integer.
 */
public final class Fields {
    /** The help for a text field that holds boundaries. */
    public static final String BOUNDARY =
            "One word for all sides, or four as left/right/bottom/top. <i>periodic</i> wraps around,"
                    + " <i>outflow</i> lets the gas leave, <i>reflecting</i> is a wall, <i>inflow</i> holds the"
                    + " state at the edge as it was at the start, and <i>line-tied</i> is a wall that holds the"
                    + " field lines which cross it.";

    private Fields() {}

    public static double number(String key, String text) {
        if (text.isBlank()) {
            throw Refusal.ofSetting(key, "is empty, but must be a number.");
        }
        return Assignments.number(key, text);
    }

    public static OptionalDouble optional(String key, String text) {
        return text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number(key, text));
    }

    /** Passes on the number in a field, unless that is empty. */
    public static void ifNumber(String key, String text, DoubleConsumer setter) {
        optional(key, text).ifPresent(setter);
    }

    /** Passes on a whole number; the operation checks its range. */
    public static void ifWhole(String key, String text, IntConsumer setter) {
        ifNumber(
                key,
                text,
                value -> setter.accept((int) Require.check(value == (int) value, key, value, "a whole number")));
    }

    public static void ifText(String text, Consumer<String> setter) {
        if (!text.isBlank()) {
            setter.accept(text);
        }
    }
}
