package org.mhdnodes.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Words;

/**
 * Finds columns by the names that people give them: in any letter case, with stray spaces, with a unit in brackets, or
 * by another usual name, such as density for rho.
 */
public final class ColumnNames {
    private static final int MOST_LISTED = 20;
    private static final Pattern SEPARATORS = Pattern.compile("^#|[\\s_./\\p{Cf}-]");
    private static final Pattern UNIT = Pattern.compile("[(\\[].{0,40}[)\\]]\\s*$");

    /** Each line is our name and then its other spellings. */
    private static final Map<String, String> USUAL = Stream.of(
                    "x x1 x1v xc xcoord xcoordinate posx xpos",
                    "y x2 x2v yc ycoord ycoordinate posy ypos",
                    "rho density dens massdensity \u03c1",
                    "u vx ux v1 u1 vx1 vel1 velx xvel velocityx xvelocity",
                    "v vy uy v2 u2 vx2 vel2 vely yvel velocityy yvelocity",
                    "w vz uz v3 u3 vx3 vel3 velz zvel velocityz zvelocity",
                    "p pressure press pres prs pgas gaspressure thermalpressure",
                    "b1 bx bx1 bcc1 magx magneticfieldx",
                    "b2 by bx2 bcc2 magy magneticfieldy",
                    "b3 bz bx3 bcc3 magz magneticfieldz",
                    "db1_dx dbx_dx",
                    "time",
                    "gamma \u03b3 adiabaticindex",
                    "boundary boundaries bc",
                    "problem")
            .map(line -> List.of(line.split(" ")))
            .flatMap(names -> names.stream().map(name -> Map.entry(plain(name), names.get(0))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private ColumnNames() {}

    /** Our name for a column of a state table, such as rho for "Density [kg/m3]"; empty for any other column. */
    public static Optional<String> usual(String name) {
        String bare = withoutUnit(name);
        // A capital T is more often a temperature.
        return bare.strip().equals("t") ? Optional.of("time") : Optional.ofNullable(USUAL.get(plain(bare)));
    }

    /**
     * The position of the column that goes by this name, or -1. Two columns that both do are refused, unless only one
     * has no brackets, as with the "rho (#1)" that KNIME makes of a second rho.
     */
    public static int find(List<Column> columns, String name) {
        String wanted = meaning(name);
        List<Integer> found = IntStream.range(0, columns.size())
                .filter(column -> meaning(columns.get(column).name()).equals(wanted))
                .boxed()
                .toList();
        List<Integer> preferred = found.stream()
                .filter(column -> isPreferred(columns.get(column).name(), name))
                .toList();
        List<Integer> rivals = preferred.isEmpty() ? found : preferred;
        if (rivals.size() > 1) {
            throw new Refusal("The columns "
                    + Words.quoted(columns.get(rivals.get(0)).name()) + " and "
                    + Words.quoted(columns.get(rivals.get(1)).name()) + " could both be " + name
                    + ". Remove or rename one of them.");
        }
        return rivals.isEmpty() ? -1 : rivals.get(0);
    }

    /** As {@link #find}, but a table without the column is refused. */
    public static int require(List<Column> columns, String name) {
        int column = find(columns, name);
        if (column < 0) {
            throw new Refusal("The table has no column " + name + ". "
                    + (columns.isEmpty() ? "It has no columns at all." : "Its columns are " + list(columns) + "."));
        }
        return column;
    }

    /** The columns' names as they stand in a message. */
    public static String list(List<Column> columns) {
        return columns.stream()
                        .limit(MOST_LISTED)
                        .map(column -> Words.quoted(column.name()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    /** For one of our own names, a column is preferred that is not set apart as a copy. For others, the exact one. */
    private static boolean isPreferred(String candidate, String wanted) {
        if (!USUAL.containsValue(wanted)) {
            return candidate.equals(wanted);
        }
        return withoutUnit(candidate).equals(candidate) && !candidate.strip().equals("t");
    }

    private static String meaning(String name) {
        return usual(name).orElseGet(() -> plain(name));
    }

    private static String withoutUnit(String name) {
        return UNIT.matcher(name).replaceFirst("");
    }

    private static String plain(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
        return SEPARATORS.matcher(folded).replaceAll("");
    }
}
