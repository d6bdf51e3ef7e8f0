package org.mhdnodes.numerics.method;

/**
 * A variable that the solver stores for each cell.
 *
 * @param name its column in a state table, or in the history
 */
public record Unknown(String name, Kind kind) {
    /** How the stored value relates to the table's. */
    public enum Kind {
        SAME,
        /** It is stored times the density. */
        PER_MASS,
        /** The table has the pressure, and the solver the total energy. */
        ENERGY,
        /** It starts at 0, and only its integral over the mesh is reported. */
        BUDGET
    }

    public static Unknown of(String name) {
        return new Unknown(
                name,
                switch (name) {
                    case "u", "v", "w" -> Kind.PER_MASS;
                    case "p" -> Kind.ENERGY;
                    default -> Kind.SAME;
                });
    }

    public static Unknown budget(String name) {
        return new Unknown(name, Kind.BUDGET);
    }
}
