package org.mhdnodes.plot.figure;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mhdnodes.core.Markup;
import org.mhdnodes.core.Words;
import org.mhdnodes.plot.PlotSettings;
import org.mhdnodes.plot.data.AddedColumns;
import org.mhdnodes.state.Extras;
import org.mhdnodes.state.Geometry;
import org.mhdnodes.table.ColumnNames;

/** The words on a picture. */
public final class Labels {
    public static final String REFERENCE = "Reference";

    private static final int LONGEST = 200;

    private static final Map<String, String> NAMES = Map.ofEntries(
            entry("rho", "Density ρ"),
            entry("p", "Pressure p"),
            entry("u", "Velocity u"),
            entry("v", "Velocity v"),
            entry("w", "Velocity w"),
            entry("b1", "Field b1"),
            entry("b2", "Field b2"),
            entry("b3", "Field b3"),
            entry("time", "Time t"),
            entry("speed", "Speed |u|"),
            entry("magnetic_pressure", "Magnetic pressure |b|²/2"),
            entry("total_pressure", "Total pressure"),
            entry("energy", "Total energy"),
            entry("kinetic_energy", "Kinetic energy"),
            entry("magnetic_energy", "Magnetic energy"),
            entry("internal_energy", "Internal energy"),
            entry("div_l1", "L¹ norm of div b"),
            entry("div_linf", "L∞ norm of div b"),
            entry("plasma_beta", "Plasma β"),
            entry("mach", "Mach number"),
            entry("alfven_mach", "Alfvén Mach number"),
            entry("fast_mach", "Fast Mach number"),
            entry("current_z", "Current density jz"),
            entry("vorticity", "Vorticity"),
            entry("distance", "Distance along the line"),
            entry("nx", "Cells along x"),
            entry("error", "Error"),
            entry("seconds", "Seconds"),
            entry("rate", "Rate"),
            entry("k", "Wavenumber k"),
            entry("kinetic", "Kinetic energy"),
            entry("magnetic", "Magnetic energy"),
            entry("psi", "Divergence carrier ψ"),
            entry("viscosity", "Viscosity ν"),
            entry("resistivity", "Resistivity η"),
            entry("conductivity", "Conductivity κ"),
            entry("l1", "L¹ norm"),
            entry("l2", "L² norm"),
            entry("linf", "L∞ norm"));

    private Labels() {}

    /** One of the project's own columns in words; any other by its name. */
    public static String column(String name) {
        if (name.startsWith(AddedColumns.MARK)) {
            return shown(name.substring(AddedColumns.MARK.length()));
        }
        if (Extras.isTracer(name)) {
            return shown("Tracer " + name.substring(Extras.TRACER_PREFIX.length()));
        }
        return NAMES.getOrDefault(name, shown(name.replaceFirst("^(.+)_growth$", "Growth rate of $1")));
    }

    /** The same on a mesh whose directions may have other letters. */
    public static String column(String name, Geometry geometry) {
        return switch (name) {
            case "x" -> geometry.letter(0);
            case "y" -> geometry.letter(1);
            case "current_z" -> "Current density j" + geometry.letter(2);
            default -> column(name);
        };
    }

    public static boolean isDensity(String column) {
        return ColumnNames.usual(column).orElse("").equals("rho");
    }

    /** The words with which all the labels begin or end, such as "energy". It may be empty. */
    public static String shared(List<String> labels) {
        List<String> words = List.of(labels.get(0).split(" "));
        for (int count = words.size(); count > 0; count--) {
            String end = String.join(" ", words.subList(words.size() - count, words.size()));
            String start = String.join(" ", words.subList(0, count));
            if (labels.stream().allMatch(label -> (label + " ").startsWith(start + " "))) {
                return start;
            }
            if (labels.stream().allMatch(label -> (" " + label).endsWith(" " + end))) {
                return NAMES.values().containsAll(labels)
                        ? Character.toUpperCase(end.charAt(0)) + end.substring(1)
                        : end;
            }
        }
        return "";
    }

    /** The user's text on one line, and cut short if it is long. */
    public static String shown(String text) {
        return Markup.printable(text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text)
                .strip();
    }

    /** Empty for NaN, which stands for no time. */
    public static String time(double time) {
        return Double.isNaN(time) ? "" : "t = " + Words.number(time);
    }

    public static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    /** The user's title, which gains the time only in a series of frames, or else one made of the subject and time. */
    public static String title(PlotSettings settings, String subject, double time, int frames) {
        return settings.title()
                .map(title -> join(shown(title), frames > 1 ? time(time) : ""))
                .orElse(join(subject, time(time)));
    }
}
