package org.mhdnodes.nodes.problem;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.Choices;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;

/** The user's own shock tube. */
abstract class TubeFields extends FormulaFields {
    @Widget(title = "Left density", description = "The density before the jump.")
    @TextInputWidget(placeholder = "1", patternValidationProvider = LeftRho.class)
    @ValueReference(LeftRho.class)
    @Layout(Parts.Tube.Rho.class)
    @Persist(configKey = "left_rho")
    String leftRho = "";

    static final class LeftRho extends Mark {}

    @Widget(title = "Right density", description = "The density beyond the jump.")
    @TextInputWidget(placeholder = "1", patternValidationProvider = RightRho.class)
    @ValueReference(RightRho.class)
    @Layout(Parts.Tube.Rho.class)
    @Persist(configKey = "right_rho")
    String rightRho = "";

    static final class RightRho extends Mark {}

    @Widget(title = "Left pressure", description = "The gas pressure before the jump.")
    @TextInputWidget(placeholder = "1", patternValidationProvider = LeftP.class)
    @ValueReference(LeftP.class)
    @Layout(Parts.Tube.P.class)
    @Persist(configKey = "left_p")
    String leftP = "";

    static final class LeftP extends Mark {}

    @Widget(title = "Right pressure", description = "The gas pressure beyond the jump.")
    @TextInputWidget(placeholder = "1", patternValidationProvider = RightP.class)
    @ValueReference(RightP.class)
    @Layout(Parts.Tube.P.class)
    @Persist(configKey = "right_p")
    String rightP = "";

    static final class RightP extends Mark {}

    @Widget(title = "Left velocity u", description = "The velocity along the tube before the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = LeftU.class)
    @ValueReference(LeftU.class)
    @Layout(Parts.Tube.U.class)
    @Persist(configKey = "left_u")
    String leftU = "";

    static final class LeftU extends Mark {}

    @Widget(title = "Right velocity u", description = "The velocity along the tube beyond the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = RightU.class)
    @ValueReference(RightU.class)
    @Layout(Parts.Tube.U.class)
    @Persist(configKey = "right_u")
    String rightU = "";

    static final class RightU extends Mark {}

    @Widget(title = "Left velocity v", description = "The velocity across the tube before the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = LeftV.class)
    @ValueReference(LeftV.class)
    @Layout(Parts.Tube.V.class)
    @Persist(configKey = "left_v")
    String leftV = "";

    static final class LeftV extends Mark {}

    @Widget(title = "Right velocity v", description = "The velocity across the tube beyond the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = RightV.class)
    @ValueReference(RightV.class)
    @Layout(Parts.Tube.V.class)
    @Persist(configKey = "right_v")
    String rightV = "";

    static final class RightV extends Mark {}

    @Widget(title = "Left velocity w", description = "The velocity out of the plane before the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = LeftW.class)
    @ValueReference(LeftW.class)
    @Layout(Parts.Tube.W.class)
    @Persist(configKey = "left_w")
    String leftW = "";

    static final class LeftW extends Mark {}

    @Widget(title = "Right velocity w", description = "The velocity out of the plane beyond the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = RightW.class)
    @ValueReference(RightW.class)
    @Layout(Parts.Tube.W.class)
    @Persist(configKey = "right_w")
    String rightW = "";

    static final class RightW extends Mark {}

    @Widget(title = "Left field b2", description = "The field across the tube before the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = LeftB2.class)
    @ValueReference(LeftB2.class)
    @Layout(Parts.Tube.B2.class)
    @Persist(configKey = "left_b2")
    String leftB2 = "";

    static final class LeftB2 extends Mark {}

    @Widget(title = "Right field b2", description = "The field across the tube beyond the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = RightB2.class)
    @ValueReference(RightB2.class)
    @Layout(Parts.Tube.B2.class)
    @Persist(configKey = "right_b2")
    String rightB2 = "";

    static final class RightB2 extends Mark {}

    @Widget(title = "Left field b3", description = "The field out of the plane before the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = LeftB3.class)
    @ValueReference(LeftB3.class)
    @Layout(Parts.Tube.B3.class)
    @Persist(configKey = "left_b3")
    String leftB3 = "";

    static final class LeftB3 extends Mark {}

    @Widget(title = "Right field b3", description = "The field out of the plane beyond the jump.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = RightB3.class)
    @ValueReference(RightB3.class)
    @Layout(Parts.Tube.B3.class)
    @Persist(configKey = "right_b3")
    String rightB3 = "";

    static final class RightB3 extends Mark {}

    @Widget(
            title = "Field b1, along the tube",
            description = "It is the same on both sides, since a jump in it would be a magnetic charge.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = TubeB1.class)
    @ValueReference(TubeB1.class)
    @Layout(Parts.Tube.Whole.class)
    @Persist(configKey = "tube_b1")
    String tubeB1 = "";

    static final class TubeB1 extends Mark {}

    @Widget(title = "Direction", description = "Along y, the left state is at the bottom.")
    @ChoicesProvider(Direction.class)
    @ValueReference(Direction.class)
    @Layout(Parts.Tube.Place.class)
    String direction = "x";

    static final class Direction extends Choices implements ParameterReference<String> {
        Direction() {
            super("x: Along x", "y: Along y");
        }
    }

    @Widget(title = "Jump at", description = "Where the two states meet.")
    @TextInputWidget(placeholder = "the middle", patternValidationProvider = Jump.class)
    @ValueReference(Jump.class)
    @Layout(Parts.Tube.Place.class)
    String jump = "";

    static final class Jump extends Mark {}
}
