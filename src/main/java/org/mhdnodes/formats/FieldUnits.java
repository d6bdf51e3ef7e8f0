package org.mhdnodes.formats;

import java.util.List;
import org.mhdnodes.core.Require;
import org.mhdnodes.core.Words;

/** The convention for a file's magnetic field. */
public enum FieldUnits {
    /** Magnetic pressure is B^2 / 2, as in our tables and in the code units of Athena++, PLUTO and MPI-AMRVAC. */
    CODE(1),
    GAUSSIAN(4 * Math.PI),
    SI(4e-7 * Math.PI);

    private final double permeability;

    FieldUnits(double permeability) {
        this.permeability = permeability;
    }

    public static FieldUnits parse(String text) {
        return Require.oneOf("field_units", text, List.of(values()), FieldUnits::label);
    }

    public String label() {
        return Words.key(name());
    }

    /** The field in these units that is 1 in ours. */
    double unit() {
        return Math.sqrt(permeability);
    }
}
