package org.mhdnodes.nodes.problem;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.array.ArrayWidget.ElementLayout;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.mhdnodes.nodes.NamedValue;
import org.mhdnodes.nodes.dialog.DialogCheck.Mark;

/** The user's own formulas. Their names come first, so that each is known by the time a formula uses it. */
abstract class FormulaFields extends TermFields {
    @Widget(
            title = "Your own names",
            description = "Numbers or formulas that the formulas below use by name, such as <tt>r</tt> with the"
                    + " value <tt>hypot(x, y)</tt>.")
    @ArrayWidget(addButtonText = "Add a name", elementLayout = ElementLayout.HORIZONTAL_SINGLE_LINE)
    @ValueReference(OwnNames.class)
    @Layout(Parts.Formulas.Each.class)
    NamedValue[] names = {};

    static final class OwnNames implements ParameterReference<NamedValue[]> {}

    @Widget(
            title = "Density rho",
            description =
                    "A formula in x, y and your own names, above 0 everywhere. For example <tt>if(x &lt;"
                            + " 0.5, 1, 0.125)</tt>. Beyond a driven side the formulas go on, and may follow the time <tt>t</tt>.")
    @TextInputWidget(placeholder = "1", patternValidationProvider = Rho.class)
    @ValueReference(Rho.class)
    @Layout(Parts.Formulas.Each.class)
    String rho = "";

    static final class Rho extends Mark {}

    @Widget(title = "Pressure p", description = "The gas pressure, above 0 everywhere.")
    @TextInputWidget(placeholder = "1", patternValidationProvider = P.class)
    @ValueReference(P.class)
    @Layout(Parts.Formulas.Each.class)
    String p = "";

    static final class P extends Mark {}

    @Widget(title = "Velocity u, along x", description = "A formula in x, y and your own names.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = U.class)
    @ValueReference(U.class)
    @Layout(Parts.Formulas.Each.class)
    String u = "";

    static final class U extends Mark {}

    @Widget(title = "Velocity v, along y", description = "A formula in x, y and your own names.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = V.class)
    @ValueReference(V.class)
    @Layout(Parts.Formulas.Each.class)
    String v = "";

    static final class V extends Mark {}

    @Widget(title = "Velocity w, out of the plane", description = "A formula in x, y and your own names.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = W.class)
    @ValueReference(W.class)
    @Layout(Parts.Formulas.Each.class)
    String w = "";

    static final class W extends Mark {}

    @Widget(
            title = "Field b1, along x",
            description = "With b2, it should be free of divergence. The vector potential ensures that.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = B1.class)
    @ValueReference(B1.class)
    @Layout(Parts.Formulas.Each.class)
    String b1 = "";

    static final class B1 extends Mark {}

    @Widget(title = "Field b2, along y", description = "A formula in x, y and your own names.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = B2.class)
    @ValueReference(B2.class)
    @Layout(Parts.Formulas.Each.class)
    String b2 = "";

    static final class B2 extends Mark {}

    @Widget(title = "Field b3, out of the plane", description = "A formula in x, y and your own names.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = B3.class)
    @ValueReference(B3.class)
    @Layout(Parts.Formulas.Each.class)
    String b3 = "";

    static final class B3 extends Mark {}

    @Widget(
            title = "Vector potential az",
            description = "Adds d(az)/dy to b1 and -d(az)/dx to b2: a field that is free of divergence.")
    @TextInputWidget(placeholder = "0", patternValidationProvider = Az.class)
    @ValueReference(Az.class)
    @Layout(Parts.Formulas.Each.class)
    String az = "";

    static final class Az extends Mark {}
}
