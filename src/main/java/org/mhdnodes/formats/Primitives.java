package org.mhdnodes.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import org.mhdnodes.core.Words;
import org.mhdnodes.state.Extras;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.ColumnNames;
import org.mhdnodes.table.Cursor;
import org.mhdnodes.table.Values;

/** Turns a file's variables into ours: the field into our units, momentum into velocity, and energy into pressure. */
final class Primitives {
    private static final String ENERGY = "e|etot|e_tot|energy|total[ _]?energy|eng|ener";

    /** The internal energy of a unit of volume, as AthenaK writes it. */
    private static final String INTERNAL_ENERGY = "eint";

    /** Passive scalars of Athena++, PLUTO and AthenaK that are shares of the mass. */
    private static final String SHARE = "t?r\\d+|s_\\d+";

    /** Those that are densities. MPI-AMRVAC's are, also among its primitive variables. */
    private static final String DENSITY = "s\\d+|r_\\d+|tr[cp]\\d+";

    private static final List<String> VELOCITY = List.of("u", "v", "w");
    private static final List<String> FIELD = List.of("b1", "b2", "b3");
    private static final String MOMENTUM = "(m|mom|momentum|rho_?[uv])";
    private static final Pattern PHYSICAL_UNIT =
            Pattern.compile("(?i).*[\\[(] *([kmnu\u00b5\u03bc]?[gt]|gauss|tesla) *[\\])]\\s*");

    private Primitives() {}

    static void convert(StateFile file, ReadOptions options, Monitor monitor) {
        convertField(file, options.fieldUnits(), monitor);
        if (file.has("rho") && VELOCITY.stream().noneMatch(file::has)) {
            convertConserved(file, options.gamma(), monitor);
        }
        if (file.athena && !file.has("p") && file.has(INTERNAL_ENERGY)) {
            convertInternalEnergy(file, options.gamma(), monitor);
        }
        // Our own images keep the names that the user gave.
        if (file.simulated && !file.name().matches(".*\\.vt[is]")) {
            nameTracers(file, monitor);
        }
        if (file.has("v") && !file.has("u") && !file.has("y")) {
            monitor.warn("The file " + file.name() + " has a velocity v but no u. In a state v is across the tube, so"
                    + " rename it to u if it is the velocity along x.");
        }
    }

    /** Whether the file's energy would give a pressure. */
    static boolean lacksGamma(StateFile file) {
        boolean conserved = file.matching(ENERGY).isPresent()
                && VELOCITY.stream()
                        .anyMatch(name -> file.has(name) && !file.get(name).isStored());
        return !file.has("p") && (conserved || (file.athena && file.has(INTERNAL_ENERGY)));
    }

    private static void convertInternalEnergy(StateFile file, @Nullable Double gamma, Monitor monitor) {
        if (gamma == null) {
            monitor.warn("The file holds the internal energy eint. The pressure cannot be found from it without gamma:"
                    + " give that to MHD State Reader, or to mhd read or mhd solve.");
            return;
        }
        Values energy = file.get(INTERNAL_ENERGY);
        file.put("gamma", Values.constant(gamma));
        file.put("p", Values.computed(row -> (gamma - 1) * energy.number(row)));
    }

    /** The solver carries passive scalars only under our names, and as shares of the mass. */
    private static void nameTracers(StateFile file, Monitor monitor) {
        boolean shares = file.matching(SHARE).isPresent();
        Values rho = file.get("rho");
        for (String name : file.names()) {
            Values scalar = file.get(name);
            if (name.matches(SHARE)) {
                file.rename(name, Extras.TRACER_PREFIX + name);
            } else if (name.matches(DENSITY) && file.has("rho") && !shares) {
                file.put(Extras.TRACER_PREFIX + name, Values.computed(row -> scalar.number(row) / rho.number(row)));
                monitor.inform("The scalar " + name + " is a density, so tracer_" + name + " is " + name + " / rho.");
            }
        }
    }

    private static void convertField(StateFile file, FieldUnits units, Monitor monitor) {
        if (units == FieldUnits.CODE) {
            Column.names(file.rows.columns()).stream()
                    .filter(name -> FIELD.contains(ColumnNames.usual(name).orElse("")))
                    .filter(PHYSICAL_UNIT.asMatchPredicate())
                    .findFirst()
                    .ifPresent(name -> monitor.warn("The column " + Words.quoted(name) + " is taken as it is, with a"
                            + " magnetic pressure of B^2 / 2. To convert gauss or tesla, set field_units in MHD State"
                            + " Reader or in mhd read."));
            return;
        }
        double unit = units.unit();
        for (String name : List.of("b1", "b2", "b3", "db1_dx")) {
            if (file.has(name)) {
                Values field = file.get(name);
                file.put(name, Values.computed(row -> field.number(row) / unit));
            }
        }
    }

    /** Without momentum a column e is more likely the internal energy of a unit of mass, and is left alone. */
    private static void convertConserved(StateFile file, @Nullable Double gamma, Monitor monitor) {
        boolean fromZero = file.matching(MOMENTUM + "[:_]0").isPresent();
        Values rho = file.get("rho");
        List<String> sources = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            String index = fromZero ? "[:_]" + axis : "[_ ]?[" + (axis + 1) + "xyz".charAt(axis) + "]";
            String velocity = VELOCITY.get(axis);
            String others = "|rho_?" + velocity + (axis == 0 && !file.has("y") ? "|mom|momentum" : "");
            file.matching(MOMENTUM + index + others).ifPresent(name -> {
                Values momentum = file.get(name);
                file.put(velocity, Values.computed(row -> momentum.number(row) / rho.number(row)));
                sources.add(name);
            });
        }
        if (sources.isEmpty()) {
            return;
        }
        Optional<String> energy = file.matching(ENERGY).filter(name -> !file.has("p"));
        if (energy.isPresent() && gamma != null) {
            file.put("gamma", Values.constant(gamma));
        }
        if (energy.isPresent() && file.has("gamma")) {
            file.put("p", pressure(file, file.get(energy.get())));
        }
        String fact = "The file holds conserved variables. The velocity is taken from " + String.join(", ", sources);
        if (energy.isPresent() && file.has("p")) {
            fact += ", and the pressure from " + energy.get()
                    + " as the sum of the internal, kinetic and magnetic energy"
                    + (FIELD.stream().anyMatch(file::has) ? "" : ", with no field since the file has none");
        } else if (energy.isPresent()) {
            fact += ". The pressure cannot be found from " + energy.get()
                    + " without gamma: give it to MHD State Reader, or to mhd read or mhd solve";
        }
        monitor.warn(fact + ".");
    }

    private static Values pressure(StateFile file, Values energy) {
        Values rho = file.get("rho");
        Values gamma = file.get("gamma");
        List<Values> velocity = VELOCITY.stream().map(file::get).toList();
        List<Values> field = FIELD.stream().map(file::get).toList();
        return Values.computed(row -> (gamma.number(row) - 1)
                * (energy.number(row) - rho.number(row) * squared(velocity, row) / 2 - squared(field, row) / 2));
    }

    private static double squared(List<Values> vector, Cursor row) {
        double sum = 0;
        for (Values component : vector) {
            double value = component.number(row);
            sum += value * value;
        }
        return sum;
    }
}
