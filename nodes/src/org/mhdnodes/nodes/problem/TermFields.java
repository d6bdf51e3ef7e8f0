package org.mhdnodes.nodes.problem;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.message.TextMessage;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.Operation;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;
import org.mhdnodes.nodes.dialog.DialogCheck.Notice;

/** The terms beyond ideal MHD. A field sets the parameter of its key, so a new term needs only its field here. */
public abstract class TermFields implements Operation {
    private static final String UNSET = "none, or the problem's";
    private static final String FORM =
            " A number, or a formula in x, y, t, the variables and the tracers. 0 switches it off.";
    private static final String FORCE = "The force on each volume. <tt>-0.5 * rho * u</tt> along x is a drag." + FORM;
    private static final String GRAVITY = "The acceleration, such as -1 for a pull towards smaller values." + FORM;

    @Widget(title = "Gravity along x", description = GRAVITY)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = GravityX.class)
    @ValueReference(GravityX.class)
    @Layout(Parts.Terms.Gravity.class)
    @Persist(configKey = "gravity_x")
    String gravityX = "";

    static final class GravityX extends Mark {}

    @Widget(title = "Gravity along y", description = GRAVITY)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = GravityY.class)
    @ValueReference(GravityY.class)
    @Layout(Parts.Terms.Gravity.class)
    @Persist(configKey = "gravity_y")
    String gravityY = "";

    static final class GravityY extends Mark {}

    @Widget(title = "Viscosity", description = "The kinematic viscosity." + FORM)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = Viscosity.class)
    @ValueReference(Viscosity.class)
    @Layout(Parts.Terms.Rest.class)
    String viscosity = "";

    static final class Viscosity extends Mark {}

    @Widget(
            title = "Resistivity",
            description = "The magnetic diffusivity. It may also follow <tt>current_z</tt>." + FORM)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = Resistivity.class)
    @ValueReference(Resistivity.class)
    @Layout(Parts.Terms.Rest.class)
    String resistivity = "";

    static final class Resistivity extends Mark {}

    @Widget(title = "Thermal conductivity", description = "The thermal conductivity over the density." + FORM)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = Conductivity.class)
    @ValueReference(Conductivity.class)
    @Layout(Parts.Terms.Rest.class)
    String conductivity = "";

    static final class Conductivity extends Mark {}

    @Widget(
            title = "Conductivity along the field",
            description = "The thermal conductivity along the field lines, over the density." + FORM)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = ParallelConductivity.class)
    @ValueReference(ParallelConductivity.class)
    @Layout(Parts.Terms.Rest.class)
    @Persist(configKey = "parallel_conductivity")
    String parallelConductivity = "";

    static final class ParallelConductivity extends Mark {}

    @Widget(
            title = "Heating",
            description = "The energy added for each volume and time; below 0 it cools. A number, or a"
                    + " formula in x, y, t and the variables, such as <tt>-0.1 * rho^2</tt>. 0 switches it off.")
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = Heating.class)
    @ValueReference(Heating.class)
    @Layout(Parts.Terms.Rest.class)
    String heating = "";

    static final class Heating extends Mark {}

    @Widget(title = "Body force along x", description = FORCE)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = BodyForceX.class)
    @ValueReference(BodyForceX.class)
    @Layout(Parts.Terms.Rest.class)
    @Persist(configKey = "body_force_x")
    String bodyForceX = "";

    static final class BodyForceX extends Mark {}

    @Widget(title = "Body force along y", description = FORCE)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = BodyForceY.class)
    @ValueReference(BodyForceY.class)
    @Layout(Parts.Terms.Rest.class)
    @Persist(configKey = "body_force_y")
    String bodyForceY = "";

    static final class BodyForceY extends Mark {}

    @Widget(title = "Body force out of the plane", description = FORCE)
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = BodyForceZ.class)
    @ValueReference(BodyForceZ.class)
    @Layout(Parts.Terms.Rest.class)
    @Persist(configKey = "body_force_z")
    String bodyForceZ = "";

    static final class BodyForceZ extends Mark {}

    @Widget(
            title = "Isothermal sound speed",
            description =
                    "Makes the gas isothermal: its pressure is rho times the square of this speed. A number, or a formula in x and y.")
    @TextInputWidget(placeholder = UNSET, patternValidationProvider = IsothermalSoundSpeed.class)
    @ValueReference(IsothermalSoundSpeed.class)
    @Layout(Parts.Terms.Rest.class)
    @Persist(configKey = "isothermal_sound_speed")
    String isothermalSoundSpeed = "";

    static final class IsothermalSoundSpeed extends Mark {}

    @Widget(
            title = "Tracers (NAME = FORMULA, one on each line)",
            description = "Dyes that the flow carries along. The line <tt>dye = y &gt; 0</tt> marks the"
                    + " upper half, and gives the column <i>tracer_dye</i>.")
    @TextAreaWidget(rows = 2)
    @ValueReference(Tracers.class)
    @Layout(Parts.Terms.Rest.class)
    String tracers = "";

    @TextMessage(Tracers.class)
    @Layout(Parts.Terms.Rest.class)
    @Nullable
    Void tracersFault;

    static final class Tracers extends Notice {}
}
