package org.mhdnodes.nodes.problem;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.state.Extras;

/** The names and values in a dialog's lists and fields. Of two values for one name, the later holds. */
public final class GivenValues {
    /** Stands for a name that has no value yet. It suits a size, a density, gamma and theta alike. */
    private static final String STAND_IN = "1.5";

    private final boolean formulas;
    private final Set<String> elsewhere;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> repeated = new LinkedHashSet<>();

    /**
     * @param formulas whether the problem is the user's own formulas
     * @param elsewhere the names that get their values in another way
     */
    GivenValues(boolean formulas, Set<String> elsewhere) {
        this.formulas = formulas;
        this.elsewhere = elsewhere;
    }

    void add(String name, String value) {
        if (values.put(Assignments.key(name), value) != null) {
            repeated.add(Assignments.key(name));
        }
    }

    /** Refuses a value without a name. */
    public Map<String, String> all() {
        if (values.containsKey("")) {
            throw new Refusal(
                            "Give a name to the row with the value " + Words.quoted(values.get("")) + ", or remove it.")
                    .at("")
                    .withHint("Give this row a name, or remove it.");
        }
        return values;
    }

    /** Saved workflows with a name given twice still run, so this is no refusal. */
    public void warnOfRepeats(Monitor monitor) {
        repeated.forEach(name -> monitor.warn(Words.quoted(name) + " is set twice, and only the value "
                + Words.quoted(String.valueOf(values.get(name))) + " counts. Remove the other."));
    }

    /** The values to check while the user types, when names may still lack their values or their formulas. */
    public Map<String, String> draft() {
        repeated.stream().findFirst().ifPresent(name -> {
            throw new Refusal("Keep only one value for " + Words.quoted(name) + ".").at(name);
        });
        Map<String, String> draft = new LinkedHashMap<>(all());
        unused().forEach(draft::remove);
        missing().forEach(name -> draft.put(name, STAND_IN));
        return draft;
    }

    /** The user's own names that the formulas use. */
    public List<String> ownNames() {
        Set<String> standard = Problems.parameterNames("formula", Map.of());
        return settable().stream()
                .filter(name -> !standard.contains(name) && !Extras.isTracer(name))
                .toList();
    }

    private List<String> missing() {
        return ownNames().stream()
                .filter(name -> !values.containsKey(name) && !elsewhere.contains(name))
                .toList();
    }

    private List<String> unused() {
        Set<String> settable = settable();
        return values.keySet().stream()
                .filter(name -> !settable.isEmpty()
                        && !settable.contains(name)
                        && SolverSetting.find(name).isEmpty())
                .toList();
    }

    /** Empty for a standard problem, and while a formula cannot be read. */
    private Set<String> settable() {
        try {
            return formulas ? Problems.parameterNames("formula", values) : Set.of();
        } catch (Refusal unfinished) {
            return Set.of();
        }
    }

    Optional<Message> advice(MessageType type) {
        if (!missing().isEmpty()) {
            return Optional.of(new Message(
                    "Give a value to " + missing().stream().map(Words::quoted).collect(Collectors.joining(", ")),
                    "Add the name under \"Formulas\", or mend its spelling.",
                    type));
        }
        return unused().stream()
                .findFirst()
                .map(name -> new Message(
                        "No formula uses " + Words.quoted(name) + " yet", "Use it in a formula, or remove it.", type));
    }
}
