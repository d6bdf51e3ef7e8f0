package org.mhdnodes.core;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** An operation's line to whoever started it. Only {@link #isCancelled} may be called from other threads. */
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor SILENT = new Monitor() {};

    /** Reports the share of the work that is done, from 0 to 1. */
    default void progress(double fraction, String activity) {}

    /** Reports something that may make the result differ from what the user meant. */
    default void warn(String sentence) {}

    /** Reports a fact about the run, such as the kernel that it used. */
    default void inform(String sentence) {}

    default boolean isCancelled() {
        return false;
    }

    /** Throws a {@link CancellationException} if the user has cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** A monitor that shows nothing, but is cancelled with this one. */
    default Monitor cancelOnly() {
        return new Relay(this, SILENT::progress, SILENT::warn, SILENT::inform);
    }

    /** A monitor for one part of the work, whose progress from 0 to 1 is this one's between the given shares. */
    default Monitor part(double from, double to) {
        return new Relay(
                this,
                (fraction, activity) -> progress(from + fraction * (to - from), activity),
                this::warn,
                this::inform);
    }

    /** A monitor with this one's progress and cancel, whose warnings and notes go elsewhere. */
    @Internal
    default Monitor telling(Consumer<String> warnings, Consumer<String> notes) {
        return new Relay(this, this::progress, warnings, notes);
    }

    /** A monitor for work on the side, which shows no progress. Of the sentences that have the same key, it passes on the first. */
    @Internal
    default Monitor onceFor(UnaryOperator<String> key) {
        Set<String> told = new HashSet<>();
        UnaryOperator<Consumer<String>> ifNew = taker -> sentence -> {
            if (told.add(key.apply(sentence))) {
                taker.accept(sentence);
            }
        };
        return cancelOnly().telling(ifNew.apply(this::warn), ifNew.apply(this::inform));
    }
}
