package org.mhdnodes.sweep;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.table.ColumnNames;

/** Guesses what was meant by a name that sets nothing. */
final class SpellingAdvice {
    /** From this length a name may have two slips; in a shorter one, two make another word, as beta is to theta. */
    private static final int LONG_NAME = 7;

    private static final Map<String, String> OTHER_WORDS = Map.of(
            "end_time",
            "time|t|tend|tmax|tfinal|finaltime|stoptime",
            "nx",
            "cells|mesh|resolution",
            "cfl",
            "courant",
            "scheme",
            "method|solver",
            "correction",
            "nocorrection",
            "safeguards",
            "nosafeguards");

    private SpellingAdvice() {}

    /** A sentence on the name, if it looks like one of those that can be set. */
    static Optional<String> advice(String name, Collection<String> settable) {
        if (name.equals("threads")) {
            return Optional.of("Each case has one thread, and the sweep's own setting says how many run at once.");
        }
        List<String> owners = Problems.names().stream()
                .filter(problem -> Problems.parameterNames(problem, Map.of()).contains(name))
                .toList();
        if (!owners.isEmpty()) {
            return Optional.of("It is a parameter of " + String.join(", ", owners) + " only.");
        }
        return settable.stream()
                .filter(known -> slips(name, known) <= (known.length() < LONG_NAME ? 1 : 2))
                .min(Comparator.comparingInt(known -> slips(name, known)))
                .map(known -> "Did you mean " + known + "?");
    }

    private static int slips(String name, String known) {
        String letters = name.replace("_", "");
        if (letters.matches(OTHER_WORDS.getOrDefault(known, Pattern.quote(known)))
                || ColumnNames.usual(name).equals(Optional.of(known))) {
            return 0;
        }
        if (known.length() == 1 || name.length() > 2 * known.length()) {
            return Integer.MAX_VALUE;
        }
        return new DamerauLevenshteinDistance().apply(letters, known.replace("_", ""));
    }
}
