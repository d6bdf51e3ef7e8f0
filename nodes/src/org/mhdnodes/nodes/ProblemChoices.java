package org.mhdnodes.nodes;

import java.util.List;
import java.util.Map;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.mhdnodes.problems.Problems;

/** Offers the catalogue of problems by their full names. */
public final class ProblemChoices implements StringChoicesProvider {
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("brio-wu", "Brio-Wu shock tube"),
            Map.entry("alfven-wave", "Circularly polarised Alfv\u00e9n wave"),
            Map.entry("orszag-tang", "Orszag-Tang vortex"),
            Map.entry("rotor", "Magnetic rotor"),
            Map.entry("blast", "Magnetised blast wave"),
            Map.entry("sod", "Sod shock tube"),
            Map.entry("ryu-jones-2a", "Ryu-Jones shock tube 2a"),
            Map.entry("kelvin-helmholtz", "Kelvin-Helmholtz instability"),
            Map.entry("field-loop", "Advected field loop"),
            Map.entry("current-sheet", "Tearing current sheets"),
            Map.entry("cloud-shock", "Cloud-shock interaction"),
            Map.entry("mhd-vortex", "Smooth MHD vortex"),
            Map.entry("rayleigh-taylor", "Rayleigh-Taylor instability"),
            Map.entry("reconnection", "Reconnection in a Harris sheet"),
            Map.entry("hartmann", "Hartmann channel flow"),
            Map.entry("jet", "Magnetised jet"),
            Map.entry("tearing", "Tearing mode of a current sheet"),
            Map.entry("arcade", "Sheared magnetic arcade"),
            Map.entry("turbulence", "Driven turbulence"),
            Map.entry("thermal-instability", "Thermal instability"),
            Map.entry("z-pinch", "Z-pinch"),
            Map.entry("parker-wind", "Parker wind"),
            Map.entry("riemann", "Your own shock tube (Riemann problem)"),
            Map.entry("formula", "Your own formulas"));

    @Override
    public List<String> choices(NodeParametersInput input) {
        return Problems.names();
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        return choices(input).stream()
                .map(name -> new StringChoice(name, TITLES.getOrDefault(name, name)))
                .toList();
    }
}
