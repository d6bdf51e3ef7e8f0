package org.mhdnodes.nodes.problem;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.HorizontalLayout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;

/** The parts of the dialogs that pose a problem, in their order. A node puts its own parts between them. */
public interface Parts {
    interface Top {}

    @HorizontalLayout
    @After(Top.class)
    interface Size {}

    @After(Size.class)
    interface Notes {}

    @Section(title = "Formulas", sideDrawer = true)
    @After(Notes.class)
    @Effect(predicate = ProblemFields.IsFormula.class, type = EffectType.SHOW)
    interface Formulas {
        interface Advice {}

        @After(Advice.class)
        interface Each {}
    }

    @Section(title = "Left and right states", sideDrawer = true)
    @After(Formulas.class)
    @Effect(predicate = ProblemFields.IsRiemann.class, type = EffectType.SHOW)
    interface Tube {
        @HorizontalLayout
        interface Rho {}

        @HorizontalLayout
        @After(Rho.class)
        interface P {}

        @HorizontalLayout
        @After(P.class)
        interface U {}

        @HorizontalLayout
        @After(U.class)
        interface B2 {}

        @After(B2.class)
        interface Whole {}

        @HorizontalLayout
        @After(Whole.class)
        interface V {}

        @HorizontalLayout
        @After(V.class)
        interface W {}

        @HorizontalLayout
        @After(W.class)
        interface B3 {}

        @HorizontalLayout
        @After(B3.class)
        interface Place {}
    }

    @Section(title = "Geometry, boundaries and gas", sideDrawer = true)
    @After(Tube.class)
    interface Domain {
        interface Shape {}

        @HorizontalLayout
        @After(Shape.class)
        interface X {}

        @HorizontalLayout
        @After(X.class)
        interface Y {}

        @After(Y.class)
        interface Sides {}

        @After(Sides.class)
        interface Gas {}

        @HorizontalLayout
        @After(Gas.class)
        interface Widths {}
    }

    @Section(title = "Forces, diffusion and heating", sideDrawer = true)
    @After(Domain.class)
    interface Terms {
        @HorizontalLayout
        interface Gravity {}

        @After(Gravity.class)
        interface Rest {}
    }
}
