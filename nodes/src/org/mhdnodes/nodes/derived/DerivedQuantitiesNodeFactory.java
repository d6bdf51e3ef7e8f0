package org.mhdnodes.nodes.derived;

import org.knime.node.DefaultNodeFactory;
import org.mhdnodes.nodes.Nodes;

/** The node MHD Derived Quantities. */
public final class DerivedQuantitiesNodeFactory extends DefaultNodeFactory {
    private static final String HELP = """
            <p>Adds columns to every snapshot of a state. The result is still a state, which the other MHD nodes accept.
            Derivatives are central differences that respect the boundaries. A ratio to a field of zero is a missing
            value.</p>
            """;

    public DerivedQuantitiesNodeFactory() {
        super(Nodes.define(
                        "MHD Derived Quantities",
                        "Adds speed, pressures, plasma beta, Mach numbers, current density, vorticity and divergence.",
                        HELP,
                        ports -> ports.addInputTable("State", "The state.")
                                .addOutputTable("State with quantities", "The state, with a column for each quantity."),
                        DerivedQuantitiesParameters.class)
                .keywords("magnetohydrodynamics", "plasma beta", "Mach number", "current", "vorticity"));
    }
}
