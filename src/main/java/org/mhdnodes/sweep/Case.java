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
import java.util.TreeMap;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;
import org.mhdnodes.ops.InitialCondition;
import org.mhdnodes.ops.SolverSettings;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.Problems;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Scheme;

/** One run, complete in itself: its settings and its problem's parameters, as text by name. */
record Case(Map<String, String> values) implements Serializable {
    static final String PROBLEM = "problem";
    static final String NX = "nx";
    static final String NY = "ny";
    static final String SCHEME = "scheme";
    static final String CORRECTION = "correction";
    static final String SAFEGUARDS = "safeguards";
    static final String CFL = "cfl";
    static final String HISTORY_EVERY = "history_every";
    static final String SNAPSHOT_EVERY = "snapshot_every";
    static final String KERNEL = "kernel";
    static final String END_TIME = "end_time";

    /** The names that are not parameters of the problem, as end_time, theta, gamma and boundary are. */
    static final List<String> SETTINGS =
            List.of(PROBLEM, NX, NY, SCHEME, CORRECTION, SAFEGUARDS, CFL, HISTORY_EVERY, SNAPSHOT_EVERY, KERNEL);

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
                builder.nx(number(name, text));
            } else if (name.equals(NY)) {
                builder.ny(number(name, text));
            } else if (!SETTINGS.contains(name)) {
                builder.set(name, text);
            }
        });
        return builder.build();
    }

    SolverSettings.Builder solver() {
        // Without the module, auto is plain; saying so keeps the advice on it out of the first case's warnings.
        KernelChoice automatic = KernelChoice.hasVector() ? KernelChoice.AUTO : KernelChoice.PLAIN;
        SolverSettings.Builder builder = SolverSettings.builder().kernel(automatic);
        values.forEach((name, text) -> {
            switch (name) {
                case SCHEME -> builder.scheme(Scheme.parse(text));
                case CORRECTION -> builder.correction(truth(name, text));
                case SAFEGUARDS -> builder.safeguards(truth(name, text));
                case CFL -> builder.cfl(number(name, text));
                case SNAPSHOT_EVERY -> builder.snapshotEvery(number(name, text));
                case HISTORY_EVERY ->
                    builder.historyEvery(Require.whole(name, number(name, text), 1, Integer.MAX_VALUE));
                case KERNEL -> builder.kernel(KernelChoice.parse(text));
                default -> {}
            }
        });
        return builder;
    }

    /** Names the case, with whatever else its results depend on. The kernel is left out: it changes no bit. */
    String hash(String more) {
        StringBuilder text = new StringBuilder();
        values.forEach((name, value) -> text.append(name.equals(KERNEL) ? "" : name + "=" + value + "\n"));
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest((text + more).getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest, 0, HASH_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }

    private static double number(String name, String text) {
        if (!Ranges.NUMBER.matcher(text).matches()) {
            throw new Refusal("The setting " + name + " is " + Words.quoted(text) + ", but must be a finite number.");
        }
        return Double.parseDouble(text);
    }

    private static boolean truth(String name, String text) {
        return switch (Words.key(text)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default ->
                throw new Refusal("The setting " + name + " is " + Words.quoted(text) + ", but must be true or false.");
        };
    }
}
