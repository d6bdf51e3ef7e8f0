package org.mhdnodes.sweep;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Require;

/** What a sweep does only on request. */
@Internal
public enum SweepOption {
    /** Its slices, histories and states say in the column case_label what varied. */
    LABELS,
    /** Each case is run again on coarser cells, to estimate the errors of its measures. */
    ESTIMATE_ERRORS,
    /** Each measure is fitted as a damped wave, if it is one. */
    OSCILLATION;

    /** Exported cases name in this column the options that change their results. */
    static final String COLUMN = "sweep_options";

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Those that change a case's results, as in "estimate_errors oscillation". Stored cases are named by this text. */
    static String text(Set<SweepOption> options) {
        return Stream.of(ESTIMATE_ERRORS, OSCILLATION)
                .filter(options::contains)
                .map(SweepOption::key)
                .collect(Collectors.joining(" "));
    }

    static List<SweepOption> parse(String text) {
        return Stream.of(text.strip().split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Require.oneOf(COLUMN, word, List.of(values()), SweepOption::key))
                .toList();
    }
}
