package org.mhdnodes.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.ProblemFacts;
import org.mhdnodes.state.Reading;

/** The problems, as the readers of tables ask about them. */
@Internal
public final class KnownProblems {
    /** As {@link Reading#ONE_RUN}, with the problems known. */
    public static final Reading ONE_RUN = Reading.ONE_RUN.knowing(KnownProblems::find);

    private KnownProblems() {}

    /** As {@link Reading#ofRuns}, with the problems known. */
    public static Reading ofRuns(List<String> groupBy) {
        return Reading.ofRuns(groupBy).knowing(KnownProblems::find);
    }

    private static Optional<ProblemFacts> find(String label) {
        OptionalInt two = OptionalInt.of(2);
        try {
            return Problems.find(label)
                    .map(problem -> new ProblemFacts(problem.gamma(), problem.boundaries(), problem.grid(two, two)));
        } catch (Refusal noDomain) {
            return Optional.empty();
        }
    }
}
