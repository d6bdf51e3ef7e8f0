package org.mhdnodes.measures;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.formula.Formula;
import org.mhdnodes.state.Grid;

/**
 * One of the user's measures: NAME = REDUCTION(FORMULA).
 *
 * @param arguments the reduction's further arguments: numbers, or formulas in the names of the problem
 */
record MeasureDefinition(String name, Reduction reduction, String formula, List<String> arguments) {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]{0,63}");
    private static final Pattern CALL = Pattern.compile("(\\w++)\\s*+\\((.*)\\)");

    private static final Pattern NAME_IN_FORMULA =
            Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_]*+(?!\\s*\\()");

    static MeasureDefinition parse(String line) {
        String[] sides = line.split("=", 2);
        String name = sides[0].strip();
        if (sides.length < 2 || name.contains("(")) {
            throw new Refusal("The measure " + Words.quoted(line)
                    + " must have the form NAME = REDUCTION(FORMULA), as in peak = max(rho).");
        }
        if (!NAME.matcher(name).matches()) {
            throw new Refusal(Words.quoted(name)
                    + " cannot name a measure. Use a letter and then up to 63 letters, digits or underscores.");
        }
        Matcher call = CALL.matcher(sides[1].strip());
        List<String> arguments = call.matches() && !closesEarly(call.group(2)) ? Words.parts(call.group(2)) : List.of();
        Reduction reduction = Reduction.ALL.stream()
                .filter(each -> !arguments.isEmpty() && each.word().equalsIgnoreCase(call.group(1)))
                .findFirst()
                .orElseThrow(() -> new Refusal("The measure " + name + " is " + Words.quoted(sides[1].strip())
                        + ", but must be one reduction around a whole formula: "
                        + Reduction.ALL.stream().map(Reduction::usage).collect(Collectors.joining(", ")) + "."));
        if (arguments.size() != 1 + reduction.arguments().size()) {
            throw new Refusal("The measure " + name + " gives " + reduction.word() + " " + arguments.size()
                    + (arguments.size() == 1 ? " value" : " values") + ", but must have the form " + reduction.usage()
                    + ".");
        }
        MeasureDefinition measure =
                new MeasureDefinition(name, reduction, arguments.get(0), arguments.subList(1, arguments.size()));
        SnapshotOperands.check(measure.parsed(), List.copyOf(measure.parsed().names()));
        if (!measure.placingNames().isEmpty()) {
            return measure;
        }
        List<String> numbers = measure.numbers().stream().map(Assignments::text).toList();
        return new MeasureDefinition(name, reduction, measure.formula(), numbers);
    }

    /** The values of the arguments, once they hold no name. */
    List<Double> numbers() {
        return IntStream.range(0, arguments.size())
                .mapToObj(place -> {
                    String setting = setting(place);
                    double value = Require.finite(setting, Assignments.number(setting, arguments.get(place)));
                    return reduction == Reduction.MODE ? Require.whole(setting, value, 0, Grid.MAX_CELLS) : value;
                })
                .toList();
    }

    /** The names that the arguments read. */
    List<String> placingNames() {
        return IntStream.range(0, arguments.size())
                .mapToObj(place -> new Formula(setting(place), arguments.get(place)))
                .flatMap(argument -> argument.names().stream())
                .filter(used -> !used.equals("pi"))
                .toList();
    }

    /** With these numbers written in place of their names. */
    MeasureDefinition with(Map<String, Double> numbers) {
        UnaryOperator<String> writtenIn = text -> NAME_IN_FORMULA.matcher(text).replaceAll(found -> {
            Double value = numbers.get(found.group().toLowerCase(Locale.ROOT));
            return value == null ? "$0" : "(" + Assignments.text(value) + ")";
        });
        return new MeasureDefinition(
                name,
                reduction,
                writtenIn.apply(formula),
                arguments.stream().map(writtenIn).toList());
    }

    private String setting(int place) {
        return reduction.arguments().get(place) + " of the measure " + name;
    }

    /** Whether the call's own bracket closes before its end, as in max(u) + max(v). */
    private static boolean closesEarly(String inside) {
        int depth = 0;
        for (int at = 0; at < inside.length() && depth >= 0; at++) {
            depth += inside.charAt(at) == '(' ? 1 : inside.charAt(at) == ')' ? -1 : 0;
        }
        return depth < 0;
    }

    Formula parsed() {
        return new Formula("the measure " + name, formula);
    }

    /** The line that {@link #parse} reads back. */
    String text() {
        return Stream.concat(Stream.of(formula), arguments.stream())
                .collect(Collectors.joining(", ", name + " = " + reduction.word() + "(", ")"));
    }
}
