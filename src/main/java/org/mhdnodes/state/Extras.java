package org.mhdnodes.state;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;

/** The columns that a state table has only where they are in use: those of {@link Snapshot#extras}, and heating. */
@Internal
public final class Extras {
    /** The scalar that carries the field's divergence away; 0 if absent. */
    public static final String PSI = "psi";

    /** With a name after it, a share of the mass that the flow carries along. */
    public static final String TRACER_PREFIX = "tracer_";

    public static final String GRAVITY_X = "gravity_x";
    public static final String GRAVITY_Y = "gravity_y";
    public static final String VISCOSITY = "viscosity";
    public static final String RESISTIVITY = "resistivity";
    public static final String CONDUCTIVITY = "conductivity";

    /** An extra if it holds numbers, and {@link Snapshot#heating} if it holds a formula. */
    public static final String HEATING = "heating";

    /** The columns that a run reads but does not change, other than the heating. */
    public static final List<String> COEFFICIENTS = List.of(GRAVITY_X, GRAVITY_Y, VISCOSITY, RESISTIVITY, CONDUCTIVITY);

    /** All terms beyond ideal MHD but the tracers. */
    public static final List<String> TERMS =
            List.of(GRAVITY_X, GRAVITY_Y, VISCOSITY, RESISTIVITY, CONDUCTIVITY, HEATING);

    private static final List<String> DIFFUSION = List.of(VISCOSITY, RESISTIVITY, CONDUCTIVITY);

    /** What follows the name is a unit, or the "(#1)" of a copy. */
    private static final Pattern NAME = Pattern.compile("\\s*([\\p{L}\\p{N}][\\p{L}\\p{N}_ -]*+)([(\\[].*[)\\]]\\s*)?");

    private Extras() {}

    public static boolean isTracer(String name) {
        return name.startsWith(TRACER_PREFIX) && name.length() > TRACER_PREFIX.length();
    }

    /** Whether the extra is a coefficient of diffusion, which cannot be negative. */
    public static boolean isDiffusion(String name) {
        return DIFFUSION.contains(name);
    }

    /** The coefficient for which textbooks write nu, eta or kappa. */
    public static Optional<String> ofSymbol(String name) {
        return Optional.ofNullable(Map.of("nu", VISCOSITY, "eta", RESISTIVITY, "kappa", CONDUCTIVITY)
                .get(name));
    }

    /** Our name for a column that is one of these, such as gravity_y for "Gravity Y [m/s2]". */
    public static Optional<String> usual(String column) {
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

    /** Whether a table with these columns gives the heating as a formula. */
    public static boolean hasHeatingFormula(List<Column> columns) {
        int position = find(columns, HEATING);
        return position >= 0 && !columns.get(position).isNumeric();
    }

    /** The {@link Snapshot#extras} of the states in a table with these columns, in the table's order. */
    public static List<String> in(List<Column> columns) {
        return columns.stream()
                .flatMap(column -> usual(column.name()).stream())
                .distinct()
                .filter(name -> !(name.equals(HEATING) && hasHeatingFormula(columns)))
                .toList();
    }
}
