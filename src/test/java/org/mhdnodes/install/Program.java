package org.mhdnodes.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another process, with its output and errors in one file. */
record Program(Process process, Path log) {
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    static final Path BUNDLE = Path.of(System.getProperty("mhd.bundle", ""));

    static Program start(Path folder, Object... words) throws IOException {
        Path log = Files.createTempFile(folder, "output", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(words).map(String::valueOf).toList());
        builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
        return new Program(builder.start(), log);
    }

    /** Waits for it to end with the exit code, and gives what it printed. */
    String output(int exitCode) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            String output = Files.readString(log);
            assertThat(process.exitValue()).as(output).isEqualTo(exitCode);
            return output;
        } finally {
            process.destroyForcibly();
        }
    }
}
