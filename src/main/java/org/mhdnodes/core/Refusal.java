package org.mhdnodes.core;

/**
 * A fault that the user can mend. Its message is a whole sentence that names the cause, and is shown as it is, without
 * a stack trace.
 */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
    }
}
