package org.mhdnodes.nodes.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.mhdnodes.nodes.ColumnChoices;
import org.mhdnodes.nodes.dialog.DialogCheck.Follower;
import org.mhdnodes.nodes.dialog.NameChoices;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.problems.Problem;
import org.mhdnodes.problems.Problems;

/** Offers what a case can set: the parameters of the sweep's problems, then the solver's settings. */
abstract class SettingChoices extends Follower<List<StringChoice>> implements StringChoicesProvider {
    /** Without the settings that are lists themselves. */
    static final class ToVary extends SettingChoices {
        @Override
        boolean offers(ParameterSweepParameters typed, String name) {
            return !Set.of("measures", "tracers").contains(name);
        }

        @Override
        Stream<String> inUse(ParameterSweepParameters typed) {
            return Stream.of(typed.ranges).map(row -> row.name);
        }
    }

    /** Without those that have a field of their own. */
    static final class ToFix extends SettingChoices {
        @Override
        boolean offers(ParameterSweepParameters typed, String name) {
            return !typed.hasFieldFor(name);
        }

        @Override
        Stream<String> inUse(ParameterSweepParameters typed) {
            return Stream.of(typed.values).map(row -> row.name);
        }
    }

    abstract boolean offers(ParameterSweepParameters typed, String name);

    /** The names in the list's rows. They are offered without a meaning, for which a closed list has no room. */
    abstract Stream<String> inUse(ParameterSweepParameters typed);

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        ParameterSweepParameters typed = (ParameterSweepParameters) review().typed();
        Map<String, String> meanings = new LinkedHashMap<>();
        typed.assignments().ownNames().forEach(name -> meanings.put(name, "in your formulas"));
        problems(typed, input)
                .flatMap(problem -> problem.parameters().stream())
                .forEach(each -> meanings.putIfAbsent(
                        each.name(), each.meaning() + (each.value().isEmpty() ? "" : " (" + each.value() + ")")));
        meanings.put("nx", "cells along x");
        meanings.put("ny", "cells along y");
        meanings.put("problem", "several problems");
        SolverSetting.all().stream()
                .filter(setting -> setting.scope().isSwept())
                .forEach(setting -> meanings.putIfAbsent(setting.key(), meaning(setting)));
        meanings.keySet().removeIf(name -> !offers(typed, name));
        inUse(typed).filter(name -> !name.isEmpty()).forEach(name -> meanings.put(name, ""));
        return NameChoices.of(meanings);
    }

    /** The problems that a row lists, or any if a wired table names them, or else the chosen one. */
    private static Stream<Problem> problems(ParameterSweepParameters typed, NodeParametersInput input) {
        List<String> listed = Stream.of(typed.ranges)
                .filter(row -> "problem".equalsIgnoreCase(row.name))
                .flatMap(row -> Stream.of(row.values.split(",")))
                .toList();
        boolean inTable = new ColumnChoices().choices(input).stream().anyMatch("problem"::equalsIgnoreCase);
        Stream<String> names = listed.isEmpty() ? Stream.of(typed.problem) : listed.stream();
        return Stream.concat(names, inTable ? Problems.names().stream() : Stream.empty())
                .flatMap(name -> Problems.find(name).stream());
    }

    /** The help of the command line describes a switch by what turning it off does, and lists all choices. */
    private static String meaning(SolverSetting<?> setting) {
        return switch (setting.key()) {
            case "scheme" -> "the numerical scheme";
            case "correction" -> "keep the field free of divergence (true)";
            case "safeguards" -> "keep density and pressure positive (true)";
            case "tracers" -> "dyes that the flow carries along, as in dye = y > 0";
            case "cfl" -> "the CFL number (from the scheme)";
            default -> setting.help().replaceFirst("[.,;] .*| \\(.*", "").toLowerCase(Locale.ROOT);
        };
    }
}
