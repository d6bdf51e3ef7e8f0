package org.mhdnodes.nodes.dialog;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.nodes.Nodes;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.problems.Assignments;

/**
 * Runs {@link Operation#preview} while the user types, so that a wrong value is marked at its field and no range is
 * stated twice. It sees each field that has a {@code @ValueReference}, and the defaults of the others.
 *
 * <p>KNIME tells fields apart only by classes. So each field that can be wrong has an empty subclass of {@link Mark},
 * {@link RowMark} or {@link Notice}.
 */
@Internal
public final class DialogCheck implements StateProvider<DialogCheck.Review> {
    private final Map<DialogField, Supplier<Object>> values = new LinkedHashMap<>();

    /** What the user has typed, and what is wrong with it. */
    public record Review(Operation typed, FaultSearch search) {
        /** The fault of the field with this reference; or, in a list, of the rows with this name. */
        Optional<String> fault(Class<?> reference, Optional<String> row) {
            return search.faults().entrySet().stream()
                    .filter(fault -> fault.getKey().row().equals(row)
                            && markOf(fault.getKey()).equals(Optional.of(reference)))
                    .findFirst()
                    .map(fault -> describe(fault.getKey(), fault.getValue()));
        }

        /** A hint leaves out the setting's name, and so suits only the field that has its key. */
        private String describe(FaultSearch.Suspect place, Refusal refusal) {
            FieldLabels labels = new FieldLabels(typed);
            return place.hasKeyOf(refusal, typed) && refusal.hint().isPresent()
                    ? labels.reword(refusal.hint().get())
                    : labels.reword(refusal);
        }

        private static Optional<Class<?>> markOf(FaultSearch.Suspect place) {
            return place.row().isEmpty()
                    ? place.field().reference()
                    : DialogField.of(place.field().field().getType().getComponentType())
                            .get(0)
                            .reference();
        }
    }

    @Override
    @SuppressWarnings("unchecked") // KNIME compares each reference with the type of its field.
    public void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        for (DialogField field : DialogField.of(Nodes.currentOperation())) {
            field.reference()
                    .map(reference -> (Class<? extends ParameterReference<Object>>) reference)
                    .ifPresent(reference -> values.put(field, dialog.computeFromValueSupplier(reference)));
        }
    }

    @Override
    public Review computeState(NodeParametersInput input) {
        Operation all = DialogField.create(Nodes.currentOperation());
        values.forEach((field, value) -> Optional.ofNullable(value.get()).ifPresent(each -> field.set(all, each)));
        Operation typed = DialogField.inUse(all);
        return new Review(typed, new FaultSearch(typed, parameters -> parameters.preview(input)));
    }

    /** A part of a dialog that is computed afresh whenever the user types. */
    public abstract static class Follower<S> implements StateProvider<S> {
        private @Nullable Supplier<Review> review;

        @Override
        public void init(StateProviderInitializer dialog) {
            review = dialog.computeFromProvidedState(DialogCheck.class);
        }

        protected final Review review() {
            return Objects.requireNonNull(review).get();
        }
    }

    /** Refers to a text, and shows what is wrong with it. */
    abstract static class Finding<S> extends Follower<S> implements ParameterReference<String> {}

    /** For a text field: both its {@code @ValueReference} and its {@code patternValidationProvider}. */
    public abstract static class Mark extends Finding<PatternValidation> {
        @Override
        public final PatternValidation computeState(NodeParametersInput input) {
            return new Verdict(review().fault(getClass(), Optional.empty()));
        }
    }

    /** For the rows of a list: the {@code @ValueReference} of the name, and the validation of the value. */
    public abstract static class RowMark extends Finding<PatternValidation> {
        private Supplier<String> name = () -> "";

        @Override
        public final void init(StateProviderInitializer dialog) {
            super.init(dialog);
            name = dialog.computeFromValueSupplier(getClass());
        }

        @Override
        public final PatternValidation computeState(NodeParametersInput input) {
            return new Verdict(
                    review().fault(getClass(), Optional.of(Assignments.key(Objects.toString(name.get(), "")))));
        }
    }

    /** For a text area, which KNIME cannot mark: its {@code @ValueReference}, and the {@code @TextMessage} below it. */
    public abstract static class Notice extends Finding<Optional<Message>> {
        @Override
        public final Optional<Message> computeState(NodeParametersInput input) {
            return review().fault(getClass(), Optional.empty())
                    .map(fault -> new Message("This cannot be used", fault, MessageType.ERROR));
        }
    }

    /** For a dialog's first page: tells in full of a fault whose mark is cut short or folded away, or that has none. */
    public static class Overview extends Follower<Optional<Message>> {
        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            FaultSearch search = review().search();
            return search.faults().entrySet().stream()
                    .filter(fault -> fault.getKey().field().drawer().isPresent()
                            || !fault.getKey().field().isTextArea())
                    .findFirst()
                    .map(fault -> warning(fault.getKey().field().drawer(), fault.getValue()))
                    .or(() -> search.unplaced().map(fault -> warning(Optional.empty(), fault)));
        }

        private Message warning(Optional<String> drawer, Refusal fault) {
            String title = drawer.map(name -> "Look under \"" + name + '"').orElse("This cannot be used yet");
            return new Message(title, new FieldLabels(review().typed()).reword(fault), MessageType.WARNING);
        }
    }

    /** KNIME's public API marks a text only by a pattern. This one matches every text, or none. */
    private static final class Verdict extends PatternValidation {
        private final Optional<String> fault;

        Verdict(Optional<String> fault) {
            this.fault = fault;
        }

        @Override
        protected String getPattern() {
            return fault.isPresent() ? "(?!)" : "[\\s\\S]*";
        }

        @Override
        public String getErrorMessage() {
            return fault.orElse("");
        }
    }
}
