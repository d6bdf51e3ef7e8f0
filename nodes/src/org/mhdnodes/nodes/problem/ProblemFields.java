package org.mhdnodes.nodes.problem;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.core.Words;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.NamedValue;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.nodes.ProblemChoices;
import org.mhdnodes.nodes.When;
import org.mhdnodes.nodes.dialog.BoundaryFields;
import org.mhdnodes.nodes.dialog.DialogCheck.Follower;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.nodes.dialog.DialogCheck.Overview;
import org.mhdnodes.nodes.dialog.DialogField;
import org.mhdnodes.nodes.dialog.GeometryChoices;
import org.mhdnodes.problems.Assignments;

/** The problem, its mesh and its domain. Each field that is filled in sets the parameter of its key. */
public abstract class ProblemFields extends TubeFields {
    private static final String FORMULA = "formula";
    private static final String RIEMANN = "riemann";
    private static final String TUBE_B1 = "tube_b1";

    @Widget(
            title = "Problem",
            description = "A standard problem, or at the end of the list your own shock tube or your own formulas.")
    @ChoicesProvider(ProblemChoices.class)
    @ValueReference(Chosen.class)
    @Layout(Parts.Top.class)
    public String problem;

    @Widget(
            title = "Cells along x",
            description = "If you give only one of the two counts, the other is scaled like it. Twice the cells"
                    + " each way take eight times as long to solve.")
    @TextInputWidget(placeholderProvider = Coordinates.First.class, patternValidationProvider = Nx.class)
    @ValueReference(Nx.class)
    @Layout(Parts.Size.class)
    protected String nx = "";

    static final class Nx extends Mark {}

    @Widget(title = "Cells along y", description = "1 gives a one-dimensional problem.")
    @TextInputWidget(placeholderProvider = Coordinates.Second.class, patternValidationProvider = Ny.class)
    @ValueReference(Ny.class)
    @Layout(Parts.Size.class)
    protected String ny = "";

    static final class Ny extends Mark {}

    @Widget(title = "End time", description = "The time to solve to. If it is empty, that of the problem.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = EndTime.class)
    @ValueReference(EndTime.class)
    @Layout(Parts.Size.class)
    @Persist(configKey = "end_time")
    String endTime = "";

    static final class EndTime extends Mark {}

    @TextMessage(Unfinished.class)
    @Layout(Parts.Notes.class)
    @Nullable
    Void overview;

    @TextMessage(LooseNames.class)
    @Layout(Parts.Formulas.Advice.class)
    @Nullable
    Void looseNames;

    @Widget(
            title = "Geometry",
            description = "Automatic keeps the problem's own. On a curved mesh the columns and fields keep their names:"
                    + " x is the radius, and y is the second coordinate. A side on the axis needs no boundary.")
    @ChoicesProvider(GeometryChoices.class)
    @ValueReference(GeometryChoices.class)
    @Layout(Parts.Domain.Shape.class)
    String geometry = ColumnChoices.AUTOMATIC;

    @TextMessage(Coordinates.Legend.class)
    @Layout(Parts.Domain.Shape.class)
    @Nullable
    Void coordinates;

    @Widget(title = "x from", description = "The left edge of the domain.")
    @TextInputWidget(placeholderProvider = Coordinates.First.class, patternValidationProvider = XMin.class)
    @ValueReference(XMin.class)
    @Layout(Parts.Domain.X.class)
    @Persist(configKey = "x_min")
    String xMin = "";

    static final class XMin extends Mark {}

    @Widget(title = "x to", description = "The right edge of the domain.")
    @TextInputWidget(placeholderProvider = Coordinates.First.class, patternValidationProvider = XMax.class)
    @ValueReference(XMax.class)
    @Layout(Parts.Domain.X.class)
    @Persist(configKey = "x_max")
    String xMax = "";

    static final class XMax extends Mark {}

    @Widget(title = "y from", description = "The bottom edge of the domain.")
    @TextInputWidget(placeholderProvider = Coordinates.Second.class, patternValidationProvider = YMin.class)
    @ValueReference(YMin.class)
    @Layout(Parts.Domain.Y.class)
    @Persist(configKey = "y_min")
    String yMin = "";

    static final class YMin extends Mark {}

    @Widget(title = "y to", description = "The top edge of the domain.")
    @TextInputWidget(placeholderProvider = Coordinates.Second.class, patternValidationProvider = YMax.class)
    @ValueReference(YMax.class)
    @Layout(Parts.Domain.Y.class)
    @Persist(configKey = "y_max")
    String yMax = "";

    static final class YMax extends Mark {}

    @Persistor(BoundaryFields.Stored.class)
    @ValueReference(BoundaryFields.Sides.class)
    @Layout(Parts.Domain.Sides.class)
    BoundaryFields boundary = new BoundaryFields();

    @Widget(title = "Gamma, the ratio of specific heats", description = "Above 1: 5/3 for a plasma, 1.4 for air.")
    @TextInputWidget(placeholder = "automatic", patternValidationProvider = Gamma.class)
    @ValueReference(Gamma.class)
    @Layout(Parts.Domain.Gas.class)
    String gamma = "";

    static final class Gamma extends Mark {}

    @Widget(
            title = "Cell width along x",
            description =
                    "A formula in x for the widths of the cells, relative to each other. <tt>x</tt> gives a logarithmic mesh.")
    @TextInputWidget(placeholder = "even", patternValidationProvider = CellWidthX.class)
    @ValueReference(CellWidthX.class)
    @Layout(Parts.Domain.Widths.class)
    @Persist(configKey = "cell_width_x")
    String cellWidthX = "";

    static final class CellWidthX extends Mark {}

    @Widget(
            title = "Cell width along y",
            description = "A formula in y. <tt>hypot(0.06, y)</tt> crowds the cells towards y = 0.")
    @TextInputWidget(placeholder = "even", patternValidationProvider = CellWidthY.class)
    @ValueReference(CellWidthY.class)
    @Layout(Parts.Domain.Widths.class)
    @Persist(configKey = "cell_width_y")
    String cellWidthY = "";

    static final class CellWidthY extends Mark {}

    @Widget(
            title = "Equilibrium to hold (hold_equilibrium)",
            description =
                    "Keeps a state in balance at rest, such as an atmosphere under gravity. Type <tt>start</tt> for the"
                            + " initial state, or the name of a parameter, such as <tt>amplitude</tt>, for the state with that parameter at 0.")
    @TextInputWidget(
            placeholder = "none; or start, or a parameter's name",
            patternValidationProvider = HoldEquilibrium.class)
    @ValueReference(HoldEquilibrium.class)
    @Layout(Parts.Domain.Gas.class)
    @Persist(configKey = "hold_equilibrium")
    String holdEquilibrium = "";

    static final class HoldEquilibrium extends Mark {}

    static final class Chosen implements ParameterReference<String> {}

    static final class IsFormula extends When {
        IsFormula() {
            super(Chosen.class, FORMULA);
        }
    }

    static final class IsRiemann extends When {
        IsRiemann() {
            super(Chosen.class, RIEMANN);
        }
    }

    /** The problems whose values all have fields of their own. */
    public static final class IsOwn extends When {
        IsOwn() {
            super(Chosen.class, FORMULA, RIEMANN);
        }
    }

    /**
     * A name without a value, or one that no formula uses, is work in progress and is not marked as wrong. The box is
     * always there, so that the fields do not jump while the user types.
     */
    static final class LooseNames extends Follower<Optional<Message>> {
        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            return ((ProblemFields) review().typed())
                    .assignments(input)
                    .advice(MessageType.INFO)
                    .or(() -> Optional.of(new Message(
                            "Formulas in x, y and your own names",
                            "For example: if(x < 0.5, 1, 0.1) + exp(-y^2)",
                            MessageType.INFO)));
        }
    }

    static final class Unfinished extends Overview {
        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            return super.computeState(input)
                    .or(() -> ((ProblemFields) review().typed())
                            .assignments(input)
                            .advice(MessageType.WARNING));
        }
    }

    protected ProblemFields(String problem) {
        this.problem = problem;
    }

    /** Passes on the names and values in the node's own list. */
    protected abstract void forEachRow(BiConsumer<String, String> setter);

    /** Which of a row and a field holds, where a saved workflow has both for one name. */
    protected boolean rowsReplaceFields() {
        return false;
    }

    /** The names that get their values in another way, as a sweep's ranges do. */
    protected Set<String> givenElsewhere(NodeParametersInput input) {
        return Set.of();
    }

    /** All that the lists and fields set by name, apart from the problem and its numbers of cells. */
    public final GivenValues assignments() {
        return assignments(Set.of());
    }

    /** The same while the user types. */
    public final GivenValues assignments(NodeParametersInput input) {
        return assignments(givenElsewhere(input));
    }

    private GivenValues assignments(Set<String> elsewhere) {
        GivenValues given = new GivenValues(Words.key(problem).equals(FORMULA), elsewhere);
        if (!rowsReplaceFields()) {
            forEachRow(given::add);
        }
        NamedValue.forEach(names, given::add);
        Operation untouched = DialogField.create(getClass());
        for (DialogField field : DialogField.of(ProblemFields.class)) {
            String text = field.text(this);
            if (!(field.field().getType().isArray()
                    || Set.of("problem", "nx", "ny").contains(field.key())
                    || text.isBlank()
                    || text.equals(field.text(untouched)))) {
                given.add(field.key().equals(TUBE_B1) ? "b1" : field.key(), text);
            }
        }
        if (rowsReplaceFields()) {
            forEachRow(given::add);
        }
        return given;
    }

    /** Whether the dialog shows a field for a parameter, which a list then need not offer. */
    public final boolean hasFieldFor(String name) {
        String key = fieldKey(name);
        return DialogField.of(getClass()).stream()
                .anyMatch(
                        field -> field.key().equals(key) && field.hiddenBy(this).isEmpty());
    }

    /** A value that a row gives is not that of the field with its name. */
    @Override
    public String keyOf(String setting) {
        Set<String> inRows = new HashSet<>();
        forEachRow((name, value) -> inRows.add(Assignments.key(name)));
        return inRows.contains(setting) ? "" : fieldKey(setting);
    }

    private String fieldKey(String name) {
        return name.equals("b1") && Words.key(problem).equals(RIEMANN) ? TUBE_B1 : name;
    }
}
