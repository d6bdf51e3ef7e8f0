package org.mhdnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** The outcome of one command, run in this JVM. */
public record Mhd(int exitCode, String out, String err) {
    public static Mhd run(Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] args = Arrays.stream(words).map(String::valueOf).toArray(String[]::new);
        int exitCode = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
        return new Mhd(exitCode, out.toString(), err.toString());
    }

    public static Mhd succeed(Object... words) {
        Mhd outcome = run(words);
        assertThat(outcome.exitCode).as(outcome.err).isZero();
        return outcome;
    }

    /** The message of a command that must be refused, without a stack trace. */
    public static String refusal(Object... words) {
        Mhd outcome = run(words);
        assertThat(outcome.exitCode).isNotZero();
        assertThat(outcome.err).doesNotContain("\tat ").isNotBlank();
        return outcome.err;
    }
}
