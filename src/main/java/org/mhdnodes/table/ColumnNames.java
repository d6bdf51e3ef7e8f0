package org.mhdnodes.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.core.Internal;
import org.mhdnodes.core.Lists;
import org.mhdnodes.core.Recent;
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

    /** A vector's name, what sets the index apart, and the index. */
    private static final Pattern COMPONENT = Pattern.compile("(.*?)([:_ .\\[]?)([0-3])\\]?");

    /** Our names for a vector's components, by the names that ParaView, Athena, PLUTO and we give the vector. */
    private static final Map<String, List<String>> VECTORS = Stream.of(
                    "x y z = x points point coords coordinates cellcenters pos position",
                    "u v w = u v vel velocity 1dvelocityfield 2dvelocityfield 3dvelocityfield",
                    "b1 b2 b3 = b bcc mag magneticfield cellcenteredb 1dmagneticfield 2dmagneticfield 3dmagneticfield")
            .map(line -> List.of(line.split(" ")))
            .flatMap(words -> words.stream().skip(4).map(name -> Map.entry(name, words.subList(0, 3))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** A reader looks up many names in one table, and for each of its snapshots. */
    private static final Recent<List<Column>, List<String>> RECENT = new Recent<>(16);

    private ColumnNames() {}

    /**
     * For each column, our name for it, or "" if it is none of a state's. Some names depend on the others: vel_1 is v
     * where there is a vel_0, and velocity is u in one dimension. Such a name yields to a column that is plainly named.
     */
    @Internal
    public static List<String> usual(List<Column> columns) {
        return RECENT.get(List.copyOf(columns), () -> List.copyOf(meanings(columns)));
    }

    private static List<String> meanings(List<Column> columns) {
        Set<String> names = columns.stream().map(column -> bare(column.name())).collect(Collectors.toSet());
        List<String> components = columns.stream()
                .map(column -> fromZero(bare(column.name()), names))
                .toList();
        List<String> usual = new ArrayList<>();
        for (int at = 0; at < columns.size(); at++) {
            String name = columns.get(at).name();
            usual.add(components.get(at).isEmpty() ? usual(name).orElse("") : "");
        }
        // Beside another name for the same component, a v2 without a v1, or a B2 without a B1, is a square.
        for (int at = 0; at < columns.size(); at++) {
            String name = bare(columns.get(at).name());
            String meaning = usual.get(at);
            if (name.matches("[uvUVB]2")
                    && !names.contains(name.charAt(0) + "1")
                    && (usual.indexOf(meaning) != usual.lastIndexOf(meaning)
                            || (!meaning.isEmpty() && components.contains(meaning)))) {
                usual.set(at, "");
            }
        }
        for (List<String> vector : Set.copyOf(VECTORS.values())) {
            List<Integer> members = Lists.positions(components, vector::contains);
            if (members.stream().map(components::get).noneMatch(usual::contains)) {
                members.forEach(at -> usual.set(at, components.get(at).replace("z", "")));
            }
        }
        if (usual.contains("x") && Stream.of("y", "u", "v", "w").noneMatch(usual::contains)) {
            for (int at = 0; at < columns.size(); at++) {
                if (plain(bare(columns.get(at).name())).matches("vel|velocity")) {
                    usual.set(at, "u");
                }
            }
        }
        return usual;
    }

    /**
     * Our name for a column of a state table, such as rho for "Density [kg/m3]"; empty for any other column. It judges
     * by the one name, so prefer {@link #usual(List)} where the others are known.
     */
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
        List<String> usual = usual(columns);
        // A column's own name asks for what that column means here: vel_1 may be u or v.
        int exact = USUAL.containsValue(name) ? -1 : Column.names(columns).indexOf(name);
        String wanted = exact >= 0 ? usual.get(exact) : usual(name).orElse("");
        List<Integer> found = Lists.positions(usual, wanted::equals).stream()
                .filter(column ->
                        !wanted.isEmpty() || plain(columns.get(column).name()).equals(plain(name)))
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

    /** As {@link #find}, but a column of the user's is also found without its unit, as a formula must name it. */
    @Internal
    public static int findWithoutUnit(List<Column> columns, String name) {
        int found = find(columns, name);
        List<Column> bare =
                columns.stream().map(column -> Column.text(bare(column.name()))).toList();
        return found >= 0 ? found : find(bare, name);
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

    /** A name without the number that Athena++'s histories put before it, as in [1]=time. */
    @Internal
    public static String unnumbered(String name) {
        return name.contains("]=") ? name.replaceFirst("^#?\\[\\d+\\]=", "") : name;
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

    /** Our name for a component of a vector that counts from 0, or "". A lone u0 or B_0 is more likely a parameter. */
    private static String fromZero(String name, Set<String> names) {
        Matcher parts = COMPONENT.matcher(name);
        List<String> ours = parts.matches() ? VECTORS.get(plain(parts.group(1))) : null;
        if (ours == null || parts.group(3).equals("3")) {
            return "";
        }
        IntPredicate has =
                index -> names.contains(name.substring(0, parts.start(3)) + index + name.substring(parts.end(3)));
        boolean counted = parts.group(2).equals(":")
                || (has.test(0)
                        && !has.test(3)
                        && (has.test(1) || parts.group(1).length() > 1));
        return counted ? ours.get(Integer.parseInt(parts.group(3))) : "";
    }

    /** Without its unit, but with an index such as [0]. */
    private static String bare(String name) {
        String text = name.strip();
        return text.matches(".*\\S\\[[0-3]\\]") ? text : withoutUnit(text).strip();
    }

    private static String withoutUnit(String name) {
        return UNIT.matcher(name).replaceFirst("");
    }

    private static String plain(String name) {
        String folded = Normalizer.normalize(unnumbered(name), Normalizer.Form.NFKC)
                .strip()
                .toLowerCase(Locale.ROOT);
        return SEPARATORS.matcher(folded).replaceAll("");
    }
}
