package org.mhdnodes.nodes.dialog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Words;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.When;
import org.mhdnodes.nodes.dialog.DialogCheck.Follower;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Boundary;

/** Drop-down lists for the boundaries, which {@link Stored} keeps as one text under the key boundary. */
@Internal
public final class BoundaryFields implements NodeParameters {
    private static final String EACH_SIDE = "(each side)";

    interface Whole {}

    @HorizontalLayout
    @After(Whole.class)
    @Effect(predicate = IsEachSide.class, type = EffectType.SHOW)
    interface AcrossX {}

    @HorizontalLayout
    @After(AcrossX.class)
    @Effect(predicate = IsEachSide.class, type = EffectType.SHOW)
    interface AcrossY {}

    @After(AcrossY.class)
    interface Below {}

    @Widget(
            title = "Boundaries",
            description = "<i>Automatic</i> keeps those of the problem, the state or the file, and is outflow where"
                    + " there are none. <i>Periodic</i> wraps around, and <i>outflow</i> lets the gas leave."
                    + " A <i>reflecting</i> wall suits a field that runs along it, and a <i>line-tied</i> wall holds the"
                    + " field lines which cross it. <i>Inflow</i> holds the state at the edge as it was at the start."
                    + " A <i>driven</i> side follows the problem's formulas in x, y and t, and a <i>driven wall</i>"
                    + " takes its sliding and its temperature from them. A flow variable gives one"
                    + " of these words, or four as left/right/bottom/top.")
    @ChoicesProvider(AllSides.class)
    @ValueReference(All.class)
    @Layout(Whole.class)
    String all = ColumnChoices.AUTOMATIC;

    @Widget(title = "Left", description = "The side at the least x. If it is periodic, so must the right one be.")
    @ChoicesProvider(OneSide.class)
    @Layout(AcrossX.class)
    String left = Boundary.OUTFLOW.label();

    @Widget(title = "Right", description = "The side at the greatest x.")
    @ChoicesProvider(OneSide.class)
    @Layout(AcrossX.class)
    String right = Boundary.OUTFLOW.label();

    @Widget(title = "Bottom", description = "The side at the least y. If it is periodic, so must the top be.")
    @ChoicesProvider(OneSide.class)
    @Layout(AcrossY.class)
    String bottom = Boundary.OUTFLOW.label();

    @Widget(title = "Top", description = "The side at the greatest y.")
    @ChoicesProvider(OneSide.class)
    @Layout(AcrossY.class)
    String top = Boundary.OUTFLOW.label();

    @TextMessage(Unpaired.class)
    @Layout(Below.class)
    @Nullable
    Void unpaired;

    /** The text that {@link Boundaries#parse} reads; empty if the choice is automatic. */
    @Override
    public String toString() {
        return all.equals(EACH_SIDE) ? String.join("/", left, right, bottom, top) : ColumnChoices.chosen(all);
    }

    private static BoundaryFields of(String text) {
        BoundaryFields fields = new BoundaryFields();
        String[] sides =
                Stream.of(text.split("/", -1)).map(BoundaryFields::entry).toArray(String[]::new);
        if (sides.length == 4) {
            fields.all = EACH_SIDE;
            fields.left = sides[0];
            fields.right = sides[1];
            fields.bottom = sides[2];
            fields.top = sides[3];
        } else if (!text.isBlank()) {
            fields.all = entry(text);
        }
        return fields;
    }

    /** The entry that a word means, whatever its letter case. Any other word stays as it is. */
    private static String entry(String word) {
        return Stream.of(Boundary.values())
                .map(Boundary::label)
                .filter(Words.key(word)::equals)
                .findFirst()
                .orElse(word);
    }

    private static Stream<StringChoice> kinds() {
        return Stream.of(Boundary.values()).map(kind -> new StringChoice(kind.label(), title(kind)));
    }

    private static String title(Boundary kind) {
        String word =
                Character.toUpperCase(kind.label().charAt(0)) + kind.label().substring(1);
        return kind == Boundary.REFLECTING || kind == Boundary.LINE_TIED ? word + " wall" : word.replace('-', ' ');
    }

    /** For the {@code @Persistor} of a field named boundary. */
    public static final class Stored extends TextPersistor<BoundaryFields> {
        public Stored() {
            super("boundary", BoundaryFields::of, BoundaryFields::toString);
        }
    }

    static final class All implements ParameterReference<String> {}

    static final class IsEachSide extends When {
        IsEachSide() {
            super(All.class, EACH_SIDE);
        }
    }

    static final class OneSide implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return kinds().toList();
        }
    }

    static final class AllSides implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            Stream.concat(Stream.of(new StringChoice(ColumnChoices.AUTOMATIC, "Automatic")), kinds()),
                            Stream.of(new StringChoice(EACH_SIDE, "Each side on its own")))
                    .toList();
        }
    }

    /** For the {@code @ValueReference} of a field named boundary. */
    public static final class Sides implements ParameterReference<BoundaryFields> {}

    /** KNIME cannot mark a drop-down list, so this stands below the four. It is not red, since the user sets them one by one. */
    static final class Unpaired extends Follower<Optional<Message>> {
        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            return review().fault(Sides.class, Optional.empty())
                    .map(fault -> new Message("These sides cannot be used yet", fault, MessageType.WARNING));
        }
    }
}
