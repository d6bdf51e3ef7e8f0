package org.mhdnodes.nodes.dialog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.mhdnodes.core.Internal;

/** Orders a drop-down list of names, each shown with its meaning, so that typing a name and Enter picks that name. */
@Internal
public final class NameChoices {
    private NameChoices() {}

    /**
     * KNIME picks the first entry whose text holds what was typed. So an entry waits for all whose names it holds, as
     * "gamma: ratio of specific heats" does for p. Where entries wait for each other, the shortest name goes alone.
     *
     * @param meanings by name; a meaning may be empty
     */
    public static List<StringChoice> of(Map<String, String> meanings) {
        Map<String, String> texts = new LinkedHashMap<>();
        meanings.forEach((name, meaning) -> texts.put(name, meaning.isEmpty() ? name : name + ": " + meaning));
        List<StringChoice> entries = new ArrayList<>();
        while (!texts.isEmpty()) {
            StringChoice next = texts.entrySet().stream()
                    .filter(entry -> texts.keySet().stream()
                            .allMatch(name -> name.equals(entry.getKey())
                                    || !entry.getValue()
                                            .toLowerCase(Locale.ROOT)
                                            .contains(name.toLowerCase(Locale.ROOT))))
                    .map(entry -> new StringChoice(entry.getKey(), entry.getValue()))
                    .findFirst()
                    .or(() -> texts.keySet().stream()
                            .min(Comparator.comparingInt(String::length))
                            .map(name -> new StringChoice(name, name)))
                    .orElseThrow();
            entries.add(next);
            texts.remove(next.id());
        }
        return entries;
    }
}
