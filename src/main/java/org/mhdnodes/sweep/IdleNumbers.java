package org.mhdnodes.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.ops.SolverSetting;

/** Finds the numeric columns of the cases that vary to no effect: cases that differ only there have the same results. */
final class IdleNumbers {
    /** A grid repeats itself well before this, and each case takes memory for each column. */
    private static final int MOST_CASES = 10_000;

    /** Cases that are alike but for one column. */
    private record Family(Set<String> values, Set<Map<String, Object>> outcomes, List<Integer> numbers) {}

    private final Map<String, Integer> positions;
    private final Map<String, Map<Map<String, String>, Family>> families = new LinkedHashMap<>();

    IdleNumbers(Map<String, Integer> positions, List<String> suspects) {
        this.positions = positions;
        suspects.forEach(name -> families.put(name, new LinkedHashMap<>()));
    }

    void add(ResultLayout.Entry entry) {
        if (entry.number() > MOST_CASES || entry.outcome().failed() || families.isEmpty()) {
            return;
        }
        Map<String, Object> outcome = new HashMap<>(entry.outcome().values());
        outcome.keySet().removeAll(List.of(CaseOutcome.SECONDS, SolverSetting.KERNEL.key()));
        families.forEach((name, alike) -> {
            Map<String, String> rest = new HashMap<>(entry.subject().values());
            rest.remove(name);
            Family family = alike.computeIfAbsent(
                    rest, first -> new Family(new HashSet<>(), new HashSet<>(), new ArrayList<>()));
            if (family.outcomes.size() < 2) {
                family.outcomes.add(outcome);
                if (family.values.add(entry.row().text(Objects.requireNonNull(positions.get(name))))) {
                    family.numbers.add(entry.number());
                }
            }
        });
    }

    void warn(Monitor monitor) {
        families.forEach((name, alike) -> alike.values().stream()
                .filter(family -> family.numbers.size() > 1 && family.outcomes.size() == 1)
                .findFirst()
                .ifPresent(family -> monitor.warn("The column " + Words.quoted(name) + " changes nothing in cases "
                        + family.numbers.get(0) + " and " + family.numbers.get(1)
                        + ": they differ in it, but have the same results.")));
    }
}
