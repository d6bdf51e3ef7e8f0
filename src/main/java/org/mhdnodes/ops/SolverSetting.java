package org.mhdnodes.ops;

import static org.mhdnodes.ops.SettingType.SWITCH;
import static org.mhdnodes.ops.SettingType.choice;
import static org.mhdnodes.ops.SettingType.number;
import static org.mhdnodes.ops.SettingType.text;
import static org.mhdnodes.ops.SettingType.whole;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;
import org.mhdnodes.measures.MeasureList;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.problems.Assignments;
import org.mhdnodes.problems.formula.TermFormula;
import org.mhdnodes.scheme.KernelChoice;
import org.mhdnodes.scheme.Scheme;
import org.mhdnodes.state.Boundaries;
import org.mhdnodes.state.Extras;

/**
 * The solver's settings, each declared once. Flags, sweep columns, the identity of checkpoints and the names of stored
 * cases follow from the declaration. Only the field in the dialog of MHD Solver is written apart.
 *
 * <p>The order names the checkpoints in a folder, so a new setting goes at the end.
 */
@Internal
public final class SolverSetting<T> {
    /** What a setting acts on, and so where it can be given. */
    public enum Scope {
        /** How a problem is solved, and what is put out. */
        METHOD,
        /** The same, with a default that is the problem's parameter of that name. */
        PROBLEM,
        /** Replaces what the state says. Where a command poses the problem itself, it sets that parameter. */
        STATE,
        /** How fast a case is solved, to the same bits. */
        SPEED,
        /** How one run is carried out. A sweep has its own settings for that. */
        RUN,
        /** How the initial state is read from a table. */
        READING;

        /** Whether stored work is of use only under the same value. */
        public boolean decidesResult() {
            return this == METHOD || isParameter();
        }

        /** Whether every problem has a parameter of the same name. */
        public boolean isParameter() {
            return this == PROBLEM || this == STATE;
        }

        public boolean isSwept() {
            return decidesResult() || this == SPEED;
        }
    }

    static final Scheme DEFAULT_SCHEME = Scheme.LCD_PCCU;

    private static final List<SolverSetting<?>> ALL = new ArrayList<>();

    public static final SolverSetting<Double> END_TIME =
            declare("end_time", Scope.PROBLEM, number("at least 0", time -> time >= 0), "The time to solve to");

    public static final SolverSetting<Scheme> SCHEME = declare(
                    "scheme",
                    Scope.METHOD,
                    choice(List.of(Scheme.values()), Scheme::label),
                    "lcd-pccu is the paper's; lcd-mp5 reaches an accuracy soonest, and conserves energy; pccu is smoothest")
            .byDefault(DEFAULT_SCHEME);

    public static final SolverSetting<Boolean> CORRECTION = declare(
                    "correction", Scope.METHOD, SWITCH, "Leaves the divergence of the field uncorrected")
            .byDefault(true);

    public static final SolverSetting<Double> THETA = declare(
                    "theta",
                    Scope.PROBLEM,
                    number("from 1 to 2", theta -> theta >= 1 && theta <= 2),
                    "The limiter; a larger value is sharper")
            .otherwise("the problem's, or " + SolverSettings.DEFAULT_THETA);

    public static final SolverSetting<Double> CFL = declare(
                    "cfl",
                    Scope.METHOD,
                    number("above 0 and at most 1", cfl -> cfl > 0 && cfl <= SolverSettings.MAX_CFL),
                    "The share of a cell that the fastest wave crosses in a step")
            .byScheme(Scheme::defaultCfl);

    public static final SolverSetting<Boolean> SAFEGUARDS = declare(
                    "safeguards",
                    Scope.METHOD,
                    SWITCH,
                    "Runs the scheme as published, without what keeps density and pressure positive")
            .byDefault(true);

    public static final SolverSetting<Double> SNAPSHOT_EVERY = declare(
            "snapshot_every",
            Scope.METHOD,
            number("above 0", time -> time > 0),
            "Also writes the state at the start and at each multiple of this time");

    public static final SolverSetting<Integer> HISTORY_EVERY = declare(
                    "history_every", Scope.METHOD, whole(1, Integer.MAX_VALUE), "Steps between rows of the history")
            .byDefault(SolverSettings.DEFAULT_HISTORY_EVERY);

    public static final SolverSetting<Double> GAMMA =
            declare("gamma", Scope.STATE, number("above 1", gamma -> gamma > 1), "The ratio of specific heats");

    public static final SolverSetting<Boundaries> BOUNDARY = declare(
            "boundary",
            Scope.STATE,
            text((key, text) -> Boundaries.parse(text), Boundaries::label),
            "periodic, outflow, reflecting, inflow, line-tied, driven or driven-wall, or four of them as left/right/bottom/top");

    public static final SolverSetting<KernelChoice> KERNEL = declare(
                    "kernel",
                    Scope.SPEED,
                    choice(List.of(KernelChoice.values()), KernelChoice::label),
                    "The code that does the arithmetic, always to the same result")
            .byDefault(KernelChoice.AUTO);

    public static final SolverSetting<Boolean> DERIVE_DB1_DX = declare(
                    "derive_db1_dx",
                    Scope.READING,
                    SWITCH,
                    "Derives db1_dx from the field, as is right after editing b1")
            .byDefault(false);

    public static final SolverSetting<Integer> THREADS = declare(
                    "threads", Scope.RUN, whole(0, SolverSettings.MAX_THREADS), "The most threads, or 0 for all cores")
            .byDefault(0);

    public static final SolverSetting<Boolean> KEEP_LAST_GOOD = declare(
                    "keep_last_good",
                    Scope.RUN,
                    SWITCH,
                    "If the run cannot go on, writes its last good state and its history. It still exits with 1")
            .byDefault(false);

    public static final SolverSetting<Path> CHECKPOINT = declare(
                    "checkpoint",
                    Scope.RUN,
                    text(SolverSetting::path, Path::toString),
                    "The file or folder where a long run saves itself. The same command resumes from there")
            .otherwise("beside the state's file");

    public static final SolverSetting<Double> CHECKPOINT_SECONDS = declare(
                    "checkpoint_seconds",
                    Scope.RUN,
                    number("at least 0", seconds -> seconds >= 0),
                    "The seconds between checkpoints")
            .byDefault(SolverSettings.DEFAULT_CHECKPOINT_SECONDS);

    public static final SolverSetting<MeasureList> MEASURES = declare(
                    "measures",
                    Scope.METHOD,
                    SettingType.list((key, text) -> FurtherColumns.parse(text), MeasureList::toString),
                    MeasureList.HELP + " Each gets a column in the history. Repeat the flag for more")
            .byDefault(MeasureList.NONE)
            .withFlag("--measure");

    private static final List<SolverSetting<TermFormula>> TERMS =
            Terms.SETTINGS.stream().map(SolverSetting::term).toList();

    public static final SolverSetting<List<TermFormula>> TRACERS = declare(
                    Assignments.TRACERS,
                    Scope.STATE,
                    SettingType.list(SolverSetting::tracers, SolverSetting::listed),
                    "Adds a dye that the flow carries along, as in 'dye = y > 0'. Repeat the flag for more")
            .withFlag("--tracer");

    private final String key;
    private final Scope scope;
    private final SettingType<T> type;
    private final String meaning;
    private @Nullable T constant;
    private @Nullable Function<Scheme, T> byScheme;
    private String otherwise;
    private @Nullable String flag;

    /** The meaning of a switch is what its flag does, which is to leave the default. */
    SolverSetting(String key, Scope scope, SettingType<T> type, String meaning) {
        this.key = key;
        this.scope = scope;
        this.type = type;
        this.meaning = meaning;
        this.otherwise = scope == Scope.STATE ? "the state's" : scope == Scope.PROBLEM ? "the problem's" : "";
    }

    private static <T> SolverSetting<T> declare(String key, Scope scope, SettingType<T> type, String meaning) {
        SolverSetting<T> setting = new SolverSetting<>(key, scope, type, meaning);
        ALL.add(setting);
        return setting;
    }

    private static SolverSetting<TermFormula> term(TermSetting term) {
        return declare(term.key(), Scope.STATE, SettingType.text(TermFormula::new, TermFormula::text), term.help());
    }

    /** The terms and tracers that some settings give in place of the state's. */
    static List<TermFormula> terms(SolverSettings settings) {
        return Stream.concat(
                        TERMS.stream().flatMap(term -> settings.get(term).stream()),
                        settings.get(TRACERS).orElse(List.of()).stream())
                .toList();
    }

    SolverSetting<T> byDefault(T value) {
        constant = value;
        return this;
    }

    SolverSetting<T> byScheme(Function<Scheme, T> value) {
        byScheme = value;
        return this;
    }

    /** Says in the help what holds in place of a default. */
    SolverSetting<T> otherwise(String words) {
        otherwise = words;
        return this;
    }

    /** For a flag that is not the key, as that of a list is in the singular. */
    SolverSetting<T> withFlag(String name) {
        flag = name;
        return this;
    }

    public static List<SolverSetting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    public static Optional<SolverSetting<?>> find(String key) {
        for (SolverSetting<?> setting : ALL) {
            if (setting.key.equals(key)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    /** The name in a node's settings, in a sweep's columns and in messages. */
    public String key() {
        return key;
    }

    public Scope scope() {
        return scope;
    }

    public SettingType.Form form() {
        return type.form();
    }

    public String flag() {
        return flag != null ? flag : (Boolean.TRUE.equals(constant) ? "--no-" : "--") + key.replace('_', '-');
    }

    /** The meaning, the range and the default. */
    public String help() {
        if (form() == SettingType.Form.SWITCH) {
            return meaning + ".";
        }
        String usual = defaultText(DEFAULT_SCHEME);
        StringBuilder fallback = new StringBuilder(usual.isEmpty() ? otherwise : usual);
        for (Scheme scheme : Scheme.values()) {
            if (!defaultText(scheme).equals(usual)) {
                fallback.append(", or " + defaultText(scheme) + " with " + scheme.label());
            }
        }
        return meaning + (type.range().isEmpty() ? "" : " (" + type.range() + ")") + "."
                + (fallback.isEmpty() ? "" : " Default: " + fallback + ".");
    }

    public boolean dependsOnScheme() {
        return byScheme != null;
    }

    /** Empty for a setting without a default. */
    public String defaultText(Scheme scheme) {
        return defaultValue(scheme).map(this::print).orElse("");
    }

    /** The one spelling of the user's text, on one line. A text that is no value is refused. */
    public String canonical(String text) {
        return parse(text).map(this::print).orElse("");
    }

    Optional<T> defaultValue(Scheme scheme) {
        return Optional.ofNullable(byScheme == null ? constant : byScheme.apply(scheme));
    }

    /** An empty text leaves the setting at its default, except where one must choose. */
    Optional<T> parse(String text) {
        boolean chosen = form() == SettingType.Form.CHOICE || form() == SettingType.Form.SWITCH;
        return text.isBlank() && !chosen
                ? Optional.empty()
                : Optional.of(check(type.parser().apply(key, text)));
    }

    T check(T value) {
        return type.checked(key, value);
    }

    String print(T value) {
        return type.printer().apply(value);
    }

    @Override
    public String toString() {
        return key;
    }

    private static List<TermFormula> tracers(String key, String text) {
        return Assignments.checked(Map.of(key, text)).entrySet().stream()
                .map(tracer -> new TermFormula(tracer.getKey(), tracer.getValue()))
                .toList();
    }

    private static String listed(List<TermFormula> tracers) {
        return tracers.stream()
                .map(tracer -> tracer.name().substring(Extras.TRACER_PREFIX.length()) + " = " + tracer.text())
                .collect(Collectors.joining("; "));
    }

    private static Path path(String key, String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException fault) {
            throw Refusal.mustBe(key, Words.quoted(text), "a path");
        }
    }
}
