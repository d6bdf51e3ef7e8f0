package org.mhdnodes.nodes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Internal;
import org.mhdnodes.table.Column;
import org.mhdnodes.table.Table;

/**
 * The optional second input of MHD Plot and MHD Norms. When KNIME wires two nodes by itself, it joins their second ports
 * too. That gives this port a solver's history, or a sweep's slices, which are then left out.
 */
@Internal
public final class ReferencePort {
    private ReferencePort() {}

    /** Null if there is nothing to compare with. */
    public static @Nullable List<Column> columns(Configuration ports) {
        return ports.optionalInput(1)
                .filter(reference -> !isStray(ports.input(0), reference))
                .orElse(null);
    }

    /** Null if there is nothing to compare with. */
    public static @Nullable Table table(Execution run) {
        Table reference = run.optionalInput(1);
        if (reference == null || !isStray(run.input(0).columns(), reference.columns())) {
            return reference;
        }
        run.monitor()
                .warn("Remove the wire to the lower input, Reference. Its table cannot be compared with the upper one,"
                        + " and was left out.");
        return null;
    }

    private static boolean isStray(List<Column> input, List<Column> reference) {
        return (has(input, "x", "rho") && has(reference, "step", "dt", "rho_min"))
                || (has(input, "status", "rho_min") && has(reference, "case", "x", "rho"));
    }

    private static boolean has(List<Column> columns, String... names) {
        return columns.stream().map(Column::name).toList().containsAll(List.of(names));
    }
}
