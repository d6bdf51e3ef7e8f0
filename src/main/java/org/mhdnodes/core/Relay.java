package org.mhdnodes.core;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Passes each kind of report to its own taker, and is cancelled with another monitor. */
record Relay(Monitor whole, BiConsumer<Double, String> shares, Consumer<String> warnings, Consumer<String> notes)
        implements Monitor {
    @Override
    public void progress(double fraction, String activity) {
        shares.accept(fraction, activity);
    }

    @Override
    public void warn(String sentence) {
        warnings.accept(sentence);
    }

    @Override
    public void inform(String sentence) {
        notes.accept(sentence);
    }

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}
