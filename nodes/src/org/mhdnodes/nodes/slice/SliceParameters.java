package org.mhdnodes.nodes.slice;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Before;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.Choices;
import org.mhdnodes.nodes.Configuration;
import org.mhdnodes.nodes.Execution;
import org.mhdnodes.nodes.Fields;
import org.mhdnodes.nodes.PerRun;
import org.mhdnodes.nodes.When;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.ops.Slice;
import org.mhdnodes.table.Table;

@LoadDefaultsForAbsentFields
final class SliceParameters extends PerRun {
    @Widget(title = "Line", description = "The automatic line runs through the middle of the domain.")
    @ChoicesProvider(Lines.class)
    @ValueReference(Line.class)
    String line = "auto";

    @Widget(title = "At y", description = "A number, or a formula such as pi/2.")
    @TextInputWidget(placeholder = "the middle", patternValidationProvider = Y.class)
    @Effect(predicate = AlongX.class, type = EffectType.SHOW)
    @ValueReference(Y.class)
    String y = "";

    @Widget(title = "At x", description = "A number, or a formula such as pi/2.")
    @TextInputWidget(placeholder = "the middle", patternValidationProvider = X.class)
    @Effect(predicate = AlongY.class, type = EffectType.SHOW)
    @ValueReference(X.class)
    String x = "";

    @Widget(title = "From x", description = "The start of the line.")
    @Layout(From.class)
    @Persist(configKey = "from_x")
    @TextInputWidget(patternValidationProvider = FromX.class)
    @ValueReference(FromX.class)
    String fromX = "";

    @Widget(title = "From y", description = "The start of the line.")
    @Layout(From.class)
    @Persist(configKey = "from_y")
    @TextInputWidget(patternValidationProvider = FromY.class)
    @ValueReference(FromY.class)
    String fromY = "";

    @Widget(title = "To x", description = "The end of the line.")
    @Layout(To.class)
    @Persist(configKey = "to_x")
    @TextInputWidget(patternValidationProvider = ToX.class)
    @ValueReference(ToX.class)
    String toX = "";

    @Widget(title = "To y", description = "The end of the line.")
    @Layout(To.class)
    @Persist(configKey = "to_y")
    @TextInputWidget(patternValidationProvider = ToY.class)
    @ValueReference(ToY.class)
    String toY = "";

    @Widget(title = "Points", description = "The number of evenly spaced points.")
    @TextInputWidget(placeholder = "one for each cell", patternValidationProvider = Points.class)
    @Layout(Rest.class)
    @ValueReference(Points.class)
    String points = "";

    @HorizontalLayout
    @Effect(predicate = Between.class, type = EffectType.SHOW)
    interface From {}

    @HorizontalLayout
    @Effect(predicate = Between.class, type = EffectType.SHOW)
    @After(From.class)
    interface To {}

    @After(To.class)
    @Before(Last.class)
    interface Rest {}

    static final class Line implements ParameterReference<String> {}

    static final class Lines extends Choices {
        Lines() {
            super(
                    "auto: Through the middle",
                    "along-x: Along x, at a given y",
                    "along-y: Along y, at a given x",
                    "between: Between two points");
        }
    }

    static final class AlongX extends When {
        AlongX() {
            super(Line.class, "along-x");
        }
    }

    static final class AlongY extends When {
        AlongY() {
            super(Line.class, "along-y");
        }
    }

    static final class Between extends When {
        Between() {
            super(Line.class, "between");
        }
    }

    static final class Y extends Mark {}

    static final class X extends Mark {}

    static final class FromX extends Mark {}

    static final class FromY extends Mark {}

    static final class ToX extends Mark {}

    static final class ToY extends Mark {}

    static final class Points extends Mark {}

    @Override
    public void preview(NodeParametersInput input) {
        settings();
    }

    @Override
    public void configure(Configuration ports) {
        ports.output(0, Slice.columns(ports.input(0), groupBy()));
        settings();
    }

    @Override
    public void execute(Execution run) {
        Table state = run.input(0);
        Slice.run(
                state, groupBy(), settings(), run.output(0, Slice.columns(state.columns(), groupBy())), run.monitor());
    }

    private Slice.Settings settings() {
        Slice.Settings settings = switch (new Lines().parse("line", line)) {
            case "along-x" -> Slice.Settings.alongX(Fields.optional("y", y));
            case "along-y" -> Slice.Settings.alongY(Fields.optional("x", x));
            case "between" ->
                Slice.Settings.between(
                        Fields.number("from_x", fromX),
                        Fields.number("from_y", fromY),
                        Fields.number("to_x", toX),
                        Fields.number("to_y", toY));
            default -> Slice.Settings.automatic();
        };
        return points.isBlank() ? settings : settings.withPoints(Fields.number("points", points));
    }
}
