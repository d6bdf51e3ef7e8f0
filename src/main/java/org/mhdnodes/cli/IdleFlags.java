package org.mhdnodes.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/** Finds the flags that do nothing as a command is given. They draw a warning, since a script may have them. */
final class IdleFlags {
    /** In the command, each of the flags does nothing with, or without, the other. */
    private record Rule(String command, String flags, boolean with, String other) {}

    private static final List<Rule> RULES = List.of(
            new Rule("solve", "--history-every --measure", false, "--history"),
            new Rule("solve", "--checkpoint --checkpoint-seconds", true, "--no-checkpoint"),
            new Rule("run", "--checkpoint --checkpoint-seconds", true, "--no-checkpoint"),
            new Rule("sweep", "--checkpoint", true, "--no-checkpoint"),
            new Rule("sweep", "--seed", false, "--samples"),
            new Rule("sweep", "--spark --threads", true, "--export"),
            new Rule("norms", "--theta --no-correction", true, "--exact"),
            new Rule("norms", "--theta --no-correction", true, "--reference"),
            new Rule("init", "--out", true, "--list"),
            new Rule("install", "--bundle", true, "--undo"));

    private IdleFlags() {}

    static List<String> warnings(ParseResult given) {
        return RULES.stream()
                .filter(rule -> rule.command().equals(given.commandSpec().name())
                        && given.hasMatchedOption(rule.other()) == rule.with())
                .flatMap(rule -> Stream.of(rule.flags().split(" "))
                        .filter(given::hasMatchedOption)
                        .map(flag ->
                                flag + " has no effect " + (rule.with() ? "with " : "without ") + rule.other() + "."))
                .toList();
    }
}
