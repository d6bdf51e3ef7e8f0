package org.mhdnodes.sweep;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Require;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.ops.SettingType;
import org.mhdnodes.ops.SolverSetting;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problems;

/** One run, complete in itself: its settings and its problem's parameters, as text by name. */
record Case(Map<String, String> values) implements Serializable {
    static final String PROBLEM = "problem";
    static final String NX = "nx";
    static final String NY = "ny";
    static final String END_TIME = SolverSetting.END_TIME.key();

    /** The names that are not parameters of the problem, as end_time, theta, gamma and boundary are. */
    static final List<String> SETTINGS = Lists.joined(
            List.of(PROBLEM, NX, NY),
            SolverSetting.all().stream()
                    .filter(setting ->
                            setting.scope().isSwept() && !setting.scope().isParameter())
                    .map(SolverSetting::key)
                    .toList());

    private static final int HASH_BYTES = 16;

    Case {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** The same values, with a problem such as "Blast; b1=10" taken apart into its name and its parameters. */
    static Map<String, String> withoutLabel(Map<String, String> values) {
        String[] label = values.getOrDefault(PROBLEM, "").split(";", 2);
        Map<String, String> plain = new LinkedHashMap<>(label.length > 1 ? Assignments.parse(label[1]) : Map.of());
        plain.putAll(values);
        plain.computeIfPresent(PROBLEM, (key, text) -> Require.oneOf(key, label[0], Problems.names(), name -> name));
        return plain;
    }

    String problem() {
        return values.getOrDefault(PROBLEM, "");
    }

    InitialCondition.Settings initialCondition() {
        InitialCondition.Builder builder = InitialCondition.Settings.builder(problem());
        values.forEach((name, text) -> {
            if (name.equals(NX)) {
                builder.nx(Assignments.number(name, text));
            } else if (name.equals(NY)) {
                builder.ny(Assignments.number(name, text));
            } else if (!SETTINGS.contains(name)) {
                builder.set(name, text);
            }
        });
        return builder.build();
    }

    /** Without those settings that went to the problem. */
    SolverSettings.Builder solver() {
        SolverSettings.Builder builder = SolverSettings.builder();
        values.forEach((name, text) -> ofSolver(name).ifPresent(setting -> builder.set(name, text)));
        return builder;
    }

    /** The solver's defaults for the scheme that some values name, if they name one. */
    static SolverSettings.Builder withScheme(Map<String, String> values) {
        String scheme = values.getOrDefault(SolverSetting.SCHEME.key(), "");
        return scheme.isEmpty()
                ? SolverSettings.builder()
                : SolverSettings.builder().set(SolverSetting.SCHEME.key(), scheme);
    }

    /** The setting of this name, if it goes straight to the solver. */
    static Optional<SolverSetting<?>> ofSolver(String name) {
        return SolverSetting.find(name).filter(setting -> SETTINGS.contains(name));
    }

    /** A value is kept on one line, on which the entries of a list stand between semicolons. */
    static String oneLine(String name, String text) {
        return ofSolver(name)
                .filter(setting -> setting.form() == SettingType.Form.LIST)
                .map(setting -> setting.canonical(text))
                .orElse(text);
    }

    /** Names the case, with whatever else its results depend on. What only changes its speed is left out. */
    String hash(String more) {
        StringBuilder text = new StringBuilder();
        values.forEach((name, value) -> text.append(onlyChangesSpeed(name) ? "" : name + "=" + value + "\n"));
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest((text + more).getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }

    private static boolean onlyChangesSpeed(String name) {
        return ofSolver(name)
                .filter(setting -> !setting.scope().decidesResult())
                .isPresent();
    }
}
