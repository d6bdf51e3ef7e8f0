package org.mhdnodes.scheme;

import java.util.List;
import java.util.Locale;
import org.mhdnodes.core.Require;

/** Which code does the arithmetic. All choices give the same bits. */
public enum KernelChoice {
    /** The vector kernel where Java has its module, with the plain one standing in until it is compiled. */
    AUTO,
    VECTOR,
    PLAIN;

    public static KernelChoice parse(String text) {
        return Require.oneOf("kernel", text, List.of(values()), KernelChoice::label);
    }

    /** Whether this Java can run the vector kernel. */
    public static boolean hasVector() {
        return Kernel.vector().isPresent();
    }

    /** Whether a long run ends up on the vector kernel. */
    public boolean leadsToVector() {
        return this != PLAIN && hasVector();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
