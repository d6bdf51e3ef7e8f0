package org.mhdnodes.core;

import java.util.concurrent.CancellationException;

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
        Monitor whole = this;
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    /** A monitor for one part of the work, whose progress from 0 to 1 is this one's between the given shares. */
    default Monitor part(double from, double to) {
        Monitor whole = this;
        return new Monitor() {
            @Override
            public void progress(double fraction, String activity) {
                whole.progress(from + fraction * (to - from), activity);
            }

            @Override
            public void warn(String sentence) {
                whole.warn(sentence);
            }

            @Override
            public void inform(String sentence) {
                whole.inform(sentence);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
