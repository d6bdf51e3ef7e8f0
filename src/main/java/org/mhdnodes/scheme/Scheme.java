package org.mhdnodes.scheme;

import java.util.List;
import org.mhdnodes.core.Require;

/** The two schemes of Chu, Kurganov, Lukáčová-Medviďová and Na (arXiv 2512.16346). */
public enum Scheme {
    /** Limits and upwinds each wave on its own, by local characteristic decomposition. */
    LCD_PCCU("lcd-pccu"),
    /** Limits the primitive variables, and treats every wave as the fastest. */
    PCCU("pccu");

    private final String label;

    Scheme(String label) {
        this.label = label;
    }

    public static Scheme parse(String text) {
        return Require.oneOf("scheme", text, List.of(values()), Scheme::label);
    }

    public String label() {
        return label;
    }
}
