package org.mhdnodes.state;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Recent;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.numerics.method.TermSetting;
import org.mhdnodes.numerics.terms.Terms;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;

/** The columns that a state table has only where they are in use: those of {@link Snapshot#extras}, and formulas. */
@Internal
public final class Extras {
    /** The scalar that carries the field's divergence away; 0 if absent. */
    public static final String PSI = "psi";

    /** With a name after it, a share of the mass that the flow carries along. */
    public static final String TRACER_PREFIX = Terms.TRACER_PREFIX;

    public static final String GRAVITY_X = "gravity_x";
    public static final String GRAVITY_Y = "gravity_y";
    public static final String VISCOSITY = "viscosity";
    public static final String RESISTIVITY = "resistivity";
    public static final String CONDUCTIVITY = "conductivity";

    public static final String HEATING = "heating";

    /** All terms beyond ideal MHD but the tracers. Each is an extra if it holds numbers, and may instead hold a formula. */
    public static final List<String> TERMS =
            Terms.SETTINGS.stream().map(TermSetting::key).toList();

    /** The columns of a state that may hold one text for all of its cells. */
    public static final List<String> TEXTS = Lists.joined(List.of("boundary", "problem"), TERMS);

    /** What follows the name is a unit, or the "(#1)" of a copy. */
    private static final Pattern NAME = Pattern.compile("\\s*([\\p{L}\\p{N}][\\p{L}\\p{N}_ -]*+)([(\\[].*[)\\]]\\s*)?");

    private static final Recent<String, Optional<String>> RECENT = new Recent<>(256);

    private Extras() {}

    public static boolean isTracer(String name) {
        return name.startsWith(TRACER_PREFIX) && name.length() > TRACER_PREFIX.length();
    }

    /** A cell's pressure at an isothermal sound speed; its own if that is 0. */
    public static double pressure(Snapshot state, int i, int j, double soundSpeed) {
        return soundSpeed > 0
                ? state.value(Variable.RHO, i, j) * (soundSpeed * soundSpeed)
                : state.value(Variable.P, i, j);
    }

    /** The values that a column may have. */
    public static TermSetting.Range range(String name) {
        return Terms.setting(name).map(TermSetting::range).orElse(TermSetting.Range.ANY);
    }

    /** The coefficient for which textbooks write nu, eta or kappa. */
    public static Optional<String> ofSymbol(String name) {
        return Optional.ofNullable(Map.of("nu", VISCOSITY, "eta", RESISTIVITY, "kappa", CONDUCTIVITY)
                .get(name));
    }

    /** Our name for a column that is one of these, such as gravity_y for "Gravity Y [m/s2]". */
    public static Optional<String> usual(String column) {
        return RECENT.get(column, () -> meaning(column));
    }

    private static Optional<String> meaning(String column) {
        Matcher parts = NAME.matcher(column);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String name = parts.group(1).strip().toLowerCase(Locale.ROOT).replaceAll("[ _-]+", "_");
        return name.equals(PSI) || TERMS.contains(name) || isTracer(name) ? Optional.of(name) : Optional.empty();
    }

    /** The position of the column with one of these names, or -1. One with brackets yields to one without. */
    public static int find(List<Column> columns, String name) {
        List<Column> found = columns.stream()
                .filter(column -> usual(column.name()).equals(Optional.of(name)))
                .toList();
        List<Column> bare = found.stream()
                .filter(column -> !column.name().matches("(?s).*[(\\[].*"))
                .toList();
        List<Column> rivals = bare.isEmpty() ? found : bare;
        if (rivals.size() > 1) {
            throw new Refusal("The columns " + ColumnNames.list(rivals) + " could each be " + name
                    + ". Keep one of them, and remove or rename the rest.");
        }
        return rivals.isEmpty() ? -1 : columns.indexOf(rivals.get(0));
    }

    /** The terms that a table with these columns gives as formulas. */
    public static List<String> formulasIn(List<Column> columns) {
        return TERMS.stream()
                .filter(term -> find(columns, term) >= 0
                        && !columns.get(find(columns, term)).isNumeric())
                .toList();
    }

    /** The {@link Snapshot#extras} of the states in a table with these columns, in the table's order. */
    public static List<String> in(List<Column> columns) {
        return columns.stream()
                .flatMap(column -> usual(column.name()).stream())
                .distinct()
                .filter(name -> !formulasIn(columns).contains(name))
                .toList();
    }
}
