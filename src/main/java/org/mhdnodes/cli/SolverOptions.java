package org.mhdnodes.cli;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSetting.Scope;
import org.mhdnodes.problems.Assignments;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each of the solver's settings that it takes, and reads those flags. */
final class SolverOptions implements IModelTransformer {
    private static List<SolverSetting<?>> takenBy(CommandSpec command) {
        Predicate<Scope> takes = switch (command.name()) {
            case "sweep" -> Scope::isSwept;
            case "run" -> scope -> scope != Scope.READING;
            default -> scope -> true;
        };
        return SolverSetting.all().stream()
                .filter(setting -> takes.test(setting.scope()))
                .toList();
    }

    @Override
    public CommandSpec transform(CommandSpec command) {
        takenBy(command).forEach(setting -> command.addOption(option(setting)));
        return command;
    }

    /** Passes on the settings whose flags were given, each with its value in its one spelling. */
    static void forEachGiven(CommandSpec command, BiConsumer<String, String> keyAndValue) {
        for (SolverSetting<?> setting : takenBy(command)) {
            OptionSpec option = command.commandLine().getParseResult().matchedOption(setting.flag());
            ifGiven(option, given -> keyAndValue.accept(setting.key(), setting.canonical(text(given))));
        }
    }

    static OptionSpec option(SolverSetting<?> setting) {
        String label = setting.flag().substring(2).toUpperCase(Locale.ROOT);
        OptionSpec.Builder option =
                OptionSpec.builder(setting.flag()).description(setting.help().replace("%", "%%"));
        return (switch (setting.form()) {
                    case SWITCH -> option.type(boolean.class).initialValue(false);
                    case NUMBER -> option.type(Double.class).paramLabel("X");
                    case WHOLE_NUMBER -> option.type(Integer.class).paramLabel("N");
                    case CHOICE -> option.type(String.class).paramLabel("NAME");
                    case TEXT -> option.type(String.class).paramLabel(label);
                    case LIST ->
                        option.type(List.class).auxiliaryTypes(String.class).paramLabel(label);
                })
                .build();
    }

    static String text(OptionSpec option) {
        Object value = option.getValue();
        if (value instanceof Boolean given) {
            return String.valueOf(given != option.longestName().startsWith("--no-"));
        }
        if (value instanceof Double number) {
            return Assignments.text(number);
        }
        return value instanceof List<?> ? String.join("\n", option.stringValues()) : String.valueOf(value);
    }

    static <T> void ifGiven(@Nullable T value, Consumer<T> action) {
        if (value != null) {
            action.accept(value);
        }
    }
}
