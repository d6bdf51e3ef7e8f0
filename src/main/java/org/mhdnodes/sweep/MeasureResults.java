package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.measures.ErrorBar;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.measures.SeriesSummary;
import org.mhdnodes.measures.SeriesSummary.Result;
import org.mhdnodes.measures.WaveFit;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.table.Column;

/** The columns that each measure has in the results, and their values for one case. */
final class MeasureResults {
    static final String KEY = SolverSetting.MEASURES.key();

    private static final String ERROR = "_error";

    private static final Map<Result, String> SUFFIXES = new EnumMap<>(Map.of(
            Result.LAST,
            "",
            Result.PEAK,
            "_max",
            Result.PEAK_TIME,
            "_max_time",
            Result.RATE,
            "_growth",
            Result.FREQUENCY,
            "_frequency"));

    private final Set<SweepOption> options;
    private final Map<String, SeriesSummary> summaries = new LinkedHashMap<>();

    MeasureResults(MeasureHistory history, Set<SweepOption> options) {
        this.options = options;
        boolean waves = options.contains(SweepOption.OSCILLATION);
        history.names()
                .forEach(name -> summaries.put(name, SeriesSummary.of(history.times(), history.values(name), waves)));
    }

    /** The measures whose names every case has. */
    static MeasureList of(SweepSettings settings) {
        return MeasureList.parse(settings.defaults().getOrDefault(KEY, ""));
    }

    /** Their columns in the results. A name that a result or a column of the cases has already is refused. */
    static List<Column> columns(SweepSettings settings, List<Column> cases) {
        for (SweepOption option : SweepOption.parse(SweepOption.text(settings.options()))) {
            if (of(settings).isEmpty()) {
                throw Refusal.ofSetting(
                                option.key(),
                                "applies to your own measures, but there is none. Add one, as in peak = max(rho).")
                        .withHint("Add a measure first, as in peak = max(rho).");
            }
        }
        List<Column> taken = new ArrayList<>(Lists.joined(ResultLayout.IN_FORCE, CaseOutcome.COLUMNS));
        Stream.of(Case.PROBLEM, ResultLayout.HASH, KEY).map(Column::text).forEach(taken::add);
        cases.stream()
                .filter(column -> !isEarlier(Assignments.key(column.name()), cases))
                .forEach(taken::add);
        return of(settings).columnsBeside(taken, suffixes(settings.options()));
    }

    /** Whether an earlier sweep wrote this column of the cases for a measure. It then sets no parameter of its name. */
    static boolean isEarlier(String key, List<Column> cases) {
        Set<String> keys =
                cases.stream().map(column -> Assignments.key(column.name())).collect(Collectors.toSet());
        return suffixes(EnumSet.allOf(SweepOption.class)).stream()
                .filter(key::endsWith)
                .map(suffix -> key.substring(0, key.length() - suffix.length()))
                .anyMatch(name -> suffixes(Set.of()).stream().allMatch(suffix -> keys.contains(name + suffix)));
    }

    private static List<String> suffixes(Set<SweepOption> options) {
        List<String> suffixes = new ArrayList<>();
        SUFFIXES.forEach((result, suffix) -> {
            if (result != Result.FREQUENCY || options.contains(SweepOption.OSCILLATION)) {
                suffixes.add(suffix);
                if (result != Result.PEAK_TIME && options.contains(SweepOption.ESTIMATE_ERRORS)) {
                    suffixes.add(suffix + ERROR);
                }
            }
        });
        return suffixes;
    }

    /** Puts those results that have a value. */
    void putInto(Map<String, Object> results, Monitor monitor) {
        summaries.forEach((name, summary) -> SUFFIXES.forEach((result, suffix) -> {
            if (!Double.isNaN(summary.get(result))) {
                results.put(name + suffix, summary.get(result));
            }
        }));
        List<String> still = summaries.keySet().stream()
                .filter(name -> !results.containsKey(name + SUFFIXES.get(Result.FREQUENCY)))
                .toList();
        if (options.contains(SweepOption.OSCILLATION) && !still.isEmpty()) {
            monitor.warn("There is no clear wave in " + String.join(", ", still) + ", so the frequency is missing."
                    + (still.size() == summaries.size() ? " " + WaveFit.NEEDS : ""));
        }
    }

    /** Puts the errors that the histories of one or two coarser runs show, and warns of the others. */
    void putErrors(List<MeasureHistory> coarser, ErrorBar bar, Map<String, Object> results, Monitor monitor) {
        List<String> unknown = new ArrayList<>();
        summaries.forEach((name, summary) -> {
            List<SeriesSummary> others = coarser.stream()
                    .map(history -> summary.onAnotherMesh(history.times(), history.values(name)))
                    .toList();
            SUFFIXES.forEach((result, suffix) -> {
                if (result != Result.PEAK_TIME && Double.isFinite(summary.get(result))) {
                    double error = summary.error(result, others, bar);
                    if (Double.isFinite(error)) {
                        results.put(name + suffix + ERROR, error);
                    } else {
                        unknown.add(name + suffix);
                    }
                }
            });
        });
        if (!unknown.isEmpty()) {
            monitor.warn("The coarser runs tell nothing of the error of " + String.join(", ", unknown)
                    + ": the values do not settle as the cells shrink. Try a finer mesh before you trust them.");
        }
    }
}
