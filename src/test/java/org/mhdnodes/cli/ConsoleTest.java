package org.mhdnodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleTest {
    @TempDir
    Path folder;

    @Test
    void progressIntoAFileIsALineEveryHalfMinute() {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ConsoleMonitor monitor = new ConsoleMonitor(new PrintWriter(err), false, clock::get)) {
            for (int second = 0; second < 80; second++) {
                clock.set(TimeUnit.SECONDS.toNanos(second));
                monitor.progress(second / 120.0, "2 of 8 cases");
            }
        }
        assertThat(err.toString().lines())
                .containsExactly("25% after 30 s. 2 of 8 cases", "50% after 60 s. 2 of 8 cases");
    }

    @Test
    void starFindsFilesWhereNoPathMayHoldOne() throws IOException {
        Path first = Files.createFile(folder.resolve("data.1.vtk"));
        Path second = Files.createFile(folder.resolve("data.2.vtk"));
        Path argument = TableFiles.path(folder + "/data.*.vtk", text -> {
            if (text.contains("*")) {
                throw new InvalidPathException(text, "Illegal char <*>"); // As on Windows.
            }
            return Path.of(text);
        });
        assertThat(TableFiles.find(argument)).containsExactly(first, second);
        assertThat(Mhd.refusal("init", "sod", "--out", argument)).contains("holds a *");
    }

    @Test
    void valueJustBeyondItsRangeIsQuotedInFull() {
        Path state = folder.resolve("a.csv");
        Mhd.succeed("init", "sod", "--nx", 4, "--out", state);
        assertThat(Mhd.refusal("sweep", "--problem", "sod", "--vary", "gamma=1.2 to 2", "--samples", 1000001))
                .contains("is 1000001, but");
        assertThat(Mhd.refusal("solve", state, "--theta", "2.0000001")).contains("is 2.0000001, but");
    }

    @Test
    void flagThatDoesNothingDrawsAWarning() {
        Path state = folder.resolve("a.csv");
        Mhd.succeed("init", "sod", "--nx", 4, "--out", state);
        assertThat(Mhd.succeed("norms", state, "--exact", "--theta", 2).err().strip())
                .isEqualTo("Warning: --theta has no effect with --exact.");
        assertThat(Mhd.succeed("solve", state, "--end-time", 0, "--measure", "a=max(u)")
                        .err())
                .contains("--measure has no effect without --history");
        assertThat(Mhd.succeed("norms", state, "--theta", 2).err()).isEmpty();
    }

    @Test
    void adviceOnMemorySuitsAPlainJava() {
        assertThat(Mhd.refusal("init", "blast", "--nx", 10000)).contains("-Xmx8g", "between java and -jar");
    }
}
