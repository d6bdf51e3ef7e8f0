package org.mhdnodes.scheme;

import org.mhdnodes.core.Refusal;

/** A simulation cannot go on. The message gives the cell, the time and a remedy; the last good state is intact. */
public final class Breakdown extends Refusal {
    private static final long serialVersionUID = 1L;

    Breakdown(String message) {
        super(message);
    }
}
