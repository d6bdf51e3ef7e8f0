package org.mhdnodes.problems;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.setup.ProblemInputs;
import org.mhdnodes.state.Extras;

/** Lists of NAME=VALUE, as they stand in a dialog, on the command line and in the problem column. */
public final class Assignments {
    /** Stands for several parameters: "dye = y > 0; ink = x" is tracer_dye and tracer_ink. */
    @Internal
    public static final String TRACERS = "tracers";

    static final int MAX_COUNT = 200;
    static final int MAX_LENGTH = 20_000;

    private Assignments() {}

    /**
     * Reads assignments that are parted by line ends or semicolons. A # starts a comment, and of two assignments to one
     * name the later holds.
     */
    public static Map<String, String> parse(String text) {
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        for (String line : text.replaceAll("#.*", "").split("[;\\r\\n]", -1)) {
            if (line.isBlank()) {
                continue;
            }
            int equals = line.indexOf('=');
            if (equals < 0) {
                throw new Refusal(Words.quoted(line.strip()) + " must have the form NAME=VALUE, as in gamma=1.4.");
            }
            String name = line.substring(0, equals).strip();
            String earlier = spellings.put(key(name), name);
            if (earlier != null && !earlier.equals(name)) {
                throw new Refusal("The names " + Words.quoted(earlier) + " and " + Words.quoted(name)
                        + " are the same, since letter case does not count. Rename one of them.");
            }
            values.put(key(name), line.substring(equals + 1));
        }
        return checked(values);
    }

    /** The same assignments in their order, with names in lower case and values on one line. */
    public static Map<String, String> checked(Map<String, String> values) {
        Map<String, String> checked = new LinkedHashMap<>();
        long length = 0;
        for (Map.Entry<String, String> assignment : values.entrySet()) {
            String name = key(assignment.getKey());
            if (!name.matches("[\\p{L}_][\\p{L}\\d_]{0,63}")) {
                throw new Refusal(Words.quoted(assignment.getKey())
                        + " cannot name a parameter. Use a letter and then up to 63 letters, digits or underscores.");
            }
            if (name.equals(TRACERS)) {
                checked.putAll(tracers(assignment.getValue()));
            } else {
                checked.put(name, assignment.getValue().strip().replaceAll("\\s", " "));
            }
            length += assignment.getValue().length();
        }
        if (checked.size() > MAX_COUNT || length > MAX_LENGTH) {
            throw new Refusal("The problem has " + checked.size() + " values of " + length
                    + " characters in all, but the" + " limits are " + MAX_COUNT + " values and " + MAX_LENGTH
                    + " characters. Shorten its formulas.");
        }
        return Collections.unmodifiableMap(checked);
    }

    private static Map<String, String> tracers(String list) {
        Map<String, String> tracers = new LinkedHashMap<>();
        for (String entry : list.replaceAll("#.*", "").split("[;\\r\\n]", -1)) {
            String[] sides = entry.split("=", 2);
            String name = key(sides[0].strip());
            if (sides.length == 2 && name.matches("[\\p{L}\\d][\\p{L}\\d_]*")) {
                tracers.put(Extras.isTracer(name) ? name : Extras.TRACER_PREFIX + name, sides[1]);
            } else if (!entry.isBlank()) {
                throw Refusal.ofSetting(
                        "tracers",
                        "is " + Words.quoted(entry.strip())
                                + ", but must have the form NAME = FORMULA, as in dye = y > 0.");
            }
        }
        return checked(tracers);
    }

    /** A setting that is typed as a number or a formula without names: 0.25, 5/3, pi/2. It may be NaN or infinite. */
    public static double number(String setting, String text) {
        return new ProblemInputs(Map.of()).evaluate(setting, text);
    }

    /** A number as a value: digits that read back to the same double, and are the same on every JDK. */
    public static String text(double value) {
        String digits = NumberOutput.toString(value, true);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
    }

    /** A parameter's name as it is compared: "Left-Rho" is left_rho. */
    public static String key(String name) {
        return Words.key(name).replace('-', '_');
    }
}
