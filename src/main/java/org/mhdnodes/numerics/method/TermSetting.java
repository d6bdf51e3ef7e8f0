package org.mhdnodes.numerics.method;

/**
 * A number or formula by which the user sets a term. It is a parameter of every problem, a setting and flag of the solver,
 * and a column of the state and of a sweep, all under its key.
 *
 * @param label its title in a dialog
 * @param meaning completes the words "It is the"
 */
public record TermSetting(String key, String label, String meaning, Range range, Reads reads) {
    /** The values that it may have in a cell. */
    public enum Range {
        ANY("a finite number"),
        AT_LEAST_ZERO("a finite number of at least 0");

        private final String words;

        Range(String words) {
            this.words = words;
        }

        public boolean holds(double value) {
            return Double.isFinite(value) && (this == ANY || value >= 0);
        }

        /** Completes the words "must be". */
        public String words() {
            return words;
        }
    }

    /** What its formula may use, beside the problem's own names. */
    public enum Reads {
        PLACE("x and y"),
        STATE("x, y, t, the variables and the tracers"),
        STATE_AND_CURRENT("x, y, t, the variables, the tracers, current_x, current_y and current_z"),
        STATE_AND_TERMS("x, y, t, the variables, the tracers and the other terms");

        private final String words;

        Reads(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** For a dialog and for the command line. */
    public String help() {
        return "The " + meaning + ": a number, or a formula in " + reads.words();
    }
}
