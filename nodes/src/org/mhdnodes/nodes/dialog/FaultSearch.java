package org.mhdnodes.nodes.dialog;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.problems.Assignments;

/**
 * Finds the fields that a check refuses. A check stops at its first fault, so that field is put back to its default and
 * the check is run again.
 */
@Internal
public final class FaultSearch {
    private final Consumer<Operation> check;
    private final Map<Suspect, Refusal> faults = new LinkedHashMap<>();
    private Optional<Refusal> unplaced = Optional.empty();
    private Operation rest;

    /** A field, or those rows of a list that have one name. */
    record Suspect(DialogField field, Optional<String> row) {
        boolean hasKeyOf(Refusal refusal, Operation parameters) {
            return refusal.key()
                    .filter(key -> row.isPresent()
                            ? row.get().equals(Assignments.key(key))
                            : field.key().equals(parameters.keyOf(key)))
                    .isPresent();
        }

        Operation takenFrom(Operation parameters) {
            Operation copy = DialogField.copy(parameters, other -> row.isPresent() || !other.equals(field));
            row.ifPresent(name -> field.set(
                    copy,
                    field.rows(copy).stream()
                            .filter(other -> !DialogField.nameOf(other).equals(name))
                            .toList()
                            .toArray(Arrays.copyOf((Object[]) field.get(copy), 0))));
            return copy;
        }
    }

    FaultSearch(Operation parameters, Consumer<Operation> check) {
        this.check = check;
        this.rest = parameters;
        for (Optional<Refusal> refusal = refusal(rest); refusal.isPresent(); refusal = refusal(rest)) {
            Optional<Suspect> culprit = culprit(refusal.get());
            if (culprit.isEmpty()) {
                unplaced = refusal.filter(first -> faults.isEmpty());
                break;
            }
            faults.put(culprit.get(), refusal.get());
            rest = culprit.get().takenFrom(rest);
        }
    }

    Map<Suspect, Refusal> faults() {
        return faults;
    }

    /** A refusal for which no one field is to blame. */
    Optional<Refusal> unplaced() {
        return unplaced;
    }

    /** The parameters without the values that were refused. */
    public Operation rest() {
        return rest;
    }

    /** Runs the check, and last of all without the values that it refuses. */
    public static void withoutFaults(Operation parameters, Consumer<Operation> check) {
        FaultSearch search = new FaultSearch(parameters, check);
        if (search.unplaced.isPresent() || !search.faults.isEmpty()) {
            search.refusal(search.rest);
        }
    }

    /** One with the refusal's key. Without one, or among several, it is one whose removal ends this fault. */
    private Optional<Suspect> culprit(Refusal refusal) {
        List<Suspect> all = suspects().filter(each -> !faults.containsKey(each)).toList();
        List<Suspect> keyed =
                all.stream().filter(each -> each.hasKeyOf(refusal, rest)).toList();
        // A later fault without a key may only come from taking the first one away. A text area stands alone.
        List<Suspect> suspects = keyed.isEmpty()
                ? all.stream()
                        .filter(each -> each.row().isPresent() || isTyped(each.field()))
                        .filter(each -> faults.isEmpty() || each.field().isTextArea())
                        .toList()
                : keyed;
        Optional<String> same = Optional.ofNullable(refusal.getMessage());
        return first(suspects, Optional::isEmpty)
                .or(() -> first(suspects, next -> !next.map(Refusal::getMessage).equals(same)))
                .or(() -> keyed.stream().findFirst());
    }

    private boolean isTyped(DialogField field) {
        return field.reference()
                        .filter(DialogCheck.Finding.class::isAssignableFrom)
                        .isPresent()
                && !field.text(rest).isBlank();
    }

    private Optional<Suspect> first(List<Suspect> suspects, Predicate<Optional<Refusal>> refusalWithout) {
        return suspects.stream()
                .filter(suspect -> refusalWithout.test(refusal(suspect.takenFrom(rest))))
                .findFirst();
    }

    private Stream<Suspect> suspects() {
        return DialogField.of(rest.getClass()).stream()
                .filter(field -> field.hiddenBy(rest).isEmpty())
                .flatMap(field -> field.rows(rest).isEmpty()
                        ? Stream.of(new Suspect(field, Optional.empty()))
                        : field.rows(rest).stream()
                                .map(row -> new Suspect(field, Optional.of(DialogField.nameOf(row)))));
    }

    private Optional<Refusal> refusal(Operation parameters) {
        try {
            check.accept(parameters);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal);
        }
    }
}
