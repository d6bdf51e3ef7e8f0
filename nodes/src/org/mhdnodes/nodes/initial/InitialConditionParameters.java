package org.mhdnodes.nodes.initial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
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
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Fields;
import org.mhdnodes.nodes.TableNote;
import org.mhdnodes.nodes.dialog.DialogCheck.Follower;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.nodes.dialog.DialogCheck.RowMark;
import org.mhdnodes.nodes.dialog.NameChoices;
import org.mhdnodes.nodes.problem.Parts;
import org.mhdnodes.nodes.problem.ProblemFields;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.problems.setup.TermFormulas;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.table.RowWriter;

@LoadDefaultsForAbsentFields
final class InitialConditionParameters extends ProblemFields {
    @After(Parts.Size.class)
    @Before(Parts.Notes.class)
    interface Own {}

    @Widget(
            title = "Changed parameters",
            description = "Further values of the problem that you want to change, such as its field strength.")
    @ArrayWidget(addButtonText = "Change a parameter", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @Effect(predicate = IsOwn.class, type = EffectType.HIDE)
    @ValueReference(Changes.class)
    @Layout(Own.class)
    Change[] parameters = {};

    static final class Changes implements ParameterReference<Change[]> {}

    @TextMessage(Summary.class)
    @Layout(Parts.Top.class)
    @Nullable
    Void summary;

    @Widget(
            title = "Exact solution at time",
            description = "Gives the exact solution at this time in place of the starting state, where one is known.")
    @TextInputWidget(placeholder = "0, the start", patternValidationProvider = Time.class)
    @ValueReference(Time.class)
    @Layout(Parts.Domain.Gas.class)
    String time = "";

    static final class Time extends Mark {}

    /** A parameter of a standard problem. */
    @LoadDefaultsForAbsentFields
    static final class Change implements NodeParameters {
        @Widget(title = "Parameter", description = "The list shows each with its meaning and its usual value.")
        @ChoicesProvider(Names.class)
        @ValueReference(Row.class)
        String name = "";

        @Widget(title = "New value", description = "A number or a formula. A flow variable of any type can set it.")
        @TextInputWidget(placeholderProvider = UsualValue.class, patternValidationProvider = Row.class)
        String value = "";

        static final class Row extends RowMark {}
    }

    /** Offers the problem's parameters that have no field. */
    static final class Names extends Follower<List<StringChoice>> implements StringChoicesProvider {
        @Override
        public List<StringChoice> computeState(NodeParametersInput input) {
            InitialConditionParameters typed = (InitialConditionParameters) review().typed();
            Map<String, String> meanings = new LinkedHashMap<>();
            Problems.find(typed.problem).map(Problem::parameters).orElse(List.of()).stream()
                    .filter(each -> !typed.hasFieldFor(each.name()))
                    .forEach(each -> meanings.put(each.name(), each.meaning() + " (" + each.value() + ")"));
            Stream.of(typed.parameters)
                    .filter(row -> !row.name.isEmpty())
                    .forEach(row -> meanings.put(row.name, "")); // A closed list has no room for a meaning.
            return NameChoices.of(meanings);
        }
    }

    /** Shows in grey the value that a row would change. */
    static final class UsualValue extends Follower<String> {
        private Supplier<String> name = () -> "";

        @Override
        public void init(StateProviderInitializer dialog) {
            super.init(dialog);
            name = dialog.computeFromValueSupplier(Change.Row.class);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            return Problems.find(((ProblemFields) review().typed()).problem).stream()
                    .flatMap(problem -> problem.parameters().stream())
                    .filter(each -> each.name().equals(name.get()))
                    .map(each -> each.value() + ", " + each.meaning())
                    .findFirst()
                    .orElse("");
        }
    }

    /** Tells what the node will make from the values that are not refused. */
    static final class Summary extends Follower<Optional<Message>> {
        @Override
        public Optional<Message> computeState(NodeParametersInput input) {
            InitialConditionParameters sound =
                    (InitialConditionParameters) review().search().rest();
            try {
                InitialCondition.Settings settings =
                        sound.settings(sound.assignments().draft());
                return Optional.of(new Message(settings.posed().description(), describe(settings), MessageType.INFO));
            } catch (Refusal stillRefused) {
                return Optional.empty();
            }
        }

        private static String describe(InitialCondition.Settings settings) {
            Map<String, String> values = new LinkedHashMap<>();
            settings.posed().parameters().forEach(each -> values.put(each.name(), each.value()));
            String terms = values.keySet().stream()
                    .filter(name -> TermFormulas.isTerm(name) && !"0".equals(values.get(name)))
                    .map(name -> ", " + name + " " + values.get(name))
                    .collect(Collectors.joining());
            Geometry geometry = settings.posed().geometry();
            return settings.grid().nx() + " x " + settings.grid().ny() + " cells, " + geometry.letter(0) + " from "
                    + values.get("x_min")
                    + " to " + values.get("x_max") + ", " + geometry.letter(1) + " from " + values.get("y_min") + " to "
                    + values.get("y_max")
                    + ", " + values.get("boundary") + ", gamma " + values.get("gamma") + ", end time "
                    + values.get("end_time") + terms + ".";
        }
    }

    InitialConditionParameters() {
        super("orszag-tang");
    }

    @Override
    public void preview(NodeParametersInput input) {
        InitialCondition.check(settings(assignments().draft()));
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, InitialCondition.COLUMNS); // Stands while a loop's placeholders are refused.
        ports.output(0, InitialCondition.check(settings(assignments().all())));
    }

    @Override
    public void execute(Execution run) {
        InitialCondition.Settings settings = settings(assignments().all());
        assignments().warnOfRepeats(run.monitor());
        RowWriter state = run.output(0, InitialCondition.check(settings), Map.of(TableNote.CORRECTION, "true"));
        InitialCondition.run(settings, state, run.monitor());
    }

    @Override
    protected void forEachRow(BiConsumer<String, String> setter) {
        Stream.of(parameters).forEach(row -> Fields.ifText(row.value, value -> setter.accept(row.name, value)));
    }

    private InitialCondition.Settings settings(Map<String, String> values) {
        requireRowsAmong(Problems.parameterNames(problem, values));
        InitialCondition.Builder settings = InitialCondition.Settings.builder(problem);
        values.forEach(settings::set);
        Fields.ifNumber("nx", nx, settings::nx);
        Fields.ifNumber("ny", ny, settings::ny);
        Fields.ifNumber("time", time, settings::time);
        return settings.build();
    }

    /** Rows stay when another problem is chosen. */
    private void requireRowsAmong(Set<String> known) {
        forEachRow((name, value) -> {
            if (!known.contains(Assignments.key(name))) {
                throw new Refusal("Remove the row " + Words.quoted(name)
                                + ", or choose another name in it: the problem " + problem + " has no such parameter.")
                        .at(name)
                        .withHint("Remove this row: the problem has no such parameter.");
            }
        });
    }
}
