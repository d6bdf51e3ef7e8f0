package org.mhdnodes.ops;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.mhdnodes.analysis.CellValues;
import org.mhdnodes.checkpoint.Checkpoint;
import org.mhdnodes.checkpoint.Identity;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.scheme.Forcing;
import org.mhdnodes.scheme.Method;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Snapshot;

/** The solver's settings with the defaults that depend on the state filled in. */
record RunPlan(SolverSettings settings, Method method, SnapshotSchedule schedule, FurtherColumns further) {
    static RunPlan of(Snapshot start, SolverSettings settings, FurtherColumns further) {
        Optional<Problem> problem = Problems.find(start.problem());
        if (settings.endTime().isEmpty() && problem.isEmpty()) {
            throw Refusal.ofSetting(
                    "end_time", "is needed, because the state is not from a problem that has an end time of its own.");
        }
        double end = settings.endTime().orElseGet(() -> problem.orElseThrow().endTime());
        Method method = settings.method(problem.map(Problem::theta).orElse(SolverSettings.DEFAULT_THETA));
        SolverSettings complete = settings.toBuilder()
                .endTime(end)
                .theta(method.theta())
                .gamma(start.gamma())
                .boundaries(start.boundaries())
                .build();
        return new RunPlan(
                complete, method, new SnapshotSchedule(start.time(), end, settings.snapshotEvery()), further);
    }

    Optional<Checkpoint> openCheckpoint(Snapshot start, Forcing forcing, Monitor monitor) {

        Map<String, String> identity = new LinkedHashMap<>(settings.identity());
        if (forcing.needsProblem()) {
            identity.put("problem", start.problem());
        }
        if (!further.identity().isEmpty()) {
            identity.put("value of a name in a measure", further.identity());
        }
        Predicate<String> acts = term -> start.formulas().containsKey(term)
                || (start.extras().contains(term) && !CellValues.of(start, term).isZero(start.grid()));
        int version = method.version(
                start.grid(),
                start.boundaries(),
                Extras.TERMS.stream().filter(acts).toList(),
                !start.formulas().isEmpty());
        return settings.checkpoint()
                .flatMap(place ->
                        Checkpoint.open(place, Identity.of(start, identity), version, further.names(), monitor));
    }
}
