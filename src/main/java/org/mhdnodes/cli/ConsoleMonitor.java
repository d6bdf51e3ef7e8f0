package org.mhdnodes.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.mhdnodes.core.Monitor;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Reports to standard error. Once the work has taken a while, progress is a bar on a terminal, and a line now and then in
 * a file.
 */
final class ConsoleMonitor implements Monitor, AutoCloseable {
    private static final int TICKS = 1000;
    private static final long QUIET_NANOS = 500_000_000;
    private static final long NANOS_BETWEEN_LINES = 30_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private final long start;
    private final Set<String> warnings = new HashSet<>();
    private @Nullable ProgressBar bar;
    private long lastLine;

    ConsoleMonitor(CommandSpec command) {
        this(command.commandLine().getErr(), onTerminal(), System::nanoTime);
    }

    /** The clock counts nanoseconds. */
    ConsoleMonitor(PrintWriter err, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
        this.start = clock.getAsLong();
        this.lastLine = start;
    }

    @Override
    public void progress(double fraction, String activity) {
        long now = clock.getAsLong();
        if (!terminal && now - lastLine >= NANOS_BETWEEN_LINES) {
            lastLine = now;
            inform((int) (100 * fraction) + "% after " + TimeUnit.NANOSECONDS.toSeconds(now - start) + " s. "
                    + activity);
        }
        if (!terminal || now - start < QUIET_NANOS) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(TICKS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUnit("%", TICKS / 100)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new ConsoleProgressBarConsumer(System.err))
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.stepTo(Math.round(fraction * TICKS)).setExtraMessage(activity);
    }

    /** Each step of a command may find the same fault, which is named once. */
    @Override
    public void warn(String sentence) {
        if (warnings.add(sentence)) {
            inform("Warning: " + sentence);
        }
    }

    @Override
    public void inform(String sentence) {
        close();
        err.println(sentence);
        err.flush();
    }

    @Override
    public boolean isCancelled() {
        return CtrlC.isRequested();
    }

    /** Takes the bar off the screen. Further progress draws a new one. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says; without it, the console decides. */
    private static boolean onTerminal() {
        String said = System.getProperty("mhd.terminal");
        return said == null ? hasConsole() : Boolean.parseBoolean(said);
    }

    /** Java 22 to 24 have a console even where the output goes to a file, and Java 17 has no isTerminal to ask. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
