package org.mhdnodes.scheme;

import java.util.List;
import java.util.Locale;
import org.mhdnodes.core.Refusal;
import org.mhdnodes.core.Require;
import org.mhdnodes.numerics.kernel.Kernel;

/** Which code does the arithmetic. All choices give the same bits. */
public enum KernelChoice {
    /** The plain kernel at first. Where Java has the vector module, each loop changes over if that pays. */
    AUTO,
    VECTOR,
    PLAIN;

    public static KernelChoice parse(String text) {
        return Require.oneOf("kernel", text, List.of(values()), KernelChoice::label);
    }

    /** Whether this Java can run the vector kernel. */
    public static boolean hasVector() {
        return Kernel.HAS_VECTORS;
    }

    /** Whether a long run gets to use the vector kernel. */
    public boolean leadsToVector() {
        return this != PLAIN && hasVector();
    }

    Kernel kernel() {
        if (this == VECTOR && !hasVector()) {
            throw Refusal.ofSetting(
                    "kernel",
                    "is vector, but this Java was started without the Vector API. Start it"
                            + " with --add-modules=jdk.incubator.vector, or set kernel to auto.");
        }
        return this == VECTOR ? Kernel.VECTOR : leadsToVector() ? Kernel.QUICKEST : Kernel.PLAIN;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
