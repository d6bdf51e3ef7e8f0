package org.mhdnodes.numerics.terms;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mhdnodes.numerics.method.AddedTerm;
import org.mhdnodes.numerics.method.TermSetting;

/** The list of the terms. A new one needs a line here, and nowhere else in the solver. */
public final class Terms {
    /** With a name after it, a share of the mass that the flow carries along. */
    public static final String TRACER_PREFIX = "tracer_";

    /** Their order is that of a state's columns, and names stored work, so a new one goes at the end. */
    public static final List<AddedTerm> ALL = List.of(
            new Gravity(),
            new Viscosity(),
            new Resistivity(),
            new Conduction(),
            new Heating(),
            new BodyForce(),
            new ParallelConduction(),
            new Isothermal());

    public static final List<TermSetting> SETTINGS =
            ALL.stream().flatMap(term -> term.settings().stream()).toList();

    private Terms() {}

    public static Optional<TermSetting> setting(String key) {
        return SETTINGS.stream().filter(setting -> setting.key().equals(key)).findFirst();
    }

    /** The terms that these columns switch on. Tracers come last, since they ride on the whole flux of mass. */
    public static List<AddedTerm> of(Collection<String> columns) {
        return Stream.<AddedTerm>concat(
                        ALL.stream()
                                .filter(term -> term.settings().stream()
                                        .map(TermSetting::key)
                                        .anyMatch(columns::contains)),
                        columns.stream()
                                .filter(column -> column.startsWith(TRACER_PREFIX))
                                .map(Tracer::new))
                .toList();
    }
}
