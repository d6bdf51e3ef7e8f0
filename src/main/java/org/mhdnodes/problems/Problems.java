package org.mhdnodes.problems;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.problems.presets.AlfvenWave;
import org.mhdnodes.problems.presets.Arcade;
import org.mhdnodes.problems.presets.Blast;
import org.mhdnodes.problems.presets.BrioWu;
import org.mhdnodes.problems.presets.CloudShock;
import org.mhdnodes.problems.presets.CurrentSheet;
import org.mhdnodes.problems.presets.FieldLoop;
import org.mhdnodes.problems.presets.FormulaProblem;
import org.mhdnodes.problems.presets.Hartmann;
import org.mhdnodes.problems.presets.Jet;
import org.mhdnodes.problems.presets.KelvinHelmholtz;
import org.mhdnodes.problems.presets.MhdVortex;
import org.mhdnodes.problems.presets.OrszagTang;
import org.mhdnodes.problems.presets.ParkerWind;
import org.mhdnodes.problems.presets.RayleighTaylor;
import org.mhdnodes.problems.presets.Reconnection;
import org.mhdnodes.problems.presets.Rotor;
import org.mhdnodes.problems.presets.RyuJones;
import org.mhdnodes.problems.presets.ShockTube;
import org.mhdnodes.problems.presets.Sod;
import org.mhdnodes.problems.presets.Tearing;
import org.mhdnodes.problems.presets.ThermalInstability;
import org.mhdnodes.problems.presets.Turbulence;
import org.mhdnodes.problems.presets.ZPinch;
import org.mhdnodes.problems.setup.Preset;
import org.mhdnodes.state.Extras;

/** The catalogue of problems. Wherever it takes a name, it also takes a label with values: "blast; b1=10". */
public final class Problems {
    private static final List<Preset> PRESETS = List.of(
            BrioWu.PRESET,
            AlfvenWave.PRESET,
            OrszagTang.PRESET,
            Rotor.PRESET,
            Blast.PRESET,
            Sod.PRESET,
            RyuJones.PRESET,
            KelvinHelmholtz.PRESET,
            FieldLoop.PRESET,
            CurrentSheet.PRESET,
            CloudShock.PRESET,
            MhdVortex.PRESET,
            RayleighTaylor.PRESET,
            Reconnection.PRESET,
            Hartmann.PRESET,
            Jet.PRESET,
            Tearing.PRESET,
            Arcade.PRESET,
            Turbulence.PRESET,
            ThermalInstability.PRESET,
            ZPinch.PRESET,
            ParkerWind.PRESET,
            ShockTube.PRESET,
            FormulaProblem.PRESET);

    private static final Pattern REMARKED_NUMBER =
            Pattern.compile("[#;] ([\\p{L}\\d_]++)=(-?\\d++(?:\\.\\d++)?(?:E-?\\d++)?)(?=;|$)");

    private Problems() {}

    /** The paper's five, the other presets, and last the user's own: riemann and formula. */
    public static List<String> names() {
        return PRESETS.stream().map(Preset::name).toList();
    }

    /** The problem with its defaults. */
    public static Problem create(String problem) {
        return create(problem, Map.of());
    }

    /** The problem with some values changed. An unknown name or a faulty value is refused. */
    public static Problem create(String problem, Map<String, String> values) {
        return new Problem(preset(problem), merged(problem, values));
    }

    /** The problem that a state's problem column names; empty for any other text, such as the user's own note. */
    public static Optional<Problem> find(String problemColumn) {
        try {
            return Optional.of(create(problemColumn));
        } catch (Refusal notOurs) {
            return Optional.empty();
        }
    }

    /**
     * The names that can be set, in lower case. For formulas these include every name that the given values use,
     * directly or through one another, whether or not it has a value yet. Values under other names are ignored.
     */
    public static Set<String> parameterNames(String problem, Map<String, String> values) {
        Preset preset = preset(problem);
        Set<String> names = new LinkedHashSet<>();
        new Problem(preset, Map.of()).parameters().forEach(parameter -> names.add(parameter.name()));
        names.add(Assignments.TRACERS);
        merged(problem, values).keySet().stream().filter(Extras::isTracer).forEach(names::add);
        if (preset.equals(FormulaProblem.PRESET)) {
            names.addAll(FormulaProblem.usedNames(merged(problem, values)));
        }
        return names;
    }

    /** The numbers that describe the problem of a state's problem column, by name. The solver's defaults are not among them. */
    @Internal
    public static Map<String, Double> numbers(String problemColumn) {
        Map<String, Double> numbers = new HashMap<>();
        find(problemColumn).ifPresent(problem -> numbers.putAll(problem.numbers()));
        Matcher remark = REMARKED_NUMBER.matcher(problemColumn.replaceFirst("^[^#]*", ""));
        while (remark.find()) {
            numbers.put(remark.group(1), Double.valueOf(remark.group(2)));
        }
        numbers.keySet().removeAll(Set.of("end_time", "theta"));
        return numbers;
    }

    private static Preset preset(String problem) {
        return Require.oneOf("problem", problem.split(";", 2)[0], PRESETS, Preset::name);
    }

    private static Map<String, String> merged(String problem, Map<String, String> values) {
        int end = problem.indexOf(';');
        Map<String, String> all = new LinkedHashMap<>(Assignments.parse(end < 0 ? "" : problem.substring(end)));
        all.putAll(Assignments.checked(values));
        return Assignments.checked(all);
    }
}
